package org.pymemtck.report;

import io.qameta.allure.ConfigurationBuilder;
import io.qameta.allure.Extension;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.allure1.Allure1Plugin;
import io.qameta.allure.allure2.Allure2Plugin;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.category.CategoriesTrendPlugin;
import io.qameta.allure.context.FreemarkerContext;
import io.qameta.allure.core.AttachmentsPlugin;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.TestsResultsPlugin;
import io.qameta.allure.duration.DurationPlugin;
import io.qameta.allure.duration.DurationTrendPlugin;
import io.qameta.allure.environment.Allure1EnvironmentPlugin;
import io.qameta.allure.executor.ExecutorPlugin;
import io.qameta.allure.history.HistoryPlugin;
import io.qameta.allure.history.HistoryTrendPlugin;
import io.qameta.allure.launch.LaunchPlugin;
import io.qameta.allure.retry.RetryPlugin;
import io.qameta.allure.retry.RetryTrendPlugin;
import io.qameta.allure.severity.SeverityPlugin;
import io.qameta.allure.status.StatusChartPlugin;
import io.qameta.allure.suites.SuitesPlugin;
import io.qameta.allure.summary.SummaryPlugin;
import io.qameta.allure.tags.TagsPlugin;
import io.qameta.allure.timeline.TimelinePlugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.PlainText;
import org.pymemtck.kit.text.TextFiles;

/**
 * Allure's single-file report, made offline. By default Allure reports usage both while it
 * generates and from the page, so this names its plug-ins one by one and brings its own page.
 */
final class AllureReport {
  private static final String TEMPLATES = "org/pymemtck/report/allure";
  private static final int LONGEST_NAME = 100;

  private AllureReport() {}

  /** The page for these {@link AllureResults}. */
  static String of(Results results, Map<String, String> files) {
    try {
      // Not the output folder, where results that others wrote would get into the report.
      Path scratch = Files.createTempDirectory("pymem-tck-allure");
      try {
        for (Map.Entry<String, String> file : files.entrySet()) {
          Files.writeString(scratch.resolve(file.getKey()), file.getValue());
        }
        Path report = scratch.resolve("report");
        new ReportGenerator(configuration(results)).generateSingleFile(report, List.of(scratch));
        return "<!-- "
            + ResultsJson.STAMP
            + " -->\n"
            + Files.readString(report.resolve("index.html"));
      } finally {
        delete(scratch);
      }
    } catch (IOException e) {
      throw new InputException(
          "cannot make the Allure report in the temporary folder: " + TextFiles.cause(e));
    }
  }

  private static Configuration configuration(Results results) {
    String name = Escape.brief(results.title(), LONGEST_NAME);
    List<Extension> extensions =
        List.of(
            new TagsPlugin(),
            new RetryPlugin(),
            new RetryTrendPlugin(),
            new SeverityPlugin(),
            new HistoryPlugin(),
            new HistoryTrendPlugin(),
            new CategoriesPlugin(),
            new CategoriesTrendPlugin(),
            new DurationPlugin(),
            new DurationTrendPlugin(),
            new StatusChartPlugin(),
            new TimelinePlugin(),
            new SuitesPlugin(),
            new TestsResultsPlugin(),
            new AttachmentsPlugin(),
            new SummaryPlugin(),
            new ExecutorPlugin(),
            new LaunchPlugin(),
            new Allure1Plugin(),
            new Allure1EnvironmentPlugin(),
            new Allure2Plugin());
    Configuration configuration =
        ConfigurationBuilder.empty()
            .withExtensions(extensions)
            .withReportName(PlainText.line(name + " under " + results.profile()))
            .build();
    configuration
        .requireContext(FreemarkerContext.class)
        .getValue()
        .setClassLoaderForTemplateLoading(AllureReport.class.getClassLoader(), TEMPLATES);
    return configuration;
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
