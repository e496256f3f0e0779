package org.pymemtck.assurance.faults;

import java.util.List;
import java.util.function.LongConsumer;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.stack.FrameStack;
import org.pymemtck.reference.stack.TaggedReferences;
import org.pymemtck.spi.Frames.Load;

/** Runtimes with broken frames or deferred counts. */
final class FrameFaults {
  static final List<Fault> ALL =
      List.of(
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
              "REF-12",
              "LOAD_FAST borrows",
              "expected 3 reference(s) to \"object\", found 2",
              FrameStack.class,
              sound ->
                  new FrameStack(sound) {
                    @Override
                    public void load(int number, Load instruction) {
                      super.load(number, Load.LOAD_FAST_BORROW);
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
              "REF-13",
              "a frame counts no object at all",
              "reference(s) to \"object\", found 1",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    protected boolean needsNoCount(long object) {
                      return true;
                    }
                  }),
          Fault.in(
              "REF-13",
              "counts are deferred under a global lock too",
              "reference(s) to \"method\"",
              RecordType.class,
              sound ->
                  new RecordType(sound) {
                    @Override
                    protected long deferIfFreeThreaded(long object) {
                      counts.defer(object);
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
              "REF-14",
              "the collecting thread's own frames are missed",
              "\"deferred\" to be alive",
              FrameStack.class,
              sound ->
                  new FrameStack(sound) {
                    @Override
                    protected void scan(Frame frame, LongConsumer visitor) {
                      if (frame.thread != 0) {
                        super.scan(frame, visitor);
                      }
                    }
                  }));

  private FrameFaults() {}
}
