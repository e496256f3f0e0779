package org.pymemtck.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;

/** Gathers the trials of a user's tests by why they failed, or why they were not made. */
@API(status = INTERNAL)
public final class TestDigest {
  private static final Pattern BLAMED =
      Pattern.compile("(?:, in |(?= to the type ))([^:]+.*?)(?:: .*)?$");
  private static final int MOST_NAMES = 4;
  private static final int LONGEST_DETAIL = 120;

  /**
   * One cause, and the trials that show it.
   *
   * @param paragraph as the first of them tells it
   */
  public record Cause(String paragraph, List<ScenarioResult> trials) {

    public String rules() {
      return String.join(", ", trials.stream().map(ScenarioResult::rule).distinct().toList());
    }

    public String tests() {
      return names(trials);
    }
  }

  private TestDigest() {}

  /** The causes of those failures that are of tests, with crashes first. */
  public static List<Cause> causes(List<ScenarioResult> failures) {
    Map<String, Cause> causes = new LinkedHashMap<>();
    List<ScenarioResult> inOrder =
        failures.stream()
            .filter(ScenarioResult::isOfATest)
            .sorted(Comparator.comparing(each -> each.status() != Status.ERROR))
            .toList();
    for (ScenarioResult failure : inOrder) {
      for (String paragraph : Outline.message(failure).split("\n\n", -1)) {
        causes
            .computeIfAbsent(
                failure.status() + keyOf(paragraph), key -> new Cause(paragraph, new ArrayList<>()))
            .trials()
            .add(failure);
      }
    }
    return List.copyOf(causes.values());
  }

  /** The function or type that is blamed. Failing that, what went wrong and on which line. */
  private static String keyOf(String paragraph) {
    List<String> lines = paragraph.lines().toList();
    String headline = lines.isEmpty() ? "" : lines.get(0);
    Matcher blamed = BLAMED.matcher(headline);
    return blamed.find()
        ? blamed.group(1)
        : headline.replaceAll("[\\d.]+", "") + (lines.size() > 1 ? lines.get(1) : "");
  }

  /** A line for each reason why tests among these were not tried, with their names. */
  public static List<String> untried(List<ScenarioResult> unsupported) {
    List<String> lines = new ArrayList<>();
    Digest.by(
            each -> Outline.message(each).split(": ", 2)[0],
            unsupported.stream().filter(ScenarioResult::isOfATest).toList())
        .forEach(
            (reason, all) -> {
              List<String> messages = all.stream().map(Outline::message).distinct().toList();
              String detail = messages.get(0).substring(reason.length()).replaceFirst("^: ", "");
              boolean shared = messages.size() == 1 && !detail.isBlank();
              lines.add(
                  "%s: %s%s"
                      .formatted(
                          reason,
                          names(all),
                          shared ? " (" + Escape.brief(detail, LONGEST_DETAIL) + ")" : ""));
            });
    return lines;
  }

  private static String names(List<ScenarioResult> trials) {
    return Digest.list(
        trials.stream()
            .map(each -> each.id().substring(each.id().indexOf('/') + 1))
            .distinct()
            .toList(),
        MOST_NAMES);
  }
}
