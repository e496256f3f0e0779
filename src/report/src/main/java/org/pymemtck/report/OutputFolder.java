package org.pymemtck.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.TextFiles;

/**
 * The folder named by {@code --out}. The kit knows its own files by the stamp at their top, which
 * survives being committed or passed between CI jobs, and touches no other.
 */
@API(status = INTERNAL)
public final class OutputFolder {
  private static final int STAMP_WITHIN_BYTES = 256;
  private static final String LOCK = ".pymem-tck.lock";

  private final Path root;

  /** Touches nothing yet. */
  public OutputFolder(Path root) {
    this.root = root;
  }

  /** Refuses, before anything is changed, unless each of these files is absent or the kit's. */
  public void requireFree(Collection<String> names) {
    for (String name : names) {
      Path file = root.resolve(name);
      if (Files.exists(file, NOFOLLOW_LINKS) && !isOurs(file)) {
        throw refusal(file + " was not written by pymem-tck, so it stays");
      }
      Path folder = file.toAbsolutePath().getParent();
      while (folder != null && !Files.exists(folder, NOFOLLOW_LINKS)) {
        folder = folder.getParent();
      }
      if (folder != null && !Files.isDirectory(folder)) {
        throw refusal(folder + " is not a folder");
      }
    }
  }

  private static InputException refusal(String cause) {
    return new InputException(cause + ": move it, or choose another folder with --out");
  }

  /** Runs the change while no other run is changing the folder, so that files never mix. */
  public void exclusively(Runnable change) {
    // A file lock keeps out other processes only.
    synchronized (OutputFolder.class) {
      try {
        if (!Files.isDirectory(root)) {
          Files.createDirectories(root);
        }
        try (FileChannel lock =
            FileChannel.open(root.resolve(LOCK), CREATE, WRITE, NOFOLLOW_LINKS)) {
          lockIfAble(lock);
          change.run();
        }
      } catch (IOException e) {
        throw new InputException("cannot write in " + root + ": " + TextFiles.cause(e));
      }
    }
  }

  private static void lockIfAble(FileChannel channel) {
    try {
      channel.lock();
    } catch (IOException ignored) {
      // Some network file systems have no locks. Each file still appears whole.
    }
  }

  /** Writes a file, whole or not at all, that {@link #requireFree} has allowed. */
  public void write(String name, String text) {
    TextFiles.write(root.resolve(name), text);
  }

  /** Removes the file if the kit wrote it. */
  public void remove(String name) {
    removeIfOurs(root.resolve(name));
  }

  /** Removes the matching files that the kit wrote from a subfolder, or from the top for "". */
  public void removeAll(String subfolder, String glob) {
    Path folder = root.resolve(subfolder);
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      files.forEach(OutputFolder::removeIfOurs);
    } catch (IOException e) {
      throw new InputException("cannot clear " + folder + ": " + TextFiles.cause(e));
    }
  }

  private static void removeIfOurs(Path file) {
    try {
      if (Files.exists(file, NOFOLLOW_LINKS) && isOurs(file)) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new InputException("cannot remove " + file + ": " + TextFiles.cause(e));
    }
  }

  private static boolean isOurs(Path file) {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      // Another run may have removed its own file since we saw it.
      return Files.notExists(file, NOFOLLOW_LINKS);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(STAMP_WITHIN_BYTES), ISO_8859_1).contains(ResultsJson.STAMP);
    } catch (IOException e) {
      return e instanceof NoSuchFileException;
    }
  }
}
