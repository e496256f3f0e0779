package org.pymemtck.assurance.faults;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.gc.CycleFinder;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.BlockAllocator;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.spi.RefusedException;

/** Runtimes with broken collector heads and rings. */
final class HeadFaults {
  static final List<Fault> ALL =
      List.of(
          needlessHead(Type.INTEGER),
          needlessHead(Type.STRING),
          Fault.in(
              "GC-1",
              "the head has a third word",
              "bytes before \"a\", found 24",
              Heap.class,
              sound ->
                  new Heap(sound) {
                    @Override
                    public long allocate(Type type, int words) {
                      return hasHead(type)
                          ? initialise(
                              Arena.offset(
                                  allocator.allocate(
                                      HEAD + 1 + words, BlockAllocator.Role.HEADED_OBJECT),
                                  HEAD + 1),
                              type)
                          : super.allocate(type, words);
                    }

                    @Override
                    public long blockOf(long object) {
                      return isCollectable(object) ? Arena.offset(object, -HEAD - 1) : object;
                    }
                  }),
          Fault.in(
              "GC-2",
              "relinking loses the finalised flag",
              "found no flag",
              Rings.class,
              sound ->
                  new Rings(sound) {
                    @Override
                    public void append(long ring, long head) {
                      clearFlag(head, FINALISED);
                      super.append(ring, head);
                    }
                  }),
          Fault.in(
              "GC-2",
              "a survivor keeps the collecting flag",
              "found both flags",
              CycleFinder.class,
              sound ->
                  new CycleFinder(sound) {
                    @Override
                    protected void restore(long head, long previous) {
                      rings.setPrevious(head, previous);
                    }
                  }),
          Fault.in(
              "GC-2",
              "a new object starts with the collecting flag",
              "found the collecting flag",
              Tracker.class,
              sound ->
                  new Tracker(sound) {
                    @Override
                    public void track(long object) {
                      super.track(object);
                      rings.setFlag(Rings.headOf(object), Rings.COLLECTING);
                    }
                  }),
          Fault.in(
              "GC-3",
              "untracking leaves the next word",
              "\"a\" to be untracked",
              Rings.class,
              sound ->
                  new Rings(sound) {
                    @Override
                    public void setNext(long head, long next) {
                      if (next != 0) {
                        super.setNext(head, next);
                      }
                    }
                  }),
          Fault.in(
              "GC-3",
              "a tuple of harmless items stays linked",
              "\"tuple\" to be untracked",
              TupleType.class,
              sound ->
                  new TupleType(sound) {
                    @Override
                    public boolean needsTracking(long tuple) {
                      return true;
                    }
                  }),
          Fault.in(
              "GC-4",
              "a new object becomes the first of generation 0",
              "from the end of generation 0",
              Tracker.class,
              sound ->
                  new Tracker(sound) {
                    @Override
                    public void track(long object) {
                      super.track(object);
                      long head = Rings.headOf(object);
                      rings.unlink(head);
                      rings.append(rings.next(state().ring(0)), head);
                    }
                  }),
          Fault.in(
              "GC-5",
              "untracking joins the neighbours one way only",
              "the previous word of \"c\"",
              Rings.class,
              sound ->
                  new Rings(sound) {
                    @Override
                    public void unlink(long head) {
                      setNext(previous(head), next(head));
                    }
                  }),
          Fault.in(
              "GC-6",
              "a tracked object is silently tracked again",
              "to be refused",
              Tracker.class,
              sound ->
                  new Tracker(sound) {
                    @Override
                    public void track(long object) {
                      untrack(object);
                      super.track(object);
                    }
                  }),
          Fault.in(
              "GC-6",
              "tracking an integer is ignored",
              "to be refused",
              Tracker.class,
              sound ->
                  new Tracker(sound) {
                    @Override
                    public void track(long object) {
                      if (heap.isCollectable(object)) {
                        super.track(object);
                      }
                    }
                  }),
          Fault.in(
              "GC-6",
              "an object that was tracked once is refused for good",
              "found it refused",
              Tracker.class,
              sound ->
                  new Tracker(sound) {
                    private final Set<Long> seen = new HashSet<>();

                    @Override
                    protected void checkTrackable(long object) {
                      super.checkTrackable(object);
                      if (!seen.add(object)) {
                        throw new RefusedException("the object is tracked already");
                      }
                    }
                  }),
          Fault.in(
              "GC-21",
              "the scratch count is the real one",
              "reference(s) to",
              CycleFinder.class,
              sound ->
                  new CycleFinder(sound) {
                    @Override
                    protected void restore(long head, long previous) {
                      long object = Rings.objectOf(head);
                      write(object, Heap.COUNT, scratchOf(object));
                      super.restore(head, previous);
                    }
                  }),
          Fault.in(
              "GC-21",
              "a survivor's previous word is not restored",
              "to be linked both ways",
              CycleFinder.class,
              sound ->
                  new CycleFinder(sound) {
                    @Override
                    protected void restore(long head, long previous) {
                      super.restore(head, head);
                    }
                  }),
          Fault.in(
              "GC-21",
              "the scratch counts are kept in a table beside the heap",
              "a scratch count of 5",
              CycleFinder.class,
              sound ->
                  new CycleFinder(sound) {
                    private final Map<Long, Long> table = new HashMap<>();

                    @Override
                    protected long scratchOf(long object) {
                      return table.get(object);
                    }

                    @Override
                    protected void setScratch(long object, long count) {
                      table.put(object, count);
                      rings.setPrevious(Rings.headOf(object), 0);
                    }
                  }),
          Fault.in(
              "GC-23",
              "asking about an object with no head is an error",
              "no head",
              Tracker.class,
              sound ->
                  new Tracker(sound) {
                    @Override
                    public boolean isTracked(long object) {
                      if (heap.typeOf(object) == Type.BYTES) {
                        throw new IllegalStateException("no head");
                      }
                      return super.isTracked(object);
                    }
                  }),
          new Fault(
              "GC-23",
              "every answer is no, in a runtime that has generations",
              "\"instance\" to be tracked",
              Broken.design(Trait.TRACKING_HIDDEN)));

  private HeadFaults() {}

  private static Fault needlessHead(Type scalar) {
    return Fault.in(
        "GC-1",
        "each " + Fault.words(scalar) + " has a head too",
        "expected 0 bytes before \"a\", found 16",
        Heap.class,
        sound ->
            new Heap(sound) {
              @Override
              protected boolean hasHead(Type type) {
                return type == scalar || super.hasHead(type);
              }
            });
  }
}
