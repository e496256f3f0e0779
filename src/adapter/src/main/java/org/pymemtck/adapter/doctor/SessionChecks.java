package org.pymemtck.adapter.doctor;

import static org.pymemtck.adapter.doctor.Check.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.pymemtck.spi.CollectorHooks;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Finalisers;
import org.pymemtck.spi.PythonSource;
import org.pymemtck.spi.Session;

/** That what one session did is gone in the next. {@link Aftereffects} finds what these do not. */
final class SessionChecks {
  private static final int MANY = 4000;

  private SessionChecks() {}

  static List<Check> all() {
    return List.of(
        check("Empty every slot", SessionChecks::slots),
        check("Free every object of a session", SessionChecks::objects),
        check("Restore the default thresholds", SessionChecks::thresholds),
        check("Turn automatic collection on", SessionChecks::automatic),
        check("Clear the log of finalisers", SessionChecks::finalisers),
        check("Remove the collector's callbacks, and clear their log,", SessionChecks::callbacks),
        check("Clear the namespace of Python source", SessionChecks::variables));
  }

  private static Check check(String task, Consumer<Examination> experiment) {
    return new Check(Topic.SESSIONS, task + " in close or open.", experiment);
  }

  private static void slots(Examination adapter) {
    Marks marks = new Marks(adapter);
    adapter.inSession(visit -> marks.put(visit, 1, 2));
    adapter.inSession(
        visit ->
            require(
                !marks.lingerIn(visit, 1, 2),
                "slots still hold the objects of the session before"));
  }

  /** A runtime that does not free released objects either is at fault itself. */
  private static void objects(Examination adapter) {
    long empty =
        adapter.askSession(
            visit -> {
              visit.create(0, MANY, Kind.INSTANCE);
              visit.identity().release(0, MANY);
              visit.collectIfPossible();
              return visit.blocks();
            });
    long full =
        adapter.askSession(
            visit -> {
              visit.create(0, MANY, Kind.INSTANCE);
              return visit.blocks();
            });
    long left =
        adapter.askSession(
            visit -> {
              visit.collectIfPossible();
              long blocks = visit.blocks();
              return freesWhatIsReleased(visit) ? blocks : empty;
            });
    require(
        full - empty < MANY / 2 || left - empty < MANY / 2,
        "the %d objects that one session left in its slots are still allocated in the next"
            .formatted(MANY));
  }

  private static boolean freesWhatIsReleased(Visit visit) {
    visit.create(MANY, MANY, Kind.INSTANCE);
    long before = visit.blocks();
    visit.identity().release(MANY, MANY);
    visit.collectIfPossible();
    return before - visit.blocks() >= MANY / 2;
  }

  private static void thresholds(Examination adapter) {
    long[] first =
        adapter.askSession(
            visit -> {
              long[] found = visit.generations().thresholds();
              visit
                  .generations()
                  .setThresholds(LongStream.of(found).map(each -> each + 1).toArray());
              return found;
            });
    long[] next = adapter.askSession(visit -> visit.generations().thresholds());
    require(
        Arrays.equals(first, next),
        "the thresholds are %s, as the session before set them, and not %s"
            .formatted(Arrays.toString(next), Arrays.toString(first)));
  }

  /** A runtime that does not collect when it is told to either is at fault itself. */
  private static void automatic(Examination adapter) {
    adapter.inSession(visit -> visit.generations().setAutomatic(false));
    adapter.inSession(
        visit -> {
          if (!collectsByItself(visit, 0)) {
            visit.generations().setAutomatic(true);
            require(
                !collectsByItself(visit, Session.SLOTS / 2),
                "automatic collection is still off, as the session before left it");
          }
        });
  }

  private static boolean collectsByItself(Visit visit, int slot) {
    long threshold = LongStream.of(visit.generations().thresholds()).findFirst().orElse(0);
    long[] before = visit.generations().collectionsRun();
    visit.create(
        slot, (int) Math.min(Session.SLOTS / 2, Math.max(MANY, 4 * threshold)), Kind.INSTANCE);
    return !Arrays.equals(before, visit.generations().collectionsRun());
  }

  private static void finalisers(Examination adapter) {
    adapter.inSession(
        visit -> {
          visit.use(Finalisers.class).finalisable(0, 0, Finalisers.Action.NOTHING);
          visit.use(Finalisers.class).finalisable(1, 1, Finalisers.Action.NOTHING);
          visit.identity().release(0, 1);
          visit.collectIfPossible();
        });
    int[] log = adapter.askSession(visit -> visit.use(Finalisers.class).finaliserLog());
    require(log.length == 0, "finaliserLog starts with the tags of the session before");
  }

  private static void callbacks(Examination adapter) {
    adapter.inSession(
        visit -> {
          visit.use(CollectorHooks.class).addCallback();
          visit.collectIfPossible();
        });
    adapter.inSession(
        visit -> {
          visit.collectIfPossible();
          require(
              visit.use(CollectorHooks.class).callbackLog().isEmpty(),
              "callbackLog has calls of a callback that the session before added");
        });
  }

  private static void variables(Examination adapter) {
    adapter.inSession(visit -> visit.use(PythonSource.class).runSource("left = 1", "<doctor>"));
    PythonSource.Ending ending =
        adapter.askSession(visit -> visit.use(PythonSource.class).evaluate("left", "<doctor>"));
    require(!ending.raised().isEmpty(), "a variable of the session before is still defined");
  }
}
