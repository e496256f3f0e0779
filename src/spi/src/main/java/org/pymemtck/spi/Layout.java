package org.pymemtck.spi;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** How an object lies in memory. */
@API(status = STABLE)
public interface Layout extends Capability {
  /** The bytes in a machine word. */
  int wordSize();

  /** The bytes of the object's block that come before its address. */
  int prefixSize(int slot);

  /** The words of the object's block, from its address to its end. */
  long[] words(int slot);
}
