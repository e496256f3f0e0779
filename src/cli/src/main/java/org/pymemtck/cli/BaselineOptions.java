package org.pymemtck.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.gate.Baseline;
import org.pymemtck.kit.gate.BaselineUpdate;
import org.pymemtck.kit.gate.Run;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.report.Digest;
import org.pymemtck.report.Tally;
import picocli.CommandLine.Option;

/** The options that name a baseline, and have it rewritten. */
final class BaselineOptions {
  static final String UPDATE = "--update-baseline";

  private static final int MOST_SHOWN = 10;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "The known failures and unsupported scenarios.")
  private @Nullable Path file;

  @Option(
      names = UPDATE,
      description = "Write this run's outcome into the baseline, keeping its comments.")
  private boolean update;

  @Option(
      names = "--allow-outdated",
      description = "Do not fail on a baseline's line whose scenario now passes.")
  private boolean allowOutdated;

  @Nullable Baseline read() {
    if (file == null) {
      if (update) {
        throw new InputException(UPDATE + " needs --baseline FILE, to say which file to write");
      }
      return null;
    }
    return update ? Baseline.readOrStart(file) : Baseline.read(file);
  }

  boolean allowsOutdated() {
    return allowOutdated;
  }

  boolean updates() {
    return update;
  }

  /** Rewrites the file and tells how. Returns the baseline to judge the run by. */
  static Baseline update(Baseline old, Run run, Consumer<String> notice) {
    if (!run.gaps().isEmpty()) {
      notice.accept("The baseline " + old.file() + " was not written: " + run.gaps().get(0));
      return old;
    }
    BaselineUpdate update = new BaselineUpdate(old, run);
    Baseline whole = update.whole();
    whole.write();
    notice.accept(
        "Wrote %s to the baseline %s, for profile %s and edition %d: %d added, %d dropped."
            .formatted(
                Tally.counted(whole.entries().size(), "line"),
                old.file(),
                whole.origin().profile(),
                whole.origin().edition(),
                update.added().size(),
                update.dropped().size()));
    inBrief("added ", update.added(), old.file()).forEach(notice);
    // Every one, since the file no longer shows them.
    update.dropped().forEach(line -> notice.accept("  dropped " + line));
    inBrief("kept, though no loaded feature or holder has it: ", update.unloaded(), old.file())
        .forEach(notice);
    return update.loaded();
  }

  private static List<String> inBrief(String verb, List<String> lines, Path file) {
    return Digest.capped(
        lines.stream().map(line -> "  " + verb + line).toList(), MOST_SHOWN, file.toString());
  }
}
