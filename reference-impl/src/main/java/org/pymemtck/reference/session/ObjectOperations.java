package org.pymemtck.reference.session;

import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.Builtins;
import org.pymemtck.reference.objects.IntegerType;
import org.pymemtck.reference.objects.StringType;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.spi.Definitions;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.ReferenceCounts;
import org.pymemtck.spi.Scalars;

/** Holding objects, counting their references, and making the simple ones. */
final class ObjectOperations extends Operations
    implements Identity, Scalars, ReferenceCounts, Definitions {
  private final Builtins builtins;

  private final IntegerType integers;
  private final StringType strings;
  private final Tracker tracker;

  ObjectOperations(Machine vm) {
    super(vm);
    builtins = vm.objects().builtins();

    integers = vm.objects().integers();
    strings = vm.objects().strings();
    tracker = vm.gc().tracker();
  }

  @Override
  public void copy(int slot, int source) {
    store(slot, counts.take(at(source)));
  }

  @Override
  public void release(int slot, int count) {
    for (int i = 0; i < count; i++) {
      counts.dropIfPresent(slots().take(slot + i));
    }
  }

  @Override
  public boolean same(int slot, int other) {
    return at(slot) == at(other);
  }

  @Override
  public void singleton(int slot, Singleton which, SingletonWay way) {
    store(slot, builtins.singleton(which, way));
  }

  @Override
  public void integer(int slot, long value, IntegerWay way) {
    store(slot, integers.compute(value, way));
  }

  @Override
  public long integerValue(int slot) {
    return integers.valueOf(at(slot, Type.INTEGER));
  }

  @Override
  public void character(int slot, int codePoint, CharacterWay way) {
    store(slot, strings.character(codePoint, way));
  }

  @Override
  public int codePoint(int slot) {
    return strings.textOf(at(slot, Type.STRING, Type.STRING_SUBCLASS)).codePointAt(0);
  }

  @Override
  public void string(int slot, String text) {
    store(slot, strings.create(Type.STRING, text));
  }

  @Override
  public void stringSubclass(int slot, String text) {
    store(slot, strings.create(Type.STRING_SUBCLASS, text));
  }

  @Override
  public long referenceCount(int slot) {
    return counts.countOf(at(slot));
  }

  @Override
  public void incref(int slot, int times) {
    for (int i = 0; i < times; i++) {
      counts.take(at(slot));
    }
  }

  @Override
  public void decref(int slot, int times) {
    for (int i = 0; i < times; i++) {
      counts.drop(at(slot));
    }
  }

  @Override
  public void makeImmortal(int slot) {
    tracker.immortalise(at(slot));
  }

  @Override
  public void define(int slot, Definition kind) {
    store(slot, builtins.define(kind));
  }
}
