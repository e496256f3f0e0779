package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** The pattern of a spy, which is followed by the name of its target. */
  static final String SPY = "a spy on the head of ";

  private static final String SHOWN = "shown its spies a scratch count of ";

  private final World world;
  private final Map<String, List<Integer>> spies = new HashMap<>();

  public HeadSteps(World world) {
    this.world = world;
  }

  /**
   * {@code no flag}, {@code the finalised flag}, {@code the collecting flag}, {@code both flags},
   * {@code a next word of zero}, {@code a link in the next word} or {@code shown its spies a
   * scratch count of 2}.
   */
  @ParameterType(STATES + "|" + SHOWN + "\\d{1,9}")
  public String headState(String text) {
    return text;
  }

  /** {@code tracked} or {@code untracked}. */
  @ParameterType("tracked|untracked")
  public Boolean tracked(String word) {
    return word.equals("tracked");
  }

  /** A head is the collector's two words before an object. */
  @Then("the head of {name} starts its block")
  public void startsBlock(String name) {
    int slot = world.slot(name);
    Expect.amount(
        world.use(Allocator.class).address(slot) - heads().headAddress(slot),
        world.use(Layout.class).prefixSize(slot),
        "bytes from the head of \"" + name + "\" to the object");
  }

  /** Reads each head. */
  @Then("the head(s) of {names} has/have {headState}")
  public void state(List<String> names, String state) {
    for (String name : names) {
      if (state.startsWith(SHOWN)) {
        expectScratchCount(name, Long.parseLong(state.substring(SHOWN.length())));
      } else {
        expectState(heads().head(world.slot(name)), state, "in the head of \"" + name + "\"");
      }
    }
  }

  void makeSpy(String name, String target) {
    int slot = world.slots().define(name);
    heads().headSpy(slot, world.slot(target));
    spies.computeIfAbsent(target, unused -> new ArrayList<>()).add(slot);
  }

  /** The count may lie above the flags of the previous word, or in the next word. */
  private void expectScratchCount(String name, long count) {
    List<Head> read =
        World.earlier(spies, name, "make a spy on the head of").stream()
            .flatMap(spy -> heads().headSpyLog(spy).stream())
            .toList();
    long shifted = count * (FLAGS + 1);
    Expect.that(
        read.stream()
            .anyMatch(
                head ->
                    link(head.previous()) == shifted
                        || link(head.next()) == shifted
                        || head.next() == count),
        "a spy to have read a scratch count of " + count + " in the head of \"" + name + "\"",
        "none in " + read.size() + " reading(s)");
  }

  /** As {@code PyObject_GC_Track} or {@code PyObject_GC_UnTrack}. */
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
