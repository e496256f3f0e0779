package org.pymemtck.kit.gate;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;

/**
 * What a baseline was made for. Format 1 recorded none of it, and is edition 1.
 *
 * @param implementation its name, or empty
 * @param thorough whether the slow scenarios were run
 * @param python whether the implementation ran Python source
 * @param ownRules the kit's rules under which it lists scenarios of a user's features
 */
@API(status = INTERNAL)
public record Origin(
    int format,
    String implementation,
    String profile,
    int edition,
    boolean thorough,
    boolean python,
    Set<String> ownRules) {

  static final int FORMAT = 2;
  static final Origin UNRECORDED = new Origin(1, "", "", 1, false, false, Set.of());

  /** A line that follows the format line, such as {@code # edition: 2}. */
  static final Pattern FIELD =
      Pattern.compile(
          "#\\h*(implementation|profile|edition|thorough|runs Python|own scenarios of):\\h*(.*)");

  /** Reads the fields of format 2. */
  static Origin of(String place, Map<String, String> fields) {
    String profile = fields.getOrDefault("profile", "");
    String edition = fields.getOrDefault("edition", "");
    if (profile.isEmpty() || !edition.matches("[1-9]\\d{0,5}")) {
      throw new InputException(
          place + ": format 2 needs \"# profile: NAME\" and \"# edition: NUMBER\" under this line");
    }
    if (Integer.parseInt(edition) > Specification.EDITION) {
      throw new InputException(
          "%s: this baseline is for edition %s, and this kit ends at %d: use a newer kit"
              .formatted(place, edition, Specification.EDITION));
    }
    Set<String> ownRules =
        new TreeSet<>(List.of(fields.getOrDefault("own scenarios of", "").split("[,\\s]+", -1)));
    ownRules.remove("");
    return new Origin(
        FORMAT,
        fields.getOrDefault("implementation", ""),
        profile,
        Integer.parseInt(edition),
        "yes".equals(fields.get("thorough")),
        "yes".equals(fields.get("runs Python")),
        ownRules);
  }

  /** Whether a kit that had only edition 1 wrote it, or a person did. */
  boolean isUnrecorded() {
    return format < FORMAT;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("# implementation: " + implementation);
    lines.add("# profile: " + profile);
    lines.add("# edition: " + edition);
    if (thorough) {
      lines.add("# thorough: yes");
    }
    if (python) {
      lines.add("# runs Python: yes");
    }
    if (!ownRules.isEmpty()) {
      lines.add("# own scenarios of: " + String.join(", ", new TreeSet<>(ownRules)));
    }
    return lines;
  }
}
