package org.pymemtck.reference.session;

import java.util.List;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.memory.Watches;
import org.pymemtck.reference.objects.FinaliserBodies;
import org.pymemtck.reference.objects.WeakReferenceType;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.spi.FinaliserDeeds;
import org.pymemtck.spi.Finalisers;
import org.pymemtck.spi.Liveness;
import org.pymemtck.spi.WeakReferences;

/** The ways to learn of an object's death: watches, finalisers and weak references. */
final class LifetimeOperations extends Operations
    implements Liveness, Finalisers, FinaliserDeeds, WeakReferences {
  private final FinaliserBodies finaliserBodies;
  private final WeakReferenceType weakReferences;
  private final Watches watches;

  LifetimeOperations(Machine vm) {
    super(vm);
    finaliserBodies = vm.objects().finaliserBodies();
    weakReferences = vm.objects().weakReferences();
    watches = vm.memory().watches();
  }

  @Override
  public void watch(int watch, int slot) {
    watches.watch(watch, at(slot));
  }

  @Override
  public boolean isAlive(int watch) {
    return watches.isAlive(watch);
  }

  @Override
  public void finalisable(int slot, int tag, Action action) {
    store(slot, finaliserBodies.create(tag, action));
  }

  @Override
  public int[] finaliserLog() {
    return finaliserBodies.log();
  }

  @Override
  public boolean takeResurrected(int slot, int tag) {
    long object = finaliserBodies.takeResurrected(tag);
    store(slot, object);
    return object != 0;
  }

  @Override
  public long nestedCollectionResult(int tag) {
    return finaliserBodies.nestedResult(tag);
  }

  @Override
  public void finalisableThat(int slot, int tag, Deed deed) {
    store(slot, finaliserBodies.create(tag, deed));
  }

  @Override
  public int instancesReached(int tag) {
    return finaliserBodies.instancesReached(tag);
  }

  @Override
  public void spyOnCount(int tag, int slot) {
    finaliserBodies.spyOnCount(tag, at(slot));
  }

  @Override
  public long spiedCount(int tag) {
    return finaliserBodies.spiedCount(tag);
  }

  @Override
  public void weakReference(int slot, int target, int tag, Reaction reaction) {
    store(slot, weakReferences.create(instanceAt(target), tag, reaction));
  }

  @Override
  public boolean dereference(int slot, int reference) {
    long target = weakReferences.target(at(reference, Type.WEAK_REFERENCE));
    if (target != 0) {
      store(slot, counts.take(target));
    }
    return target != 0;
  }

  @Override
  public List<Notice> weakCallbackLog() {
    return weakReferences.log();
  }
}
