package org.pymemtck.kit.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pymemtck.spi.Containers.Kind;

/**
 * A container that an experiment makes.
 *
 * @param size its items, or its entries, which have string keys
 */
@API(status = INTERNAL)
public record Shape(Kind kind, int size) {
  public static Shape tuple(int size) {
    return new Shape(Kind.TUPLE, size);
  }

  public static Shape dict(int entries) {
    return new Shape(Kind.DICT, entries);
  }

  /** Such as "tuples of size 3", for a message about tuples or dicts. */
  @Override
  public String toString() {
    return kind == Kind.TUPLE
        ? "tuples of size " + size
        : size == 0 ? "dicts" : "dicts of size " + size;
  }
}
