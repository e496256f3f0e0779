package org.pymemtck.kit.results;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.PlainText;

/**
 * What tells one failure of a scenario from another.
 *
 * @param text words that the message must contain, where {@code *} stands for any text
 */
@API(status = INTERNAL)
public record Symptom(String text) {
  /** An indented line after a blank one is source code, and begins no paragraph. */
  private static final Pattern PARAGRAPH_BREAK = Pattern.compile("\\n\\h*\\n(?=\\S)");

  private static final Pattern SPACE = Pattern.compile("[\\h\\v]+");

  /** What may differ between two runs that fail alike, or between two machines. */
  private static final Pattern INCIDENTAL =
      Pattern.compile(
          String.join(
              "|",
              "\\(profile [^)]*\\)",
              "0x\\p{XDigit}+",
              "(?<=exit status ).*",
              "(?<=\\bSIG)[A-Z]+",
              "(?<=found )[\\[({].*",
              "(?<![^\\s'(])(?:/|[A-Z]:\\\\)[^\\s']+"));

  private static final Pattern NUMBER = Pattern.compile("(?<!\\w)-?\\d++(?:[.,]\\d++)*+(?!\\w)");
  private static final Pattern BOUND = Pattern.compile("\\b(?:at most|at least|between|about)\\b");
  private static final Pattern LONG_TAIL = Pattern.compile("^(.{200}\\S*) .*");

  /**
   * The symptoms that a later run must show to have failed alike. Numbers are measurements, and
   * vary, but for the value that was found in place of one of the profile's.
   */
  public static List<Symptom> of(ScenarioResult failure) {
    boolean ofASetting = failure.status() == Status.FAILED && !failure.settings().isEmpty();
    return causesOf(failure).stream()
        .map(cause -> LONG_TAIL.matcher(cause).replaceFirst("$1"))
        .map(cause -> INCIDENTAL.matcher(cause).replaceAll("*"))
        .map(
            it -> ofASetting && !BOUND.matcher(it).find() ? it : NUMBER.matcher(it).replaceAll("*"))
        .distinct()
        .map(Symptom::new)
        .toList();
  }

  /**
   * What a failure's message says of each cause: the first line of each paragraph of a trial's, and
   * of any other's first paragraph. How a process ended, which has a line of its own, joins it.
   */
  public static List<String> causesOf(ScenarioResult failure) {
    String message = Objects.requireNonNullElse(failure.message(), "").strip();
    List<String> paragraphs =
        failure.subject().isEmpty()
            ? List.of(message)
            : List.of(PARAGRAPH_BREAK.split(message, -1));
    return paragraphs.stream().map(Symptom::gist).toList();
  }

  private static String gist(String paragraph) {
    String ending = paragraph.lines().filter(it -> it.startsWith("process: ")).findAny().orElse("");
    return flat(paragraph.lines().findFirst().orElse("") + " " + ending);
  }

  /** Whether one of the {@link #causesOf causes} shows it. */
  public boolean showsIn(String cause) {
    String[] pieces = flat(text).split("\\*", -1);
    int from = 0;
    for (String piece : pieces) {
      from = cause.indexOf(piece, from);
      if (from < 0) {
        return false;
      }
      from += piece.length();
    }
    // "found 20" is not in "found 2000".
    String last = pieces[pieces.length - 1];
    return last.isEmpty()
        || Pattern.compile(Pattern.quote(last) + "(?!(?<=\\w)\\w)")
            .matcher(cause)
            .find(from - last.length());
  }

  /** With no double quote, so that a baseline can put it between two. */
  private static String flat(String text) {
    return PlainText.line(SPACE.matcher(text).replaceAll(" ")).replace('"', '\'').strip();
  }
}
