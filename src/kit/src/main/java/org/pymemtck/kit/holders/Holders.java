package org.pymemtck.kit.holders;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.Folders;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.TextFiles;

/** The holders of a run: the catalogue that ships with the kit, and a user's own. */
@API(status = INTERNAL)
public final class Holders {
  /** The folder of the bundled holders, as a run shows it. */
  public static final String CATALOGUE = "features/holders/catalogue/";

  private static final String CALLS = "features/calls/";
  private static final String FIXTURES = "fixtures.py";
  private static final String SUFFIX = ".py";
  private static final int LONGEST_NAME = 100;

  /** Ids are matched without regard to case, as all ids are. */
  private final Map<String, Holder> byId = new LinkedHashMap<>();

  private final List<String> passedOver = new ArrayList<>();
  private boolean hasTests;

  private static final class Bundled {
    static final Holders INSTANCE = read();

    private static Holders read() {
      List<HolderFile> files = new ArrayList<>();
      Folders.bundled("org/pymemtck/" + CATALOGUE, SUFFIX)
          .forEach((name, text) -> files.add(new HolderFile(CATALOGUE + name, text, true)));
      Library catalogue = new Library(files);
      Holders holders = new Holders();
      files.forEach(file -> holders.add(catalogue, file, Listing.byHeadings(file)));
      String fixtures = Folders.bundled("org/pymemtck/" + CALLS, SUFFIX).get(FIXTURES);
      Library calls =
          new Library(List.of(new HolderFile(CALLS + FIXTURES, requireNonNull(fixtures), true)));
      Folders.bundled("org/pymemtck/" + CALLS, ".tsv")
          .forEach((name, text) -> holders.addCalls(calls, name, text));
      return holders;
    }
  }

  private Holders() {}

  private Holders copy() {
    Holders copy = new Holders();
    copy.byId.putAll(byId);
    copy.passedOver.addAll(passedOver);
    copy.hasTests = hasTests;
    return copy;
  }

  private void add(Library library, HolderFile file, Listing listing) {
    String stem = file.stem();
    for (Listing.Subject each : listing.subjects()) {
      add(
          new Holder(
              stem + "." + each.name(),
              each.name(),
              file.path(),
              each.line(),
              file.bundled(),
              each.operation(),
              library,
              ""));
    }
    for (Listing.PassedOver each : listing.passedOver()) {
      passedOver.add(file.path() + ":" + each.line() + ": " + each.name() + " " + each.reason());
    }
  }

  /** Each line has a name, a tab, and Python that ends in a call. */
  private void addCalls(Library library, String fileName, String text) {
    String prefix = "calls_" + fileName.substring(0, fileName.indexOf('.') + 1);
    String path = CALLS + fileName;
    int number = 0;
    for (String line : text.lines().toList()) {
      String name = line.substring(0, line.indexOf('\t'));
      String code = line.substring(name.length() + 1);
      add(new Holder(prefix + name, name, path, ++number, true, true, library, code));
    }
  }

  private void add(Holder holder) {
    Holder twin = byId.put(holder.id().toLowerCase(Locale.ROOT), holder);
    if (twin != null) {
      throw new InputException(
          "%s: the id %s is taken by %s. Rename the function or its file."
              .formatted(holder.place(), holder.id(), twin.place()));
    }
  }

  /** The catalogue. */
  public static Holders bundled() {
    return Bundled.INSTANCE;
  }

  /** No holder at all. */
  public static Holders none() {
    return new Holders();
  }

  /**
   * These holders, and those in a user's file or folder.
   *
   * @param python runs a library's one file, and says what it defines
   */
  public Holders with(Path place, Function<Library, Listing> python) {
    Holders all = copy();
    for (Path path : Folders.usersOwn(place, SUFFIX, "holders")) {
      String text = TextFiles.read(path, "holders file", TextFiles.HANDWRITTEN_MEBIBYTES);
      HolderFile file = new HolderFile(path.toString(), text, false);
      Library library = new Library(List.of(file));
      all.add(library, file, python.apply(library));
    }
    if (all.byId.size() == byId.size()) {
      throw new InputException(
          place
              + " has no holder. A holder is a public top-level function of one parameter, such as"
              + " \"def boxed(x): return [x]\"."
              + all.passedOver.stream()
                  .skip(passedOver.size())
                  .map(line -> "\n" + line)
                  .collect(Collectors.joining()));
    }
    return all;
  }

  /** These holders, and as a user's those of a text that is written as the catalogue is. */
  public Holders with(String fileName, String text) {
    HolderFile file = new HolderFile(fileName, text, false);
    Holders all = copy();
    all.add(new Library(List.of(file)), file, Listing.byHeadings(file));
    return all;
  }

  /** These holders, and the tests that pytest found at some paths. */
  public Holders withTests(List<String> paths, List<Listing.Test> tests) {
    Holders all = copy();
    Library library = new Library(List.of(), paths);
    List<Listing.Test> distinct = tests.stream().distinct().toList();
    List<String> ids = TestIds.of(distinct.stream().map(Listing.Test::key).toList());
    for (int at = 0; at < ids.size(); at++) {
      String key = distinct.get(at).key();
      String name =
          StringUtils.abbreviate(TestIds.nameOf(key), LONGEST_NAME).replaceAll("\\s", "_");
      int line = distinct.get(at).line();
      all.add(new Holder(ids.get(at), name, TestIds.fileOf(key), line, false, true, library, key));
    }
    all.hasTests = true;
    return all;
  }

  /** Whether any of them is a user's test. */
  public boolean hasTests() {
    return hasTests;
  }

  /** The holder with an id, and any test whose id begins with it. */
  public List<Holder> under(String id) {
    if (!hasTests) {
      return find(id).stream().toList();
    }
    String start = id.toLowerCase(Locale.ROOT);
    return byId.entrySet().stream()
        .filter(each -> each.getKey().startsWith(start))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Every holder, in the order of the files. */
  public List<Holder> all() {
    return List.copyOf(byId.values());
  }

  /** The holder with an id. */
  public Optional<Holder> find(String id) {
    return Optional.ofNullable(byId.get(id.toLowerCase(Locale.ROOT)));
  }

  /** The place, name and reason of each public function of a user's that is not tried. */
  public List<String> passedOver() {
    return List.copyOf(passedOver);
  }
}
