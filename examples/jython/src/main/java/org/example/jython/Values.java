package org.example.jython;

import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Slots;
import org.pymemtck.spi.UnsupportedException;
import org.python.core.PyObject;

/** Singletons, integers and strings. Python 2's {@code unicode} stands for {@code str}. */
record Values(Interpreter python, Slots<PyObject> slots) implements Identity, Scalars {
  @Override
  public void copy(int slot, int source) {
    slots.put(slot, slots.get(source));
  }

  @Override
  public void release(int slot, int count) {
    slots.release(slot, count);
  }

  @Override
  public boolean same(int slot, int other) {
    return python.call("a, b: a is b", slots.get(slot), slots.get(other)).__nonzero__();
  }

  @Override
  public void singleton(int slot, Singleton which, SingletonWay way) {
    boolean named = way == SingletonWay.NAMED;
    String source =
        switch (which) {
          case NONE -> named ? "None" : "[].sort()";
          case TRUE -> named ? "True" : "H > 0";
          case FALSE -> named ? "False" : "H < 0";
          case NOT_IMPLEMENTED -> named ? "NotImplemented" : "H.__add__('')";
          case ELLIPSIS -> named ? "Ellipsis" : "eval('Ellipsis')";
          case EMPTY_TUPLE -> named ? "()" : "tuple([])";
          case EMPTY_BYTES -> named ? "b''" : "bytes(bytearray())";
          case EMPTY_FROZENSET -> named ? "frozenset()" : "frozenset([])";
          default -> throw new UnsupportedException(which);
        };
    slots.put(slot, python.call(": " + source));
  }

  /** The other ways give a {@code long}, which in Python 2 is another type, or do not exist. */
  @Override
  public void integer(int slot, long value, IntegerWay way) {
    String source =
        switch (way) {
          case PARSE -> "int(text)";
          case ADD_SMALL -> "(int(text) - 1) + 1";
          case DIVIDE_SMALL -> "(int(text) * 3) // 3";
          case FROM_FLOAT -> "int(float(text))";
          default -> throw new UnsupportedException(way);
        };
    slots.put(slot, python.call("text: " + source, Long.toString(value)));
  }

  @Override
  public long integerValue(int slot) {
    return slots.get(slot).asLong();
  }

  @Override
  public void character(int slot, int codePoint, CharacterWay way) {
    String source =
        switch (way) {
          case CHR -> "unichr(c)";
          case INDEX -> "(u'ab' + unichr(c))[2]";
          case DECODE_LATIN1 -> "chr(c).decode('latin-1')";
          case DECODE_UTF8 -> "unichr(c).encode('utf-8').decode('utf-8')";
          default -> throw new UnsupportedException(way);
        };
    slots.put(slot, python.call("c: " + source, codePoint));
  }

  @Override
  public int codePoint(int slot) {
    return python.call("text: ord(text[0])", slots.get(slot)).asInt();
  }

  @Override
  public void string(int slot, String text) {
    slots.put(slot, python.call("text: u''.join(list(text))", text));
  }

  @Override
  public void stringSubclass(int slot, String text) {
    slots.put(slot, python.call("text: Text(text)", text));
  }
}
