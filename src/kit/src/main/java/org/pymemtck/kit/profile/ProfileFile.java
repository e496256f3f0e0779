package org.pymemtck.kit.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.SettingSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.Spelling;

/** One profile file, checked against the specification, without what it inherits. */
final class ProfileFile {
  private static final String FORMAT = "1";
  private static final List<String> KEYWORDS =
      List.of("format", "description", "extends", "levels", "not applicable", "applicable");
  private static final List<String> LEVELS = List.of("language", "detail");
  private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)#(?:\\s|$)|^\\s*#");
  private static final Pattern BECAUSE = Pattern.compile("\\sbecause(?:\\s|$)");
  private static final Pattern SPACES = Pattern.compile("\\h+");

  private final String name;
  private final Specification specification;
  private final Map<String, Line> once = new HashMap<>();
  private final List<Line> settings = new ArrayList<>();
  private final Map<String, Optional<String>> exclusions = new HashMap<>();

  /** {@code key = value because reason}. */
  record Line(String place, String key, String value, String reason) {
    List<String> values() {
      return Arrays.stream(value.split(",", -1)).map(String::strip).toList();
    }

    BadInputException wrong(String cause) {
      return new BadInputException(place + ": " + cause);
    }
  }

  ProfileFile(String name, String path, String text, Specification specification) {
    this.name = name;
    this.specification = specification;
    int number = 0;
    for (String written : text.lines().toList()) {
      Line line = split(path + ":" + ++number, written);
      if (line != null) {
        take(line);
      }
    }
    if (once.isEmpty() && exclusions.isEmpty()) {
      throw new BadInputException(path + ": this profile is empty");
    }
  }

  private static @Nullable Line split(String place, String written) {
    Matcher comment = COMMENT.matcher(written);
    String text = comment.find() ? written.substring(0, comment.start()) : written;
    if (SPACES.matcher(text).replaceAll("").isBlank()) {
      return null;
    }
    int equals = text.indexOf('=');
    if (equals < 0) {
      throw new BadInputException(place + ": expected a line such as \"tuple list depth = 8\"");
    }
    String key =
        SPACES.matcher(text.substring(0, equals)).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    String rest = text.substring(equals + 1).replaceAll("\\h", " ");
    Matcher because = BECAUSE.matcher(rest);
    return !key.equals("description") && because.find()
        ? new Line(
            place,
            key,
            rest.substring(0, because.start()).strip(),
            rest.substring(because.end()).strip())
        : new Line(place, key, rest.strip(), "");
  }

  private void take(Line line) {
    if (line.value().isEmpty()) {
      throw line.wrong("\"" + line.key() + "\" has no value");
    }
    switch (line.key()) {
      case "not applicable" -> {
        if (line.reason().isEmpty()) {
          throw line.wrong("say why, as in \"not applicable = GC-1 because ...\"");
        }
        exclude(line, Optional.of(line.reason()));
      }
      case "applicable" -> exclude(line, Optional.empty());
      default -> {
        Line earlier = once.put(line.key(), line);
        if (earlier != null) {
          throw line.wrong("\"" + line.key() + "\" is set already at " + earlier.place());
        }
        check(line);
      }
    }
  }

  private void check(Line line) {
    switch (line.key()) {
      case "description", "extends" -> {}
      case "format" -> {
        if (!line.value().equals(FORMAT)) {
          throw line.wrong("this kit reads format " + FORMAT + ", not " + line.value());
        }
      }
      case "levels" -> line.values().forEach(level -> oneOf(line, level, LEVELS));
      default -> settings.add(setting(line));
    }
  }

  private Line setting(Line line) {
    SettingSpec setting = specification.settings().get(line.key());
    if (setting == null) {
      List<String> keys = new ArrayList<>(KEYWORDS);
      keys.addAll(specification.settings().keySet());
      throw line.wrong("unknown key \"" + line.key() + "\"." + Spelling.suggest(line.key(), keys));
    }
    if (!setting.isLimit()) {
      oneOf(line, line.value(), setting.choices());
      return line;
    }
    if (!SettingSpec.isWholeNumber(line.value())) {
      throw line.wrong("\"" + line.key() + "\" takes a whole number, not \"" + line.value() + "\"");
    }
    long value = Long.parseLong(line.value());
    if (value < 0 && Long.parseLong(setting.documented()) > 0) {
      throw line.wrong("\"" + line.key() + "\" cannot be negative");
    }
    return new Line(line.place(), line.key(), Long.toString(value), line.reason());
  }

  private static void oneOf(Line line, String value, List<String> choices) {
    if (!choices.contains(value)) {
      throw line.wrong(
          "\"%s\" cannot be \"%s\". The choices are: %s.%s"
              .formatted(
                  line.key(), value, String.join(", ", choices), Spelling.suggest(value, choices)));
    }
  }

  private void exclude(Line line, Optional<String> reason) {
    for (String typed : line.values()) {
      String id = Ids.normal(typed);
      if (!specification.selectsAny(id)) {
        throw line.wrong(
            "no rule or scenario has the id \"%s\".%s"
                .formatted(typed, Spelling.suggest(id, specification.ids())));
      }
      if (exclusions.put(id, reason) != null) {
        throw line.wrong(id + " is named twice in this profile");
      }
    }
  }

  String name() {
    return name;
  }

  String description() {
    return Optional.ofNullable(once.get("description")).map(Line::value).orElse("");
  }

  Optional<Line> parent() {
    return Optional.ofNullable(once.get("extends"));
  }

  Optional<Line> levels() {
    return Optional.ofNullable(once.get("levels"));
  }

  List<Line> settings() {
    return settings;
  }

  Map<String, Optional<String>> exclusions() {
    return exclusions;
  }
}
