package org.pymemtck.kit.check;

/** Something wrong on one line of a feature. */
record Slip(int line, String cause) {}
