package org.pymemtck.reference.session;

import org.pymemtck.reference.Machine;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.Finalisers;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Liveness;
import org.pymemtck.spi.ReferenceCounts;
import org.pymemtck.spi.Scalars;

/** Holding objects, counting their references, and making the simple ones. */
final class ObjectOperations extends Operations
    implements Identity, Scalars, ReferenceCounts, Liveness, Finalisers {
  ObjectOperations(Machine vm) {
    super(vm);
  }

  @Override
  public void copy(int slot, int source) {
    store(slot, vm.counts.take(at(source)));
  }

  @Override
  public void release(int slot, int count) {
    for (int i = 0; i < count; i++) {
      vm.counts.dropIfPresent(slots().take(slot + i));
    }
  }

  @Override
  public boolean same(int slot, int other) {
    return at(slot) == at(other);
  }

  @Override
  public void singleton(int slot, Singleton which, SingletonWay way) {
    store(slot, vm.singletons.obtain(which, way));
  }

  @Override
  public void integer(int slot, long value, IntegerWay way) {
    store(slot, vm.integers.compute(value, way));
  }

  @Override
  public long integerValue(int slot) {
    return vm.integers.valueOf(at(slot, Type.INTEGER));
  }

  @Override
  public void character(int slot, int codePoint, CharacterWay way) {
    store(slot, vm.strings.character(codePoint, way));
  }

  @Override
  public int codePoint(int slot) {
    return vm.strings.textOf(at(slot, Type.STRING, Type.STRING_SUBCLASS)).codePointAt(0);
  }

  @Override
  public void string(int slot, String text) {
    store(slot, vm.strings.create(Type.STRING, text));
  }

  @Override
  public void stringSubclass(int slot, String text) {
    store(slot, vm.strings.create(Type.STRING_SUBCLASS, text));
  }

  @Override
  public long referenceCount(int slot) {
    return vm.counts.countOf(at(slot));
  }

  @Override
  public void incref(int slot, int times) {
    for (int i = 0; i < times; i++) {
      vm.counts.take(at(slot));
    }
  }

  @Override
  public void decref(int slot, int times) {
    for (int i = 0; i < times; i++) {
      vm.counts.drop(at(slot));
    }
  }

  @Override
  public void makeImmortal(int slot) {
    vm.counts.makeImmortal(at(slot));
  }

  @Override
  public void watch(int watch, int slot) {
    vm.watches.watch(watch, at(slot));
  }

  @Override
  public boolean isAlive(int watch) {
    return vm.watches.isAlive(watch);
  }

  @Override
  public void finalisable(int slot, int tag, Action action) {
    store(slot, vm.finalisers.create(tag, action));
  }

  @Override
  public int[] finaliserLog() {
    return vm.finalisers.log();
  }

  @Override
  public boolean takeResurrected(int slot, int tag) {
    long object = vm.finalisers.takeResurrected(tag);
    store(slot, object);
    return object != 0;
  }

  @Override
  public long nestedCollectionResult(int tag) {
    return vm.finalisers.nestedResult(tag);
  }
}
