package org.pymemtck.reference.memory;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What would be a crash or silent corruption in C. */
@API(status = INTERNAL)
public final class MemoryFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Says what went wrong, and at which address. */
  public MemoryFault(String what, long address) {
    super(what + " at 0x" + Long.toHexString(address));
  }
}
