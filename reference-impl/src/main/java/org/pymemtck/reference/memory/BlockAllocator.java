package org.pymemtck.reference.memory;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.pymemtck.reference.Machine;
import org.pymemtck.reference.Mechanism;
import org.pymemtck.reference.gc.Rings;

/**
 * Hands out blocks of the arena. A freed block waits for the next request of its size, so an
 * address comes back even where no free list is involved.
 *
 * <p>One word before each block holds its size and its role, which lets a sweep walk the arena.
 */
public class BlockAllocator extends Mechanism {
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

  private final Map<Integer, LongStack> freedBySize = new HashMap<>();
  private long allocated;

  public BlockAllocator(Machine vm) {
    super(vm);
  }

  /** Sets zeroed words aside for the life of the process. */
  public long reserve(int words) {
    long block = fresh(words);
    label(block, words, Role.STATIC);
    return block;
  }

  /** Hands out a zeroed block. */
  public long allocate(int words, Role role) {
    LongStack freed = freedBySize.get(words);
    long block = freed == null || freed.isEmpty() ? fresh(words) : freed.pop();
    vm.arena.revive(block, words);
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
    vm.arena.poison(block, words);
    label(block, words, Role.FREE);
    freedBySize.computeIfAbsent(words, size -> new LongStack()).push(block);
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
            visitor.accept(roleOf(block) == Role.OBJECT ? block : Rings.objectOf(block));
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
    while (block < vm.arena.end()) {
      if (isHandedOut(block)) {
        visitor.accept(block);
      }
      block = Arena.offset(block, sizeOf(block) + 1);
    }
  }

  private long fresh(int words) {
    return Arena.offset(vm.arena.extend(words + 1), 1);
  }

  private boolean isHandedOut(long block) {
    Role role = roleOf(block);
    return role != Role.FREE && role != Role.STATIC;
  }

  @SuppressWarnings("EnumOrdinal") // The number never leaves this arena.
  private void label(long block, int words, Role role) {
    write(block, -1, ((long) words << ROLE_BITS) | role.ordinal());
  }

  private int sizeOf(long block) {
    return (int) (read(block, -1) >> ROLE_BITS);
  }

  private Role roleOf(long block) {
    return ROLES[(int) (read(block, -1) & ((1 << ROLE_BITS) - 1))];
  }
}
