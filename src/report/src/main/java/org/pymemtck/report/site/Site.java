package org.pymemtck.report.site;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.kit.measure.Invariant;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.results.Results;
import org.pymemtck.report.InvariantTable;
import org.pymemtck.report.OutputFolder;
import org.pymemtck.report.site.film.Film;
import org.pymemtck.report.site.film.Films;

/** The living documentation: pages that open from disk and ask the network for nothing. */
@API(status = INTERNAL)
public final class Site {
  /** The page with the matrix. */
  public static final String FRONT_PAGE = "index.html";

  private static final List<String> ASSETS =
      List.of(
          "page.css",
          "grid.css",
          "stepper.css",
          "address.js",
          "grid-filters.js",
          "grid-keys.js",
          "failures.js",
          "elements.js",
          "scenes.js",
          "draw-links.js",
          "draw-objects.js",
          "draw-panels.js",
          "narrate.js",
          "stepper.js",
          "scenarios.js");

  private Site() {}

  /** Writes the site, in place of one that the kit wrote there before. */
  public static void write(List<Results> results, Path dir) {
    write(results, InvariantTable.of(results), dir);
  }

  /** The same, with a table of the invariants that may come from other runs. */
  public static void write(List<Results> results, InvariantTable table, Path dir) {
    Map<String, String> files = files(results, table);
    OutputFolder folder = new OutputFolder(dir);
    folder.requireFree(files.keySet());
    folder.exclusively(
        () -> {
          // The front page goes first and comes back last, so a half-written site has none.
          folder.remove(FRONT_PAGE);
          folder.remove(HoldersPage.PAGE);
          folder.removeAll("", "*.{css,js}");
          List.of("runs", "features", "invariants", "assets")
              .forEach(each -> folder.removeAll(each, "*"));
          files.forEach(folder::write);
        });
  }

  /** The text of each file by its path, with the front page last. */
  static Map<String, String> files(List<Results> results, InvariantTable table) {
    List<Column> columns = Column.of(results);
    Contents contents = new Contents(columns);
    BundledValues values = new BundledValues();
    HoldersPage holders = HoldersPage.of(columns, contents);
    boolean withHolders = !holders.grid().rows().isEmpty();
    Templates pages = new Templates(withHolders);
    List<Profile> filmed = List.of(values.documented(), values.shipping());
    FilmLibrary films = new FilmLibrary(filmed);

    Map<String, String> files = new LinkedHashMap<>();
    for (Column column : columns) {
      pages.put(files, column.page(), "run", column.title(), RunPage.of(column, contents));
    }
    for (Contents.Chapter chapter : contents.chapters()) {
      FeaturePage page = FeaturePage.of(chapter, contents, columns, values);
      pages.put(files, chapter.page(), "feature", chapter.title(), page);
      files.put(chapter.films(), films.script(chapter.scenarioIds()));
    }
    List<InvariantPage> invariants = new ArrayList<>();
    for (Invariant invariant : Invariant.values()) {
      Map<String, Film> tours = new LinkedHashMap<>();
      filmed.forEach(profile -> tours.put(profile.name(), Films.tour(invariant, profile)));
      List<String> steps = tours.values().iterator().next().steps();
      InvariantPage page =
          InvariantPage.of(invariant, values.documented(), steps, columns, contents, table);
      pages.put(files, page.page(), "invariant", invariant.title(), page);
      files.put(page.films(), films.scriptOf(Map.of(InvariantPage.TOUR, tours)));
      invariants.add(page);
    }
    if (withHolders) {
      pages.put(files, HoldersPage.PAGE, "holders", "Holders by run", holders);
    }
    ComparisonPage comparison = ComparisonPage.of(columns, values);
    pages.put(
        files,
        ComparisonPage.PAGE,
        "documented",
        "The documented design and shipping CPython",
        comparison);
    ASSETS.forEach(name -> files.put("assets/" + name, Templates.asset(name)));
    files.put("matrix.md", MarkdownMatrix.of(columns, contents, table));
    FrontPage front = FrontPage.of(columns, contents, invariants, table);
    pages.put(files, FRONT_PAGE, "front", "How CPython manages memory, rule by rule", front);
    return files;
  }
}
