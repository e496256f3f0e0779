package org.pymemtck.kit.steps;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.util.List;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.StackRefs;
import org.pymemtck.spi.StackRefs.Check;

/** What a stack reference holds. */
public final class TagSteps {
  private static final long TAG = 3;

  private final World world;
  private final StackRefSteps names;

  public TagSteps(World world, StackRefSteps names) {
    this.world = world;
    this.names = names;
  }

  /**
   * {@code IsNull}, {@code IsError}, {@code IsNone}, {@code IsTrue}, {@code IsFalse}, {@code
   * IsTaggedInt} or {@code LongCheck}.
   */
  @ParameterType("Is(?:Null|Error|None|True|False|TaggedInt)|LongCheck")
  public String test(String text) {
    return text;
  }

  /** Checks the two low bits. */
  @Then("the tag of {name} is {amount}{opposite}")
  public void tag(String name, Amount tag, Expectation expectation) {
    long found = bits(name) & TAG;
    Expect.that(
        (found == tag.value()) == expectation.asWritten(),
        "the tag of \""
            + name
            + "\" "
            + (expectation.asWritten() ? "to be " : "not to be ")
            + tag.value()
            + tag.source(),
        Long.toString(found));
  }

  /** Checks the word without its tag. */
  @Then("the rest of {name} is the address of {name}")
  public void rest(String name, String object) {
    Expect.that(
        (bits(name) & ~TAG) == address(object),
        "\"" + name + "\" to hold the address of \"" + object + "\"",
        "another word");
  }

  /** Checks that two stack references can be told apart. */
  @Then("{name} and {name} are different words")
  public void different(String first, String second) {
    Expect.that(
        bits(first) != bits(second),
        "\"" + first + "\" and \"" + second + "\" to be different words",
        "them equal");
  }

  /** Checks that a test is true of each. */
  @Then("{test} holds for {names}")
  public void holds(String test, List<String> refs) {
    check(test, refs, true);
  }

  /** Checks that a test is true of none. */
  @Then("{test} does not hold for {names}")
  public void fails(String test, List<String> refs) {
    check(test, refs, false);
  }

  /** Checks which object a stack reference stands for. */
  @Then("AsPyObjectBorrow of {name} gives {name}")
  public void borrowed(String name, String object) {
    Expect.that(
        refs().refAsObjectBorrow(names.variable(name)) == address(object),
        "AsPyObjectBorrow of \"" + name + "\" to give \"" + object + "\"",
        "another address");
  }

  /** Checks that it stands for none. */
  @Then("AsPyObjectBorrow of {name} gives a null object")
  public void borrowedNull(String name) {
    Expect.equal(
        refs().refAsObjectBorrow(names.variable(name)), 0L, "AsPyObjectBorrow of \"" + name + "\"");
  }

  /** Checks the value of an inline integer. */
  @Then("UntagInt of {name} gives {amount}")
  public void untag(String name, Amount value) {
    Expect.equal(
        refs().refUntagInt(names.variable(name)), value.value(), "UntagInt of \"" + name + "\"");
  }

  private void check(String test, List<String> refs, boolean expected) {
    Check check = EnumWords.parse(Check.class, test.replaceAll("(?<=[a-z])(?=[A-Z])", " "));
    refs.forEach(
        name ->
            Expect.equal(
                refs().refCheck(names.variable(name), check),
                expected,
                test + " of \"" + name + "\""));
  }

  private long bits(String name) {
    return refs().refBits(names.variable(name));
  }

  private long address(String object) {
    return world.use(Allocator.class).address(world.slot(object));
  }

  private StackRefs refs() {
    return world.use(StackRefs.class);
  }
}
