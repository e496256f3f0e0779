package org.pymemtck.kit.holders;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** The holders of one file, and the public functions that cannot be tried as holders. */
@API(status = INTERNAL)
public record Listing(List<Subject> subjects, List<PassedOver> passedOver) {
  private static final Pattern HEADING =
      Pattern.compile("def ([a-zA-Z]\\w*)\\(x\\b.*?\\)( -> None)?:");

  /** A holder, or an operation. */
  public record Subject(String name, int line, boolean operation) {}

  /** A pytest test. Its key is its file, two colons, and the rest of pytest's name for it. */
  public record Test(String key, int line) {}

  /** A function that is not tried. The reason reads on from its name. */
  public record PassedOver(String name, int line, String reason) {}

  /** Lists a file of the kit's own with no Python at hand. There every heading has one shape. */
  static Listing byHeadings(HolderFile file) {
    List<Subject> subjects = new ArrayList<>();
    int number = 0;
    for (String line : file.text().lines().toList()) {
      number++;
      if (line.startsWith("def ")) {
        Matcher heading = HEADING.matcher(line);
        if (heading.lookingAt()) {
          subjects.add(new Subject(heading.group(1), number, heading.group(2) != null));
        }
      }
    }
    return new Listing(subjects, List.of());
  }
}
