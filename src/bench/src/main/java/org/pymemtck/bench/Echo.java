package org.pymemtck.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A Python that writes back each line that it reads: what a pipe costs with no work behind it. */
final class Echo {
  private static final int ROUND_TRIPS = 300_000;
  private static final String LOOP = "import os\nwhile line := os.read(0, 4096): os.write(1, line)";
  private static final byte[] LINE =
      "{\"op\":\"setItem\",\"slot\":12,\"index\":0,\"item\":7}\n".getBytes(UTF_8);

  private Echo() {}

  static double roundTripsPerSecond(String python) throws IOException {
    long start = System.nanoTime();
    Process process = new ProcessBuilder(python, "-c", LOOP).start();
    try (OutputStream requests = process.getOutputStream();
        InputStream replies = process.getInputStream()) {
      for (int done = 0; done < ROUND_TRIPS; done++) {
        requests.write(LINE);
        requests.flush();
        if (replies.readNBytes(LINE.length).length < LINE.length) {
          throw new IOException("the echo ended early");
        }
      }
    }
    return ROUND_TRIPS / ((System.nanoTime() - start) / 1e9);
  }
}
