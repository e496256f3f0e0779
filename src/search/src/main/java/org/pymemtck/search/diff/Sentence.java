package org.pymemtck.search.diff;

import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a step out of a phrase of the kit's, which is a Cucumber expression. */
final class Sentence {
  private static final Pattern PART =
      Pattern.compile(
          "(?<parameter>\\{\\w+})|\\((?<optional>[^)]*)\\)|(?<singular>\\w+)/(?<plural>\\w+)");
  private static final Pattern LAST_NUMBER = Pattern.compile("(?s).*?(\\d+)[a-z ]*");

  private static final Pattern ONE_NAME_AND_A_VERB = Pattern.compile("\"[^\"]+\" \\w+");

  private Sentence() {}

  /**
   * Fills the parameters in order, takes the first of each choice unless two names came before it,
   * and leaves out what is optional but for a plural.
   */
  static String of(String phrase, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    StringBuilder step = new StringBuilder();
    Matcher part = PART.matcher(phrase);
    while (part.find()) {
      part.appendReplacement(step, "");
      if (part.group("parameter") != null) {
        step.append(next.next());
      } else if ("s".equals(part.group("optional")) && takesAnS(step)) {
        step.append('s');
      } else if (part.group("singular") != null) {
        step.append(part.group(step.indexOf("\" and \"") < 0 ? "singular" : "plural"));
      }
    }
    if (next.hasNext()) {
      throw new IllegalArgumentException("too many values for " + phrase);
    }
    return part.appendTail(step).toString();
  }

  /** A noun does after a number other than 1, and a verb does after one name. */
  private static boolean takesAnS(CharSequence words) {
    Matcher number = LAST_NUMBER.matcher(words);
    return number.matches()
        ? !number.group(1).equals("1")
        : ONE_NAME_AND_A_VERB.matcher(words).matches();
  }
}
