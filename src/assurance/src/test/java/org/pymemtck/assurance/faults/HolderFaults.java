package org.pymemtck.assurance.faults;

import java.util.List;
import org.pymemtck.reference.gc.CycleFinder;
import org.pymemtck.reference.gc.Releaser;
import org.pymemtck.reference.memory.Type;

/** Runtimes in which one type of holder is wrong, and the others are sound. */
final class HolderFaults {
  static final List<Fault> ALL =
      List.of(
          silent(Type.TUPLE),
          silent(Type.LIST),
          silent(Type.DICT),
          silent(Type.INSTANCE),
          forgetful(Type.TUPLE),
          forgetful(Type.LIST),
          forgetful(Type.DICT),
          forgetful(Type.INSTANCE),
          seldomForgetful(Type.TUPLE),
          seldomForgetful(Type.LIST),
          seldomForgetful(Type.DICT),
          seldomForgetful(Type.INSTANCE),
          recursive(Type.LIST),
          recursive(Type.INSTANCE),
          unmarked(Type.INSTANCE),
          overstating(Type.TUPLE),
          overstating(Type.LIST),
          overstating(Type.DICT),
          overstating(Type.INSTANCE));

  private HolderFaults() {}

  private static Fault silent(Type type) {
    return new Fault(
        "HOLD-1",
        "no " + Fault.words(type) + " tells the collector what it holds",
        "\"item\" to be freed",
        Broken.untraversed(type));
  }

  private static Fault forgetful(Type type) {
    return Fault.in(
        "HOLD-2",
        "a dead " + Fault.words(type) + " drops nothing",
        "\"item\" to be freed",
        Releaser.class,
        sound ->
            new Releaser(sound) {
              @Override
              protected void deallocate(long object) {
                if (heap.typeOf(object) == type) {
                  heap.free(object);
                } else {
                  super.deallocate(object);
                }
              }
            });
  }

  private static Fault seldomForgetful(Type type) {
    return Fault.in(
        "HOLD-3",
        "one dead " + Fault.words(type) + " in a hundred drops nothing",
        "reference(s) to \"item\"",
        Releaser.class,
        sound ->
            new Releaser(sound) {
              private int dead;

              @Override
              protected void deallocate(long object) {
                if (heap.typeOf(object) == type && ++dead % 100 == 0) {
                  heap.free(object);
                } else {
                  super.deallocate(object);
                }
              }
            });
  }

  private static Fault recursive(Type type) {
    return Fault.in(
        "HOLD-4",
        "no dead " + Fault.words(type) + " is ever put aside",
        "StackOverflowError",
        Releaser.class,
        sound ->
            new Releaser(sound) {
              @Override
              protected void postpone(long object) {
                if (heap.typeOf(object) == type) {
                  deallocate(object);
                } else {
                  super.postpone(object);
                }
              }
            });
  }

  private static Fault unmarked(Type type) {
    return Fault.in(
        "HOLD-5",
        "what a reachable " + Fault.words(type) + " holds is not marked",
        "\"witness\" to be alive",
        CycleFinder.class,
        sound ->
            new CycleFinder(sound) {
              @Override
              protected void markReferentsOf(long object, long ring) {
                if (heap.typeOf(object) != type) {
                  super.markReferentsOf(object, ring);
                }
              }
            });
  }

  private static Fault overstating(Type type) {
    return Fault.in(
        "HOLD-5",
        "what each " + Fault.words(type) + " holds is subtracted twice",
        "\"inner\" to be alive",
        CycleFinder.class,
        sound ->
            new CycleFinder(sound) {
              @Override
              protected void subtractReferencesOf(long object) {
                super.subtractReferencesOf(object);
                if (heap.typeOf(object) == type) {
                  super.subtractReferencesOf(object);
                }
              }

              @Override
              protected void setScratch(long object, long count) {
                super.setScratch(object, Math.max(0, count));
              }
            });
  }
}
