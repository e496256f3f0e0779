package org.pymemtck.reference.memory;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The lowest layer as a whole, which nearly every mechanism above it works on. */
@API(status = INTERNAL)
public record Memory(
    Arena arena, BlockAllocator allocator, Heap heap, Counts counts, Watches watches) {}
