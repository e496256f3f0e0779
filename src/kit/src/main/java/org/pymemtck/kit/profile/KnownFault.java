package org.pymemtck.kit.profile;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.results.Symptom;

/**
 * A row of the {@link FaultTable}, or one id of a profile's {@code known} line.
 *
 * @param place its file and line
 * @param reports such as {@code python/cpython#123}
 * @param deliberate why the runtime's authors chose to have it, or empty
 * @param releases those that have it; none for a profile's line
 * @param ids of the scenarios that show it, or of their outlines, holders or rules, where {@code *}
 *     stands for any part of a name
 * @param symptoms how they fail; none for a profile's line, which takes any failure
 * @param crashes whether it may end the process, and not only fail a check
 */
@API(status = INTERNAL)
public record KnownFault(
    String place,
    String cause,
    List<String> reports,
    String deliberate,
    List<Audience> releases,
    List<String> ids,
    List<Symptom> symptoms,
    boolean crashes) {

  static KnownFault ofLine(String place, String id, String reason, boolean crashes) {
    return new KnownFault(place, reason, List.of(), "", List.of(), List.of(id), List.of(), crashes);
  }

  /** The cause with its reports, as results give it. */
  public String reason() {
    return reports.isEmpty() ? cause : cause + " (" + String.join(", ", reports) + ")";
  }

  /** Whether this cause of a failure is the fault. A leak that turns into a crash is news. */
  boolean explains(Status status, String shown) {
    if (symptoms.isEmpty()) {
      return status == Status.FAILED || (crashes && status == Status.ERROR);
    }
    return status.isFailure() && symptoms.stream().anyMatch(each -> each.showsIn(shown));
  }
}
