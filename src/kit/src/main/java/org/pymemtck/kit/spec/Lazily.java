package org.pymemtck.kit.spec;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;

/** A run has thousands of scenarios, whose steps are mostly read once or never. */
@API(status = INTERNAL)
public final class Lazily {
  private Lazily() {}

  /** A view that makes each item as it is read, and keeps none. */
  public static <T, R> List<R> mapped(List<T> items, Function<T, R> make) {
    return new AbstractList<>() {
      @Override
      public R get(int index) {
        return make.apply(items.get(index));
      }

      @Override
      public int size() {
        return items.size();
      }
    };
  }
}
