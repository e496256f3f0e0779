package org.pymemtck.report.site.film;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.reference.picture.ObservedRuntime;
import org.pymemtck.reference.picture.ObservedRuntime.Phase;
import org.pymemtck.reference.picture.Snapshot;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.UnsupportedException;

/** The filming of one scenario: its session on the reference, and the stills taken so far. */
final class Take {
  static final int MOST_BLOCKS = 20_000;

  private static final Set<String> READS_A_SLOT =
      Set.of(
          "referenceCount",
          "isTracked",
          "generationOf",
          "address",
          "head",
          "words",
          "same",
          "length");

  /** The whole picture at one moment. */
  record Still(int step, int row, String during, List<Shape> shapes, List<String> read) {}

  final Names names = new Names();
  final Cast cast = new Cast(names);
  final Attention attention = new Attention();
  private final Profile profile;
  private final List<Still> stills = new ArrayList<>();
  private final Set<Integer> livesRead = new HashSet<>();
  private @Nullable ObservedRuntime runtime;
  private int step;
  private int row = -1;
  private boolean tooLarge;

  /** What the step's first collection is expected to show next, if anything. */
  private @Nullable Phase awaited = Phase.SUBTRACTED;

  Take(Profile profile) {
    this.profile = profile;
  }

  /** A session whose operations this take sees. */
  Session open(Mode mode) {
    ObservedRuntime observed = new ObservedRuntime(profile.name(), mode, this::collecting);
    runtime = observed;
    Session session = observed.session();
    return new Session() {
      @Override
      public <T extends Capability> T capability(Class<T> type) {
        T target = session.capability(type);
        return type.cast(
            Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, operation, arguments) -> {
                  if (isTooLarge(observed)) {
                    throw new UnsupportedException("the film is given up");
                  }
                  try {
                    Object answer = operation.invoke(target, arguments);
                    saw(observed, operation, arguments == null ? new Object[0] : arguments, answer);
                    return answer;
                  } catch (InvocationTargetException e) {
                    throw e.getTargetException();
                  }
                }));
      }
    };
  }

  void stepPassed(int index) {
    step = index;
    row = -1;
    if (runtime == null) {
      stills.add(new Still(step, -1, "", List.of(), List.of()));
    } else if (!isTooLarge(runtime)) {
      shoot(runtime.snapshot(), "");
    }
    step++;
    awaited = Phase.SUBTRACTED;
  }

  void innerStepPassed(String text) {
    row++;
    if (runtime != null && !isTooLarge(runtime)) {
      shoot(runtime.snapshot(), "In the first round: " + text);
    }
  }

  boolean wasTooLarge() {
    return tooLarge;
  }

  List<Still> stills() {
    return stills;
  }

  /** Once true it stays so, since a film with a frame missing would mislead. */
  private boolean isTooLarge(ObservedRuntime observed) {
    tooLarge |= observed.blocks() > MOST_BLOCKS;
    return tooLarge;
  }

  private void saw(
      ObservedRuntime observed, Method operation, Object[] arguments, @Nullable Object answer) {
    int subject = arguments.length > 0 && arguments[0] instanceof Integer number ? number : -1;
    attention.saw(operation, subject, answer);
    switch (operation.getName()) {
      case "watch" -> names.watch(subject, observed.lifeIn((int) arguments[1]));
      case "isAlive" -> livesRead.add(names.lifeWatchedBy(subject));
      case "refClose", "refXclose" -> names.setClosed(subject, true);
      case "refAsObjectSteal" -> names.setClosed((int) arguments[1], true);
      case "refConstant", "refFromObject", "refDup", "refBorrow", "refClear", "refTagInt" ->
          names.setClosed(subject, false);
      default -> {
        if (READS_A_SLOT.contains(operation.getName())) {
          livesRead.add(observed.lifeIn(subject));
        }
      }
    }
  }

  /** A collection is shown from within only if its candidates refer to each other. */
  private void collecting(Phase phase) {
    if (phase != awaited || runtime == null || isTooLarge(runtime)) {
      return;
    }
    Snapshot snapshot = runtime.snapshot();
    awaited = null;
    if (phase == Phase.SEPARATED) {
      shoot(
          snapshot,
          "Whatever has an outside reference is reachable, and so is all that it leads to. The rest"
              + " is set aside as unreachable.");
    } else if (snapshot.objects().values().stream()
        .anyMatch(each -> each.head().scratch() >= 0 && each.head().scratch() != each.count())) {
      shoot(
          snapshot,
          "The collector copies each count, and subtracts the references that the objects being"
              + " collected hold to each other. What is left comes from outside.");
      awaited = Phase.SEPARATED;
    }
  }

  private void shoot(Snapshot snapshot, String during) {
    cast.admit(snapshot);
    NodePainter nodes = new NodePainter(snapshot, cast, names);
    List<Shape> shapes = new ArrayList<>(nodes.nodes());
    shapes.addAll(new PanelPainter(snapshot, cast, names, nodes).paint(profile, attention));
    List<String> read = new ArrayList<>(attention.takeRead());
    cast.keysOf(livesRead).forEach(key -> read.addAll(List.of(key, PanelPainter.headOf(key))));
    livesRead.clear();
    stills.add(new Still(step, row, during, shapes, read));
  }
}
