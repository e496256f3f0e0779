package org.pymemtck.kit.steps;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.CollectorHeads;
import org.pymemtck.spi.CollectorHeads.Head;
import org.pymemtck.spi.Layout;

/** The two words before a collectable object. */
public final class HeadSteps {
  /** The low bits of a link, which are no part of its address. */
  static final long FLAGS = 3;

  /** By the value of the flag bits. */
  private static final List<String> FLAG_STATES =
      List.of("no flag", "the finalised flag", "the collecting flag", "both flags");

  private static final String UNLINKED = "a next word of zero";
  private static final String LINKED = "a link in the next word";

  private final World world;
  private final FinaliserSteps finalisers;

  public HeadSteps(World world, FinaliserSteps finalisers) {
    this.world = world;
    this.finalisers = finalisers;
  }

  /**
   * {@code no flag}, {@code the finalised flag}, {@code the collecting flag}, {@code both flags},
   * {@code a next word of zero} or {@code a link in the next word}.
   */
  @ParameterType(
      "no flag|the finalised flag|the collecting flag|both flags|" + UNLINKED + "|" + LINKED)
  public String headState(String text) {
    return text;
  }

  /** Checks how much of the object's block comes before its address. */
  @Then("{name} has {amount} word(s) before it")
  public void prefix(String name, Amount words) {
    Layout layout = world.use(Layout.class);
    Expect.amount(
        layout.prefixSize(world.slot(name)),
        words.value() * layout.wordSize(),
        "bytes before \"" + name + "\"");
  }

  /** Checks that the head is the first thing in the object's block. */
  @Then("the head of {name} starts its block")
  public void startsBlock(String name) {
    int slot = world.slot(name);
    Expect.amount(
        world.use(Allocator.class).address(slot) - heads().headAddress(slot),
        world.use(Layout.class).prefixSize(slot),
        "bytes from the head of \"" + name + "\" to the object");
  }

  /** Checks the flags or the next word. */
  @Then("the head(s) of {names} has/have {headState}")
  public void state(List<String> names, String state) {
    names.forEach(
        name ->
            expectState(heads().head(world.slot(name)), state, "in the head of \"" + name + "\""));
  }

  /** Has a finaliser read a head when it runs. The object must still be allocated by then. */
  @Given("the finaliser of {name} is to read the head of {name}")
  public void spy(String finalised, String target) {
    heads().spyOnHead(finalisers.tag(finalised), world.slot(target));
  }

  /** Checks the head that a finaliser read. */
  @Then("the finaliser of {name} found {headState}")
  public void spied(String name, String state) {
    expectState(
        heads().spiedHead(finalisers.tagAfterARun(name)),
        state,
        "while the finaliser of \"" + name + "\" ran");
  }

  /** As PyObject_GC_Track. */
  @When("{name} is tracked by hand")
  public void track(String name) {
    heads().track(world.slot(name));
  }

  /** As PyObject_GC_UnTrack. */
  @When("{name} is untracked by hand")
  public void untrack(String name) {
    heads().untrack(world.slot(name));
  }

  /** Checks that PyObject_GC_Track rejects the object. */
  @Then("tracking {name} by hand is refused")
  public void trackRefused(String name) {
    world.expectRefusal("tracking \"" + name + "\"", () -> track(name));
  }

  private static void expectState(Head head, String state, String where) {
    String link = head.next() == 0 ? UNLINKED : LINKED;
    String found =
        FLAG_STATES.contains(state) ? FLAG_STATES.get((int) (head.previous() & FLAGS)) : link;
    Expect.that(found.equals(state), state + " " + where, found);
  }

  private CollectorHeads heads() {
    return world.use(CollectorHeads.class);
  }
}
