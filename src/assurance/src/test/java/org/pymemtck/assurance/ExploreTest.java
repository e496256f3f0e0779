package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What explore finds, counts and exits with, through the real agent. */
class ExploreTest {
  private static final String PYTHON = "cpython-3.14";

  @TempDir Path folder;

  private Outcome explore(Object... words) {
    String python = "env 'PYTHONPATH=" + folder + "' " + Checkout.python(PYTHON);
    Stream<Object> usual = Stream.of("explore", "--python", python, "--out", folder.resolve("out"));
    return Outcome.tck(Stream.concat(usual, Stream.of(words)).toArray());
  }

  private void build(String flag) throws IOException {
    String ask = "import sysconfig; print(sysconfig.get_path('include'))";
    String headers = Outcome.of(Outcome.command(Checkout.python(PYTHON), "-c", ask)).printed();
    Path source = Checkout.ROOT.resolve("src/assurance/src/test/c/slips.c");
    Path module = folder.resolve("slips.so");
    Outcome.of(
            Outcome.command(
                Checkout.program("cc"),
                "-shared",
                "-fPIC",
                "-I" + headers.strip(),
                flag,
                source,
                "-o",
                module))
        .expect(0);
  }

  @Test
  void eachCauseIsFoundOnceAndRankedAndItsLineGoesWhenItIsMended() throws IOException {
    Path baseline =
        Files.writeString(folder.resolve("known"), "HOLD-3/explored.leak_in_slips_apply\n");
    build("-DBROKEN");

    Outcome broken =
        explore("slips", "--jobs", 2, "--baseline", baseline)
            .expect(
                1,
                "Found 8 faults (1 in the baseline)",
                "the same in slips.Right",
                "slips.watch keeps what it is given, as a registry does: slips.forget_all lets it go");

    assertThat(Checkout.matches(broken.printed(), "(?m)^FAULT (\\S+)"))
        .containsExactly(
            "HOLD-3/explored.over_release_in_slips_lender_peek",
            "HOLD-2/explored.crash_in_slips_trusting_kind",
            "MEM-1/explored.no_memory_in_slips_pad",
            "HOLD-6/explored.callback_of_slips_prefix",
            "HOLD-2/explored.leak_in_slips_hoarder",
            "HOLD-3/explored.leak_in_slips_left_size",
            "HOLD-3/explored.class_count_of_slips_left");

    build("-DSOUND");
    explore("slips", "--baseline", baseline)
        .expect(
            1,
            "No fault was found.",
            "Reached 17 of 18 public callables of slips (94%).",
            "never returned: slips.refuse",
            "known:1: HOLD-3/explored.leak_in_slips_apply was not found");
  }

  @Test
  void aBaselineThatItWroteMakesItGreen() throws IOException {
    Files.writeString(
        folder.resolve("leaky.py"),
        """
        import ctypes

        def keep(item):
            if type(item).__name__ == "Marked":
                ctypes.pythonapi.Py_IncRef(ctypes.py_object(item))
        """);
    Path baseline = folder.resolve("known");

    explore("leaky", "--baseline", baseline, "--update-baseline").expect(0, "Wrote 1 line");

    assertThat(baseline).content().endsWith("\nHOLD-2/explored.leak_in_leaky_keep failed\n");
  }

  @Test
  void tooLittleReachIsNotGreen() throws IOException {
    Files.writeString(folder.resolve("shut.py"), "def door(key):\n    raise KeyError('locked')\n");
    Files.writeString(folder.resolve("ajar.py"), "def one(): pass\ndef other(): raise OSError\n");

    explore("shut", "ajar", "--min-reach", 51)
        .expect(
            2,
            "Reached 0 of 1 public callables of shut",
            "nothing of shut was reached, and less than 51% of ajar was reached");

    assertThat(folder.resolve("out/reach.tsv"))
        .content()
        .contains("ajar.one\treached\t\n", "shut.door\tnot reached\tKeyError: 'locked'\n");
  }

  @Test
  void aModuleThatThePythonLacksIsRefused() {
    explore("no_such").expect(2, "No module named 'no_such'");
  }
}
