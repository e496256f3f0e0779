package org.pymemtck.assurance.faults;

import java.util.List;
import java.util.function.LongConsumer;
import org.pymemtck.reference.memory.FreeListSet;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.Builtins;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.runtime.ThreadStates;
import org.pymemtck.reference.stack.Calls;
import org.pymemtck.spi.Definitions.Definition;
import org.pymemtck.spi.FrameLifetimes.Finish;
import org.pymemtck.spi.FrameLifetimes.Loss;

/** Runtimes in which definitions, frames or threads keep too much or too little. */
final class LifetimeFaults {
  static final List<Fault> ALL =
      List.of(
          Fault.in(
              "IMM-4",
              "what a program defines is immortal",
              "\"made\" to be freed",
              Builtins.class,
              sound ->
                  new Builtins(sound) {
                    @Override
                    public long define(Definition kind) {
                      long made = super.define(kind);
                      tracker.immortalise(made);
                      return made;
                    }
                  }),
          new Fault(
              "IMM-4",
              "starting a thread makes the definitions immortal",
              "\"before\" to be freed",
              Broken.following(
                  "switchThread",
                  vm ->
                      vm.memory()
                          .allocator()
                          .forEachObject(
                              object -> {
                                if (vm.memory().heap().typeOf(object) != Type.INSTANCE) {
                                  vm.gc().tracker().immortalise(object);
                                }
                              }))),
          Fault.in(
              "RUN-5",
              "threads share their free lists",
              "for size 17, found 3",
              ThreadStates.class,
              sound ->
                  new ThreadStates(sound) {
                    @Override
                    public FreeListSet freeLists() {
                      return allFreeLists().get(0);
                    }
                  }),
          Fault.in(
              "RUN-5",
              "a collection empties only its own thread's lists",
              "for size 17, found 3",
              ThreadStates.class,
              sound ->
                  new ThreadStates(sound) {
                    @Override
                    public List<FreeListSet> allFreeLists() {
                      return List.of(freeLists());
                    }
                  }),
          new Fault(
              "RUN-5",
              "what a thread made is lost when another takes over",
              "\"object\" to be freed",
              Broken.following(
                  "switchThread",
                  vm -> vm.memory().allocator().forEachObject(vm.memory().counts()::take))),
          Fault.in(
              "REF-17",
              "closing a generator with no handler only marks it as finished",
              "\"local\" to be freed",
              Calls.class,
              sound ->
                  new Calls(sound) {
                    @Override
                    protected void discard(long generator) {}
                  }),
          Fault.in(
              "REF-17",
              "an exception leaves the stack as it is",
              "\"operand\" to be freed",
              Calls.class,
              sound ->
                  new Calls(sound) {
                    @Override
                    protected void runToEnd(long generator, Finish how) {
                      empty(generator, LOCAL);
                      if (how == Finish.RETURN) {
                        empty(generator, OPERAND);
                      }
                    }
                  }),
          Fault.in(
              "REF-17",
              "a generator that returns keeps its locals",
              "\"local\" to be freed",
              Calls.class,
              sound ->
                  new Calls(sound) {
                    @Override
                    protected void runToEnd(long generator, Finish how) {
                      empty(generator, OPERAND);
                    }
                  }),
          Fault.in(
              "REF-17",
              "the collector is not shown a generator's stack",
              "to be freed",
              RecordType.class,
              sound ->
                  new RecordType(sound) {
                    @Override
                    public void traverse(long object, LongConsumer visitor) {
                      if (heap.typeOf(object) == Type.GENERATOR) {
                        visit(object, FIELDS, visitor);
                      } else {
                        super.traverse(object, visitor);
                      }
                    }
                  }),
          Fault.in(
              "REF-18",
              "a borrow stays a borrow when its lender goes",
              "use after free",
              Calls.class,
              sound ->
                  new Calls(sound) {
                    @Override
                    protected long outliveLender(long borrowed, Loss how) {
                      return borrowed;
                    }
                  }),
          Fault.in(
              "REF-18",
              "a borrow is given two counts when its frame is kept",
              "\"object\" to be freed",
              Calls.class,
              sound ->
                  new Calls(sound) {
                    @Override
                    protected long outliveLender(long borrowed, Loss how) {
                      long safe = super.outliveLender(borrowed, how);
                      return how == Loss.PASSED_TO_KEPT_FRAME ? references.dup(safe) : safe;
                    }
                  }));

  private LifetimeFaults() {}
}
