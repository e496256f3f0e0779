package org.pymemtck.kit.trial;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.pymemtck.kit.results.Results;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.kit.run.TracedSession;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** A user's tests, as their own pytest collects them. */
@API(status = INTERNAL)
public final class OwnTests {
  private OwnTests() {}

  /**
   * The specification with the tests at these places.
   *
   * @param places files or folders, where a file may go on with {@code ::name} as it may for pytest
   * @throws InputException if pytest cannot collect them, or finds none
   */
  public static Specification add(Specification to, List<Path> places, Implementation python) {
    List<String> paths = places.stream().map(OwnTests::existing).toList();
    if (!python.isInterpreter()) {
      throw new InputException(
          "tests are run by pytest, which %s does not run. Name an interpreter with --python."
              .formatted(Results.label(python.describe())));
    }
    TestRecord seen;
    try (Session session = new TracedSession(python)) {
      seen =
          new Dispatcher(session.capability(PythonSource.class)).askOfTests(Map.of("paths", paths));
    } catch (UnsupportedException lacking) {
      throw new InputException(
          Results.label(python.describe()) + " cannot try tests: " + lacking.getMessage());
    } catch (ImplementationError stop) {
      throw new InputException("pytest could not collect the tests: " + stop.getMessage());
    }
    if (!seen.refusal().isEmpty()) {
      throw new InputException(seen.refusal());
    }
    if (seen.tests().isEmpty()) {
      throw new InputException("pytest finds no test in " + String.join(", ", paths));
    }
    return to.withHolders(to.holders().withTests(paths, seen.tests()));
  }

  private static String existing(Path place) {
    String path = place.toString();
    Path file = Path.of(path.split("::", 2)[0]);
    if (!Files.exists(file)) {
      throw new InputException("cannot read the tests: there is no file or folder " + file);
    }
    return path.startsWith("-") || path.startsWith("@") ? "./" + path : path;
  }

  /** Says so if allocations were to be failed, and none was. */
  public static List<String> notices(Results results) {
    List<ScenarioResult> shortages =
        results.scenarios().stream()
            .filter(each -> each.isOfATest() && each.rule().startsWith("MEM-"))
            .filter(each -> each.status() != Status.UNSUPPORTED)
            .toList();
    boolean none =
        shortages.stream()
            .allMatch(
                each -> String.valueOf(each.message()).startsWith(TestTrial.ALLOCATES_NOTHING));
    return none && !shortages.isEmpty()
        ? List.of(
            "No allocation was failed: " + shortages.get(0).message() + ", and nor does any other.")
        : List.of();
  }
}
