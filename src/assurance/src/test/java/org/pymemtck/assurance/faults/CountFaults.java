package org.pymemtck.assurance.faults;

import java.util.List;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.gc.Releaser;
import org.pymemtck.reference.memory.Counts;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.ListType;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.objects.StringType;

/** Runtimes that count references wrongly, or mishandle immortal objects. */
final class CountFaults {
  static final List<Fault> ALL =
      List.of(
          new Fault(
              "IMM-1",
              "the globals merely start with a high count",
              "found mortal",
              Broken.design(Trait.NO_IMMORTALS)),
          Fault.in(
              "IMM-1",
              "the cached characters are mortal",
              "the character U+0000",
              Heap.class,
              sound ->
                  new Heap(sound) {
                    @Override
                    public long initialiseGlobal(long object, Type type) {
                      return type == Type.STRING
                          ? initialise(object, type)
                          : super.initialiseGlobal(object, type);
                    }
                  }),
          Fault.in(
              "IMM-2",
              "only a take looks for the sentinel",
              "found mortal",
              Counts.class,
              sound ->
                  new Counts(sound) {
                    @Override
                    public void drop(long object) {
                      if (isImmortal(object)) {
                        arena.write(object, Heap.COUNT, sentinel() - 1);
                      } else {
                        super.drop(object);
                      }
                    }
                  }),
          Fault.in(
              "IMM-2",
              "making an object immortal adds no more than a flag that is lost",
              "\"immortal\" to be alive",
              Counts.class,
              sound ->
                  new Counts(sound) {
                    @Override
                    public void makeImmortal(long object) {}
                  }),
          Fault.in(
              "IMM-3",
              "a replaced field keeps its count",
              "reference(s) to \"old\", found 2",
              RecordType.class,
              sound ->
                  new RecordType(sound) {
                    @Override
                    public void assign(long object, int index, long item) {
                      write(object, FIELDS + index, counts.take(item));
                    }
                  }),
          Fault.in(
              "IMM-3",
              "an instance waits for a collection to be freed",
              "\"a\" to be freed",
              Releaser.class,
              sound ->
                  new Releaser(sound) {
                    @Override
                    public void release(long object) {
                      if (heap.typeOf(object) == Type.INSTANCE) {
                        write(object, Heap.COUNT, 1);
                      } else {
                        super.release(object);
                      }
                    }
                  }),
          Fault.in(
              "IMM-3",
              "a dead list keeps its counts",
              "reference(s) to \"a\", found 4",
              ListType.class,
              sound ->
                  new ListType(sound) {
                    @Override
                    public void deallocate(long list) {
                      heap.free(list);
                    }
                  }),
          Fault.in(
              "IMM-3",
              "a replaced item of a list keeps its count",
              "reference(s) to \"old\", found 2",
              ListType.class,
              sound ->
                  new ListType(sound) {
                    @Override
                    public void assign(long list, int index, long item) {
                      counts.take(item(list, index));
                      super.assign(list, index, item);
                    }
                  }),
          Fault.in(
              "IMM-3",
              "a dead string's block is never given back",
              "to go back to the allocator, found 0",
              StringType.class,
              sound ->
                  new StringType(sound) {
                    @Override
                    public void deallocate(long string) {
                      forgetIfInterned(string);
                    }
                  }));

  private CountFaults() {}
}
