package org.pymemtck.kit.steps;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.measure.Reading;
import org.pymemtck.kit.run.ActiveRun;
import org.pymemtck.kit.run.TracedSession;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Session;

/** What the steps of one scenario share: the session, its slots and the profile's values. */
@API(status = INTERNAL)
public final class World {
  private final ActiveRun run = ActiveRun.current();
  private final Slots slots = new Slots(run.spectator());
  private @Nullable TracedSession session;
  private int handles;

  /** A step needs what an earlier one should have done. */
  public static final class MissingStepException extends InputException {
    private static final long serialVersionUID = 1L;

    MissingStepException(String task) {
      super("an earlier step must " + task);
    }
  }

  /** A capability of the session. If it is missing, the scenario ends as unsupported. */
  public <T extends Capability> T use(Class<T> capability) {
    return session().capability(capability);
  }

  /** The session, which is opened in the default mode unless a step asked for another. */
  public TracedSession session() {
    if (session == null) {
      session = run.open(Mode.DEFAULT);
    }
    return session;
  }

  /**
   * Does something with each item, with no round trip for each. See {@link TracedSession#sweep}.
   */
  public <T> void sweep(List<T> items, Consumer<T> calls) {
    sweep(
        items,
        item -> {
          calls.accept(item);
          return item;
        },
        (item, unused) -> {});
  }

  /** Observes each item and checks what was seen. See {@link TracedSession#sweep}. */
  public <T, R> void sweep(List<T> items, Function<T, R> observe, BiConsumer<T, R> check) {
    session().sweep(items, observe, check);
  }

  /** An unused number for the watch, finaliser, stack reference or frame of this name. */
  public int newHandle(String name) {
    if (handles == Session.HANDLES) {
      throw new InputException(
          "a scenario has at most "
              + Session.HANDLES
              + " watches, finalisers, stack references and frames");
    }
    run.spectator().namedHandle(name, handles);
    return handles++;
  }

  /** What an earlier step should have noted. */
  public static <T> T earlier(@Nullable T noted, String task) {
    if (noted == null) {
      throw new MissingStepException(task);
    }
    return noted;
  }

  /** What an earlier step should have noted under a name. */
  public static <T> T earlier(Map<String, T> noted, String name, String task) {
    return earlier(noted.get(name), task + " \"" + name + "\"");
  }

  public Slots slots() {
    return slots;
  }

  /** The slot of a named object. */
  public int slot(String name) {
    return slots.of(name);
  }

  /** Assertions on all the objects that these names stand for. */
  public ObjectsAssert assertThat(List<String> names) {
    return new ObjectsAssert(slots.members(names), this);
  }

  /** The number that the profile gives a limit. */
  public Amount limit(String name) {
    run.read(name);
    return new Amount(run.profile().limit(name), source());
  }

  /** Notes in the results what an experiment found for a limit. */
  public void found(String limit, Reading reading) {
    run.found(limit, reading.text());
  }

  /** Whether the profile makes one of these choices for a behaviour. */
  public boolean chooses(String behaviour, List<String> choices) {
    String chosen = run.profile().behaviour(behaviour);
    List<String> known =
        requireNonNull(run.profile().specification().settings().get(behaviour)).choices();
    for (String choice : choices) {
      if (!known.contains(choice)) {
        throw new InputException(
            "\"%s\" cannot be \"%s\".%s"
                .formatted(behaviour, choice, Spelling.suggest(choice, known)));
      }
    }
    run.read(behaviour);
    return choices.contains(chosen);
  }

  /** The profile's choice of a behaviour, for a message. */
  public String choiceOf(String behaviour) {
    return "where \"%s\" is \"%s\"%s"
        .formatted(behaviour, run.profile().behaviour(behaviour), source());
  }

  /** " (profile NAME)", for a message whose expected value came from the profile. */
  public String source() {
    return " (profile " + run.profile().name() + ")";
  }

  /** Fails unless a slot holds the named object, and empties that slot. */
  public void expectPassingObject(int passing, String name, String where) {
    boolean same = use(Identity.class).same(passing, slot(name));
    use(Identity.class).release(passing, 1);
    Expect.that(same, "\"" + name + "\" " + where, "another object");
  }

  /** Fails unless the runtime refuses the operation. */
  public void expectRefusal(String what, Runnable operation) {
    boolean refused = false;
    try {
      operation.run();
    } catch (RefusedException e) {
      refused = true;
    }
    Expect.that(refused, what + " to be refused", "it carried out");
  }

  /** Opens the session in a mode, which the first step must do. */
  public void open(Mode mode) {
    if (session != null) {
      throw new InputException("the kind of runtime must be asked for before any other step");
    }
    session = run.open(mode);
  }

  void close() {
    TracedSession last = session;
    session = null;
    if (last != null) {
      last.close();
    }
  }
}
