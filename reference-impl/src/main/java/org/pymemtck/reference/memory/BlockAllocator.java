package org.pymemtck.reference.memory;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Set;
import java.util.function.LongConsumer;
import org.apiguardian.api.API;
import org.pymemtck.spi.RefusedException;

/**
 * Hands out blocks of the arena. A freed block waits for the next request of its size, so an
 * address comes back even where no free list is involved.
 *
 * <p>One word before each block holds its size and its role, which lets a sweep walk the arena.
 * That word is the block's label.
 */
@API(status = INTERNAL)
public class BlockAllocator {
  /** What a block holds. */
  public enum Role {
    /** Nothing: the block has been given back. */
    FREE,
    /** Memory that is set aside for good, and not counted. */
    STATIC,
    /** An array or a table that some object owns. */
    RAW,
    /** An object. */
    OBJECT,
    /** A collector head, and then an object. */
    HEADED_OBJECT
  }

  private static final Role[] ROLES = Role.values();
  private static final int ROLE_BITS = 3;

  /**
   * The upper half of a free block's label leads to the block of its size that was freed before.
   */
  private static final int LINK_SHIFT = 32;

  /** By size, the block that was freed last, or 0. */
  private long[] lastFreed = new long[64];

  private long allocated;
  private int successesLeft;
  private int failuresLeft;

  private final Arena arena;

  public BlockAllocator(Arena arena) {
    this.arena = arena;
  }

  /** Sets zeroed words aside for the life of the process. */
  public long reserve(int words) {
    long block = fresh(words);
    label(block, words, Role.STATIC);
    return block;
  }

  /** Lets so many allocations succeed, and then fails so many. */
  public void fail(int after, int count) {
    successesLeft = after;
    failuresLeft = count;
  }

  /** Whether the next allocation would fail. */
  public boolean isExhausted() {
    return failuresLeft > 0 && successesLeft == 0;
  }

  /**
   * Hands out a zeroed block.
   *
   * @throws RefusedException if there is no memory, as the runtime's {@code MemoryError}
   */
  public long allocate(int words, Role role) {
    if (isExhausted()) {
      failuresLeft--;
      throw new RefusedException("MemoryError");
    }
    successesLeft = Math.max(0, successesLeft - 1);
    long block = words < lastFreed.length && lastFreed[words] != 0 ? reuse(words) : fresh(words);
    arena.revive(block, words);
    label(block, words, role);
    allocated++;
    return block;
  }

  /** Takes a block back. */
  public void free(long block) {
    if (!isHandedOut(block)) {
      throw new MemoryFault(
          roleOf(block) == Role.FREE ? "double free of the block" : "free of static memory", block);
    }
    int words = sizeOf(block);
    arena.poison(block, words);
    label(block, words, Role.FREE);
    keepForReuse(block, words);
    allocated--;
  }

  /** How many blocks are handed out. */
  public long allocatedBlocks() {
    return allocated;
  }

  /** Visits every object in a block that is handed out. The visitor may free it. */
  public void forEachObject(LongConsumer visitor) {
    forEachBlock(
        block -> {
          if (roleOf(block) != Role.RAW) {
            visitor.accept(roleOf(block) == Role.OBJECT ? block : Arena.offset(block, Heap.HEAD));
          }
        });
  }

  /** Takes back every block but these. */
  public void freeAllBut(Set<Long> spared) {
    forEachBlock(
        block -> {
          if (!spared.contains(block)) {
            free(block);
          }
        });
  }

  private void forEachBlock(LongConsumer visitor) {
    long block = Arena.offset(Arena.START, 1);
    while (block < arena.end()) {
      if (isHandedOut(block)) {
        visitor.accept(block);
      }
      block = Arena.offset(block, sizeOf(block) + 1);
    }
  }

  private void keepForReuse(long block, int words) {
    if (words >= lastFreed.length) {
      lastFreed = Arrays.copyOf(lastFreed, 2 * words);
    }
    long link = lastFreed[words] == 0 ? 0 : (lastFreed[words] - Arena.START) / Arena.WORD;
    arena.write(block, -1, arena.read(block, -1) | (link << LINK_SHIFT));
    lastFreed[words] = block;
  }

  private long reuse(int words) {
    long block = lastFreed[words];
    int link = (int) (arena.read(block, -1) >>> LINK_SHIFT);
    lastFreed[words] = link == 0 ? 0 : Arena.offset(Arena.START, link);
    return block;
  }

  private long fresh(int words) {
    return Arena.offset(arena.extend(words + 1), 1);
  }

  private boolean isHandedOut(long block) {
    Role role = roleOf(block);
    return role != Role.FREE && role != Role.STATIC;
  }

  @SuppressWarnings("EnumOrdinal") // The number never leaves this arena.
  private void label(long block, int words, Role role) {
    arena.write(block, -1, ((long) words << ROLE_BITS) | role.ordinal());
  }

  private int sizeOf(long block) {
    return (int) arena.read(block, -1) >>> ROLE_BITS;
  }

  private Role roleOf(long block) {
    return ROLES[(int) (arena.read(block, -1) & ((1 << ROLE_BITS) - 1))];
  }
}
