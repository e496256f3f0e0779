package org.pymemtck.kit.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.OptionalInt;
import org.apiguardian.api.API;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Scalars.IntegerWay;
import org.pymemtck.spi.Session;

/** Finds the ends of the range of integers that are one object however often they are asked for. */
@API(status = INTERNAL)
public final class IntegerCache {
  /** How many empty slots in a row the experiment needs. It leaves them empty. */
  public static final int SLOTS = 2;

  private static final int FARTHEST = 1 << 20;

  private final Session session;
  private final int slot;

  public IntegerCache(Session session, int firstSlot) {
    this.session = session;
    this.slot = firstSlot;
  }

  /** The last cached integer on the way from 0 downwards (-1) or upwards (1). */
  public Reading end(int direction) {
    if (!isCached(0)) {
      return Reading.NONE;
    }
    OptionalInt outside = Search.smallest(0, FARTHEST, far -> !isCached(direction * far));
    return outside.isPresent()
        ? Reading.of(direction * (outside.getAsInt() - 1L))
        : Reading.noLimitAsFarAs((long) direction * FARTHEST);
  }

  private boolean isCached(int value) {
    session.capability(Scalars.class).integer(slot, value, IntegerWay.PARSE);
    session.capability(Scalars.class).integer(slot + 1, value, IntegerWay.PARSE);
    boolean same = session.capability(Identity.class).same(slot, slot + 1);
    session.capability(Identity.class).release(slot, SLOTS);
    return same;
  }
}
