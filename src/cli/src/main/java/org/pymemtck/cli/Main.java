package org.pymemtck.cli;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.File;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.kit.run.Runner;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.PlainText;
import org.pymemtck.remote.ImplementationException;
import org.pymemtck.spi.UnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The tck command. */
@Command(
    name = "tck",
    description = "Checks how a Python runtime manages objects in memory.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    subcommands = {
      RunCommand.class,
      NewAdapterCommand.class,
      DoctorCommand.class,
      ReportCommand.class,
      CompareCommand.class,
      DiscoverCommand.class,
      ExploreCommand.class,
      DiffCommand.class,
      ListCommand.class
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:the gate passed",
      "1:the gate failed, compare found something worse, or a search or doctor found a fault",
      "2:the run could not be made"
    })
@API(status = INTERNAL)
public final class Main {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int NOT_MADE = 2;

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"pymem-tck " + Runner.VERSION};
    }
  }

  private Main() {}

  /** Runs the command, and ends the JVM with its exit code. */
  public static void main(String[] arguments) {
    // The features are parsed while the other core reads the command line.
    Thread parsing = new Thread(Specification::bundled);
    parsing.setDaemon(true);
    parsing.start();
    System.exit(
        Utf8Relaunch.ifNeeded(arguments)
            .orElseGet(
                () ->
                    execute(
                        StandardStream.writer(FileDescriptor.out),
                        StandardStream.writer(FileDescriptor.err),
                        arguments)));
  }

  /** Runs the command, and returns its exit code. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    int exit = dispatch(out, err, arguments);
    if (out.checkError() && exit != NOT_MADE) {
      exit = refuse(err, "cannot write to standard output: is the disk full?");
    }
    if (exit == NOT_MADE && arguments.length > 0 && arguments[0].equals("run")) {
      RunCommand.discardReports(List.of(arguments));
    }
    err.flush();
    return exit;
  }

  private static int dispatch(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine command =
        new CommandLine(new Main())
            .setCommandName(new File(System.getProperty("pymem.launcher", "tck")).getName())
            .setOut(out)
            .setErr(err)
            // Tags begin with "@", which would otherwise name a file of arguments.
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((problem, all) -> refuse(err, usageError(problem)))
            .setExecutionExceptionHandler((problem, line, parsed) -> refuse(err, cause(problem)));
    try {
      return command.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (OutOfMemoryError e) {
      return refuse(err, "out of memory: give Java more with -Xmx");
    } catch (LinkageError | StackOverflowError | AssertionError e) {
      // Left to Java, these would end in exit code 1, which means a verdict.
      return refuse(err, "the run could not be made: " + e);
    }
  }

  private static String usageError(CommandLine.ParameterException problem) {
    String suggestion =
        problem instanceof CommandLine.UnmatchedArgumentException unknown
                && !unknown.getSuggestions().isEmpty()
            ? " Did you mean \"" + unknown.getSuggestions().get(0) + "\"?"
            : "";
    return problem.getMessage()
        + "."
        + suggestion
        + "\nSee: "
        + problem.getCommandLine().getCommandSpec().qualifiedName()
        + " --help";
  }

  private static String cause(Exception problem) {
    boolean foreseen =
        problem instanceof InputException
            || problem instanceof UnavailableException
            || problem instanceof ImplementationException;
    return foreseen
        ? String.valueOf(problem.getMessage())
        : "the run could not be made: " + problem;
  }

  private static int refuse(PrintWriter err, String cause) {
    err.println("tck: " + PlainText.lines(cause));
    return NOT_MADE;
  }
}
