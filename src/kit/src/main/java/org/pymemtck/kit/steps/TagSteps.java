package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.Layout;
import org.pymemtck.spi.StackRefs;
import org.pymemtck.spi.StackRefs.Check;

/** What a stack reference holds. */
@API(status = INTERNAL)
public final class TagSteps {
  public static final String TAGGED = "the tag of {name} is {amount}";
  public static final String TESTED = "{test} {holdsOrNot} for {names}";
  public static final String UNTAGGED = "UntagInt of {name} gives {amount}";

  private static final long TAG = 3;

  private final World world;
  private final StackRefSteps names;

  public TagSteps(World world, StackRefSteps names) {
    this.world = world;
    this.names = names;
  }

  /**
   * {@code IsNull}, {@code IsError}, {@code IsNone}, {@code IsTrue}, {@code IsFalse}, {@code
   * IsTaggedInt}, {@code LongCheck} or {@code RefcountOnObject}.
   */
  @ParameterType("Is(?:Null|Error|None|True|False|TaggedInt)|LongCheck|RefcountOnObject")
  public String test(String text) {
    return text;
  }

  /** {@code holds} or {@code does not hold}. */
  @ParameterType("holds|does not hold")
  public Boolean holdsOrNot(String words) {
    return words.equals("holds");
  }

  /** A name, or {@code a null object}. */
  @ParameterType(ScenarioSteps.NAME + "|a null object")
  public Optional<String> nameOrNull(String text) {
    return ScenarioSteps.namesIn(text).stream().findFirst();
  }

  /** Checks the two low bits. */
  @Then(TAGGED)
  public void tag(String name, Amount tag) {
    expectTag(name, tag, true);
  }

  /** Checks that the two low bits are these, or that they are not. */
  public void expectTag(String name, Amount tag, boolean expected) {
    long found = bits(name) & TAG;
    Expect.that(
        (found == tag.value()) == expected,
        "the tag of \"%s\" %s be %d%s"
            .formatted(name, expected ? "to" : "not to", tag.value(), tag.source()),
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

  /** Checks that no two of these stack references are equal. */
  void expectDifferent(List<String> refs) {
    Map<Long, String> byWord = new HashMap<>();
    for (String name : refs) {
      String twin = byWord.put(bits(name), name);
      Expect.that(
          twin == null,
          "\"" + twin + "\" and \"" + name + "\" to be different words",
          "them equal");
    }
  }

  /** Checks that a stack reference has no field beside its word. */
  void expectSingleWord(String name) {
    names.variable(name);
    Expect.amount(
        refs().refSize(), world.use(Layout.class).wordSize(), "bytes in \"" + name + "\"");
  }

  /** Tests each. */
  @Then(TESTED)
  public void holds(String test, Boolean expected, List<String> refs) {
    for (String name : refs) {
      Expect.equal(passes(test, names.variable(name)), expected, test + " of \"" + name + "\"");
    }
  }

  private boolean passes(String test, int ref) {
    return test.equals("RefcountOnObject")
        ? refs().refOwnsCount(ref)
        : refs()
            .refCheck(
                ref, EnumWords.parse(Check.class, test.replaceAll("(?<=[a-z])(?=[A-Z])", " ")));
  }

  /** Checks its object. */
  @Then("AsPyObjectBorrow of {name} gives {nameOrNull}")
  public void borrowed(String name, Optional<String> object) {
    long found = refs().refAsObjectBorrow(names.variable(name));
    String what = "AsPyObjectBorrow of \"" + name + "\"";
    if (object.isPresent()) {
      Expect.that(
          found == address(object.get()),
          what + " to give \"" + object.get() + "\"",
          "another address");
    } else {
      Expect.equal(found, 0L, what);
    }
  }

  /** Checks an inline integer. */
  @Then(UNTAGGED)
  public void untag(String name, Amount value) {
    Expect.equal(
        refs().refUntagInt(names.variable(name)), value.value(), "UntagInt of \"" + name + "\"");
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
