package org.pymemtck.bench;

import java.util.Locale;

/** Prints each figure beside its target, and remembers whether all hold. */
final class Scoreboard {
  private boolean allHold = true;

  /** The ratio of two times, with the times after it. */
  void atMost(String what, Timing time, Timing base, double target) {
    double ratio = time.seconds() / base.seconds();
    String times = String.format(Locale.ROOT, "%.2f s / %.2f s", time.seconds(), base.seconds());
    print(what, ratio, "at most", target, ratio <= target, times);
  }

  void atMost(String what, double found, double target) {
    print(what, found, "at most", target, found <= target, "");
  }

  /** The ratio of two rates, with the rates after it. */
  void atLeast(String what, double rate, double base, double target) {
    String rates = String.format(Locale.ROOT, "%.0f / %.0f", rate, base);
    print(what, rate / base, "at least", target, rate / base >= target, rates);
  }

  boolean allHold() {
    return allHold;
  }

  private void print(
      String what, double found, String bound, double target, boolean holds, String parts) {
    System.out.println(
        String.format(
                Locale.ROOT,
                "%-48s %7.2f   %-8s %6.2f   %-6s   %s",
                what,
                found,
                bound,
                target,
                holds ? "holds" : "MISSED",
                parts)
            .stripTrailing());
    allHold &= holds;
  }
}
