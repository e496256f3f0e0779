package org.pymemtck.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.TextFiles;

/** Reads the runs that a command is given. */
@API(status = INTERNAL)
public final class Runs {
  private Runs() {}

  /**
   * The runs in these results files and folders, with the shards of each joined into one.
   *
   * @throws InputException if a file cannot be used, or a shard is missing
   */
  public static List<Results> read(List<Path> places) {
    List<Shards> runs = new ArrayList<>();
    Map<List<String>, Shards> latest = new HashMap<>();
    for (Path file : places.stream().flatMap(Runs::filesIn).toList()) {
      Results results = ResultsJson.read(file);
      List<String> kin = Shards.inCommon(results);
      Shards run = latest.get(kin);
      if (run == null || !run.add(results, file)) {
        run = new Shards(results, file);
        runs.add(run);
        latest.put(kin, run);
      }
    }
    return runs.stream().map(Shards::joined).toList();
  }

  /** What fails the gate of a joined run, and that no shard's exit code has told. */
  public static List<String> problemsOfTheJoin(Results run) {
    return run.problemsOfTheWhole().stream().filter(it -> it.startsWith(Shards.TOGETHER)).toList();
  }

  /** A folder holds one run, or a subfolder for each run or shard, as CI servers gather them. */
  private static Stream<Path> filesIn(Path place) {
    Path own = place.resolve(RunOutputs.RESULTS);
    if (!Files.isDirectory(place) || Files.exists(own)) {
      return Stream.of(Files.isDirectory(place) ? own : place);
    }
    try (Stream<Path> children = Files.list(place)) {
      List<Path> files =
          children
              .map(each -> each.resolve(RunOutputs.RESULTS))
              .filter(Files::exists)
              .sorted()
              .toList();
      return files.isEmpty() ? Stream.of(own) : files.stream();
    } catch (IOException e) {
      throw new InputException("cannot read the folder " + place + ": " + TextFiles.cause(e));
    }
  }
}
