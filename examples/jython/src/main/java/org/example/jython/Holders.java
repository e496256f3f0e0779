package org.example.jython;

import java.util.List;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Dicts;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Slots;
import org.pymemtck.spi.UnsupportedException;
import org.pymemtck.spi.Wrappers;
import org.python.core.Py;
import org.python.core.PyException;
import org.python.core.PyList;
import org.python.core.PyObject;
import org.python.core.PySequence;
import org.python.core.PyTuple;

/** Tuples, lists, dicts and instances. */
record Holders(Interpreter python, Slots<PyObject> slots) implements Containers, Dicts, Wrappers {
  @Override
  public void create(int slot, int count, Kind kind, int[] items) {
    for (int made = 0; made < count; made++) {
      slots.put(slot + made, make(kind, slots.getAll(items)));
    }
  }

  @Override
  public void nest(int slot, Kind kind, int depth, int item) {
    boolean keyed = kind == Kind.DICT || kind == Kind.DICT_SUBCLASS;
    PyObject nest = slots.get(item);
    for (int level = 0; level < depth; level++) {
      nest = make(kind, keyed ? List.of(Py.newUnicode("key"), nest) : List.of(nest));
    }
    slots.put(slot, nest);
  }

  private PyObject make(Kind kind, List<PyObject> items) {
    String source =
        switch (kind) {
          case TUPLE -> "tuple(xs)";
          case TUPLE_SUBCLASS -> "Tuple(xs)";
          case LIST -> "list(xs)";
          case DICT -> "stored({}, zip(xs[::2], xs[1::2]))";
          case DICT_SUBCLASS -> "stored(Dict(), zip(xs[::2], xs[1::2]))";
          case INSTANCE -> "filled(Instance(), xs)";
          default -> throw new UnsupportedException(kind);
        };
    return python.call("xs: " + source, new PyList(items));
  }

  @Override
  public void wrap(int slot, Wrapping how, int size, int position, int item) {
    String source =
        switch (how) {
          case TUPLE_FROM_LIST -> "tuple(xs)";
          case TUPLE_FROM_ITERATOR -> "tuple(x for x in xs)";
          case TUPLE_FROM_ARGUMENTS -> "(lambda *args: args)(*xs)";
          case TUPLE_CONCATENATED -> "tuple(xs[:len(xs) // 2]) + tuple(xs[len(xs) // 2:])";
          case TUPLE_REPEATED -> "tuple(xs) * 2";
          case TUPLE_SLICED -> "tuple(xs + [0])[:-1]";
          case TUPLE_SUBCLASS -> "Tuple(xs)";
          case LIST_APPENDED -> "appended(xs)";
          case LIST_COPIED -> "xs[:]";
          case SET -> "set(xs)";
          case FROZENSET -> "frozenset(xs)";
          case DICT_STORED -> "stored({}, named(xs))";
          case DICT_COPIED -> "stored({}, named(xs)).copy()";
          case DICT_KEYS -> "dict.fromkeys(xs)";
          case DICT_SUBCLASS -> "stored(Dict(), named(xs))";
          case INSTANCE_ATTRIBUTES -> "given(Plain(), named(xs))";
          case CLOSURE -> "lambda: xs";
          default -> throw new UnsupportedException(how);
        };
    PyObject elements = python.call("size: range(size)", size);
    elements.__setitem__(position, slots.get(item));
    slots.put(slot, python.call("xs: " + source, elements));
  }

  @Override
  public int length(int slot) {
    return slots.get(slot).__len__();
  }

  @Override
  public void getItem(int slot, int container, int index) {
    PyObject holder = slots.get(container);
    slots.put(
        slot,
        holder instanceof PySequence
            ? holder.__getitem__(index)
            : holder.__getattr__(field(index)));
  }

  @Override
  public void setItem(int slot, int index, int item) {
    PyObject holder = slots.get(slot);
    try {
      if (holder instanceof PySequence) {
        python.call("xs, i, x: operator.setitem(xs, i, x)", holder, index, slots.get(item));
      } else {
        holder.__setattr__(field(index), slots.get(item));
      }
    } catch (PyException raised) {
      throw raised.match(Py.TypeError) ? new RefusedException(raised.getMessage()) : raised;
    }
  }

  /** Jython compares the names of attributes by identity, as literals allow. */
  private static String field(int index) {
    return List.of("a", "b", "c", "d").get(index);
  }

  @Override
  public void extend(int slot, int item) {
    PyObject extended = slots.get(slot)._iadd(new PyTuple(slots.get(item)));
    slots.release(slot, 1);
    slots.put(slot, extended);
  }

  @Override
  public long hash(int slot) {
    return python.call("x: hash(x)", slots.get(slot)).asLong();
  }

  @Override
  public void put(int slot, int key, int value) {
    slots.get(slot).__setitem__(slots.get(key), slots.get(value));
  }

  @Override
  public boolean contains(int slot, int key) {
    return slots.get(slot).__contains__(slots.get(key));
  }

  @Override
  public void lookUp(int slot, int dict, int key) {
    slots.put(slot, slots.get(dict).__getitem__(slots.get(key)));
  }

  @Override
  public void remove(int slot, int key) {
    slots.get(slot).__delitem__(slots.get(key));
  }

  @Override
  public void clear(int slot) {
    slots.get(slot).invoke("clear");
  }
}
