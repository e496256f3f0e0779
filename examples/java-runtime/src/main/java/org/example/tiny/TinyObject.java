package org.example.tiny;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** An object with a reference count. */
final class TinyObject {
  private static final long SENTINEL = Integer.MAX_VALUE;

  final Object value;
  final List<TinyObject> items = new ArrayList<>();
  private long count = 1;

  /** The value of a container is its kind. */
  TinyObject(Object value) {
    this.value = value;
  }

  long count() {
    return count;
  }

  TinyObject immortalised() {
    count = SENTINEL;
    return this;
  }

  TinyObject take() {
    if (count != SENTINEL) {
      count++;
    }
    return this;
  }

  /** Works through a queue, since a recursion would overflow on a deep nest. */
  void drop() {
    Deque<TinyObject> due = new ArrayDeque<>(List.of(this));
    while (!due.isEmpty()) {
      TinyObject object = due.pop();
      if (object.count != SENTINEL && --object.count == 0) {
        due.addAll(object.items);
        object.items.clear();
      }
    }
  }
}
