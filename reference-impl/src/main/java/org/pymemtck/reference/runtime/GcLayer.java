package org.pymemtck.reference.runtime;

import org.pymemtck.reference.gc.CycleCollector;
import org.pymemtck.reference.gc.Releaser;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.gc.Scheduler;
import org.pymemtck.reference.gc.Tracker;

/** The mechanisms that decide when an object ends. */
public record GcLayer(
    Rings rings,
    Scheduler scheduler,
    Tracker tracker,
    CycleCollector collector,
    Releaser releaser) {}
