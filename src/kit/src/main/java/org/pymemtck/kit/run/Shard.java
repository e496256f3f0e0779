package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.kit.text.InputException;

/**
 * One of the parts that a run is split into.
 *
 * @param number from 1 to {@code count}
 */
@API(status = INTERNAL)
public record Shard(int number, int count) {
  /** The run, not split. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern WRITTEN = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  public Shard {
    if (number < 1 || number > count) {
      throw wrong(number + "/" + count);
    }
  }

  /** Reads {@code 2/3}. */
  public static Shard parse(String text) {
    Matcher parts = WRITTEN.matcher(text.strip());
    if (!parts.matches()) {
      throw wrong(text);
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  private static InputException wrong(String text) {
    return new InputException(
        "a shard is written I/N, with I from 1 to N, such as 2/3, and not \"" + text + "\"");
  }

  /** As results record it, which is empty for a run that is not split. */
  String label() {
    return count == 1 ? "" : number + "/" + count;
  }

  /**
   * This shard's scenarios. Families stay together, so that one shard can judge a baseline's line
   * for a family. Each goes to the shard that has least, the largest first. A user's own go last,
   * so that adding one moves none of the kit's.
   */
  List<ScenarioSpec> of(List<ScenarioSpec> all) {
    if (count == 1) {
      return all;
    }
    Map<String, List<ScenarioSpec>> families =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    ScenarioSpec::family, LinkedHashMap::new, Collectors.toList()));
    if (families.size() < count) {
      throw new InputException(
          "this run can be split into at most %d shards, and not %d"
              .formatted(families.size(), count));
    }
    List<List<ScenarioSpec>> inTurn = new ArrayList<>(families.values());
    inTurn.sort(
        Comparator.comparing((List<ScenarioSpec> family) -> family.get(0).usersOwn())
            .thenComparing(family -> -family.size()));
    int[] loads = new int[count];
    Set<String> mine = new HashSet<>();
    for (List<ScenarioSpec> family : inTurn) {
      int least = 0;
      for (int shard = 1; shard < count; shard++) {
        least = loads[shard] < loads[least] ? shard : least;
      }
      loads[least] += family.size();
      if (least == number - 1) {
        mine.add(family.get(0).family());
      }
    }
    return all.stream().filter(scenario -> mine.contains(scenario.family())).toList();
  }
}
