package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.OptionalLong;
import org.apiguardian.api.API;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;

/**
 * Which scenarios a run is asked for, and in what order.
 *
 * @param ids of rules, outlines, scenarios, holders or holders files; none for all
 * @param tags a tag expression, or empty
 * @param edition the newest edition whose scenarios run
 * @param thorough whether the slow scenarios run
 * @param shuffle the seed of a random order, if one is wanted
 */
@API(status = INTERNAL)
public record Scope(
    List<String> ids,
    String tags,
    int edition,
    boolean thorough,
    OptionalLong shuffle,
    Shard shard) {

  public Scope {
    if (edition < 1 || edition > Specification.EDITION) {
      throw new InputException(
          "there is no edition %d: this kit has 1 to %d".formatted(edition, Specification.EDITION));
    }
  }

  /** The default run, or the part of it that some ids name. */
  public static Scope of(String... ids) {
    return new Scope(
        List.of(ids), "", Specification.EDITION, false, OptionalLong.empty(), Shard.WHOLE);
  }
}
