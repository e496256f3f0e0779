package org.pymemtck.adapter.doctor;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.results.ScenarioResult;
import org.pymemtck.kit.results.Status;
import org.pymemtck.kit.run.Runner;
import org.pymemtck.kit.run.Spectator;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.remote.Dialogue;
import org.pymemtck.remote.ImplementationException;
import org.pymemtck.remote.RemoteImplementation;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.UnavailableException;
import org.pymemtck.spi.UnsupportedException;

/**
 * Checks an adapter, and not the runtime behind it. Experiments on the contract come first. If the
 * adapter passes those, scenarios are run for what only a run shows.
 */
@API(status = INTERNAL)
public final class Doctor {
  private static final String ONE_REPLY =
      "Write one line of JSON for each request, as `list operations` gives its result, and nothing"
          + " else to standard output.";
  private static final String FLUSH = "Flush standard output after each reply.";
  private static final String NO_ERRORS =
      "Answer {\"unsupported\":\"why\"} to what you cannot do, and {\"refused\":\"why\"} to what the"
          + " runtime rejects. A crash may also be the runtime's own.";

  private final Examination adapter;
  private final List<Mistake> mistakes = new ArrayList<>();
  private final Map<Topic, Integer> made = new EnumMap<>(Topic.class);
  private final Map<Topic, Integer> skipped = new EnumMap<>(Topic.class);

  /** Takes an adapter that has answered {@code hello}. */
  public Doctor(RemoteImplementation child) {
    this.adapter = new Examination(child);
  }

  /**
   * The mistake of a program that started and did not answer {@code hello}, if that is the case.
   */
  public static Optional<Mistake> inStarting(UnavailableException failure) {
    if (!(failure.getCause() instanceof ImplementationException cause)) {
      return Optional.empty();
    }
    String error = String.valueOf(cause.getMessage());
    String duty =
        "Answer hello with one line, such as"
            + " {\"value\":{\"protocol\":1,\"name\":\"mine\",\"version\":\"0.1\",\"build\":\"\"}}.";
    return Optional.of(
        new Mistake(Topic.STARTING, error + "\n" + withFlush(error, duty), List.of()));
  }

  /**
   * Makes all checks.
   *
   * @param scenarios those of a default run
   * @return what to add next, if no mistake was found
   */
  public Optional<Prospects> examine(
      List<ScenarioSpec> scenarios, Profile profile, Consumer<ScenarioResult> progress) {
    try {
      checkTheContract();
      if (!mistakes.isEmpty()) {
        return Optional.empty();
      }
      List<ScenarioResult> results =
          checkARun(
              scenarios.stream().filter(each -> !each.needsPython()).toList(), profile, progress);
      return mistakes.isEmpty()
          ? Optional.of(new Prospects(adapter, scenarios, results))
          : Optional.empty();
    } catch (UnavailableException | ImplementationException gaveUp) {
      note(Topic.ERRORS, String.valueOf(gaveUp.getMessage()), NO_ERRORS);
      return Optional.empty();
    } finally {
      // How it exits has been checked, and it may be in any state now.
      adapter.dialogue().restart();
    }
  }

  private void checkTheContract() {
    make(ProtocolChecks.EMPTY_SESSION);
    if (mistakes.isEmpty()) {
      Stream.of(ProtocolChecks.all(), SlotChecks.all(), ObserverChecks.all(), SessionChecks.all())
          .flatMap(List::stream)
          .forEach(this::make);
    }
  }

  private void make(Check check) {
    adapter.turnPage();
    try {
      check.experiment().accept(adapter);
      made.merge(check.topic(), 1, Integer::sum);
      return;
    } catch (UnsupportedException e) {
      skipped.merge(check.topic(), 1, Integer::sum);
      return;
    } catch (Check.Broken e) {
      String found = String.valueOf(e.getMessage());
      mistakes.add(new Mistake(check.topic(), found + "\n" + check.duty(), exchangesOf(check)));
    } catch (RefusedException e) {
      String found = "it refused a request that is in order\n" + check.duty();
      mistakes.add(new Mistake(check.topic(), found, adapter.lastExchanges()));
    } catch (ImplementationException e) {
      note(check.topic(), String.valueOf(e.getMessage()), check.duty());
    }
    adapter.spoil();
  }

  /** The protocol's checks quote the one request that matters. */
  private List<String> exchangesOf(Check check) {
    return check.topic() == Topic.UNKNOWN ? List.of() : adapter.lastExchanges();
  }

  /** Notes an error, unless one like it is known. Its message has the request. */
  private void note(Topic topic, String error, String duty) {
    boolean garbled = Dialogue.isGarbled(error);
    Mistake mistake =
        new Mistake(
            garbled ? Topic.REPLIES : topic,
            error + "\n" + (garbled ? ONE_REPLY : withFlush(error, duty)),
            List.of());
    if (mistakes.stream().noneMatch(known -> gist(known).equals(gist(mistake)))) {
      mistakes.add(mistake);
    }
  }

  private static String withFlush(String error, String duty) {
    return Dialogue.isLate(error) ? FLUSH + " " + duty : duty;
  }

  /** What went wrong, and in which operation. */
  private static List<String> gist(Mistake mistake) {
    return mistake.text().lines().limit(2).map(line -> line.split(",\"", 2)[0]).toList();
  }

  private List<ScenarioResult> checkARun(
      List<ScenarioSpec> scenarios, Profile profile, Consumer<ScenarioResult> progress) {
    List<ScenarioResult> results = runAfresh(scenarios, profile, progress);
    new Aftereffects(scenarios, some -> runAfresh(some, profile, result -> {}))
        .find(results)
        .ifPresent(mistakes::add);
    results.stream()
        .filter(each -> each.status() == Status.ERROR)
        .forEach(
            each -> note(Topic.ERRORS, each.message() + "\nscenario: " + each.id(), NO_ERRORS));
    Stream.of(Topic.REPLIES, Topic.SESSIONS, Topic.ERRORS)
        .forEach(topic -> made.merge(topic, 1, Integer::sum));
    return results;
  }

  private List<ScenarioResult> runAfresh(
      List<ScenarioSpec> scenarios, Profile profile, Consumer<ScenarioResult> progress) {
    adapter.spoil();
    adapter.turnPage();
    return Runner.watch(adapter.implementation(), profile, scenarios, Spectator.NONE, progress)
        .scenarios();
  }

  /** In the order in which they were found. */
  public List<Mistake> mistakes() {
    return List.copyOf(mistakes);
  }

  /** How many of a topic's checks the adapter passed. */
  public int passed(Topic topic) {
    return made.getOrDefault(topic, 0);
  }

  /** How many of a topic's checks need an operation that the adapter lacks. */
  public int skipped(Topic topic) {
    return skipped.getOrDefault(topic, 0);
  }
}
