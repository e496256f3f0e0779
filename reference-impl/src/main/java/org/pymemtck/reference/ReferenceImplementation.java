package org.pymemtck.reference;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.reference.runtime.Parts;
import org.pymemtck.reference.session.ReferenceSession;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;

/** The bundled runtime. Each session gets a memory of its own. */
@API(status = INTERNAL)
public final class ReferenceImplementation implements Implementation {
  private static final String VERSION =
      ResourceBundle.getBundle("org.pymemtck.reference.version", Locale.ROOT).getString("version");

  private final Settings settings;
  private final Parts parts;

  /** The runtime in the preset {@code documented}. */
  public ReferenceImplementation() {
    this(Presets.DOCUMENTED);
  }

  /** A runtime with these settings. */
  public ReferenceImplementation(Settings settings) {
    this(settings, new Parts());
  }

  /** A runtime with these settings, built from these parts. */
  public ReferenceImplementation(Settings settings, Parts parts) {
    this.settings = settings;
    this.parts = parts;
  }

  /**
   * The runtime in one of its presets.
   *
   * @throws UnavailableException if there is no such preset
   */
  public static ReferenceImplementation preset(String name) {
    return new ReferenceImplementation(Presets.named(name));
  }

  /** The names of the presets, {@code documented} first. */
  public static List<String> presets() {
    return Presets.names();
  }

  @Override
  public Descriptor describe() {
    return new Descriptor("reference", VERSION, settings.name());
  }

  @Override
  public int edition() {
    return 3;
  }

  @Override
  public Session open(Mode mode) {
    return new ReferenceSession(new Machine(settings, mode, parts));
  }
}
