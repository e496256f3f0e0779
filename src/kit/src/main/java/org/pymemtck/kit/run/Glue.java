package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** The packages that define steps. */
@API(status = INTERNAL)
public final class Glue {
  private static final String STEPS = "org.pymemtck.kit.steps";
  private static final String RETIRED = "org.pymemtck.kit.retired";

  private Glue() {}

  /** Retired phrases are only for users' features, and each phrase costs every run some time. */
  public static List<String> packages(boolean forUsersFeatures) {
    return forUsersFeatures ? List.of(STEPS, RETIRED) : List.of(STEPS);
  }
}
