package org.pymemtck.kit.steps;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pymemtck.spi.Finalisers;
import org.pymemtck.spi.Finalisers.Action;

/** Instances with finalisers. A finaliser keeps the name of its instance after that is released. */
public final class FinaliserSteps {
  private final World world;
  private final Map<String, Integer> tags = new HashMap<>();

  public FinaliserSteps(World world) {
    this.world = world;
  }

  /** Nothing, {@code that resurrects it} or {@code that makes garbage and collects}. */
  @ParameterType("(?: that resurrects it| that makes garbage and collects)?")
  public Action action(String text) {
    if (text.isEmpty()) {
      return Action.NOTHING;
    }
    return text.contains("resurrects") ? Action.RESURRECT : Action.COLLECT;
  }

  /** Makes instances with a finaliser, which logs each of its runs. */
  @Given("{names} is/are( each) a new instance with a finaliser{action}")
  public void make(List<String> names, Action action) {
    for (String name : names) {
      tags.put(name, world.newHandle());
      finalisers().finalisable(world.slots().define(name), tag(name), action);
    }
  }

  /** Checks how often each finaliser has run. */
  @Then("the finaliser(s) of {names} has/have run {amount} time(s)")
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

  /** Takes over the object that a finaliser brought back to life. */
  @When("{name} is what the finaliser of {name} stored")
  public void takeResurrected(String name, String finalised) {
    Expect.that(
        finalisers().takeResurrected(world.slots().define(name), tag(finalised)),
        "the finaliser of \"" + finalised + "\" to have stored its object",
        "nothing stored");
  }

  /** Checks what the collection that a finaliser asked for returned. */
  @Then("the collection in the finaliser of {name} found {amount} unreachable object(s)")
  public void nested(String name, Amount count) {
    Expect.amount(
        finalisers().nestedCollectionResult(tagAfterARun(name)),
        count,
        "unreachable object(s) from the collection that the finaliser asked for");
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
}
