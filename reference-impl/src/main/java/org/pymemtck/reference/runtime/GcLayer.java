package org.pymemtck.reference.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pymemtck.reference.gc.CycleCollector;
import org.pymemtck.reference.gc.Releaser;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.gc.Scheduler;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.gc.WeakTable;

/** The mechanisms that decide when an object ends. */
@API(status = INTERNAL)
public record GcLayer(
    Rings rings,
    Scheduler scheduler,
    Tracker tracker,
    WeakTable weakTable,
    CycleCollector collector,
    Releaser releaser) {}
