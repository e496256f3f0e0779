package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import org.apiguardian.api.API;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.FreeLists;
import org.pymemtck.spi.Session;

/** Free lists. */
@API(status = INTERNAL)
public final class FreeListSteps {
  public static final String HOLDS = "{freeList} holds( as many as) {amount}";

  private static final String TUPLES = "the free list for tuples of size ";
  private static final String THAT_SIZE = "the free list for tuples of that size";

  private final World world;
  private final ObjectMaker maker;

  /** What a free list keeps. */
  public enum Content {
    TUPLES,
    DICTS,
    KEYS_TABLES
  }

  /** One of the free lists; {@code size} is that of its tuples. */
  public record FreeList(Content content, int size) {
    /** What it keeps, for messages. */
    public String label() {
      return switch (content) {
        case TUPLES -> "tuples in the free list for size " + size;
        case DICTS -> "dicts in the dict list";
        case KEYS_TABLES -> "keys tables in the keys list";
      };
    }
  }

  public FreeListSteps(World world, ObjectMaker maker) {
    this.world = world;
    this.maker = maker;
  }

  /**
   * {@code the dict list}, {@code the keys list}, {@code the free list for tuples of size 3}, or
   * {@code the free list for tuples of that size}, which is the size of the tuple made last.
   */
  @ParameterType("the dict list|the keys list|" + THAT_SIZE + "|" + TUPLES + ScenarioSteps.AMOUNT)
  public FreeList freeList(String text) {
    if (text.equals(THAT_SIZE)) {
      return new FreeList(Content.TUPLES, maker.lastTupleSize());
    }
    if (text.startsWith(TUPLES)) {
      return new FreeList(
          Content.TUPLES, ScenarioSteps.amountIn(text.substring(TUPLES.length()), world).count());
    }
    return new FreeList(text.equals("the dict list") ? Content.DICTS : Content.KEYS_TABLES, 0);
  }

  /** Makes and holds objects until it is empty. */
  @Given("{freeList} is drained")
  public void drain(FreeList list) {
    int length = length(list);
    if (length > 0) {
      int slot = world.slots().fresh(length);
      switch (list.content()) {
        case TUPLES -> maker.create(slot, length, Kind.TUPLE, maker.nones(list.size()));
        case DICTS -> maker.create(slot, length, Kind.DICT);
        case KEYS_TABLES -> maker.create(slot, length, Kind.DICT, maker.none());
      }
      Expect.amount(length(list), 0, list.label() + " once all " + length + " had been asked for");
    }
  }

  /** Checks the list's length. */
  @Then(HOLDS)
  public void holds(FreeList list, Amount length) {
    Expect.amount(length(list), length, list.label());
  }

  private int length(FreeList list) {
    FreeLists lists = world.use(FreeLists.class);
    int length =
        switch (list.content()) {
          case TUPLES -> lists.tupleListLength(list.size());
          case DICTS -> lists.dictListLength();
          case KEYS_TABLES -> lists.keysListLength();
        };
    Expect.that(
        length >= 0 && length <= Session.SLOTS / 4,
        () -> "expected a believable number of " + list.label() + ", found " + length);
    return length;
  }
}
