package org.pymemtck.report.site;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.report.OutputFolder;

/** The living documentation: pages that open from disk and ask the network for nothing. */
public final class Site {
  /** The page with the matrix. */
  public static final String FRONT_PAGE = "index.html";

  private Site() {}

  /** Writes the site, in place of one that the kit wrote there before. */
  public static void write(List<Results> results, Path dir) {
    List<Column> columns =
        IntStream.range(0, results.size())
            .mapToObj(index -> new Column(index + 1, results.get(index)))
            .toList();
    Contents contents = new Contents(columns);
    List<Profile> profiles = Profiles.BUNDLED.stream().map(Profiles::load).toList();
    Templates templates = new Templates();
    Map<String, String> files = new LinkedHashMap<>();
    for (Column column : columns) {
      files.put(
          column.page(),
          templates.page("run", column.label(), "../", RunPage.model(column, contents)));
    }
    FeaturePage featurePage = new FeaturePage(columns, profiles);
    for (Contents.Chapter chapter : contents.chapters()) {
      files.put(
          chapter.page(),
          templates.page("feature", chapter.feature().name(), "../", featurePage.model(chapter)));
    }
    files.put(
        "documented.html",
        templates.page(
            "documented",
            "The write-ups and CPython",
            "",
            ComparisonPage.model(columns, profiles)));
    files.put("style.css", Templates.asset("style.css"));
    files.put("filter.js", Templates.asset("filter.js"));
    files.put("matrix.md", MarkdownMatrix.of(columns, contents));
    files.put(
        FRONT_PAGE,
        templates.page(
            "matrix", "Rules by implementation", "", MatrixPage.model(columns, contents)));

    OutputFolder folder = new OutputFolder(dir);
    folder.requireFree(files.keySet());
    folder.exclusively(
        () -> {
          // The front page goes first and comes back last, so a half-written site has none.
          folder.remove(FRONT_PAGE);
          folder.removeAll("runs", "*.html");
          folder.removeAll("features", "*.html");
          files.forEach(folder::write);
        });
  }
}
