package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.pymemtck.kit.steps.ScenarioSteps.NAME;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.spi.WeakReferences;
import org.pymemtck.spi.WeakReferences.Notice;
import org.pymemtck.spi.WeakReferences.Reaction;

/** Weak references. A callback keeps the name of its weak reference after that is released. */
@API(status = INTERNAL)
public final class WeakSteps {
  public static final String GIVES = "{names} give(s) {nameOrNothing}";
  public static final String CALLED_BACK = "{calledBack} has/have been called back{inOrder}";

  /** The pattern of a weak reference. */
  static final String WEAK_REFERENCE =
      "a weak reference to " + NAME + "(?:, with a callback(?: that raises an exception)?)?";

  private final World world;
  private final Map<Integer, String> namesByTag = new HashMap<>();

  public WeakSteps(World world) {
    this.world = world;
  }

  /** {@code nothing}, or the names of weak references, which may follow {@code only}. */
  @ParameterType("nothing|(?:only )?" + ScenarioSteps.NAMES)
  public List<String> calledBack(String text) {
    return ScenarioSteps.namesIn(text);
  }

  /** Nothing, or {@code , in that order}. */
  @ParameterType("(?:, in that order)?")
  public Boolean inOrder(String text) {
    return !text.isEmpty();
  }

  /** Calls each weak reference. */
  @Then(GIVES)
  public void give(List<String> names, Optional<String> expected) {
    String target = expected.map(name -> "\"" + name + "\"").orElse("nothing");
    for (String name : names) {
      int passing = world.slots().fresh();
      boolean gives = weak().dereference(passing, world.slot(name));
      Expect.that(
          gives == expected.isPresent(),
          "\"" + name + "\" to give " + target,
          gives ? "an object" : "nothing");
      if (gives) {
        world.expectPassingObject(passing, expected.get(), "from \"" + name + "\"");
      }
    }
  }

  /** Only these ran, once each, with their references cleared. */
  @Then(CALLED_BACK)
  public void haveBeenCalledBack(List<String> names, Boolean inOrder) {
    List<Notice> log = weak().weakCallbackLog();
    Stream<String> found = log.stream().map(this::nameOf);
    Expect.equal(
        (inOrder ? found : found.sorted()).toList(),
        inOrder ? names : names.stream().sorted().toList(),
        "the weak references that were called back");
    for (Notice notice : log) {
      Expect.that(
          notice.cleared(),
          "\"" + nameOf(notice) + "\" to be cleared before its callback ran",
          "it still giving its object");
    }
  }

  /** Makes what a text that matches {@link #WEAK_REFERENCE} describes. */
  void make(String name, String description) {
    Reaction reaction = Reaction.NONE;
    if (description.endsWith("callback")) {
      reaction = Reaction.LOG;
    } else if (description.endsWith("exception")) {
      reaction = Reaction.RAISE;
    }
    int tag = world.newHandle(name);
    namesByTag.put(tag, name);
    int target = world.slot(ScenarioSteps.namesIn(description).get(0));
    weak().weakReference(world.slots().define(name), target, tag, reaction);
  }

  private String nameOf(Notice notice) {
    return namesByTag.getOrDefault(notice.tag(), "an unknown one");
  }

  private WeakReferences weak() {
    return world.use(WeakReferences.class);
  }
}
