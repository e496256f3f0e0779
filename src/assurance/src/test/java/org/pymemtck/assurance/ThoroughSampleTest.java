package org.pymemtck.assurance;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.holders.Holders;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;

/** Trials pass the gate on a current CPython, and give the same statuses where there is no fork. */
class ThoroughSampleTest {
  private static final String PYTHON = "cpython-3.14";
  private static final long SEED = Long.getLong("pymem.seed", 1);

  /** Its known fault corrupts the heap of the process that tries it. */
  private static final String CORRUPTING = "typing_objects.parameter_specification_arguments";

  @TempDir Path folder;

  @Test
  void theDefaultCatalogue() throws IOException {
    sameWithAndWithoutFork("--tags", "@catalogue");
  }

  @Test
  void aSeededSampleOfAThoroughRun() throws IOException {
    String subjects = String.join(",", sample(false, 12), sample(true, 30), CORRUPTING);

    assertThat(sameWithAndWithoutFork("--thorough", "--rule", subjects).keySet())
        .extracting(id -> id.substring(0, id.indexOf('/')))
        .contains("HOLD-4", "HOLD-6", "HOLD-7", "MEM-1", "MEM-2");
  }

  private static String sample(boolean calls, int size) {
    List<Holder> all = new ArrayList<>(Holders.bundled().all());
    all.removeIf(each -> each.isCall() != calls);
    Collections.shuffle(all, new Random(SEED));
    return all.stream().limit(size).map(Holder::id).collect(joining(","));
  }

  private Map<String, Status> sameWithAndWithoutFork(String... scope) throws IOException {
    Files.writeString(folder.resolve("sitecustomize.py"), "import os\ndel os.fork\n");
    String python = Checkout.python(PYTHON);
    Map<String, Status> forking = statuses(python, scope);

    assertThat(statuses("env 'PYTHONPATH=" + folder + "' " + python, scope))
        .containsExactlyInAnyOrderEntriesOf(forking);
    return forking;
  }

  private Map<String, Status> statuses(String python, String... scope) throws IOException {
    Path out = folder.resolve("out");
    Outcome.run(out, Stream.concat(Stream.of("--python", python), Stream.of(scope)).toArray())
        .expect(0);
    return Outcome.resultsIn(out).scenarios().stream()
        .collect(toMap(ScenarioResult::id, ScenarioResult::status));
  }
}
