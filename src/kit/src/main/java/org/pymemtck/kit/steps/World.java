package org.pymemtck.kit.steps;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.kit.run.ActiveRun;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** What the steps of one scenario share: the session, its slots and the profile's values. */
public final class World {
  private final ActiveRun run = ActiveRun.current();
  private final Slots slots = new Slots();
  private @Nullable Session session;

  /** A capability of the session. If it is missing, the scenario ends as unsupported. */
  public <T extends Capability> T use(Class<T> capability) {
    if (session == null) {
      session = run.open(Mode.DEFAULT);
    }
    return session.capability(capability);
  }

  public Slots slots() {
    return slots;
  }

  /** The slot of a named object. */
  public int slot(String name) {
    return slots.of(name);
  }

  /** The number that the profile gives a limit. */
  public Amount limit(String name) {
    run.read(name);
    return new Amount(run.profile().limit(name), source());
  }

  /** The choice that the profile makes for a behaviour. */
  public String behaviour(String name) {
    run.read(name);
    return run.profile().behaviour(name);
  }

  /** " (profile NAME)", for a message whose expected value came from the profile. */
  public String source() {
    return " (profile " + run.profile().name() + ")";
  }

  /** An observation that a step can do without. Never use it to skip a step's only check. */
  public <T> Optional<T> ifSupported(Supplier<T> observation) {
    try {
      return Optional.of(observation.get());
    } catch (UnsupportedException e) {
      return Optional.empty();
    }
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

  void open(Mode mode) {
    if (session != null) {
      throw new BadInputException("the kind of runtime must be asked for before any other step");
    }
    session = run.open(mode);
  }

  void close() {
    if (session != null) {
      session.close();
    }
  }
}
