package org.pymemtck.kit.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** The limits of the caches and free lists, which scenarios and discovery measure alike. */
@API(status = INTERNAL)
public enum Limit {
  SMALLEST_CACHED_INTEGER,
  LARGEST_CACHED_INTEGER,
  LARGEST_RECYCLED_TUPLE,
  TUPLE_LIST_DEPTH,
  DICT_LIST_DEPTH,
  KEYS_LIST_DEPTH;

  /** Calls pass their arguments in smaller tuples, which would disturb a full list. */
  static final int TUPLE_SIZE = 5;

  /** Its name in profiles and results. */
  public String setting() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Finds it with whichever of the two it needs. */
  public Reading measure(Supplier<IntegerCache> integers, Supplier<Reuse> lists) {
    return switch (this) {
      case SMALLEST_CACHED_INTEGER -> integers.get().end(-1);
      case LARGEST_CACHED_INTEGER -> integers.get().end(1);
      case LARGEST_RECYCLED_TUPLE -> lists.get().largestTuple();
      case TUPLE_LIST_DEPTH -> lists.get().depth(Shape.tuple(TUPLE_SIZE));
      case DICT_LIST_DEPTH -> lists.get().depth(Shape.dict(0));
      case KEYS_LIST_DEPTH -> lists.get().keysDepth();
    };
  }
}
