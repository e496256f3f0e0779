package org.pymemtck.assurance.faults;

import java.util.List;
import org.pymemtck.reference.stack.TaggedReferences;
import org.pymemtck.spi.StackRefs.Check;
import org.pymemtck.spi.StackRefs.Constant;

/** Runtimes with broken tags, constants or inline integers. */
final class TagFaults {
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
              "REF-1",
              "the owning tag and the no-count tag are swapped",
              "the tag of \"ref\" to be 0",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long fromNew(long object) {
                      return super.fromNew(object) ^ UNCOUNTED;
                    }
                  }),
          new Fault(
              "REF-1", "the tag has a word of its own", "16", Broken.answering("refSize", 16)),
          Fault.in(
              "REF-1",
              "RefcountOnObject takes an inline integer for an owner",
              "RefcountOnObject of \"inline\" to be false",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public boolean isCountedOnObject(long ref) {
                      return (ref & 3) != UNCOUNTED;
                    }
                  }),
          new Fault(
              "REF-1",
              "RefcountOnObject is always true",
              "RefcountOnObject of \"borrowed\" to be false",
              Broken.answering("refOwnsCount", true)),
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
          confuses(Check.IS_NULL, Check.IS_NONE, "IsNull of \"none\""),
          confuses(Check.IS_NONE, Check.IS_NULL, "IsNone of \"null\""),
          confuses(Check.IS_TRUE, Check.IS_FALSE, "IsTrue of \"false\""),
          confuses(Check.IS_FALSE, Check.IS_NONE, "IsFalse of \"none\""),
          Fault.in(
              "REF-2",
              "the tests know the constants, and no other word for the same object",
              "IsNone of \"ref\" to be true",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    protected boolean needsNoCount(long object) {
                      return false;
                    }

                    @Override
                    public boolean check(long ref, Check check) {
                      return !ownsCount(ref) && super.check(ref, check);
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
              "REF-11",
              "TagInt of 0 is NULL",
              "not an inline integer",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public long tagInt(long value) {
                      return value == 0 ? NULL : super.tagInt(value);
                    }
                  }),
          Fault.in(
              "REF-11",
              "LongCheck forgets that a boolean is an integer",
              "LongCheck of \"true\"",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public boolean check(long ref, Check check) {
                      boolean bool =
                          super.check(ref, Check.IS_TRUE) || super.check(ref, Check.IS_FALSE);
                      return super.check(ref, check) && !(check == Check.LONG_CHECK && bool);
                    }
                  }),
          Fault.in(
              "REF-11",
              "LongCheck forgets inline integers",
              "LongCheck of \"inline\"",
              TaggedReferences.class,
              sound ->
                  new TaggedReferences(sound) {
                    @Override
                    public boolean check(long ref, Check check) {
                      return super.check(ref, check)
                          && !(check == Check.LONG_CHECK && isInteger(ref));
                    }
                  }));

  private TagFaults() {}

  private static Fault confuses(Check broken, Check other, String clue) {
    return Fault.in(
        "REF-2",
        Fault.words(broken) + " holds wherever " + Fault.words(other) + " does",
        clue,
        TaggedReferences.class,
        sound ->
            new TaggedReferences(sound) {
              @Override
              public boolean check(long ref, Check check) {
                return super.check(ref, check) || (check == broken && super.check(ref, other));
              }
            });
  }
}
