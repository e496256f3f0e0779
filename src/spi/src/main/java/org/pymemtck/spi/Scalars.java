package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Singletons, integers and strings. Each call asks the runtime afresh and remembers nothing. */
@API(status = STABLE)
public interface Scalars extends Capability {
  /** Objects that a runtime may keep just one of. */
  enum Singleton {
    NONE,
    TRUE,
    FALSE,
    NOT_IMPLEMENTED,
    ELLIPSIS,
    EMPTY_TUPLE,
    EMPTY_BYTES,
    EMPTY_FROZENSET
  }

  /** How to come by a singleton. */
  enum SingletonWay {
    /** By its name or literal; for the frozenset, {@code frozenset()}. */
    NAMED,
    /** As the result of work: a comparison, a bare return, {@code tuple([])} and the like. */
    COMPUTED
  }

  /** How to arrive at the integer v. H is 2**100, and M is H with the sign of v (H for 0). */
  enum IntegerWay {
    /** {@code int(str(v))}. */
    PARSE,
    /** {@code (v - 1) + 1}. */
    ADD_SMALL,
    /** {@code (v * 3) // 3}. */
    DIVIDE_SMALL,
    /** {@code (H + v) - H}. */
    SUBTRACT_HUGE,
    /** {@code (v * H) // H}. */
    DIVIDE_HUGE,
    /** {@code (3 * M + v) % M}. */
    MODULO_HUGE,
    /** {@code divmod(3 * M + v, M)[1]}. */
    DIVMOD_HUGE,
    /** {@code pow(M + v, 1, M)}. */
    POW_MODULO,
    /** {@code (v << 100) >> 100}. */
    SHIFT,
    /** {@code int.from_bytes} of v's eight signed bytes. */
    FROM_BYTES,
    /** {@code int(float(v))}. */
    FROM_FLOAT
  }

  /** How to arrive at a string of one character. */
  enum CharacterWay {
    /** {@code chr(c)}. */
    CHR,
    /** Indexing a longer string. */
    INDEX,
    /** Decoding its one Latin-1 byte. Only asked up to U+00FF. */
    DECODE_LATIN1,
    /** Decoding its UTF-8 bytes. */
    DECODE_UTF8
  }

  /** Puts a singleton into the slot. */
  void singleton(int slot, Singleton which, SingletonWay way);

  /** Computes an integer at run time. Its magnitude is below 2**53. */
  void integer(int slot, long value, IntegerWay way);

  /** The value of the integer in the slot. */
  long integerValue(int slot);

  /** Computes a string of one character at run time. */
  void character(int slot, int codePoint, CharacterWay way);

  /** The code point of the first character of the string in the slot. */
  int codePoint(int slot);

  /** Builds a string at run time, not interned, from 2 to 64 ASCII letters, digits and "_". */
  void string(int slot, String text);

  /** As {@link #string}, but an instance of a subclass of {@code str}. */
  void stringSubclass(int slot, String text);
}
