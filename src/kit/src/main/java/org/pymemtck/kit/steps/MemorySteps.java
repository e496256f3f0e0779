package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.Layout;

/** Blocks of memory, and the words in them. */
@API(status = INTERNAL)
public final class MemorySteps {
  private final World world;
  private @Nullable Long blocks;
  private @Nullable Integer headerWords;

  public MemorySteps(World world) {
    this.world = world;
  }

  /** {@code was allocated}, {@code were allocated} or {@code went back to the allocator}. */
  @ParameterType("(?:was|were) allocated|went back to the allocator")
  public Boolean allocated(String words) {
    return words.endsWith("allocated");
  }

  /** An amount, {@code the same as in "b"} or {@code not the same as in "b"}. */
  @ParameterType("(?:not )?the same as in " + ScenarioSteps.NAME + "|" + ScenarioSteps.AMOUNT)
  public String content(String words) {
    return words;
  }

  /** Notes how many are in use. */
  @Given("the allocator's blocks are counted")
  public void countBlocks() {
    blocks = allocator().allocatedBlocks();
  }

  /** Compares with that count. */
  @Then("{amount} block(s) {allocated}")
  public void blocks(Amount count, Boolean allocated) {
    long before = World.earlier(blocks, "count the allocator's blocks");
    long growth = allocator().allocatedBlocks() - before;
    Expect.amount(
        allocated ? growth : -growth,
        count,
        allocated ? "block(s) to be allocated" : "block(s) to go back to the allocator");
  }

  /** The header must have one size throughout the scenario. */
  @Then("the block of {name} is a header of fixed size, and then the addresses of {name}")
  public void endsInAddresses(String name, String items) {
    long[] addresses =
        world.slots().members(items).stream()
            .mapToLong(each -> allocator().address(each.slot()))
            .toArray();
    long[] words = words(name);
    if (headerWords == null) {
      headerWords = Math.max(0, words.length - addresses.length);
    }
    String what = "a tuple of " + addresses.length + " items";
    Expect.amount(words.length, (long) headerWords + addresses.length, "words in " + what);
    Expect.that(
        Arrays.equals(words, headerWords, words.length, addresses, 0, addresses.length),
        what + " to end in their addresses",
        "other words");
  }

  /** Word 0 is at the object's address. */
  @Then("word {int} of {name} is {content}")
  public void word(int index, String name, String content) {
    String what = "word " + index + " of \"" + name + "\"";
    if (content.endsWith("\"")) {
      String other = ScenarioSteps.namesIn(content).get(0);
      Expect.either(
          wordOf(name, index) == wordOf(other, index),
          !content.startsWith("not"),
          what,
          "the same as in \"" + other + "\"",
          "another than in \"" + other + "\"");
    } else {
      Expect.amount(wordOf(name, index), ScenarioSteps.amountIn(content, world), "in " + what);
    }
  }

  private long wordOf(String name, int index) {
    long[] words = words(name);
    if (index < 0) {
      throw new InputException("words are numbered from 0");
    }
    Expect.that(
        index < words.length, "\"" + name + "\" to have a word " + index, words.length + " words");
    return words[index];
  }

  private long[] words(String name) {
    return world.use(Layout.class).words(world.slot(name));
  }

  private Allocator allocator() {
    return world.use(Allocator.class);
  }
}
