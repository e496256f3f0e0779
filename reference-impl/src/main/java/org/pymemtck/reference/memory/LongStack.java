package org.pymemtck.reference.memory;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** A stack of words outside the arena, without boxing. */
@API(status = INTERNAL)
public final class LongStack {
  private long[] words = new long[8];
  private int size;

  /** Adds a word on top. */
  public void push(long word) {
    if (size == words.length) {
      words = Arrays.copyOf(words, 2 * size);
    }
    words[size++] = word;
  }

  /** Removes the top word. */
  public long pop() {
    return words[--size];
  }

  /** Whether there is nothing to pop. */
  public boolean isEmpty() {
    return size == 0;
  }
}
