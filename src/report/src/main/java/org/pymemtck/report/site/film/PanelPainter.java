package org.pymemtck.report.site.film;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.reference.picture.Snapshot;
import org.pymemtck.reference.picture.Snapshot.HeapObject;
import org.pymemtck.reference.picture.Snapshot.InterpreterState;
import org.pymemtck.spi.StackRefDebugging;

/** Draws all of a snapshot but its objects: free lists, rings, heads, stack words and logs. */
final class PanelPainter {
  static final String ALLOCATOR = "allocator";
  static final String SINCE_COUNTED = "since counted";
  static final String CACHE = "small integers";
  static final String CALLBACKS = "callbacks heard";
  static final String REPORTS = "the debug table reports";
  static final String FINALISERS = "finalisers run";
  static final String WEAK_CALLBACKS = "weak callbacks run";
  static final String EMPTY_LOG = "none";
  static final String AUTOMATIC = "automatic";
  static final String SUPPLY = "supply";
  static final String DICT_LIST = "dicts";
  static final String KEYS_LIST = "keys tables";
  private static final int MOST_LOGGED = 6;

  private final Snapshot snapshot;
  private final Cast cast;
  private final Names names;
  private final NodePainter nodes;
  private final List<Shape> shapes = new ArrayList<>();

  /** Tells the shapes of the interpreter being drawn from those of the first. */
  private String whose = "";

  PanelPainter(Snapshot snapshot, Cast cast, Names names, NodePainter nodes) {
    this.snapshot = snapshot;
    this.cast = cast;
    this.names = names;
    this.nodes = nodes;
  }

  static String tupleList(int size) {
    return "tuples of " + size;
  }

  static String generation(int age) {
    return "generation " + age;
  }

  static String headOf(String node) {
    return "head of " + node;
  }

  static String whose(int interpreter) {
    return interpreter == 0 ? "" : " in interpreter " + interpreter;
  }

  List<Shape> paint(Profile profile, Attention attention) {
    for (int number = 0; number < snapshot.interpreters().size(); number++) {
      InterpreterState interpreter = snapshot.interpreters().get(number);
      whose = whose(number);
      freeLists(interpreter.kept(), profile);
      rings(number, attention);
      StackSlot.of(interpreter, names).forEach(this::word);
      note(AUTOMATIC, "automatic collection", interpreter.automatic() ? "on" : "off");
      log(
          CALLBACKS,
          interpreter.callbacks(),
          call ->
              "%s(generation %d, freed %d)"
                  .formatted(words(call.phase()), call.generation(), call.collected()));
      log(REPORTS, interpreter.debugReports(), PanelPainter::report);
    }
    whose = "";
    cache(profile);
    cast.inOrder(snapshot).forEach(this::head);
    log(FINALISERS, snapshot.finalisersRun(), names::ofHandle);
    log(WEAK_CALLBACKS, snapshot.weakCallbacksRun(), names::ofHandle);
    note(ALLOCATOR, "allocated blocks", Long.toString(snapshot.allocatedBlocks()));
    note(SUPPLY, "supply of memory", snapshot.outOfMemory() ? "off: allocations fail" : "on");
    if (snapshot.interpreters().size() != 1) {
      note("interpreters", "interpreters running", "" + snapshot.interpreters().size());
    }
    return shapes;
  }

  static Shape blocksSince(long growth) {
    String text = Math.abs(growth) + (growth > 0 ? " more" : " fewer");
    return new Shape.Note(
        SINCE_COUNTED, "blocks since they were counted", growth == 0 ? "no more, no fewer" : text);
  }

  private void cache(Profile profile) {
    List<Shape.Stretch> held = new ArrayList<>();
    snapshot.interpreters().stream()
        .flatMap(interpreter -> interpreter.slots().entrySet().stream())
        .filter(slot -> !names.ofSlot(slot.getKey()).isEmpty())
        .flatMap(slot -> Stream.ofNullable(snapshot.objects().get(slot.getValue())))
        .filter(each -> each.counting() == Snapshot.Counting.GLOBAL)
        .filter(each -> each.type().equals("integer"))
        .map(each -> Long.valueOf(each.value()))
        .distinct()
        .sorted()
        .forEach(
            value -> {
              boolean follows = !held.isEmpty() && held.get(held.size() - 1).last() == value - 1;
              long first = follows ? held.remove(held.size() - 1).first() : value;
              held.add(new Shape.Stretch(first, value));
            });
    shapes.add(
        new Shape.Cache(
            CACHE,
            profile.limit("smallest cached integer"),
            profile.limit("largest cached integer"),
            held));
  }

  private void freeLists(Snapshot.KeptBlocks kept, Profile profile) {
    long largest = profile.limit("largest recycled tuple");
    for (int size = 0; size <= Math.max(largest + 1, kept.tuplesBySize().size() - 1); size++) {
      freeList(
          tupleList(size),
          size,
          size < kept.tuplesBySize().size() ? kept.tuplesBySize().get(size) : List.of(),
          size == 0 || size > largest ? 0 : profile.limit("tuple list depth"));
    }
    freeList(DICT_LIST, -1, kept.dicts(), profile.limit("dict list depth"));
    freeList(KEYS_LIST, -1, kept.keys(), profile.limit("keys list depth"));
  }

  private void freeList(String name, int size, List<Long> kept, long limit) {
    shapes.add(
        new Shape.KeptList(name + whose, name + whose, size, kept.size(), limit, cast.runs(kept)));
  }

  private void rings(int number, Attention attention) {
    InterpreterState interpreter = snapshot.interpreters().get(number);
    for (int age = 0; age < interpreter.generations().size(); age++) {
      Snapshot.Generation ring = interpreter.generations().get(age);
      long collections = ring.collections() - attention.collectionsLeftOut(number, age);
      ring(generation(age), ring.members(), ring.count(), ring.threshold(), collections);
    }
    ring("permanent", interpreter.permanent(), 0, -1, 0);
    if (!interpreter.unreachable().isEmpty()) {
      ring("unreachable", interpreter.unreachable(), 0, -1, 0);
    }
  }

  private void ring(String name, List<Long> members, long count, long threshold, long collections) {
    String key = name + whose;
    shapes.add(
        new Shape.Ring(
            key, key, members.size(), cast.runs(members), count, threshold, collections));
  }

  private void head(Cast.Role role, List<HeapObject> members) {
    Snapshot.Head head = members.get(0).head();
    if (members.size() == 1 && !head.equals(Snapshot.Head.NONE)) {
      Function<Long, String> link =
          address -> !head.tracked() ? "0" : address == 0 ? "sentinel" : nodes.labelAt(address);
      shapes.add(
          new Shape.HeadWords(
              headOf(role.key()),
              role.label(),
              link.apply(head.next()),
              head.scratch() < 0 ? link.apply(head.previous()) : "count " + head.scratch(),
              head.collecting(),
              head.finalised()));
    }
  }

  private void word(StackSlot slot) {
    long object = slot.word().object();
    shapes.add(
        new Shape.Word(
            slot.key() + whose,
            slot.title() + whose,
            object == 0 ? slot.word().constant() : "→ " + nodes.labelAt(object),
            slot.tag(),
            slot.meaning(),
            slot.closed()));
  }

  private void note(String key, String title, String text) {
    shapes.add(new Shape.Note(key + whose, title + whose, text));
  }

  private <T> void log(String title, List<T> entries, Function<T, String> text) {
    int skipped = Math.max(0, entries.size() - MOST_LOGGED);
    String last = entries.stream().skip(skipped).map(text).collect(joining(", "));
    String earlier = skipped == 0 ? "" : skipped + " earlier, then ";
    note(title, title, entries.isEmpty() ? EMPTY_LOG : earlier + last);
  }

  private static String report(StackRefDebugging.Report report) {
    return words(report.problem())
        + " of the reference made on line "
        + report.madeAt()
        + (report.closedAt() == 0 ? "" : " and first closed on line " + report.closedAt());
  }

  static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
