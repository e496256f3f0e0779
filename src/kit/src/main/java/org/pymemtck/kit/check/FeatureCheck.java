package org.pymemtck.kit.check;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.platform.commons.support.ReflectionSupport;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.profile.Profiles;
import org.pymemtck.kit.run.Glue;
import org.pymemtck.kit.spec.FeatureSpec;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.steps.Phrasebook;
import org.pymemtck.kit.text.InputException;

/** Checks users' features whole, before anything runs, for slips that a run would not show. */
@API(status = INTERNAL)
public final class FeatureCheck {
  private static final int MOST_SHOWN = 20;

  private FeatureCheck() {}

  /** Throws with the file and line of every slip in the features that are not bundled. */
  public static void requireSound(Specification specification) {
    List<FeatureSpec> own =
        specification.features().stream().filter(feature -> !feature.source().bundled()).toList();
    List<String> slips = own.isEmpty() ? List.of() : slips(own, specification);
    if (!slips.isEmpty()) {
      throw new InputException(
          slips.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n"))
              + (slips.size() > MOST_SHOWN
                  ? "\nand " + (slips.size() - MOST_SHOWN) + " more"
                  : ""));
    }
  }

  static List<String> slips(List<FeatureSpec> features, Specification specification) {
    Set<Class<?>> stepClasses = new HashSet<>();
    for (String glue : Glue.packages(true)) {
      stepClasses.addAll(ReflectionSupport.findAllClassesInPackage(glue, any -> true, any -> true));
    }
    Profile documented = Profiles.load(Profiles.DOCUMENTED, specification);
    List<String> found = new ArrayList<>();
    for (FeatureSpec feature : features) {
      // The rows of an outline and the scenarios under a background share lines.
      Map<Integer, String> byLine = new TreeMap<>();
      Stream.concat(
              new StraySteps(feature, Phrasebook.of(stepClasses)).slips().stream(),
              feature.scenarios().stream()
                  .flatMap(each -> Proofreader.slips(each, stepClasses, documented).stream()))
          .forEach(slip -> byLine.putIfAbsent(slip.line(), slip.cause()));
      if (byLine.isEmpty() && feature.outlines().isEmpty()) {
        byLine.put(feature.line(), "this feature has no scenario");
      }
      byLine.forEach(
          (line, cause) -> found.add(feature.source().path() + ":" + line + ": " + cause));
    }
    return found;
  }
}
