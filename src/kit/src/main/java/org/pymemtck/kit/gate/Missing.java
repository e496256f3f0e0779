package org.pymemtck.kit.gate;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.run.Need;
import org.pymemtck.kit.text.PlainText;

/** What unsupported scenarios are grouped by. */
@API(status = INTERNAL)
public final class Missing {
  private static final int LONGEST = 110;

  private Missing() {}

  /** The operation that was declined, or else the start of the reason. */
  public static String in(ScenarioResult unsupported) {
    String message = Objects.requireNonNullElse(unsupported.message(), "");
    String what =
        Need.in(message).map(Need::operation).orElse(message.lines().findFirst().orElse(""));
    return StringUtils.abbreviate(PlainText.line(what).strip(), LONGEST);
  }
}
