package org.pymemtck.kit.spec;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.holders.Holder;

/**
 * A scenario, or one row of an outline.
 *
 * @param outline the id of the scenario or outline that it comes from
 * @param feature the path of its file
 * @param line of the scenario, or of the row
 * @param example the row's values, or empty
 * @param steps background steps included, without the tables of settings
 * @param holder the holder that it is tried on, if any
 */
@API(status = INTERNAL)
public record ScenarioSpec(
    String id,
    String outline,
    String rule,
    String level,
    String name,
    String feature,
    int line,
    String example,
    List<String> tags,
    List<Step> steps,
    boolean bundled,
    @Nullable Holder holder) {

  /** What stands for a holder's id in an outline, and in the ids of its rows. */
  public static final String HOLDER = "<holder>";

  /**
   * A step.
   *
   * @param keyword with the space after it
   * @param table the rows that follow it, if any
   */
  public record Step(
      int line,
      String keyword,
      String phrase,
      List<List<String>> table,
      @Nullable String docString) {

    /** The step with its keyword, and its table or doc string on further lines. */
    public String text() {
      StringBuilder text = new StringBuilder(keyword).append(phrase);
      table.forEach(row -> text.append("\n| ").append(String.join(" | ", row)).append(" |"));
      return docString == null ? text.toString() : text + "\n" + docString;
    }

    private Step on(Holder holder) {
      UnaryOperator<String> fill = text -> text.replace(HOLDER, holder.id());
      return new Step(
          line,
          keyword,
          fill.apply(phrase),
          table.isEmpty()
              ? table
              : table.stream().map(row -> row.stream().map(fill).toList()).toList(),
          docString == null ? null : fill.apply(docString));
    }
  }

  /** The edition of the kit that added it. A user's own features belong to every edition. */
  public int edition() {
    int newest = 1;
    for (String tag : tags) {
      newest = Math.max(newest, Tags.editionOf(tag));
    }
    return bundled ? newest : 1;
  }

  /**
   * Whether it is part of a run or a baseline of that edition. Holders came with edition 2, and
   * whoever names their own wants its rules tried, whatever the edition. So it is with tests.
   */
  public boolean belongsTo(int chosenEdition) {
    return isOfATest() || edition() <= Math.max(chosenEdition, usersOwn() ? 2 : 1);
  }

  /** Whether it is tried on one of the user's pytest tests. */
  public boolean isOfATest() {
    return holder != null && holder.isTest();
  }

  /** Whether it runs only when the slow scenarios are asked for. */
  public boolean thorough() {
    return tags.contains(Tags.THOROUGH);
  }

  /** Whether it has nothing to say of an implementation that runs no Python source. */
  public boolean needsPython() {
    return tags.contains(Tags.PYTHON) || triedOnHolders();
  }

  /** Whether it is tried on every holder or operation, or is one such trial. */
  public boolean triedOnHolders() {
    return !Collections.disjoint(tags, Tags.EACH_SUBJECT);
  }

  /** The holder that it is tried on, as {@code mine.py:10 formatter}, or empty. */
  public String subject() {
    return holder == null ? "" : holder.place() + " " + holder.name();
  }

  /** The file and line, for messages. */
  public String place() {
    return feature + ":" + line;
  }

  /** Whether its feature or its holder is a user's. */
  public boolean usersOwn() {
    return !bundled || (holder != null && !holder.bundled());
  }

  /** The id that it shares with the other rows of its outline, on its holder if it has one. */
  public String family() {
    if (holder == null) {
      return outline;
    }
    int variation = id.indexOf('/', id.indexOf('.'));
    return variation < 0 ? id : id.substring(0, variation);
  }

  /**
   * The ids that select this scenario, narrowest first, as {@link Ids#normal} writes them: its own,
   * its outline's and its rule's. A holder adds its id and its file's, with and without the rule.
   */
  public List<String> selectors() {
    if (holder == null) {
      return List.of(id, outline, rule);
    }
    String holderId = Ids.normal(holder.id());
    // A test's id may go on with its parameters, and may have its class in the middle.
    String function = Ids.ruleOf(holderId);
    return List.of(
        id,
        family(),
        holderId,
        function,
        function.substring(0, function.lastIndexOf('.')),
        id.substring(0, id.indexOf('.')),
        holderId.substring(0, holderId.indexOf('.')),
        outline,
        rule);
  }

  boolean takes(Holder candidate) {
    if (candidate.isTest()) {
      return tags.contains(Tags.EACH_TEST);
    }
    if (candidate.isCall()) {
      return tags.contains(Tags.EACH_CALL);
    }
    return tags.contains(candidate.operation() ? Tags.EACH_OPERATION : Tags.EACH_HOLDER);
  }

  /** This row of an outline, tried on a holder. */
  ScenarioSpec on(Holder subject) {
    List<String> marked = new ArrayList<>(tags);
    marked.add(
        subject.bundled() ? Tags.CATALOGUE : subject.isTest() ? Tags.OWN_TEST : Tags.OWN_HOLDER);
    return new ScenarioSpec(
        id.replace(HOLDER, subject.id().toLowerCase(Locale.ROOT)),
        outline,
        rule,
        level,
        name.replace(HOLDER, subject.id()),
        feature,
        line,
        example,
        marked,
        Lazily.mapped(steps, step -> step.on(subject)),
        bundled,
        subject);
  }
}
