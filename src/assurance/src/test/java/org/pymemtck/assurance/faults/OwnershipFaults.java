package org.pymemtck.assurance.faults;

import java.util.List;
import org.pymemtck.reference.stack.TaggedReferences;

/** Runtimes whose stack references take or drop the wrong counts. */
final class OwnershipFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.in(
              "REF-3",
              "New takes no count",
              "reference(s) to \"object\", found 1",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long fromNew(long object) {
                      return fromBorrow(object);
                    }
                  }),
          Fault.in(
              "REF-3",
              "New does not see that an object is immortal",
              "the tag of \"ref\" to be 1",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    protected boolean needsNoCount(long object) {
                      return counts.isDeferred(object);
                    }
                  }),
          Fault.in(
              "REF-4",
              "Steal takes a count",
              "reference(s) to \"object\", found 3",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long fromSteal(long object) {
                      return fromNew(object);
                    }
                  }),
          Fault.in(
              "REF-4",
              "Steal does not tag an immortal",
              "the tag of \"ref\" to be 1",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long fromSteal(long object) {
                      requireObject(object);
                      return object;
                    }
                  }),
          Fault.in(
              "REF-5",
              "a borrow counts",
              "reference(s) to \"object\", found 3",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long fromBorrow(long object) {
                      return fromNew(object);
                    }
                  }),
          Fault.in(
              "REF-6",
              "stealing from a borrow adds no count",
              "expected 3 reference(s) to \"object\", found 2",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long asSteal(long ref) {
                      return objectOf(ref);
                    }
                  }),
          Fault.in(
              "REF-6",
              "stealing an owned count adds one",
              "expected 2 reference(s) to \"object\", found 3",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long asSteal(long ref) {
                      return asNew(ref);
                    }
                  }),
          Fault.in(
              "REF-6",
              "AsPyObjectBorrow adds a count",
              "reference(s) to \"object\", found 4",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long asBorrow(long ref) {
                      return asNew(ref);
                    }
                  }),
          Fault.in(
              "REF-6",
              "AsPyObjectNew adds no count",
              "reference(s) to \"object\", found 2",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long asNew(long ref) {
                      return objectOf(ref);
                    }
                  }),
          Fault.in(
              "REF-7",
              "a null object is borrowed as NULL",
              "FromPyObjectBorrow of \"nothing\"' to be refused",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long fromBorrow(long object) {
                      return object | UNCOUNTED;
                    }
                  }),
          Fault.in(
              "REF-7",
              "AsPyObjectBorrow refuses NULL",
              "found it refused",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long asBorrow(long ref) {
                      return objectOf(ref);
                    }
                  }),
          Fault.in(
              "REF-7",
              "New turns a null object into NULL",
              "FromPyObjectNew of \"nothing\"' to be refused",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long fromNew(long object) {
                      return object == 0 ? NULL : super.fromNew(object);
                    }
                  }),
          Fault.in(
              "REF-7",
              "Steal turns a null object into NULL",
              "FromPyObjectSteal of \"nothing\"' to be refused",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long fromSteal(long object) {
                      return object == 0 ? NULL : super.fromSteal(object);
                    }
                  }),
          Fault.in(
              "REF-7",
              "the conversions that count take NULL too",
              "AsPyObjectNew of \"null\"' to be refused",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long asNew(long ref) {
                      return ref == NULL ? 0 : super.asNew(ref);
                    }

                    @Override
                    public long asSteal(long ref) {
                      return ref == NULL ? 0 : super.asSteal(ref);
                    }
                  }),
          Fault.in(
              "REF-8",
              "DUP takes no count",
              "expected 3 reference(s) to \"object\", found 2",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long dup(long ref) {
                      return ref;
                    }
                  }),
          Fault.in(
              "REF-8",
              "DUP of a borrow owns a count",
              "expected 2 reference(s) to \"object\", found 3",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long dup(long ref) {
                      return ownsCount(ref) ? super.dup(ref) : makeHeapSafe(ref);
                    }
                  }),
          Fault.in(
              "REF-8",
              "Borrow overwrites an inline integer's tag",
              "not an inline integer",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long borrow(long ref) {
                      return super.borrow(ref & ~TAG);
                    }
                  }),
          Fault.in(
              "REF-9",
              "CLOSE drops a count for a borrow",
              "expected 2 reference(s) to \"object\", found 1",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public void close(long ref) {
                      super.close(isInteger(ref) || ref == NULL ? ref : ref & ~TAG);
                    }
                  }),
          Fault.in(
              "REF-9",
              "CLEAR leaves the word in place",
              "IsNull of \"owning\"",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long clear(long ref) {
                      super.clear(ref);
                      return ref;
                    }
                  }),
          Fault.in(
              "REF-9",
              "XCLOSE refuses NULL",
              "found it refused",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public void xclose(long ref) {
                      close(ref);
                    }
                  }),
          Fault.in(
              "REF-9",
              "CLOSE never drops the last count",
              "\"object\" to be freed",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public void close(long ref) {
                      if (!ownsCount(ref) || counts.countOf(objectOf(ref)) > 1) {
                        super.close(ref);
                      }
                    }
                  }),
          Fault.in(
              "REF-10",
              "MakeHeapSafe leaves a borrow as it is",
              "the tag of \"ref\" to be 0",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long makeHeapSafe(long ref) {
                      return ref;
                    }
                  }),
          Fault.in(
              "REF-10",
              "MakeHeapSafe adds a count to an owning reference",
              "reference(s) to \"object\", found 3",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long makeHeapSafe(long ref) {
                      return ownsCount(ref) ? dup(ref) : super.makeHeapSafe(ref);
                    }
                  }));

  private OwnershipFaults() {}
}
