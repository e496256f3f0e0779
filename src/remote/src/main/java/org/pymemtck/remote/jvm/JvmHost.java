package org.pymemtck.remote.jvm;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.apiguardian.api.API;
import org.pymemtck.remote.ProtocolServer;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** The main class of the child JVM. Its arguments are a task, an id or "", and the class path. */
@API(status = INTERNAL)
public final class JvmHost {
  static final String SERVE = "serve";
  static final String LIST = "list";

  private JvmHost() {}

  /** Serves the protocol. What cannot be loaded is declined in the answer to hello. */
  public static void main(String[] arguments) {
    List<String> entries = List.of(arguments).subList(2, arguments.length);
    ProtocolServer.serveAndExit(
        () -> {
          List<Implementation> found = load(entries);
          return arguments[0].equals(LIST) ? new Listing(ids(found)) : pick(found, arguments[1]);
        });
  }

  private static List<Implementation> load(List<String> entries) {
    List<Implementation> found = new ArrayList<>();
    try {
      URL[] urls = new URL[entries.size()];
      for (int i = 0; i < urls.length; i++) {
        urls[i] = new File(entries.get(i)).toURI().toURL();
      }
      ClassLoader loader = new URLClassLoader(urls, new SpiOnlyLoader());
      Thread.currentThread().setContextClassLoader(loader);
      ServiceLoader.load(Implementation.class, loader).forEach(found::add);
    } catch (MalformedURLException | ServiceConfigurationError | LinkageError e) {
      String problem = e instanceof ServiceConfigurationError ? e.getMessage() : e.toString();
      throw new UnsupportedException(problem + (e.getCause() == null ? "" : ": " + rootOf(e)));
    }
    if (found.isEmpty()) {
      throw new UnsupportedException(
          "the class path has no implementation; name its class in META-INF/services/"
              + Implementation.class.getName());
    }
    return found;
  }

  private static Throwable rootOf(Throwable thrown) {
    Throwable root = thrown;
    for (int depth = 0; depth < 10 && root.getCause() != null; depth++) {
      root = root.getCause();
    }
    return root;
  }

  private static Implementation pick(List<Implementation> found, String id) {
    List<String> ids = ids(found);
    if (id.isEmpty() && found.size() == 1) {
      return found.get(0);
    } else if (ids.contains(id)) {
      return found.get(ids.indexOf(id));
    }
    String problem = id.isEmpty() ? "several implementations" : "no implementation named " + id;
    throw new UnsupportedException(
        "the class path has " + problem + "; choose with --impl from " + String.join(", ", ids));
  }

  private static List<String> ids(List<Implementation> found) {
    return found.stream().map(Implementation::id).toList();
  }

  /** Carries the ids in its name, a line each, so that listing is as guarded as running. */
  private record Listing(List<String> ids) implements Implementation {
    @Override
    public Descriptor describe() {
      return new Descriptor(String.join("\n", ids), "", "");
    }

    @Override
    public Session open(Mode mode) {
      throw new UnsupportedException("this child only lists implementations");
    }
  }
}
