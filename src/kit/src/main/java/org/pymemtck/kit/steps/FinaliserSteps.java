package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.spi.CollectorHeads;
import org.pymemtck.spi.FinaliserDeeds;
import org.pymemtck.spi.FinaliserDeeds.Deed;
import org.pymemtck.spi.Finalisers;
import org.pymemtck.spi.Finalisers.Action;

/** Instances with finalisers. A finaliser keeps the name of its instance after that is released. */
@API(status = INTERNAL)
public final class FinaliserSteps {
  public static final String HAS_RUN = "the finaliser(s) of {names} has/have run {amount} time(s)";
  public static final String FOUND = "the finaliser of {name} found {finding}";
  public static final String STORED = "{name} is what the finaliser of {name} stored";

  /** The pattern of an instance with a finaliser. */
  static final String FINALISABLE =
      "a new instance with a finaliser(?: that resurrects it| that makes garbage and collects"
          + "| that raises an exception| that explores all it can reach"
          + "| that leaves a weak reference behind)?";

  private final World world;
  private final Map<String, Integer> tags = new HashMap<>();

  public FinaliserSteps(World world) {
    this.world = world;
  }

  /**
   * The flags or the next word of {@code {headState}} for a finaliser that read a head, {@code 2
   * references} for one that read a count, {@code 2 unreachable objects} for a finaliser that
   * collects, or {@code 2 other instances} for one that explores.
   */
  @ParameterType(
      HeadSteps.STATES
          + "|"
          + ScenarioSteps.AMOUNT
          + " (?:unreachable object|other instance|reference)s?")
  public String finding(String text) {
    return text;
  }

  /** {@code head} or {@code count}. */
  @ParameterType("head|count")
  public Boolean headOrCount(String word) {
    return word.equals("head");
  }

  /** Counts the calls. */
  @Then(HAS_RUN)
  public void runs(List<String> names, Amount times) {
    int[] log = finalisers().finaliserLog();
    for (String name : names) {
      int tag = tag(name);
      Expect.amount(
          Arrays.stream(log).filter(each -> each == tag).count(),
          times,
          "run(s) of the finaliser of \"" + name + "\"");
    }
  }

  /** Names a resurrected object. */
  @When(STORED)
  public void takeResurrected(String name, String finalised) {
    Expect.that(
        finalisers().takeResurrected(world.slots().define(name), tag(finalised)),
        "the finaliser of \"" + finalised + "\" to have stored its object",
        "nothing stored");
  }

  /** The object must still be allocated then, and for a count still named. */
  @Given("the finaliser of {name} is to read the {headOrCount} of {name}")
  public void spy(String finalised, Boolean head, String target) {
    if (head) {
      world.use(CollectorHeads.class).spyOnHead(tag(finalised), world.slot(target));
    } else {
      deeds().spyOnCount(tag(finalised), world.slot(target));
    }
  }

  /** Checks what it saw. */
  @Then(FOUND)
  public void found(String name, String finding) {
    int unreachable = finding.indexOf(" unreachable");
    int other = finding.indexOf(" other instance");
    int references = finding.indexOf(" reference");
    if (references >= 0) {
      Expect.amount(
          deeds().spiedCount(tagAfterARun(name)),
          ScenarioSteps.amountIn(finding.substring(0, references), world),
          "reference(s) in the count that the finaliser of \"" + name + "\" read");
    } else if (other >= 0) {
      Expect.amount(
          deeds().instancesReached(tagAfterARun(name)),
          ScenarioSteps.amountIn(finding.substring(0, other), world),
          "other instance(s) within reach of the finaliser of \"" + name + "\"");
    } else if (unreachable < 0) {
      HeadSteps.expectState(
          world.use(CollectorHeads.class).spiedHead(tagAfterARun(name)),
          finding,
          "while the finaliser of \"" + name + "\" ran");
    } else {
      Expect.amount(
          finalisers().nestedCollectionResult(tagAfterARun(name)),
          ScenarioSteps.amountIn(finding.substring(0, unreachable), world),
          "unreachable object(s) from the collection that the finaliser asked for");
    }
  }

  /** Makes what a text that matches {@link #FINALISABLE} describes. */
  void make(String name, String description) {
    int tag = world.newHandle(name);
    tags.put(name, tag);
    int slot = world.slots().define(name);
    switch (description.substring(description.lastIndexOf(' ') + 1)) {
      case "it" -> finalisers().finalisable(slot, tag, Action.RESURRECT);
      case "collects" -> finalisers().finalisable(slot, tag, Action.COLLECT);
      case "exception" -> deeds().finalisableThat(slot, tag, Deed.RAISE);
      case "reach" -> deeds().finalisableThat(slot, tag, Deed.EXPLORE);
      case "behind" -> deeds().finalisableThat(slot, tag, Deed.LEAVE_WEAK_REFERENCE);
      default -> finalisers().finalisable(slot, tag, Action.NOTHING);
    }
  }

  int tag(String name) {
    return World.earlier(tags, name, "give a finaliser to");
  }

  /** The tag of a finaliser whose findings are about to be read. */
  int tagAfterARun(String name) {
    runs(List.of(name), Amount.of(1));
    return tag(name);
  }

  private Finalisers finalisers() {
    return world.use(Finalisers.class);
  }

  private FinaliserDeeds deeds() {
    return world.use(FinaliserDeeds.class);
  }
}
