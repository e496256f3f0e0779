package org.example.tiny;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Liveness;
import org.pymemtck.spi.ReferenceCounts;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Scalars.CharacterWay;
import org.pymemtck.spi.Scalars.IntegerWay;
import org.pymemtck.spi.Scalars.Singleton;
import org.pymemtck.spi.Scalars.SingletonWay;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** The adapter. It offers the capabilities that it implements, and the kit skips the rest. */
final class TinySession
    implements Session, Identity, Scalars, Containers, ReferenceCounts, Liveness {
  private final TinyHeap heap = new TinyHeap();
  private final Map<Integer, TinyObject> slots = new HashMap<>();
  private final Map<Integer, TinyObject> watches = new HashMap<>();

  @Override
  public void copy(int slot, int source) {
    slots.put(slot, slots.get(source).take());
  }

  @Override
  public void release(int slot, int count) {
    IntStream.range(slot, slot + count)
        .mapToObj(slots::remove)
        .filter(Objects::nonNull)
        .forEach(TinyObject::drop);
  }

  @Override
  public boolean same(int slot, int other) {
    return slots.get(slot) == slots.get(other);
  }

  @Override
  public void singleton(int slot, Singleton which, SingletonWay way) {
    slots.put(slot, heap.singleton(which));
  }

  @Override
  public void integer(int slot, long value, IntegerWay way) {
    if (way != IntegerWay.PARSE) {
      throw lacking("arithmetic");
    }
    slots.put(slot, heap.integer(value));
  }

  @Override
  public long integerValue(int slot) {
    return (Long) slots.get(slot).value;
  }

  @Override
  public void character(int slot, int codePoint, CharacterWay way) {
    string(slot, Character.toString(codePoint));
  }

  @Override
  public int codePoint(int slot) {
    return ((String) slots.get(slot).value).codePointAt(0);
  }

  @Override
  public void string(int slot, String text) {
    slots.put(slot, heap.string(text));
  }

  @Override
  public void stringSubclass(int slot, String text) {
    throw lacking("subclasses of str");
  }

  @Override
  public void create(int slot, int count, Kind kind, int[] items) {
    for (int made = 0; made < count; made++) {
      slots.put(
          slot + made, heap.container(kind, Arrays.stream(items).mapToObj(slots::get).toList()));
    }
  }

  @Override
  public void nest(int slot, Kind kind, int depth, int item) {
    copy(slot, item);
    for (int level = 0; level < depth; level++) {
      TinyObject inner = slots.get(slot);
      slots.put(
          slot,
          heap.container(kind, isDict(kind) ? List.of(heap.string("k"), inner) : List.of(inner)));
      inner.drop();
    }
  }

  @Override
  public int length(int slot) {
    return slots.get(slot).items.size() / (isDict(slots.get(slot).value) ? 2 : 1);
  }

  @Override
  public void getItem(int slot, int container, int index) {
    slots.put(slot, slots.get(container).items.get(index).take());
  }

  @Override
  public void setItem(int slot, int index, int item) {
    TinyObject holder = slots.get(slot);
    if (holder.value.equals(Kind.TUPLE) || holder.value.equals(Kind.TUPLE_SUBCLASS)) {
      throw new RefusedException("a tuple cannot be assigned to");
    }
    holder.items.set(index, slots.get(item).take()).drop();
  }

  @Override
  public void extend(int slot, int item) {
    TinyObject old = slots.get(slot);
    if (old.value.equals(Kind.LIST)) {
      old.items.add(slots.get(item).take());
    } else {
      slots.put(
          slot,
          heap.container(
              Kind.TUPLE, Stream.concat(old.items.stream(), Stream.of(slots.get(item))).toList()));
      old.drop();
    }
  }

  @Override
  public long hash(int slot) {
    throw lacking("hashing");
  }

  @Override
  public long referenceCount(int slot) {
    return slots.get(slot).count();
  }

  @Override
  public void incref(int slot, int times) {
    IntStream.range(0, times).forEach(done -> slots.get(slot).take());
  }

  @Override
  public void decref(int slot, int times) {
    IntStream.range(0, times).forEach(done -> slots.get(slot).drop());
  }

  @Override
  public void makeImmortal(int slot) {
    slots.get(slot).immortalised();
  }

  @Override
  public void watch(int watch, int slot) {
    watches.put(watch, slots.get(slot));
  }

  @Override
  public boolean isAlive(int watch) {
    return watches.get(watch).count() > 0;
  }

  private static boolean isDict(Object kind) {
    return kind.equals(Kind.DICT) || kind.equals(Kind.DICT_SUBCLASS);
  }

  private static UnsupportedException lacking(String what) {
    return new UnsupportedException("the tiny runtime has no " + what);
  }
}
