package org.pymemtck.kit.profile;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.BundledProfiles;
import org.pymemtck.spi.Descriptor;

/**
 * The bundled profile for what an implementation says it is.
 *
 * @param exact false where this is only the nearest one
 */
@API(status = INTERNAL)
public record ProfileChoice(String profile, boolean exact) {
  private static final String PORTABLE = "portable";

  private record Offer(String profile, Audience audience) {}

  /**
   * The profile for a run that names none.
   *
   * @param interpreter whether the kit's agent drives it, as under {@code --python}
   * @param notice hears of it where the profile is only the nearest or the safest
   */
  public static String byDefault(
      Descriptor implementation, boolean interpreter, Consumer<String> notice) {
    Optional<ProfileChoice> choice = of(implementation);
    if (choice.isPresent()) {
      if (!choice.get().exact()) {
        notice.accept(
            "No profile was measured on version %s. The nearest is %s, so some failures may be differences of design."
                .formatted(implementation.version(), choice.get().profile()));
      }
      return choice.get().profile();
    }
    if (!interpreter) {
      return Profiles.DOCUMENTED;
    }
    notice.accept(
        "The profile portable checks the language rules alone. For more, "
            + (Profiles.BUNDLED.contains(implementation.name())
                ? "pass --profile " + implementation.name() + "."
                : "name a CPython's with --profile, or measure one with \"discover\"."));
    return PORTABLE;
  }

  /** None unless a profile's {@code for} line has its name, or it is a preset of the reference. */
  public static Optional<ProfileChoice> of(Descriptor implementation) {
    if (implementation.name().equals("reference")
        && Profiles.BUNDLED.contains(implementation.build())) {
      return Optional.of(new ProfileChoice(implementation.build(), true));
    }
    OptionalLong parsed = Audience.versionOf(implementation);
    if (parsed.isEmpty()) {
      return Optional.empty();
    }
    long version = parsed.getAsLong();
    // A build changes the design more than a version does, so it counts first.
    Comparator<Audience> bestFirst =
        Comparator.comparingInt((Audience each) -> -each.build().size())
            .thenComparingLong(each -> each.distanceTo(version))
            .thenComparingLong(each -> each.last() - each.first());
    return offers().stream()
        .filter(offer -> offer.audience().hasNameAndBuildOf(implementation))
        .min(Comparator.comparing(Offer::audience, bestFirst))
        .map(best -> new ProfileChoice(best.profile(), best.audience().distanceTo(version) == 0));
  }

  private static List<Offer> offers() {
    List<Offer> offers = new ArrayList<>();
    BundledProfiles.TEXTS.forEach(
        (name, text) -> {
          for (ProfileLine line : ProfileLine.of(name + ".profile", text)) {
            if (line.key().equals("for")) {
              line.values().forEach(each -> offers.add(new Offer(name, Audience.of(line, each))));
            }
          }
        });
    return offers;
  }
}
