package org.pymemtck.report.site.film;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.pymemtck.reference.picture.Snapshot;
import org.pymemtck.reference.picture.Snapshot.Counting;
import org.pymemtck.reference.picture.Snapshot.HeapObject;
import org.pymemtck.report.site.film.Cast.Role;

/** Turns the objects of one snapshot into nodes, with an arrow for every reference to them. */
final class NodePainter {
  private static final String COUNTED = "counted";
  private static final String UNCOUNTED = "uncounted";
  private static final String NAMELESS = "nameless";
  private static final int MOST_ITEMS = 6;

  private record End(String end, String style) {}

  /** The objects of one node, and the references found so far. */
  private static final class Group {
    final List<HeapObject> members = new ArrayList<>();
    final Map<End, Integer> holders = new LinkedHashMap<>();
    final Map<End, Integer> links = new LinkedHashMap<>();
    long explained;
  }

  private final Snapshot snapshot;
  private final Cast cast;
  private final Map<Role, Group> groups = new LinkedHashMap<>();
  private final Map<Long, String> places = new HashMap<>();

  NodePainter(Snapshot snapshot, Cast cast, Names names) {
    this.snapshot = snapshot;
    this.cast = cast;
    cast.inOrder(snapshot).forEach((role, members) -> groupOf(role).members.addAll(members));
    snapshot.objects().values().forEach(this::findLinks);
    for (Snapshot.InterpreterState interpreter : snapshot.interpreters()) {
      findHolders(interpreter, names);
      for (int age = 0; age < interpreter.generations().size(); age++) {
        place(interpreter.generations().get(age).members(), "gen " + age);
      }
      place(interpreter.permanent(), "permanent");
      place(interpreter.unreachable(), "unreachable");
    }
  }

  List<Shape.Node> nodes() {
    return groups.entrySet().stream().map(each -> node(each.getKey(), each.getValue())).toList();
  }

  /** What the picture calls the object at an address. */
  String labelAt(long address) {
    HeapObject object = snapshot.objects().get(address);
    if (object == null) {
      return "a freed object";
    }
    Role role = cast.roleOf(object);
    return role == null || object.counting() == Counting.GLOBAL ? object.value() : role.label();
  }

  private Group groupOf(Role role) {
    return groups.computeIfAbsent(role, unused -> new Group());
  }

  private void place(List<Long> members, String place) {
    members.forEach(address -> places.put(address, place));
  }

  private void findHolders(Snapshot.InterpreterState interpreter, Names names) {
    interpreter
        .slots()
        .forEach(
            (slot, address) -> {
              String name = names.ofSlot(slot);
              hold(address, name.isEmpty() ? new End("the kit", NAMELESS) : new End(name, COUNTED));
            });
    interpreter.garbage().forEach(address -> hold(address, new End("gc.garbage", COUNTED)));
    for (StackSlot slot : StackSlot.of(interpreter, names)) {
      if (!slot.closed()) {
        hold(slot.word().object(), new End(slot.name(), slot.owns() ? COUNTED : UNCOUNTED));
      }
    }
  }

  private void hold(long address, End holder) {
    HeapObject object = snapshot.objects().get(address);
    Role role = object == null ? null : cast.roleOf(object);
    if (role != null) {
      groupOf(role).holders.merge(holder, 1, Integer::sum);
      groupOf(role).explained += holder.style().equals(UNCOUNTED) ? 0 : 1;
    }
  }

  private void findLinks(HeapObject from) {
    from.items().forEach(item -> link(from, item, COUNTED));
    link(from, from.table(), COUNTED);
    link(from, from.weakTarget(), UNCOUNTED);
  }

  /** Nearly everything holds None or a small integer, so those are written and get no arrow. */
  private void link(HeapObject from, long address, String style) {
    HeapObject to = snapshot.objects().get(address);
    Role source = cast.roleOf(from);
    Role target = to == null || to.counting() == Counting.GLOBAL ? null : cast.roleOf(to);
    if (source != null && target != null) {
      groupOf(source).links.merge(new End(target.key(), style), 1, Integer::sum);
      groupOf(target).explained += style.equals(COUNTED) ? 1 : 0;
    }
  }

  private Shape.Node node(Role role, Group group) {
    List<HeapObject> members = group.members;
    HeapObject first = members.get(0);
    boolean counted = members.stream().noneMatch(NodePainter::isImmortal);
    long unexplained = members.stream().mapToLong(HeapObject::count).sum() - group.explained;
    if (counted && unexplained > 0) {
      group.holders.put(new End("elsewhere", NAMELESS), (int) unexplained);
    }
    List<HeapObject> candidates =
        members.stream().filter(each -> each.head().scratch() >= 0).toList();
    return new Shape.Node(
        role.key(),
        role.label(),
        distinct(members, HeapObject::type),
        members.size(),
        counted ? range(members, HeapObject::count) : "∞",
        members.size() == 1 ? contents(first) : span(first, members.get(members.size() - 1)),
        distinct(members, this::placeOf),
        marks(members),
        candidates.isEmpty() ? "" : range(candidates, each -> each.head().scratch()),
        addresses(members),
        arrows(group.holders),
        arrows(group.links));
  }

  static String digitsOf(long address) {
    return "%04x".formatted(address & 0xFFFFF);
  }

  private static String addresses(List<HeapObject> members) {
    LongSummaryStatistics all = members.stream().mapToLong(HeapObject::address).summaryStatistics();
    return digitsOf(all.getMin()) + (members.size() == 1 ? "" : "…" + digitsOf(all.getMax()));
  }

  private static boolean isImmortal(HeapObject object) {
    return object.counting() == Counting.IMMORTAL || object.counting() == Counting.GLOBAL;
  }

  private static List<String> marks(List<HeapObject> members) {
    Map<String, Predicate<HeapObject>> tests = new LinkedHashMap<>();
    tests.put("immortal", NodePainter::isImmortal);
    tests.put("deferred", each -> each.counting() == Counting.DEFERRED);
    tests.put("finalised", each -> each.head().finalised());
    return tests.entrySet().stream()
        .filter(test -> members.stream().allMatch(test.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private String placeOf(HeapObject object) {
    return object.head().equals(Snapshot.Head.NONE)
        ? ""
        : places.getOrDefault(object.address(), object.head().tracked() ? "in hand" : "untracked");
  }

  private String span(HeapObject first, HeapObject last) {
    String one = contents(first);
    return one.equals(contents(last)) ? one : one + " … " + contents(last);
  }

  private String contents(HeapObject object) {
    if (!object.value().isEmpty()) {
      return object.value();
    }
    List<String> items = new ArrayList<>();
    int width = object.paired() ? 2 : 1;
    int length = object.items().size() / width;
    for (int index = 0; index < Math.min(length, MOST_ITEMS); index++) {
      items.add(
          object.items().subList(index * width, (index + 1) * width).stream()
              .map(this::labelAt)
              .collect(joining(": ")));
    }
    String list =
        String.join(", ", items) + (length > MOST_ITEMS ? ", … " + length + " in all" : "");
    return switch (object.type().replace(" subclass", "")) {
      case "tuple" -> "(" + list + (length == 1 ? ",)" : ")");
      case "list" -> "[" + list + "]";
      case "dict", "set", "frozenset" -> "{" + list + "}";
      case "weak reference" ->
          object.weakTarget() == 0 ? "cleared" : "gives " + labelAt(object.weakTarget());
      // The fields of a record start out as None.
      default -> list.replaceAll("(^|, )None(, None)*$", "").replaceFirst("^(?=.)", "holds ");
    };
  }

  private static String distinct(List<HeapObject> members, Function<HeapObject, String> text) {
    return members.stream()
        .map(text)
        .filter(each -> !each.isEmpty())
        .distinct()
        .sorted()
        .collect(joining(", "));
  }

  private static String range(List<HeapObject> members, ToLongFunction<HeapObject> number) {
    LongSummaryStatistics all = members.stream().mapToLong(number).summaryStatistics();
    return all.getMin() + (all.getMin() == all.getMax() ? "" : "–" + all.getMax());
  }

  private static List<Shape.Arrow> arrows(Map<End, Integer> ends) {
    return ends.entrySet().stream()
        .map(each -> new Shape.Arrow(each.getKey().end(), each.getValue(), each.getKey().style()))
        .toList();
  }
}
