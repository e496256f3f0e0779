package org.example.tiny;

import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** A runtime with the caches and reference counts, and no free lists or cycle collector. */
public final class TinyRuntime implements Implementation {
  @Override
  public Descriptor describe() {
    return new Descriptor("tiny", "1.0", "");
  }

  @Override
  public Session open(Mode mode) {
    if (mode != Mode.DEFAULT) {
      throw new UnsupportedException("the tiny runtime has one mode");
    }
    return new TinySession();
  }
}
