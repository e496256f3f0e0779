package org.pymemtck.kit.holders;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.Folders;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.TextFiles;

/** The holders of a run: the catalogue that ships with the kit, and a user's own. */
@API(status = INTERNAL)
public final class Holders {
  /** The folder of the bundled holders, as a run shows it. */
  public static final String CATALOGUE = "features/holders/catalogue/";

  private static final String SUFFIX = ".py";

  /** Ids are matched without regard to case, as all ids are. */
  private final Map<String, Holder> byId = new LinkedHashMap<>();

  private static final class Bundled {
    static final Holders INSTANCE = read();

    private static Holders read() {
      List<Holder> holders = new ArrayList<>();
      Folders.bundled("org/pymemtck/" + CATALOGUE, SUFFIX)
          .forEach(
              (name, text) ->
                  holders.addAll(
                      new HolderFile(CATALOGUE + name, stem(name), text, true).holders()));
      return new Holders(holders);
    }
  }

  private Holders(List<Holder> holders) {
    for (Holder holder : holders) {
      Holder twin = byId.put(holder.id().toLowerCase(Locale.ROOT), holder);
      if (twin != null) {
        throw new InputException(
            "%s: the id %s is taken by %s. Rename the function or its file."
                .formatted(holder.place(), holder.id(), twin.place()));
      }
    }
  }

  /** The catalogue. */
  public static Holders bundled() {
    return Bundled.INSTANCE;
  }

  /** No holder at all. */
  public static Holders none() {
    return new Holders(List.of());
  }

  /** These holders, and those in a user's file or folder. */
  public Holders with(Path place) {
    List<Holder> all = new ArrayList<>(byId.values());
    for (Path file : Folders.usersOwn(place, SUFFIX, "holders")) {
      String text = TextFiles.read(file, "holders file", TextFiles.HANDWRITTEN_MEBIBYTES);
      String stem = stem(String.valueOf(file.getFileName()));
      all.addAll(new HolderFile(file.toString(), stem, text, false).holders());
    }
    if (all.size() == byId.size()) {
      throw new InputException(
          place
              + " has no holder. A holder is a public top-level function of one parameter, such as"
              + " \"def boxed(x): return [x]\".");
    }
    return new Holders(all);
  }

  /** These holders, and those in the text of a file that is not on disk. */
  public Holders with(String fileName, String text) {
    List<Holder> all = new ArrayList<>(byId.values());
    all.addAll(new HolderFile(fileName, stem(fileName), text, false).holders());
    return new Holders(all);
  }

  /** Every holder, in the order of the files. */
  public List<Holder> all() {
    return List.copyOf(byId.values());
  }

  /** The holder with an id. */
  public Optional<Holder> find(String id) {
    return Optional.ofNullable(byId.get(id.toLowerCase(Locale.ROOT)));
  }

  /** Only what a baseline's line and a table's cell can hold goes into an id. */
  private static String stem(String fileName) {
    return fileName
        .substring(0, fileName.length() - SUFFIX.length())
        .replaceAll("[^\\p{L}\\d_]+", "_");
  }
}
