package org.pymemtck.kit.measure;

import static org.pymemtck.kit.measure.Reuse.DRAINING;
import static org.pymemtck.kit.measure.Reuse.FEW;

import java.util.Set;
import java.util.stream.IntStream;
import org.pymemtck.kit.run.TracedSession;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.UnsupportedException;

/**
 * Finds the keys list, though a table has no address to read. Markers of a table's size are
 * released, and new tables take their blocks. Once those tables are released too, a block that new
 * markers do not get is in the list.
 */
final class KeysReuse {
  private static final Shape WITH_TABLE = Shape.dict(1);
  private static final Shape WITHOUT_TABLE = Shape.dict(0);
  private static final int LARGEST_MARKER = 32;
  private static final int SLACK = 512;
  private static final int FEWEST = 128;
  private static final int DEEPEST = 2048;

  private final TracedSession session;
  private final int firstSlot;
  private final boolean collects;

  KeysReuse(TracedSession session, int firstSlot, boolean collects) {
    this.session = session;
    this.firstSlot = firstSlot;
    this.collects = collects;
  }

  Reading depth() {
    if (collects) {
      throw new UnsupportedException("a released dict does not give up its table at once");
    }
    Shape marker =
        IntStream.rangeClosed(0, LARGEST_MARKER)
            .mapToObj(size -> new Shape(Kind.TUPLE_SUBCLASS, size))
            .filter(this::marksTables)
            .findFirst()
            .orElseThrow(
                () -> new UnsupportedException("no keys table was seen to take an object's block"));
    for (int count = FEWEST; count <= DEEPEST; count *= 4) {
      int kept = missing(marker, WITH_TABLE, count, true);
      if (kept < count) {
        if (missing(marker, WITH_TABLE, count + FEW, false) != count + FEW
            || missing(marker, WITH_TABLE, count + FEW, true) != kept) {
          throw new UnsupportedException("the number of blocks that come back does not settle");
        }
        return Reading.ofKept(kept);
      }
    }
    return Reading.noLimitAsFarAs(DEEPEST);
  }

  /** The control: each table takes one marker's block, and a dict without a table takes none. */
  private boolean marksTables(Shape marker) {
    return missing(marker, WITH_TABLE, FEW, false) == FEW
        && missing(marker, WITHOUT_TABLE, FEW, false) == 0;
  }

  /** How many blocks of released markers are not to be had again after some dicts were made. */
  private int missing(Shape marker, Shape dict, int count, boolean releasesDicts) {
    try (Turnover round = new Turnover(session, firstSlot, false)) {
      round.make(dict, DRAINING);
      // Far more than there are dicts, since the first few may lie beside other free blocks.
      int markers = 3 * count;
      // Temporaries leave free blocks in the first and the last pool, so no marker lies in those.
      round.releaseHalf(round.make(marker, 2 * (SLACK + markers)) + SLACK, markers);
      // These take any other block that was freed meanwhile, so that no table does.
      int skimmers = round.make(marker, FEW);
      int dicts = round.make(dict, count);
      if (releasesDicts) {
        round.drop(dicts, count);
      }
      Set<Integer> taken = round.takenBy(marker, markers + SLACK);
      taken.addAll(round.turnsAt(skimmers, FEW));
      taken.remove(Turnover.ELSEWHERE);
      return markers - taken.size();
    }
  }
}
