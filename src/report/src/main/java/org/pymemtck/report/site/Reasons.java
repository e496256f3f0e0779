package org.pymemtck.report.site;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.report.Outline;

/** Says in a sentence why a scenario did not pass, where its message is a bare exception. */
final class Reasons {
  private static final Pattern EXCEPTION =
      Pattern.compile(
          "(?:\\S+:\\d+: )?(?:[\\w$]+\\.)*(\\w*(?:Error|Exception|Operation))(?::[ \\t]*(.*))?(?:\\n(?s:.*))?");
  private static final Pattern MODULE = Pattern.compile("(?i)no module named '?([\\w.]+)'?.*");
  private static final Pattern NAME =
      Pattern.compile(".*(?:no attribute|import name|^name) '?(\\w+)'?.*");

  private Reasons() {}

  static String of(ScenarioResult scenario) {
    String message = Outline.message(scenario);
    Matcher raised = EXCEPTION.matcher(message);
    if (!raised.matches()) {
      return message;
    }
    String type = raised.group(1);
    String detail = raised.group(2) == null ? "" : raised.group(2);
    String quoted = type + (detail.isEmpty() ? "" : " (" + detail + ")");
    if (scenario.status() == Status.UNSUPPORTED) {
      return lack(type, detail, quoted);
    }
    return scenario.status().isFailure() ? "broke off on an unexpected " + quoted : message;
  }

  private static String lack(String type, String detail, String quoted) {
    Matcher module = MODULE.matcher(detail);
    if (module.matches()) {
      return "needs the module " + module.group(1) + ", which this Python lacks";
    }
    if (type.equals("SyntaxError")) {
      return "needs syntax that this Python cannot read";
    }
    Matcher name = NAME.matcher(detail);
    return name.matches()
        ? "needs " + name.group(1) + ", which this Python lacks (" + detail + ")"
        : "needs something that this runtime refuses, with " + quoted;
  }
}
