package org.pymemtck.cli;

import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.measure.Discovery;
import org.pymemtck.spi.Implementation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code tck discover}. */
@Command(
    name = "discover",
    description =
        "Measures an implementation's limits by experiment, and prints them as a profile.",
    sortOptions = false)
final class DiscoverCommand implements Runnable {
  @Spec private @Nullable CommandSpec command;
  @Mixin private Target target = new Target();

  @Override
  public void run() {
    Terminal terminal = new Terminal(command);
    try (Implementation implementation = target.start()) {
      Discovery discovery = new Discovery(implementation);
      terminal.lines("", discovery.profile());
      terminal.remark("The nearest bundled profile is " + discovery.nearest() + ".");
    }
  }
}
