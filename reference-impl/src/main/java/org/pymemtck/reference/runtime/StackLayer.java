package org.pymemtck.reference.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pymemtck.reference.stack.Calls;
import org.pymemtck.reference.stack.FrameStack;
import org.pymemtck.reference.stack.TaggedReferences;

/** The mechanisms behind running functions. */
@API(status = INTERNAL)
public record StackLayer(TaggedReferences references, FrameStack frames, Calls calls) {}
