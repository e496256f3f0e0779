package org.pymemtck.kit.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pymemtck.kit.spec.Ids;
import org.pymemtck.kit.spec.SettingSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;

/** One profile file, checked against the specification, without what it inherits. */
final class ProfileFile {
  private static final String FORMAT = "1";
  private static final List<String> KEYWORDS =
      List.of(
          "format",
          "description",
          "extends",
          "levels",
          "not applicable",
          "applicable",
          "known",
          "known error",
          "not known",
          "for",
          "faults of");
  private static final List<String> LEVELS = List.of("language", "detail");

  private final String name;
  private final Specification specification;
  private final Map<String, ProfileLine> once = new HashMap<>();
  private final List<ProfileLine> settings = new ArrayList<>();
  private final List<Audience> audiences = new ArrayList<>();
  private final List<Audience> faulty = new ArrayList<>();
  private final Map<String, Optional<String>> exclusions = new HashMap<>();
  private final Map<String, Optional<KnownFault>> faults = new HashMap<>();
  private final Map<String, ProfileLine> idsAsTyped = new LinkedHashMap<>();

  ProfileFile(String name, String path, String text, Specification specification) {
    this.name = name;
    this.specification = specification;
    List<ProfileLine> lines = ProfileLine.of(path, text);
    if (lines.isEmpty()) {
      throw new InputException(path + ": this profile is empty");
    }
    lines.forEach(this::take);
  }

  /** Refuses an id that names nothing, unless it is of a holders file that is not loaded. */
  void checkIds() {
    AbsentHolders absentHolders = new AbsentHolders(specification);
    idsAsTyped.forEach(
        (typed, line) -> {
          String id = Ids.normal(typed);
          if (!specification.selectsAny(id) && !absentHolders.hasFileOf(id)) {
            throw line.wrong(
                "no rule or scenario has the id \"%s\".%s"
                    .formatted(typed, Spelling.suggest(id, specification.idsLike(id))));
          }
        });
  }

  private void take(ProfileLine line) {
    if (line.value().isEmpty()) {
      throw line.wrong("\"" + line.key() + "\" has no value");
    }
    switch (line.key()) {
      case "not applicable" -> say(line, exclusions, id -> Optional.of(reason(line)));
      case "applicable" -> say(line, exclusions, id -> Optional.empty());
      case "known", "known error" -> say(line, faults, id -> Optional.of(fault(line, id)));
      case "not known" -> say(line, faults, id -> Optional.empty());
      case "for" -> line.values().forEach(each -> audiences.add(Audience.of(line, each)));
      case "faults of" -> line.values().forEach(each -> faulty.add(Audience.of(line, each)));
      default -> {
        ProfileLine earlier = once.put(line.key(), line);
        if (earlier != null) {
          throw line.wrong("\"" + line.key() + "\" is set already at " + earlier.place());
        }
        check(line);
      }
    }
  }

  private void check(ProfileLine line) {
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

  private ProfileLine setting(ProfileLine line) {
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
    return new ProfileLine(line.place(), line.key(), Long.toString(value), line.reason());
  }

  private static void oneOf(ProfileLine line, String value, List<String> choices) {
    if (!choices.contains(value)) {
      throw line.wrong(
          "\"%s\" cannot be \"%s\". The choices are: %s.%s"
              .formatted(
                  line.key(), value, String.join(", ", choices), Spelling.suggest(value, choices)));
    }
  }

  private static String reason(ProfileLine line) {
    if (line.reason().isEmpty()) {
      throw line.wrong("say why, as in \"" + line.key() + " = GC-1 because ...\"");
    }
    return line.reason();
  }

  private static KnownFault fault(ProfileLine line, String id) {
    return KnownFault.ofLine(line.place(), id, reason(line), line.key().equals("known error"));
  }

  private <T> void say(
      ProfileLine line, Map<String, Optional<T>> said, Function<String, Optional<T>> valueOf) {
    for (String typed : line.values()) {
      idsAsTyped.putIfAbsent(typed, line);
      if (said.containsKey(Ids.normal(typed))) {
        throw line.wrong(Ids.normal(typed) + " is named twice in this profile");
      }
      said.put(Ids.normal(typed), valueOf.apply(Ids.normal(typed)));
    }
  }

  String name() {
    return name;
  }

  String description() {
    return Optional.ofNullable(once.get("description")).map(ProfileLine::value).orElse("");
  }

  Optional<ProfileLine> parent() {
    return Optional.ofNullable(once.get("extends"));
  }

  Optional<ProfileLine> levels() {
    return Optional.ofNullable(once.get("levels"));
  }

  List<Audience> audiences() {
    return audiences;
  }

  /** The releases whose rows of the table of faults apply. */
  List<Audience> faulty() {
    return faulty.isEmpty() ? audiences : faulty;
  }

  List<ProfileLine> settings() {
    return settings;
  }

  Map<String, Optional<String>> exclusions() {
    return exclusions;
  }

  Map<String, Optional<KnownFault>> faults() {
    return faults;
  }
}
