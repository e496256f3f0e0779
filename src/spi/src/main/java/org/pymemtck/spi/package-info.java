/**
 * What an implementation provides to the kit. Implementations observe and the kit judges: every
 * operation does one thing or reads one fact, and none reports a limit.
 *
 * <h2>Slots</h2>
 *
 * <p>The kit keeps objects in numbered slots, from 0 up to {@link org.pymemtck.spi.Session#SLOTS}.
 * A full slot owns exactly one reference, as a Python variable does. The kit only ever writes to an
 * empty slot. A parameter named {@code slot} is the slot that is written or examined. Other slots
 * are named for their part, such as {@code key} or {@code items}.
 *
 * <h2>Watching without disturbing</h2>
 *
 * <p>An operation has the effects its comment names and no others. What an adapter does for its own
 * ends must not show in a count, a free list, a generation or the number of allocated blocks.
 *
 * <h2>Gaps and growth</h2>
 *
 * <p>Any operation may throw {@link org.pymemtck.spi.UnsupportedException}. Later releases add
 * capabilities, default methods and enum constants, so give a {@code switch} over an enum of this
 * package a default branch that throws it.
 */
package org.pymemtck.spi;
