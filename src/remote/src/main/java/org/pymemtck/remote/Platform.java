package org.pymemtck.remote;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The two ways in which systems spell commands and end processes. */
@API(status = INTERNAL)
public enum Platform {
  POSIX,
  WINDOWS;

  /** The one that the kit runs on. */
  public static final Platform CURRENT =
      System.getProperty("os.name").startsWith("Windows") ? WINDOWS : POSIX;
}
