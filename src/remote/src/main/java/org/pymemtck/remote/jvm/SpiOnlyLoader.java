package org.pymemtck.remote.jvm;

import org.pymemtck.spi.Implementation;

/** The parent of a user's class loader. It shows the JDK and the SPI, and nothing else of ours. */
final class SpiOnlyLoader extends ClassLoader {
  private static final String SPI = Implementation.class.getPackageName() + ".";

  SpiOnlyLoader() {
    super(ClassLoader.getPlatformClassLoader());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.startsWith(SPI)) {
      return Implementation.class.getClassLoader().loadClass(name);
    }
    throw new ClassNotFoundException(name);
  }
}
