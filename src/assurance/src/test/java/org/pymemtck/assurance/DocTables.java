package org.pymemtck.assurance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.search.diff.Reach;

/**
 * The parts of the manual that mirror code. Each stands between {@code <!-- generated: NAME -->}
 * and {@code <!-- end -->}, and scripts/docs writes them.
 */
final class DocTables {
  private static final Pattern PART =
      Pattern.compile("(?ms)^<!-- generated: (.+?) -->\n.*?^<!-- end -->$");
  private static final String OPTIONS = "options of ";

  private static final Map<String, Supplier<String>> TABLES =
      Map.of(
          "phrases", StepTables::phrases,
          "parameters", StepTables::parameters,
          "retired phrases", StepTables::retired,
          "capabilities", SpiTables::capabilities,
          "findings", FindingsTable::ofCpython,
          "settings", DocTables::settings,
          "out of diff's reach", DocTables::outOfReach);

  private DocTables() {}

  /** A page with its generated parts as the code now gives them. */
  static String refreshed(String page) {
    return PART.matcher(page)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    "<!-- generated: %s -->\n%s\n<!-- end -->"
                        .formatted(part.group(1), generate(part.group(1)))));
  }

  /** The parts that some page must have. */
  static Set<String> names() {
    return TABLES.keySet();
  }

  static String table(List<String> heads, Stream<List<String>> rows) {
    return row(heads)
        + "|---".repeat(heads.size())
        + "|\n"
        + rows.map(DocTables::row).collect(joining());
  }

  static String code(String text) {
    return "`" + text + "`";
  }

  private static String row(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replace("|", "\\|").replace('\n', ' '))
        .collect(joining(" | ", "| ", " |\n"));
  }

  private static String generate(String name) {
    if (name.startsWith(OPTIONS)) {
      return options(name.substring(OPTIONS.length()));
    }
    assertThat(TABLES).as("the parts that can be generated").containsKey(name);
    return TABLES.get(name).get();
  }

  private static String settings() {
    return table(
        List.of("Setting", "Documented", "Other choices"),
        Specification.bundled().settings().values().stream()
            .map(
                setting ->
                    List.of(
                        code(setting.name()),
                        setting.documented(),
                        setting.choices().stream().skip(1).collect(joining(", ")))));
  }

  private static String outOfReach() {
    return table(
        List.of("What programs lack", "Rules"),
        Reach.GAPS.stream().map(gap -> List.of(gap.missing(), String.join(", ", gap.rules()))));
  }

  /** An option that another command shares with run is listed once, under run. */
  private static String options(String command) {
    List<List<String>> shared = command.equals("run") ? List.of() : helpOf("run");
    return table(
        List.of("Option", "Meaning"),
        helpOf(command).stream().filter(row -> !shared.contains(row)));
  }

  /** Read off the command's help, where a description may run over several lines. */
  private static List<List<String>> helpOf(String command) {
    String help = Outcome.tck(command, "--help").expect(0).printed();
    return Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--\\S+) *(.*(?:\n {7,}.*)*)")
        .matcher(help)
        .results()
        .filter(option -> !Set.of("--help", "--version").contains(option.group(1)))
        .map(
            option ->
                List.of(
                    code(option.group(1).replace('=', ' ')),
                    option.group(2).strip().replaceAll("\\s+", " ")))
        .toList();
  }
}
