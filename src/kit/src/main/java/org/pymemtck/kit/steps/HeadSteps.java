package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.CollectorHeads;
import org.pymemtck.spi.CollectorHeads.Head;
import org.pymemtck.spi.Layout;

/** The two words before a collectable object. */
@API(status = INTERNAL)
public final class HeadSteps {
  /** The low bits of a link, which are no part of its address. */
  private static final long FLAGS = 3;

  /** By the value of the flag bits. */
  private static final List<String> FLAG_STATES =
      List.of("no flag", "the finalised flag", "the collecting flag", "both flags");

  private static final String UNLINKED = "a next word of zero";
  private static final String LINKED = "a link in the next word";

  /** The pattern of what a head can have. */
  static final String STATES =
      "no flag|the finalised flag|the collecting flag|both flags|" + UNLINKED + "|" + LINKED;

  private final World world;

  public HeadSteps(World world) {
    this.world = world;
  }

  /**
   * {@code no flag}, {@code the finalised flag}, {@code the collecting flag}, {@code both flags},
   * {@code a next word of zero} or {@code a link in the next word}.
   */
  @ParameterType(STATES)
  public String headState(String text) {
    return text;
  }

  /** {@code tracked} or {@code untracked}. */
  @ParameterType("tracked|untracked")
  public Boolean tracked(String word) {
    return word.equals("tracked");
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

  /** As a C extension does with {@code PyObject_GC_Track} or {@code PyObject_GC_UnTrack}. */
  @When("{name} is {tracked} by hand")
  public void track(String name, Boolean tracked) {
    if (tracked) {
      heads().track(world.slot(name));
    } else {
      heads().untrack(world.slot(name));
    }
  }

  /** The address in a word of a head. */
  static long link(long word) {
    return word & ~FLAGS;
  }

  static void expectState(Head head, String state, String where) {
    String link = head.next() == 0 ? UNLINKED : LINKED;
    String found =
        FLAG_STATES.contains(state) ? FLAG_STATES.get((int) (head.previous() & FLAGS)) : link;
    Expect.that(found.equals(state), state + " " + where, found);
  }

  private CollectorHeads heads() {
    return world.use(CollectorHeads.class);
  }
}
