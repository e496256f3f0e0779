package org.pymemtck.reference.objects;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.ObjectType;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.Scalars.CharacterWay;

/** Strings: a length, then one word for each code point. Those of one Latin-1 letter are cached. */
@API(status = INTERNAL)
public class StringType extends ObjectType {
  private static final int LENGTH = Heap.HEADER;
  private static final int CODE_POINTS = LENGTH + 1;
  private static final int CHARACTER_WORDS = CODE_POINTS + 1;

  private final Map<String, Long> internedByRuntime = new HashMap<>();
  private long cache;

  protected final Settings settings;
  protected final Tracker tracker;
  protected final Supplier<Map<String, Long>> internedByInterpreter;

  public StringType(
      Settings settings,
      Memory memory,
      Tracker tracker,
      Supplier<Map<String, Long>> internedByInterpreter) {
    super(memory);
    this.settings = settings;
    this.tracker = tracker;
    this.internedByInterpreter = internedByInterpreter;
  }

  /** A stand-in for another, with the same needs. */
  protected StringType(StringType other) {
    this(other.settings, other.memory, other.tracker, other.internedByInterpreter);
  }

  /** How many code points, from U+0000 on, are cached. */
  protected int cachedCharacters() {
    return 256;
  }

  /** Fills the cache. */
  public void createCache() {
    cache = allocator.reserve(cachedCharacters() * CHARACTER_WORDS);
    for (int codePoint = 0; codePoint < cachedCharacters(); codePoint++) {
      long string = heap.initialiseGlobal(cached(codePoint), Type.STRING);
      write(string, LENGTH, 1);
      write(string, CODE_POINTS, codePoint);
    }
  }

  /** Where a cached string lies. */
  protected long cached(int codePoint) {
    return Arena.offset(cache, codePoint * CHARACTER_WORDS);
  }

  /** A reference to a string of one character. Every way to one ends in the same look-up. */
  public long character(int codePoint, CharacterWay way) {
    return codePoint < cachedCharacters()
        ? counts.take(cached(codePoint))
        : create(Type.STRING, Character.toString(codePoint));
  }

  /** A new string, or instance of a subclass, whatever its text. */
  public long create(Type type, String text) {
    int length = text.codePointCount(0, text.length());
    long string = heap.allocate(type, CODE_POINTS + length);
    write(string, LENGTH, length);
    for (int i = 0; i < length; i++) {
      write(string, CODE_POINTS + i, text.codePointAt(text.offsetByCodePoints(0, i)));
    }
    if (type == Type.STRING_SUBCLASS) {
      tracker.track(string);
    }
    return string;
  }

  /** The text of a string. */
  public String textOf(long string) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < read(string, LENGTH); i++) {
      text.appendCodePoint((int) read(string, CODE_POINTS + i));
    }
    return text.toString();
  }

  /** A reference to the one interned string that has this string's text. */
  public long intern(long string) {
    long interned = internTable().computeIfAbsent(textOf(string), text -> string);
    if (immortalisesInterned()) {
      tracker.immortalise(interned);
    }
    return counts.take(interned);
  }

  /** The table owns no count, so a mortal string has to leave it when it dies. */
  public void forgetIfInterned(long object) {
    if (!internTable().isEmpty() && heap.typeOf(object) == Type.STRING) {
      internTable().remove(textOf(object), object);
    }
  }

  /** The interned strings that the running interpreter sees, by their text. */
  protected Map<String, Long> internTable() {
    return settings.has(Trait.INTERNING_PER_INTERPRETER)
        ? internedByInterpreter.get()
        : internedByRuntime;
  }

  /** Interpreters share no lock, so they can only share a string whose count stands still. */
  protected boolean immortalisesInterned() {
    return !settings.has(Trait.INTERNED_STRINGS_MORTAL);
  }

  @Override
  public int sizeOf(long string) {
    return CODE_POINTS + (int) read(string, LENGTH);
  }

  @Override
  public void deallocate(long string) {
    forgetIfInterned(string);
    super.deallocate(string);
  }

  @Override
  public long hash(long string) {
    return textOf(string).hashCode();
  }

  @Override
  public boolean hasSameValue(long one, long other) {
    return textOf(one).equals(textOf(other));
  }
}
