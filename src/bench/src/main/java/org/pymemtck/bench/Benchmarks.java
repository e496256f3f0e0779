package org.pymemtck.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.openjdk.jmh.runner.RunnerException;

/** Prints each speed and memory target beside what one run measures. Started by scripts/bench. */
@API(status = INTERNAL)
public final class Benchmarks {
  private interface Measure {
    void take() throws IOException, RunnerException;
  }

  private Benchmarks() {}

  /** Takes the path of CPython 3.14, then the names of the measures to take, or none for all. */
  public static void main(String[] arguments) throws RunnerException {
    Scoreboard board = new Scoreboard();
    Map<String, Measure> measures =
        measures(new Commands(arguments[0], Path.of("src", "bench", "target", "work")), board);
    List<String> names = List.of(arguments).subList(1, arguments.length);
    for (String name : names) {
      if (!measures.containsKey(name)) {
        refuse(
            "there is no measure \"%s\". Name any of: %s"
                .formatted(name, String.join(" ", measures.keySet())));
      }
    }
    for (Map.Entry<String, Measure> measure : measures.entrySet()) {
      try {
        if (names.isEmpty() || names.contains(measure.getKey())) {
          measure.getValue().take();
        }
      } catch (IOException e) {
        refuse("cannot measure " + measure.getKey() + ": " + e.getMessage());
      }
    }
    System.exit(board.allHold() ? 0 : 1);
  }

  private static Map<String, Measure> measures(Commands commands, Scoreboard board) {
    RunMeasures runs = new RunMeasures(commands, board);
    ToolMeasures tools = new ToolMeasures(commands, board);
    Map<String, Measure> measures = new LinkedHashMap<>();
    measures.put("run", runs::edition1);
    measures.put("default", runs::byDefault);
    measures.put("thorough", runs::thorough);
    measures.put("edition3", runs::edition3);
    measures.put("jobs", runs::jobs);
    measures.put("holders", runs::holders);
    measures.put("tests", new SuiteMeasure(commands, board)::take);
    measures.put("wheel", runs::wheel);
    measures.put("reference", tools::reference);
    measures.put("diff", tools::diff);
    measures.put("report", tools::report);
    return measures;
  }

  private static void refuse(String cause) {
    System.err.println("bench: " + cause);
    System.exit(2);
  }
}
