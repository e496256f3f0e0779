package org.pymemtck.kit.gate;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.results.Symptom;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;
import org.pymemtck.kit.text.TextFiles;

/**
 * The file of known failures and unsupported scenarios.
 *
 * @param heading the comments at the top, which a blank line sets apart
 * @param ending the comments after the last entry
 */
@API(status = INTERNAL)
public record Baseline(
    Path file, Origin origin, List<String> heading, List<Entry> entries, List<String> ending) {
  private static final String FORMAT_LINE = "# pymem-tck baseline, format ";
  private static final Pattern ANY_FORMAT = Pattern.compile(FORMAT_LINE + "(\\S+)");
  private static final String MISSING = "# [missing] ";
  private static final Pattern LINE =
      Pattern.compile(
          "(@?[\\p{L}\\d_/.-]++)(?:\\h++([^\\h#\"]++)(?:\\h++\"([^\"]*+)\")?)?\\h*+(#.*)?",
          Pattern.DOTALL);
  private static final List<Status> LISTABLE =
      List.of(Status.FAILED, Status.ERROR, Status.UNSUPPORTED);

  /**
   * One line.
   *
   * @param status what it excuses, or null for anything but a pass
   * @param symptom how the failure shows, or empty for any way
   * @param missing for an unsupported one, the heading that it stands under, or empty
   * @param above the comment lines before it
   * @param beside the comment at its end, or empty
   */
  public record Entry(
      String id,
      @Nullable Status status,
      String symptom,
      String missing,
      int line,
      List<String> above,
      String beside) {

    static Entry of(String id, Status status) {
      return new Entry(id, status, "", "", 0, List.of(), "");
    }

    /** Whether it allows this outcome of a scenario that it names, or one cause of that. */
    boolean excuses(ScenarioResult scenario) {
      return (status == null ? listable(scenario) : status == scenario.status())
          && (symptom.isEmpty() || Symptom.causesOf(scenario).stream().anyMatch(this::shows));
    }

    boolean shows(String cause) {
      return new Symptom(symptom).showsIn(cause);
    }

    /** Without its place and comments, so that repeated lines are equal. */
    Entry bare() {
      return new Entry(id, status, symptom, "", 0, List.of(), "");
    }

    Entry showing(Symptom shown) {
      return new Entry(id, status, shown.text(), missing, line, above, beside);
    }

    Entry lacking(String what) {
      return new Entry(id, status, symptom, what, line, above, beside);
    }

    Entry withCommentsOf(Entry other) {
      return new Entry(id, status, symptom, missing, line, other.above, other.beside);
    }

    boolean hasComments() {
      return !above.isEmpty() || !beside.isEmpty();
    }

    /** Its id and status. */
    String text() {
      return status == null ? written() : written() + " " + status.label();
    }

    private String fullText() {
      return text()
          + (symptom.isEmpty() ? "" : " \"" + symptom + "\"")
          + (beside.isEmpty() ? "" : "  " + beside);
    }

    /** The id as people write it: a holder's alone, unlike a rule's, is in small letters. */
    String written() {
      return Ids.ruleOf(id).contains(".") ? id.toLowerCase(Locale.ROOT) : id;
    }
  }

  static boolean listable(ScenarioResult scenario) {
    return LISTABLE.contains(scenario.status());
  }

  /**
   * Reads a file that is to be updated, or starts a new baseline if there is none.
   *
   * @throws InputException if the file is read-only, or is no baseline
   */
  public static Baseline readOrStart(Path file) {
    if (!Files.exists(file)) {
      return parse(file, "");
    }
    String text = TextFiles.read(file, "baseline", TextFiles.HANDWRITTEN_MEBIBYTES);
    Baseline baseline = parse(file, text);
    if (!ANY_FORMAT.matcher(text).find()) {
      // Any list of words parses, a requirements.txt for one.
      for (Entry entry : baseline.entries()) {
        String rule = Ids.ruleOf(entry.id());
        if (!Ids.isRule(rule) && !rule.equals(Ids.NO_RULE)) {
          throw wrong(
              file,
              entry.line(),
              "this is no rule or scenario id, so the file is no baseline and stays as it is");
        }
      }
    }
    if (TextFiles.isReadOnly(file)) {
      throw new InputException("the baseline " + file + " is read-only, so it stays as it is");
    }
    return baseline;
  }

  /** Reads the file. */
  public static Baseline read(Path file) {
    if (Files.notExists(file)) {
      throw new InputException("there is no baseline " + file + ". --update-baseline writes one.");
    }
    return parse(file, TextFiles.read(file, "baseline", TextFiles.HANDWRITTEN_MEBIBYTES));
  }

  static Baseline parse(Path file, String text) {
    List<String> heading = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    List<String> comments = new ArrayList<>();
    Map<String, String> fields = new HashMap<>();
    String missing = "";
    int originLine = 0;
    int number = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      number++;
      Matcher format = ANY_FORMAT.matcher(line);
      Matcher field = Origin.FIELD.matcher(line);
      if (format.matches()) {
        if (format.group(1).equals(Integer.toString(Origin.FORMAT))) {
          originLine = number;
        } else if (!format.group(1).equals("1")) {
          throw wrong(file, number, "this kit reads formats 1 and 2, not " + format.group(1));
        }
      } else if (originLine > 0
          && entries.isEmpty()
          && field.matches()
          && !fields.containsKey(field.group(1))) {
        fields.put(field.group(1), field.group(2));
      } else if (line.startsWith(MISSING)) {
        missing = line.substring(MISSING.length());
      } else if (line.startsWith("#")) {
        comments.add(line);
      } else if (!line.isEmpty()) {
        Entry entry = entry(file, number, line, List.copyOf(comments));
        entries.add(entry.status() == Status.UNSUPPORTED ? entry.lacking(missing) : entry);
        comments.clear();
      } else if (entries.isEmpty()) {
        heading.addAll(comments);
        comments.clear();
      }
    }
    Origin origin =
        originLine == 0 ? Origin.UNRECORDED : Origin.of(file + ":" + originLine, fields);
    return new Baseline(file, origin, heading, entries, comments);
  }

  private static Entry entry(Path file, int number, String line, List<String> above) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches()) {
      throw wrong(
          file,
          number,
          "expected a rule or scenario id, a status if any, a \"symptom\" if any, and a # comment if any");
    }
    Status status = parts.group(2) == null ? null : status(file, number, parts.group(2));
    String symptom = requireNonNullElse(parts.group(3), "");
    String beside = requireNonNullElse(parts.group(4), "");
    return new Entry(Ids.normal(parts.group(1)), status, symptom, "", number, above, beside);
  }

  private static Status status(Path file, int number, String word) {
    List<String> labels = LISTABLE.stream().map(Status::label).toList();
    int index = labels.indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw wrong(
          file, number, "\"" + word + "\" cannot be listed." + Spelling.suggest(word, labels));
    }
    return LISTABLE.get(index);
  }

  private static InputException wrong(Path file, int number, String cause) {
    return new InputException(file + ":" + number + ": " + cause);
  }

  /** Replaces the file, in one step. */
  public void write() {
    TextFiles.write(file, text());
  }

  String text() {
    List<String> lines = new ArrayList<>(List.of(FORMAT_LINE + origin.format()));
    lines.addAll(origin.lines());
    lines.addAll(heading);
    if (!heading.isEmpty()) {
      lines.add("");
    }
    String missing = "";
    Comparator<Entry> order = Comparator.comparing(Entry::missing).thenComparing(Entry::text);
    for (Entry entry : entries.stream().sorted(order.thenComparing(Entry::symptom)).toList()) {
      if (!entry.missing().equals(missing)) {
        missing = entry.missing();
        lines.add((lines.get(lines.size() - 1).isEmpty() ? "" : "\n") + MISSING + missing);
      }
      lines.addAll(entry.above());
      lines.add(entry.fullText());
    }
    if (!ending.isEmpty() && !entries.isEmpty()) {
      lines.add("");
    }
    lines.addAll(ending);
    return String.join("\n", lines).strip() + "\n";
  }
}
