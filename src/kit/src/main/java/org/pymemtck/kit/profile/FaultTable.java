package org.pymemtck.kit.profile;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.Symptom;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.text.Folders;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;

/** The faults that released runtimes are known to have. docs/contributing.md gives the format. */
@API(status = INTERNAL)
public final class FaultTable {
  private static final List<String> KEYS =
      List.of("fault", "report", "deliberate", "in", "ids", "symptom", "crash");
  private static final Pattern CHOICES = Pattern.compile("\\{([^{}]*)}");
  private static final Pattern COMMA_BETWEEN_IDS = Pattern.compile(",(?![^{}]*})");

  /** How the kit words the death of an isolated copy, and of a whole process. */
  private static final List<Symptom> DEATHS =
      Stream.of("killed by SIG*", "exit status * (signal").map(Symptom::new).toList();

  private static final class Bundled {
    static final List<KnownFault> ROWS =
        Folders.bundled("org/pymemtck/faults/", ".faults").entrySet().stream()
            .flatMap(file -> parse(file.getKey(), file.getValue()).stream())
            .toList();
  }

  private final List<ProfileLine> lines = new ArrayList<>();

  private FaultTable() {}

  /** Every row, of every runtime. */
  public static List<KnownFault> rows() {
    return Bundled.ROWS;
  }

  static List<KnownFault> parse(String path, String text) {
    List<FaultTable> rows = new ArrayList<>();
    int number = 0;
    for (String written : text.lines().toList()) {
      String place = path + ":" + ++number;
      if (written.isBlank() || written.startsWith("#")) {
        continue;
      }
      String[] parts = written.split("=", 2);
      String key = parts[0].strip();
      if (parts.length < 2 || parts[1].isBlank() || !KEYS.contains(key)) {
        throw new InputException(place + ": expected KEY = VALUE." + Spelling.suggest(key, KEYS));
      }
      if (key.equals("fault") || rows.isEmpty()) {
        rows.add(new FaultTable());
      }
      rows.get(rows.size() - 1).lines.add(new ProfileLine(place, key, parts[1].strip(), ""));
    }
    return rows.stream().map(FaultTable::row).toList();
  }

  private KnownFault row() {
    ProfileLine first = lines.get(0);
    boolean crashes = all("crash").findAny().isPresent();
    for (String key : List.of("fault", "in", "ids", crashes ? "crash" : "symptom")) {
      if (all(key).findAny().isEmpty()) {
        throw first.wrong("this row has no \"" + key + "\" line");
      }
    }
    return new KnownFault(
        first.place(),
        first.value(),
        all("report").flatMap(line -> line.values().stream()).toList(),
        all("deliberate").map(ProfileLine::value).findFirst().orElse(""),
        all("in").flatMap(line -> line.values().stream().map(it -> Audience.of(line, it))).toList(),
        all("ids")
            .flatMap(line -> COMMA_BETWEEN_IDS.splitAsStream(line.value()))
            .flatMap(id -> expanded(id.strip()))
            .map(Ids::normal)
            .toList(),
        Stream.concat(
                all("symptom").map(line -> new Symptom(line.value())),
                all("crash").flatMap(FaultTable::crash))
            .toList(),
        crashes);
  }

  /** Which signal a corrupt heap ends in is chance, so "any" takes them all. */
  private static Stream<Symptom> crash(ProfileLine line) {
    return line.value().equals("any") ? DEATHS.stream() : Stream.of(new Symptom(line.value()));
  }

  private Stream<ProfileLine> all(String key) {
    return lines.stream().filter(line -> line.key().equals(key));
  }

  /** Braces work as in a shell. */
  private static Stream<String> expanded(String id) {
    Matcher choices = CHOICES.matcher(id);
    if (!choices.find()) {
      return Stream.of(id);
    }
    String before = id.substring(0, choices.start());
    String after = id.substring(choices.end());
    return Stream.of(choices.group(1).split(",", -1))
        .flatMap(choice -> expanded(before + choice.strip() + after));
  }
}
