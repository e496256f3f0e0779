package org.pymemtck.spi;

/** The one thing that any garbage collector can be asked. */
public interface Collector extends Capability {
  /** Runs one full collection, and the finalisers that it brings due. */
  void collectAll();
}
