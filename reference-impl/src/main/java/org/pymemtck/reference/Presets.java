package org.pymemtck.reference;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.spi.UnavailableException;

/** The designs that the reference can take on. It knows them by itself, and reads no profile. */
@API(status = INTERNAL)
public final class Presets {
  /** The design that published descriptions of CPython give. */
  public static final Settings DOCUMENTED = new Settings("documented", 256, 8, 700, Set.of());

  private static final Settings CPYTHON_3_14 =
      DOCUMENTED
          .named("cpython-3.14")
          .withTupleListDepth(2000)
          .withYoungThreshold(2000)
          .with(
              Trait.FRESH_EMPTY_FROZENSETS,
              Trait.IMMORTALS_UNTRACKED,
              Trait.INTERNING_PER_INTERPRETER,
              Trait.INTERNED_STRINGS_MORTAL,
              Trait.LEAKS_OUTLIVE_FINALISATION,
              Trait.PIECEMEAL_TUPLES_TRACKED,
              Trait.FINALISED_AS_YOUNG,
              Trait.COUNTS_ALLOCATIONS,
              Trait.CLOSED_REFERENCES_FORGOTTEN);

  private static final Settings CPYTHON_3_13 =
      CPYTHON_3_14
          .named("cpython-3.13")
          .with(
              Trait.SATURATED_SENTINEL,
              Trait.TUPLES_UNTRACKED_BY_COLLECTION,
              Trait.DICTS_TRACKED_LAZILY);

  private static final Settings CPYTHON_3_12 =
      CPYTHON_3_13
          .named("cpython-3.12")
          .withYoungThreshold(700)
          .without(Trait.IMMORTALS_UNTRACKED)
          .with(Trait.IMMORTALS_RETIRED_BY_COLLECTION);

  private static final List<Settings> ALL =
      List.of(
          DOCUMENTED,
          CPYTHON_3_12
              .named("cpython-3.11")
              .without(Trait.INTERNING_PER_INTERPRETER)
              .with(Trait.NO_IMMORTALS, Trait.COLLECTS_WHILE_ALLOCATING),
          CPYTHON_3_12,
          CPYTHON_3_13,
          CPYTHON_3_14,
          CPYTHON_3_14.named("cpython-3.14-incremental").with(Trait.INCREMENTAL),
          CPYTHON_3_14
              .named("cpython-3.14t")
              .with(Trait.FREE_THREADED)
              .without(Trait.INTERNED_STRINGS_MORTAL),
          CPYTHON_3_14
              .named("cpython-3.15")
              .withLargestCachedInteger(1024)
              .with(
                  Trait.SLICES_FILLED_IN_ONE_GO,
                  Trait.WEAK_REFERENCES_CLEARED_LATE,
                  Trait.LENDERS_REPORTED),
          DOCUMENTED
              .named("host-gc")
              .with(Trait.NO_IMMORTALS, Trait.INTERNED_STRINGS_MORTAL, Trait.TRACKING_HIDDEN),
          DOCUMENTED.named("portable"));

  private Presets() {}

  /** The names of all presets. */
  public static List<String> names() {
    return ALL.stream().map(Settings::name).toList();
  }

  /**
   * The preset of this name.
   *
   * @throws UnavailableException if there is none
   */
  public static Settings named(String name) {
    for (Settings preset : ALL) {
      if (preset.name().equals(name)) {
        return preset;
      }
    }
    throw new UnavailableException(
        "the reference has no preset \"" + name + "\"; it has " + String.join(", ", names()));
  }
}
