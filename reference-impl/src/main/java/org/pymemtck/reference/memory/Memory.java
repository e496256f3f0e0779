package org.pymemtck.reference.memory;

/** The lowest layer as a whole, which nearly every mechanism above it works on. */
public record Memory(
    Arena arena, BlockAllocator allocator, Heap heap, Counts counts, Watches watches) {}
