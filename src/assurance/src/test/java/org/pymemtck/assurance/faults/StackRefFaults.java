package org.pymemtck.assurance.faults;

import java.util.List;
import java.util.function.LongConsumer;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.stack.DebugTable;
import org.pymemtck.reference.stack.FrameStack;
import org.pymemtck.reference.stack.TaggedReferences;
import org.pymemtck.spi.Frames.Load;
import org.pymemtck.spi.StackRefDebugging.Report;
import org.pymemtck.spi.StackRefs.Check;
import org.pymemtck.spi.StackRefs.Constant;

/** Runtimes with broken stack references. */
final class StackRefFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.in(
              "REF-1",
              "a borrow has the owning tag",
              "the tag of \"ref\" to be 1",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long borrow(long ref) {
                      return ref;
                    }
                  }),
          Fault.in(
              "REF-1",
              "inline integers have tag 2",
              "to be 3 (profile documented), found 2",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long tagInt(long value) {
                      return super.tagInt(value) - 1;
                    }
                  }),
          Fault.in(
              "REF-2",
              "ERROR is NULL",
              "IsError of \"null\"",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long constant(Constant which) {
                      return super.constant(which == Constant.ERROR ? Constant.NULL : which);
                    }
                  }),
          Fault.in(
              "REF-2",
              "IsFalse holds for None too",
              "IsFalse of \"none\"",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public boolean check(long ref, Check check) {
                      return super.check(ref, check)
                          || (check == Check.IS_FALSE && super.check(ref, Check.IS_NONE));
                    }
                  }),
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
                  }),
          Fault.in(
              "REF-11",
              "UntagInt loses the sign",
              "UntagInt of \"ref\" to be -1",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long untagInt(long ref) {
                      return ref >>> TAG_BITS;
                    }
                  }),
          Fault.in(
              "REF-11",
              "TagInt keeps 32 bits",
              "UntagInt of \"ref\" to be 999999999999999999",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long tagInt(long value) {
                      return super.tagInt(value << 32 >> 32);
                    }
                  }),
          Fault.in(
              "REF-11",
              "the increment adds two",
              "UntagInt of \"ref\" to be 0, found 1",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long increment(long ref) {
                      return super.increment(super.increment(ref));
                    }
                  }),
          Fault.in(
              "REF-12",
              "LOAD_FAST_BORROW counts",
              "expected 2 reference(s) to \"object\", found 3",
              FrameStack.class,
              sound ->
                  new FrameStack(sound) {
                    @Override
                    public void load(int number, Load instruction) {
                      super.load(number, Load.LOAD_FAST);
                    }
                  }),
          Fault.in(
              "REF-13",
              "a frame counts a deferred object",
              "more reference(s) to \"deferred\", found 2",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    protected boolean needsNoCount(long object) {
                      return counts.isImmortal(object);
                    }
                  }),
          Fault.in(
              "REF-13",
              "nothing is deferred",
              "\"deferred\" to be alive",
              RecordType.class,
              sound ->
                  new RecordType(sound) {
                    @Override
                    protected long deferIfFreeThreaded(long object) {
                      return object;
                    }
                  }),
          Fault.in(
              "REF-14",
              "other threads' frames are missed",
              "\"deferred\" to be alive",
              FrameStack.class,
              sound ->
                  new FrameStack(sound) {
                    @Override
                    protected void scan(Frame frame, LongConsumer visitor) {
                      if (frame.thread == 0) {
                        super.scan(frame, visitor);
                      }
                    }
                  }),
          Fault.in(
              "REF-14",
              "another thread's stack is missed",
              "\"deferred\" to be alive",
              FrameStack.class,
              sound ->
                  new FrameStack(sound) {
                    @Override
                    protected void scan(Frame frame, LongConsumer visitor) {
                      if (frame.thread == 0) {
                        super.scan(frame, visitor);
                      } else {
                        visitIfDeferred(frame.local, visitor);
                      }
                    }
                  }),
          Fault.in(
              "REF-15",
              "leaks are not looked for",
              "a leak of the reference made on line 20], found []",
              DebugTable.class,
              sound ->
                  new DebugTable(sound) {
                    @Override
                    public void checkForLeaks() {}
                  }),
          Fault.in(
              "REF-15",
              "a lender may close before its borrow",
              "CLOSE is applied to \"ref\"' to be refused",
              DebugTable.class,
              sound ->
                  new DebugTable(sound) {
                    @Override
                    protected void checkNoBorrows(long id, Entry lender) {}
                  }),
          Fault.in(
              "REF-15",
              "reports do not say where a reference was made",
              "made on an unknown line",
              DebugTable.class,
              sound ->
                  new DebugTable(sound) {
                    @Override
                    public void atLine(int line) {}
                  }),
          Fault.in(
              "REF-16",
              "a second close passes for a use after close",
              "found [a use after close",
              DebugTable.class,
              sound ->
                  new DebugTable(sound) {
                    @Override
                    protected boolean remembersCloses() {
                      return false;
                    }
                  }),
          Fault.in(
              "REF-16",
              "the first close's line is lost",
              "first on line 0",
              DebugTable.class,
              sound ->
                  new DebugTable(sound) {
                    @Override
                    protected void report(Report report) {
                      super.report(new Report(report.problem(), report.madeAt(), 0));
                    }
                  }));

  private StackRefFaults() {}
}
