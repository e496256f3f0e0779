package org.pymemtck.reference.memory;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;

/** Remembers which objects have been freed, without keeping any alive. */
@API(status = INTERNAL)
public final class Watches {
  /** One life of one address. A later object at the same address gets another. */
  private static final class Life {
    boolean over;
  }

  private final Map<Integer, Life> byNumber = new HashMap<>();
  private final Map<Long, Life> byAddress = new HashMap<>();

  /** Starts to watch an object. */
  public void watch(int number, long object) {
    byNumber.put(number, byAddress.computeIfAbsent(object, address -> new Life()));
  }

  /** Whether the watched object has yet to be freed. */
  public boolean isAlive(int number) {
    Life life = byNumber.get(number);
    if (life == null) {
      throw new IllegalArgumentException("watch " + number + " was never started");
    }
    return !life.over;
  }

  /** Hears that an object, watched or not, is gone. */
  public void objectFreed(long object) {
    Life life = byAddress.isEmpty() ? null : byAddress.remove(object);
    if (life != null) {
      life.over = true;
    }
  }
}
