package org.pymemtck.search.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.steps.CompoundSteps;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Session;

/**
 * The calls that a program made of the reference, with its answers, and the steps that say the
 * same.
 */
final class Script {
  /** For a call whose answer is compared as it is. */
  static final int ABSOLUTE = -1;

  /** What the kit makes of a refusal. */
  enum Refusal {
    /** The operation has to be carried out. */
    WRONG,
    /** The reference refused, and so must the implementation. */
    EXPECTED,
    /** No rule says whether the operation can do without memory. */
    ALLOWED
  }

  /**
   * One call of the SPI.
   *
   * @param view what is compared of the answer, or null where nothing is
   * @param origin an earlier call whose answer is taken from this one's, or {@link #ABSOLUTE}
   */
  record Call(
      RuleGroup group,
      Function<Session, ?> invoke,
      @Nullable UnaryOperator<Object> view,
      int origin,
      Refusal refusal) {
    boolean isCheck() {
      return view != null || refusal == Refusal.EXPECTED;
    }
  }

  /** A step, which is worded only if it comes to be shown. */
  private record Step(int firstCall, Supplier<String> text) {}

  private final Session reference;
  private final List<Call> calls = new ArrayList<>();
  private final List<Object> answers = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private int callsInSteps;

  Script(Session reference) {
    this.reference = reference;
  }

  /** Looks at the reference alone, to choose what to do next. */
  <T extends Capability> T peek(Class<T> capability) {
    return reference.capability(capability);
  }

  /** Performs an operation that has no answer. */
  <C extends Capability> Script act(RuleGroup group, Class<C> capability, Consumer<C> operation) {
    note(
        group,
        capability,
        it -> {
          operation.accept(it);
          return "";
        });
    return this;
  }

  /**
   * Takes a reading that is not compared, and gives its number for later ones to be relative to.
   */
  <C extends Capability> int note(RuleGroup group, Class<C> capability, Function<C, ?> reading) {
    add(group, capability, reading, null, ABSOLUTE);
    return calls.size() - 1;
  }

  /** Performs an operation that may need memory, and says whether the reference carried it out. */
  <C extends Capability> boolean attempt(
      RuleGroup group,
      Class<C> capability,
      Consumer<C> operation,
      String phrase,
      Object... values) {
    try {
      act(group, capability, operation).say(phrase, values);
      return true;
    } catch (RefusedException noMemory) {
      addRefusable(Refusal.EXPECTED, capability, operation);
      say(CompoundSteps.REFUSES, Sentence.of(phrase, values));
      return false;
    }
  }

  /** Performs an operation that the implementation is free to refuse. */
  <C extends Capability> void offer(Class<C> capability, Consumer<C> operation) {
    operation.accept(peek(capability));
    addRefusable(Refusal.ALLOWED, capability, operation);
  }

  private <C extends Capability> void addRefusable(
      Refusal refusal, Class<C> capability, Consumer<C> operation) {
    Function<Session, ?> invoke =
        session -> {
          operation.accept(session.capability(capability));
          return "";
        };
    calls.add(new Call(RuleGroup.FAILING_ALLOCATIONS, invoke, null, ABSOLUTE, refusal));
    answers.add("");
  }

  /** Takes a reading that is compared, and gives the reference's. */
  <C extends Capability> Object observe(
      RuleGroup group, Class<C> capability, Function<C, ?> reading) {
    return observe(group, capability, reading, answer -> answer);
  }

  /** The same, where only a view of the answer is compared. */
  <C extends Capability> Object observe(
      RuleGroup group, Class<C> capability, Function<C, ?> reading, UnaryOperator<Object> view) {
    return view.apply(add(group, capability, reading, view, ABSOLUTE));
  }

  /** Takes a reading whose distance from an earlier one is compared, and gives that distance. */
  <C extends Capability> long observeFrom(
      int origin, RuleGroup group, Class<C> capability, Function<C, Long> reading) {
    return (Long) add(group, capability, reading, answer -> answer, origin)
        - (Long) answers.get(origin);
  }

  /** Words the calls since the last step as one step, from a phrase and its parameters. */
  void say(String phrase, Object... values) {
    steps.add(new Step(callsInSteps, () -> Sentence.of(phrase, values)));
    callsInSteps = calls.size();
  }

  List<Call> calls() {
    return calls;
  }

  /** What the reference answered. */
  List<Object> answers() {
    return answers;
  }

  /** The steps as far as the one that makes this call. */
  List<String> stepsUpTo(int call) {
    return steps.stream()
        .filter(step -> step.firstCall() <= call)
        .map(step -> step.text().get())
        .toList();
  }

  private <C extends Capability> Object add(
      RuleGroup group,
      Class<C> capability,
      Function<C, ?> reading,
      @Nullable UnaryOperator<Object> view,
      int origin) {
    Call call =
        new Call(
            group,
            session -> reading.apply(session.capability(capability)),
            view,
            origin,
            Refusal.WRONG);
    Object answer = call.invoke().apply(reference);
    calls.add(call);
    answers.add(answer);
    return answer;
  }
}
