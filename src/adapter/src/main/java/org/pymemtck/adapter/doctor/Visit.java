package org.pymemtck.adapter.doctor;

import java.util.List;
import java.util.function.Supplier;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.ReferenceCounts;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** A session of a check, which makes do with whichever operations an unfinished adapter has. */
record Visit(Session session) {
  <T extends Capability> T use(Class<T> capability) {
    return session.capability(capability);
  }

  Identity identity() {
    return use(Identity.class);
  }

  Generations generations() {
    return use(Generations.class);
  }

  long referenceCount(int slot) {
    return use(ReferenceCounts.class).referenceCount(slot);
  }

  long blocks() {
    return use(Allocator.class).allocatedBlocks();
  }

  void integer(int slot, long value) {
    use(Scalars.class).integer(slot, value, Scalars.IntegerWay.PARSE);
  }

  void create(int slot, int count, Kind kind) {
    use(Containers.class).create(slot, count, kind, new int[0]);
  }

  /** Makes mutable objects, since no runtime may share those. */
  void createMutable(int slot, int count) {
    Object unused =
        firstSupported(
            List.of(Kind.INSTANCE, Kind.LIST, Kind.DICT).stream()
                .<Supplier<Kind>>map(
                    kind ->
                        () -> {
                          create(slot, count, kind);
                          return kind;
                        })
                .toList());
  }

  /** For a runtime that frees nothing before it collects. */
  void collectIfPossible() {
    try {
      use(Collector.class).collectAll();
    } catch (UnsupportedException e) {
      // Then whatever is freed is freed at once.
    }
  }

  /** The answer of the first way that is not unsupported. */
  static <T> T firstSupported(List<Supplier<T>> ways) {
    for (Supplier<T> way : ways.subList(0, ways.size() - 1)) {
      try {
        return way.get();
      } catch (UnsupportedException e) {
        // The next way may do.
      }
    }
    return ways.get(ways.size() - 1).get();
  }
}
