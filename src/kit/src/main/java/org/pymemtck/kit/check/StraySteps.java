package org.pymemtck.kit.check;

import io.cucumber.gherkin.GherkinDialect;
import io.cucumber.gherkin.GherkinDialects;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.pymemtck.kit.spec.Description;
import org.pymemtck.kit.spec.FeatureSpec;
import org.pymemtck.kit.steps.Phrasebook;

/** Finds headings and steps whose keyword is mistyped, so that Gherkin takes them for prose. */
final class StraySteps {
  private static final String SO = ", so this line would be taken for a description and never run";

  private final List<Description> lines;
  private final Phrasebook phrasebook;
  private final List<String> headings;
  private final List<String> stepKeywords;

  StraySteps(FeatureSpec feature, Phrasebook phrasebook) {
    this.lines = feature.descriptions();
    this.phrasebook = phrasebook;
    GherkinDialect dialect = GherkinDialects.getDialect(feature.language()).orElseThrow();
    this.headings =
        Stream.of(
                dialect.getScenarioOutlineKeywords(),
                dialect.getScenarioKeywords(),
                dialect.getBackgroundKeywords(),
                dialect.getExamplesKeywords(),
                dialect.getRuleKeywords())
            .flatMap(List::stream)
            .toList();
    this.stepKeywords = dialect.getStepKeywords().stream().map(String::strip).toList();
  }

  List<Slip> slips() {
    List<Slip> slips = new ArrayList<>();
    int lastStray = -1;
    for (int index = 0; index < lines.size(); index++) {
      Description line = lines.get(index);
      Optional<Slip> slip = mistypedHeading(index).or(() -> mistypedStep(line));
      // The steps under a mistyped heading are no slips of their own.
      if (slip.isPresent() && line.line() != lastStray + 1) {
        slips.add(slip.get());
      }
      if (slip.isPresent() || line.line() == lastStray + 1) {
        lastStray = line.line();
      }
    }
    return slips;
  }

  /** Prose may begin with a heading's word, but no step or table follows it. */
  private Optional<Slip> mistypedHeading(int index) {
    Description line = lines.get(index);
    if (index + 1 == lines.size() || !looksRunnable(lines.get(index + 1).text())) {
      return Optional.empty();
    }
    String beforeColon = line.text().split(":", -1)[0].strip();
    return nearest(beforeColon, headings)
        .or(() -> nearest(firstWord(line.text()), headings))
        .map(keyword -> new Slip(line.line(), "the keyword is \"" + keyword + ":\"" + SO));
  }

  private boolean looksRunnable(String text) {
    return text.startsWith("|")
        || isStep(rest(text))
        || (stepKeywords.contains(firstWord(text)) && text.contains("\""));
  }

  private Optional<Slip> mistypedStep(Description line) {
    String text = line.text();
    if (isStep(text)) {
      return Optional.of(
          new Slip(line.line(), "a step begins with a keyword, such as \"Given\"" + SO));
    }
    if (!isStep(rest(text))) {
      return Optional.empty();
    }
    String word = firstWord(text);
    if (stepKeywords.contains(word)) {
      return Optional.of(new Slip(line.line(), "no \"Scenario:\" stands above this step" + SO));
    }
    // A phrase that begins with a name is a step, whatever stands before it.
    return nearest(word, stepKeywords)
        .or(() -> Optional.of("Given").filter(any -> rest(text).startsWith("\"")))
        .map(
            keyword ->
                new Slip(
                    line.line(),
                    "\"%s\" is no keyword, as \"%s\" is%s".formatted(word, keyword, SO)));
  }

  private boolean isStep(String text) {
    return !phrasebook.matching(text).isEmpty();
  }

  private static String firstWord(String text) {
    return text.split("\\h+", 2)[0];
  }

  private static String rest(String text) {
    String[] parts = text.split("\\h+", 2);
    return parts.length < 2 ? "" : parts[1];
  }

  /** The keyword that a word is, but for its case and up to two slips of the finger. */
  private static Optional<String> nearest(String word, List<String> keywords) {
    Function<String, Integer> distance =
        keyword ->
            LevenshteinDistance.getDefaultInstance()
                .apply(word.toLowerCase(Locale.ROOT), keyword.toLowerCase(Locale.ROOT));
    return keywords.stream()
        .filter(keyword -> distance.apply(keyword) <= Math.min(2, keyword.length() / 2))
        .min(Comparator.comparing(distance));
  }
}
