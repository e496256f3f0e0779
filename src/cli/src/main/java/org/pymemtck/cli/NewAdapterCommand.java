package org.pymemtck.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pymemtck.adapter.project.NewProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tck new-adapter}. */
@Command(
    name = "new-adapter",
    description = "Writes an adapter that builds and runs, for you to connect to your runtime.")
final class NewAdapterCommand implements Runnable {
  @Spec private @Nullable CommandSpec command;

  @Parameters(index = "0", paramLabel = "LANGUAGE", description = "c or java.")
  private String language = "";

  @Parameters(index = "1", paramLabel = "DIR", description = "The folder to write it in.")
  private Path folder = Path.of("");

  @Override
  public void run() {
    NewProject project = NewProject.write(language, folder);
    Terminal terminal = new Terminal(command);
    project.files().forEach(file -> terminal.line("Wrote " + file));
    terminal.line("");
    terminal.line("Build it, and ask what to write first in " + project.files().get(0) + ":");
    terminal.line(
        "  make -C " + ShellWords.quote(folder.toString().isEmpty() ? "." : folder.toString()));
    // A bare name would be looked for on the PATH.
    Path product = project.product();
    String path = product.getParent() == null ? "./" + product : product.toString();
    terminal.line("  " + ShellWords.command("doctor", List.of(project.option(), path)));
  }
}
