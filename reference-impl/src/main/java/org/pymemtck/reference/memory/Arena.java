package org.pymemtck.reference.memory;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** Memory: 64-bit words at byte addresses, in pages that are added as they are needed. */
@API(status = INTERNAL)
public final class Arena {
  /** The bytes in a word. Addresses are multiples of this, which leaves low bits for tags. */
  public static final int WORD = 8;

  /** Small numbers are not addresses, so a null or a count is never mistaken for one. */
  public static final long START = 1L << 32;

  private static final int PAGE_BITS = 12;
  private static final int PAGE_WORDS = 1 << PAGE_BITS;

  /** Fills freed memory. No count, address or integer of this runtime looks like it. */
  private static final long POISON = 0xDDDD_DDDD_DDDD_DDDDL;

  private long[][] pages = new long[4][];
  private int pageCount;
  private long end = START;

  /** The address that lies some words past another. */
  public static long offset(long address, int words) {
    return address + (long) words * WORD;
  }

  /** Adds zeroed words at the end, and returns the address of the first. */
  public long extend(int words) {
    long first = end;
    end = offset(end, words);
    while ((long) pageCount * PAGE_WORDS * WORD < end - START) {
      if (pageCount == pages.length) {
        pages = Arrays.copyOf(pages, 2 * pageCount);
      }
      pages[pageCount++] = new long[PAGE_WORDS];
    }
    return first;
  }

  /** The address after the last word. */
  public long end() {
    return end;
  }

  /** Reads a word that is in use. */
  public long read(long address) {
    long word = load(indexOf(address));
    if (word == POISON) {
      throw useAfterFree(address);
    }
    return word;
  }

  /** The word that lies {@code index} words past an address. */
  public long read(long address, int index) {
    return read(offset(address, index));
  }

  /** Replaces the word that lies {@code index} words past an address. */
  public void write(long address, int index, long word) {
    write(offset(address, index), word);
  }

  /** Replaces a word that is in use. */
  public void write(long address, long word) {
    int index = indexOf(address);
    if (load(index) == POISON) {
      throw useAfterFree(address);
    }
    store(index, word);
  }

  /** Zeroes words, and makes them usable again. */
  public void revive(long address, int words) {
    fill(address, words, 0);
  }

  /** Makes any touch of these words an error. */
  public void poison(long address, int words) {
    fill(address, words, POISON);
  }

  private void fill(long address, int words, long word) {
    for (int index = indexOf(address), last = index + words - 1; index <= last; index++) {
      store(index, word);
    }
  }

  // These methods are kept small enough for Java's quick compiler to inline them.

  private long load(int index) {
    return pages[index >> PAGE_BITS][index & (PAGE_WORDS - 1)];
  }

  private void store(int index, long word) {
    pages[index >> PAGE_BITS][index & (PAGE_WORDS - 1)] = word;
  }

  private int indexOf(long address) {
    if (isWild(address)) {
      throw wildPointer(address);
    }
    return (int) ((address - START) >>> 3);
  }

  private boolean isWild(long address) {
    return ((address - START) | (end - 1 - address) | -(address & (WORD - 1))) < 0;
  }

  private static MemoryFault useAfterFree(long address) {
    return new MemoryFault("use after free: touched a freed block", address);
  }

  private static MemoryFault wildPointer(long address) {
    return new MemoryFault("wild pointer: there is no word", address);
  }
}
