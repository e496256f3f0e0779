package org.pymemtck.reference.session;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Session;

/** The SPI over one {@link Machine}. The classes here only translate slots into addresses. */
@API(status = INTERNAL)
public final class ReferenceSession implements Session {
  private final List<Capability> capabilities;

  /** Offers every capability of a running machine. */
  public ReferenceSession(Machine vm) {
    capabilities =
        List.of(
            new ObjectOperations(vm),
            new ContainerOperations(vm),
            new LifetimeOperations(vm),
            new MemoryOperations(vm),
            new CollectorOperations(vm),
            new StackOperations(vm),
            new RuntimeOperations(vm));
  }

  @Override
  public <T extends Capability> T capability(Class<T> type) {
    for (Capability capability : capabilities) {
      if (type.isInstance(capability)) {
        return type.cast(capability);
      }
    }
    return Session.super.capability(type);
  }
}
