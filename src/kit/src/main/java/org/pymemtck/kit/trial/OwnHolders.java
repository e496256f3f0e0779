package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.holders.Holders;
import org.pymemtck.kit.holders.Library;
import org.pymemtck.kit.holders.Listing;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.kit.run.TracedSession;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** A user's holders files, as the interpreter under test reads them. */
@API(status = INTERNAL)
public final class OwnHolders {
  private OwnHolders() {}

  /**
   * The specification with the holders of a file or folder.
   *
   * @throws InputException if a file cannot be run to its end
   */
  public static Specification add(Specification to, Path place, Implementation python) {
    return to.withHolders(to.holders().with(place, library -> list(library, python)));
  }

  private static Listing list(Library library, Implementation python) {
    String path = library.files().get(0).path();
    Observation seen;
    try (Session session = new TracedSession(python)) {
      seen =
          new Dispatcher(session.capability(PythonSource.class)).ask(library, Map.of("path", path));
    } catch (UnsupportedException lacking) {
      String who = Results.label(python.describe());
      throw new InputException(
          python.isInterpreter()
              ? who + " cannot try holders: " + lacking.getMessage()
              : "holders are Python source, which %s does not run.".formatted(who)
                  + " Name an interpreter with --python.");
    } catch (ImplementationError stop) {
      throw new InputException(path + " could not be run to its end: " + stop.getMessage());
    }
    if (!seen.crashes().isEmpty()) {
      throw new InputException(
          path + " could not be run to its end: " + HolderTrial.described(seen.crashes().get(0)));
    }
    Observation.Raised raised = seen.raised();
    if (raised != null) {
      throw new InputException(
          path + (raised.line() > 0 ? ":" + raised.line() : "") + ": " + raised.text());
    }
    return new Listing(seen.subjects(), seen.passedOver());
  }

  /** A notice for each function of a user's that was not tried, or not as the holder it seems. */
  public static List<String> notices(Holders holders, Results results) {
    List<String> notices = new ArrayList<>();
    for (String function : holders.passedOver()) {
      notices.add(
          "Not tried: " + function + ". If it is no holder, begin its name with an underscore.");
    }
    Set<String> subjects =
        results.scenarios().stream()
            .filter(each -> HolderTrial.IS_OPERATION.equals(each.message()))
            .map(ScenarioResult::subject)
            .collect(Collectors.toSet());
    for (Holder holder : subjects.isEmpty() ? List.<Holder>of() : holders.all()) {
      if (!holder.bundled() && subjects.contains(holder.place() + " " + holder.name())) {
        notices.add(
            "Tried only as an operation: %s: %s returns None. Add the missing return, or \"-> None\"."
                .formatted(holder.place(), holder.name()));
      }
    }
    return notices;
  }
}
