package org.pymemtck.kit.profile;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.BundledProfiles;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;
import org.pymemtck.kit.text.TextFiles;

/** Loads a bundled profile or a user's file, with all that it extends. */
@API(status = INTERNAL)
public final class Profiles {
  /** The profile whose values stand in the features. */
  public static final String DOCUMENTED = BundledProfiles.DOCUMENTED;

  /** The names of the profiles that ship with the kit. */
  public static final List<String> BUNDLED = List.copyOf(BundledProfiles.TEXTS.keySet());

  private static final int LONGEST_CHAIN = 32;

  private Profiles() {}

  /** Loads a profile for the bundled features. */
  public static Profile load(String nameOrFile) {
    return load(nameOrFile, Specification.bundled());
  }

  /** Loads a profile. A bundled name wins over a file of that name. */
  public static Profile load(String nameOrFile, Specification specification) {
    return load(nameOrFile, specification, BundledProfiles.TEXTS);
  }

  /** The profile itself if it is bundled, or else the bundled one that it builds on. */
  public static Profile bundledBase(Profile profile) {
    return nearestOf(BundledProfiles.TEXTS, profile);
  }

  /** The same as the first edition of the kit had it. */
  public static Profile inFirstEdition(Profile profile) {
    return nearestOf(BundledProfiles.textsIn("org/pymemtck/edition-1/"), profile);
  }

  private static Profile nearestOf(Map<String, String> texts, Profile profile) {
    String name =
        profile.lineage().stream().filter(texts::containsKey).findFirst().orElse(DOCUMENTED);
    return load(name, profile.specification(), texts);
  }

  private static Profile load(
      String nameOrFile, Specification specification, Map<String, String> texts) {
    Deque<ProfileFile> oldestFirst = new ArrayDeque<>();
    Set<Path> seen = new HashSet<>();
    String wanted = nameOrFile;
    String place = "";
    Path beside = Path.of("");
    while (true) {
      ProfileFile file;
      String bundled = texts.get(wanted);
      if (bundled != null) {
        // A test checks the ids in these files, so that no run has to.
        file = new ProfileFile(wanted, wanted + ".profile", bundled, specification);
      } else {
        beside = locate(wanted, beside, place);
        if (!seen.add(beside.toAbsolutePath().normalize()) || seen.size() > LONGEST_CHAIN) {
          throw new InputException(place + "the profile " + beside + " extends itself");
        }
        String text = TextFiles.read(beside, "profile", TextFiles.HANDWRITTEN_MEBIBYTES);
        file = new ProfileFile(nameOf(beside), beside.toString(), text, specification);
        file.checkIds();
      }
      oldestFirst.push(file);
      if (file.parent().isEmpty()) {
        break;
      }
      wanted = file.parent().get().value();
      place = file.parent().get().place() + ": ";
    }
    Profile profile = new Profile(oldestFirst.getLast().name(), specification);
    oldestFirst.forEach(profile::apply);
    return profile;
  }

  /** A user's file must not pass for a bundled profile in reports. */
  private static String nameOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return BUNDLED.contains(name) ? "./" + name : name;
  }

  private static Path locate(String wanted, Path beside, String place) {
    try {
      Path file = beside.resolveSibling(wanted);
      if (!wanted.isEmpty() && Files.exists(file)) {
        return file;
      }
    } catch (InvalidPathException e) {
      throw new InputException(place + "\"" + wanted + "\" is not a path: " + e.getReason());
    }
    throw new InputException(
        "%sunknown profile \"%s\": it is neither bundled nor a file.%s"
            .formatted(place, wanted, Spelling.suggest(wanted, BUNDLED)));
  }
}
