package org.pymemtck.report.site.film;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.reference.picture.ObservedRuntime;
import org.pymemtck.reference.picture.ObservedRuntime.Phase;
import org.pymemtck.reference.picture.Snapshot;
import org.pymemtck.spi.Capability;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.RefusedException;
import org.pymemtck.spi.Session;

/** One runtime of the reference that is being filmed. It sees every operation of its session. */
final class Stage implements Session, ObservedRuntime.Listener {
  static final int MOST_BLOCKS = 50_000;

  /**
   * The whole picture at one moment.
   *
   * @param ofPacing whether it shows a collection that is about to start by itself
   */
  record Still(
      Attention attention,
      String caption,
      boolean ofPacing,
      List<Shape> shapes,
      List<String> read) {
    /** Collections also start in scenarios that are about something else. */
    boolean isTelling() {
      return !ofPacing || attention.looksAtCollector();
    }

    Still saying(String text) {
      return new Still(attention, text, ofPacing, shapes, read);
    }
  }

  final Names names;
  final Cast cast;
  final Findings findings;
  private final Attention attention = new Attention();
  private final Profile profile;
  private final ObservedRuntime runtime;
  private final Session session;
  private final List<Still> inner = new ArrayList<>();
  private final Set<Integer> livesRead = new HashSet<>();
  private final Set<Integer> generationsShownDue = new HashSet<>();
  private @Nullable Long blocksCounted;

  /** What the step's first collection is expected to show next, if anything. */
  private @Nullable Phase awaited = Phase.SUBTRACTED;

  Stage(Profile profile, Mode mode, Names names) {
    this.profile = profile;
    this.names = names;
    cast = new Cast(names);
    findings = new Findings(names);
    runtime = new ObservedRuntime(profile.name(), mode, this);
    session = runtime.session();
  }

  @Override
  public <T extends Capability> T capability(Class<T> type) {
    T target = session.capability(type);
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, operation, given) -> {
              Object[] arguments = given == null ? new Object[0] : given;
              try {
                Object answer = operation.invoke(target, arguments);
                saw(operation, arguments, answer);
                return answer;
              } catch (InvocationTargetException e) {
                if (e.getTargetException() instanceof RefusedException) {
                  findings.refused(operation, arguments);
                }
                throw e.getTargetException();
              }
            }));
  }

  boolean isTooLarge() {
    return runtime.blocks() > MOST_BLOCKS;
  }

  void showCache() {
    attention.lookAtCache();
  }

  /** From now on the pictures say how far the number of blocks has moved. */
  void countBlocks() {
    blocksCounted = runtime.blocks();
  }

  /** The stills from within what was done since the last call, and then one of its outcome. */
  List<Still> shoot(String caption) {
    List<Shape> shapes = paint(runtime.snapshot());
    List<String> read = new ArrayList<>(attention.takeRead());
    for (String node : cast.keysOf(livesRead)) {
      read.add(node);
      shapes.stream().map(Shape::key).filter(PanelPainter.headOf(node)::equals).forEach(read::add);
    }
    for (Shape finding : findings.take()) {
      shapes.add(finding);
      read.add(finding.key());
    }
    List<Still> stills = new ArrayList<>(inner);
    stills.add(new Still(attention, caption, false, shapes, read));
    moveOn();
    return stills;
  }

  /** Forgets what was done and read since the last picture. */
  void moveOn() {
    inner.clear();
    attention.takeRead();
    findings.take();
    livesRead.clear();
    generationsShownDue.clear();
    cast.endMakings();
    awaited = Phase.SUBTRACTED;
  }

  private void saw(Method operation, Object[] arguments, @Nullable Object answer) {
    int subject = arguments.length > 0 && arguments[0] instanceof Integer number ? number : -1;
    attention.saw(operation, subject, answer);
    if (answer != null) {
      findings.saw(operation, arguments, answer);
    }
    switch (operation.getName()) {
      case "watch" -> names.watch(subject, runtime.lifeIn((int) arguments[1]));
      case "isAlive" -> livesRead.add(names.lifeWatchedBy(subject));
      case "refClose", "refXclose" -> names.setClosed(subject, true);
      case "refAsObjectSteal" -> names.setClosed((int) arguments[1], true);
      case "refConstant", "refFromObject", "refDup", "refBorrow", "refClear", "refTagInt" ->
          names.setClosed(subject, false);
      case "same" -> lookAt(subject, (int) arguments[1]);
      case "dereference", "lookUp", "getItem" -> lookAt((int) arguments[1]);
      case "referenceCount",
          "isTracked",
          "generationOf",
          "address",
          "head",
          "headAddress",
          "words",
          "prefixSize",
          "length",
          "hash",
          "contains",
          "keysTable",
          "integerValue",
          "codePoint" ->
          lookAt(subject);
      default -> {}
    }
  }

  private void lookAt(int... slots) {
    IntStream.of(slots).map(runtime::lifeIn).forEach(livesRead::add);
  }

  /** Of a step's automatic collections, the first of each generation is shown as it comes due. */
  @Override
  public void due(int generation) {
    if (isTooLarge() || !generationsShownDue.add(generation)) {
      return;
    }
    Snapshot snapshot = runtime.snapshot();
    List<Snapshot.Generation> rings =
        snapshot.interpreters().get(attention.interpreter()).generations();
    String caption =
        passed(0, rings)
            + ", so a collection starts."
            + (generation == 0 ? "" : " " + passed(generation, rings) + ", so it is taken in too.");
    List<String> read =
        IntStream.of(0, generation)
            .distinct()
            .mapToObj(age -> PanelPainter.generation(age) + attention.whose())
            .toList();
    inner.add(new Still(attention, caption, true, paint(snapshot), read));
  }

  private static String passed(int age, List<Snapshot.Generation> rings) {
    return Demo.text(
        "The count of generation %d, %,d, has passed its threshold of %,d",
        age, rings.get(age).count(), rings.get(age).threshold());
  }

  /** A collection is shown from within only if its candidates refer to each other. */
  @Override
  public void reached(Phase phase) {
    if (phase != awaited || isTooLarge()) {
      return;
    }
    Snapshot snapshot = runtime.snapshot();
    awaited = null;
    if (phase == Phase.SEPARATED) {
      shootWithin(
          snapshot,
          "Whatever has an outside reference is reachable, and so is all that it leads to. "
              + (snapshot.interpreters().get(attention.interpreter()).unreachable().isEmpty()
                  ? "That leaves nothing unreachable."
                  : "The rest is set aside as unreachable."));
    } else if (snapshot.objects().values().stream()
        .anyMatch(each -> each.head().scratch() >= 0 && each.head().scratch() != each.count())) {
      shootWithin(
          snapshot,
          "The collector copies each count, and subtracts the references that the objects being"
              + " collected hold to each other. What is left comes from outside.");
      awaited = Phase.SEPARATED;
    }
  }

  private void shootWithin(Snapshot snapshot, String caption) {
    inner.add(new Still(attention, caption, false, paint(snapshot), List.of()));
  }

  private List<Shape> paint(Snapshot snapshot) {
    cast.admit(snapshot);
    NodePainter nodes = new NodePainter(snapshot, cast, names);
    List<Shape> shapes = new ArrayList<>(nodes.nodes());
    shapes.addAll(new PanelPainter(snapshot, cast, names, nodes).paint(profile, attention));
    if (blocksCounted != null) {
      shapes.add(PanelPainter.blocksSince(snapshot.allocatedBlocks() - blocksCounted));
    }
    return shapes;
  }
}
