package org.pymemtck.reference.runtime;

import org.pymemtck.reference.stack.Calls;
import org.pymemtck.reference.stack.FrameStack;
import org.pymemtck.reference.stack.TaggedReferences;

/** The mechanisms behind running functions. */
public record StackLayer(TaggedReferences references, FrameStack frames, Calls calls) {}
