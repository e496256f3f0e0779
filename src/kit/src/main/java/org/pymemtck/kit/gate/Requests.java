package org.pymemtck.kit.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.UUID;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.results.RunContext.Request;
import org.pymemtck.kit.run.Scope;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.ScenarioSpec;

/** Records what a run was asked for, so that its results can be joined and compared with others. */
final class Requests {
  private Requests() {}

  static Request of(Run run) {
    Scope scope = run.scope();
    List<String> ids =
        scope.ids().stream().map(id -> Ids.normal(id.strip())).distinct().sorted().toList();
    String tags = scope.tags().strip().replaceAll("\\s+", " ");
    return new Request(ids, tags, run.isShard() ? fingerprint(run, ids, tags) : "");
  }

  /** Of all that decides which scenarios a shard has, and what they expect. */
  private static String fingerprint(Run run, List<String> ids, String tags) {
    Profile profile = run.profile();
    List<ScenarioSpec> loaded = profile.specification().scenarios();
    List<Object> facts =
        List.of(
            ids,
            tags,
            run.scope().edition(),
            run.isThorough(),
            run.lacksPython(),
            loaded.stream().filter(ScenarioSpec::usersOwn).map(ScenarioSpec::id).toList(),
            profile.settings().stream().map(each -> each.name() + "=" + each.value()).toList(),
            profile.namedIds().stream().sorted().toList());
    return UUID.nameUUIDFromBytes(facts.toString().getBytes(UTF_8)).toString();
  }
}
