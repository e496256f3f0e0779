package org.example.tiny;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Scalars.Singleton;

/** Makes objects, and keeps those that exist only once. */
final class TinyHeap {
  private final Map<Object, TinyObject> shared = new HashMap<>();

  TinyObject singleton(Singleton which) {
    return shared(which);
  }

  TinyObject integer(long value) {
    return value >= -5 && value <= 256 ? shared(value) : new TinyObject(value);
  }

  TinyObject string(String text) {
    return text.length() == 1 && text.charAt(0) < 256 ? shared(text) : new TinyObject(text);
  }

  /** A dict keeps its keys and values in turn. */
  TinyObject container(Kind kind, List<TinyObject> items) {
    if (kind == Kind.TUPLE && items.isEmpty()) {
      return singleton(Singleton.EMPTY_TUPLE);
    }
    TinyObject container = new TinyObject(kind);
    items.forEach(item -> container.items.add(item.take()));
    while (kind == Kind.INSTANCE && container.items.size() < Containers.INSTANCE_FIELDS) {
      container.items.add(singleton(Singleton.NONE));
    }
    return container;
  }

  private TinyObject shared(Object value) {
    return shared.computeIfAbsent(value, key -> new TinyObject(key).immortalised());
  }
}
