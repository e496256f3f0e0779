package org.pymemtck.reference;

/** The standard parts. */
public final class Parts extends org.pymemtck.reference.runtime.Parts {}
