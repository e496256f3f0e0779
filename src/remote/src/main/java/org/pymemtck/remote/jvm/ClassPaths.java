package org.pymemtck.remote.jvm;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipFile;
import org.pymemtck.spi.UnavailableException;

/** Reads class paths. A class loader passes over a bad entry in silence, and this does not. */
final class ClassPaths {
  private ClassPaths() {}

  /** The absolute entries of a class path as {@code java -cp} takes it, {@code lib/*} included. */
  static List<String> entries(String classpath) {
    List<String> entries = new ArrayList<>();
    for (String entry : classpath.split(File.pathSeparator, -1)) {
      File file = new File(entry).getAbsoluteFile();
      if (file.getName().equals("*")) {
        jarsIn(new File(file.getParent())).forEach(jar -> entries.add(checked(jar)));
      } else if (!entry.isEmpty()) {
        entries.add(checked(file));
      }
    }
    if (entries.isEmpty()) {
      throw new UnavailableException("the class path '" + classpath + "' names no jar or folder");
    }
    return entries;
  }

  /** The jar or folder that a class of ours was loaded from. */
  static String homeOf(Class<?> type) {
    try {
      return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI()).getPath();
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new UnavailableException("cannot tell which file holds " + type.getName() + ": " + e);
    }
  }

  private static List<File> jarsIn(File folder) {
    File[] jars = folder.listFiles((in, name) -> name.toLowerCase(Locale.ROOT).endsWith(".jar"));
    if (jars == null) {
      throw new UnavailableException("the class path names " + folder + ", which is not a folder");
    }
    Arrays.sort(jars);
    return List.of(jars);
  }

  private static String checked(File entry) {
    if (!entry.exists()) {
      throw new UnavailableException("the class path names " + entry + ", which does not exist");
    }
    if (!entry.isDirectory()) {
      try {
        new ZipFile(entry).close();
      } catch (IOException e) {
        throw new UnavailableException(
            "the class path names " + entry + ", which is not a jar: " + e.getMessage());
      }
    }
    return entry.getPath();
  }
}
