package org.pymemtck.kit.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import org.apiguardian.api.API;

/** Reads files as people save them, and writes files whole or not at all. */
@API(status = INTERNAL)
public final class TextFiles {
  /** The most that a profile, a baseline or a feature may hold. */
  public static final int HANDWRITTEN_MEBIBYTES = 4;

  private TextFiles() {}

  /**
   * Reads UTF-8, or UTF-16 with a byte-order mark. The text has no mark, and "\n" for line ends.
   *
   * @param what the kind of file, for messages
   */
  public static String read(Path file, String what, int mebibytes) {
    int limit = mebibytes << 20;
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(limit + 1);
    } catch (IOException e) {
      throw new InputException("cannot read the " + what + " " + file + ": " + cause(e));
    }
    if (bytes.length > limit) {
      throw new InputException(
          "the " + what + " " + file + " is larger than the limit of " + mebibytes + " MiB");
    }
    String text = decode(bytes, file, what).replace("\r\n", "\n").replace('\r', '\n');
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static String decode(byte[] bytes, Path file, String what) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    Charset charset = mark == 0xFFFE || mark == 0xFEFF ? UTF_16 : UTF_8;
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean sound = !charset.newDecoder().decode(in, out, true).isError();
    String text = out.flip().toString();
    if (text.indexOf('\0') >= 0 || (!sound && charset.equals(UTF_16))) {
      throw new InputException("the " + what + " " + file + " is not text: save it as UTF-8");
    }
    if (!sound) {
      throw new InputException(
          "%s:%d: the byte 0x%02X is not UTF-8. The %s may be in Windows-1252 or Latin-1: save it as UTF-8"
              .formatted(file, (text + ".").lines().count(), in.get(), what));
    }
    return text;
  }

  /** Whether the file is marked read-only, which holds even for a user who may write anything. */
  public static boolean isReadOnly(Path file) {
    try {
      return !Files.isWritable(file)
          || (Files.getFileAttributeView(file, PosixFileAttributeView.class) != null
              && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file)).contains("w"));
    } catch (IOException e) {
      return true;
    }
  }

  /** Replaces the file in one step, so that an interruption leaves the old or the new one. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  /** As {@link #write(Path, String)}. */
  public static void write(Path file, byte[] bytes) {
    try {
      boolean exists = Files.exists(file);
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      if (exists && !Files.isRegularFile(target)) {
        throw new FileSystemException(null, null, "it is not a regular file");
      }
      Path draft =
          target.resolveSibling(
              "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
      if (!Files.isDirectory(draft.resolveSibling("."))) {
        Files.createDirectories(draft.getParent());
      }
      try {
        Files.write(draft, bytes);
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException("cannot write " + file + ": " + cause(e));
    }
  }

  /** Says in a user's words why a file operation failed. */
  public static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file, not a folder";
    }
    if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(e.getMessage());
  }
}
