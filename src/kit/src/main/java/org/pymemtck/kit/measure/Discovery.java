package org.pymemtck.kit.measure;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.ProfileChoice;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.run.ActiveRun;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.kit.run.TracedSession;
import org.pymemtck.kit.text.PlainText;
import org.pymemtck.spi.Descriptor;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.UnavailableException;
import org.pymemtck.spi.UnsupportedException;

/** An implementation's limits as measured, and the profile that says so. */
@API(status = INTERNAL)
public final class Discovery {
  private final Descriptor descriptor;
  private final Map<String, String> measured = new LinkedHashMap<>();
  private final Map<String, String> gaps = new LinkedHashMap<>();
  private final Profile nearest;

  /** Runs every experiment on the implementation. */
  public Discovery(Implementation implementation) {
    descriptor = implementation.describe();
    Profile documented = Profiles.load("documented");
    Experiments.all()
        .forEach(
            (setting, experiment) -> {
              try (ActiveRun run = ActiveRun.begin(implementation, documented);
                  TracedSession session = run.open(Mode.DEFAULT)) {
                measured.put(setting, experiment.apply(new Experiments(session)).toString());
              } catch (UnsupportedException | RefusedException e) {
                gaps.put(setting, "not measured, because " + e.getMessage());
              } catch (ImplementationError e) {
                throw new UnavailableException("measuring the " + setting + ": " + e.getMessage());
              } catch (Experiments.NoSuchValue e) {
                gaps.put(setting, "found " + e.getMessage() + ", which no value can say");
              }
            });
    nearest =
        candidates()
            .map(Profiles::load)
            .min(Comparator.comparingLong(this::mismatches))
            .orElseThrow();
  }

  /** The name of the bundled profile that differs least from what was measured. */
  public String nearest() {
    return nearest.name();
  }

  /** The text of a profile file. */
  public String profile() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "format = 1",
                "description = Measured on " + Results.label(descriptor).replace("#", ""),
                "# The nearest bundled profile, which supplies whatever was not measured.",
                "extends = " + nearest.name(),
                ""));
    measured.forEach(
        (setting, value) ->
            lines.add(
                isComparable(nearest, setting)
                    ? setting
                        + " = "
                        + value
                        + (nearest.setting(setting).value().equals(value)
                            ? ""
                            : " because it was measured so")
                    : "# "
                        + setting
                        + ": measured "
                        + value
                        + ", which is no threshold in this design"));
    gaps.forEach((setting, gap) -> lines.add("# " + setting + ": " + gap));
    return lines.stream().map(PlainText::line).collect(joining("\n", "", "\n"));
  }

  /** On a tie the first wins, so the profile that the implementation's name suggests leads. */
  private Stream<String> candidates() {
    if (Profiles.BUNDLED.contains(descriptor.name())) {
      return Stream.of(descriptor.name());
    }
    Stream<String> byName = ProfileChoice.of(descriptor).map(ProfileChoice::profile).stream();
    if (!measured.containsKey("tuple list depth")
        && !measured.containsKey("generation 0 threshold")) {
      return Stream.of(measured.containsKey("largest cached integer") ? "host-gc" : "portable");
    }
    return Stream.concat(
        byName,
        Profiles.BUNDLED.stream()
            .filter(name -> name.equals(Profiles.DOCUMENTED) || name.startsWith("cpython-")));
  }

  private long mismatches(Profile profile) {
    return measured.entrySet().stream()
        .filter(found -> !profile.setting(found.getKey()).value().equals(found.getValue()))
        .count();
  }

  /** Some collectors start by other means, and their profiles leave the experiment out. */
  private static boolean isComparable(Profile profile, String setting) {
    return !setting.endsWith(" threshold") || profile.applies("GC-7/default");
  }
}
