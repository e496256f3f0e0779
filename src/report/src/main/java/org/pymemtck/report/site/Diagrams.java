package org.pymemtck.report.site;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A diagram of the mechanism for each bundled feature, with the documented numbers. */
final class Diagrams {
  private static final Map<String, Diagram> BY_FEATURE =
      Map.ofEntries(
          entry(
              "globals/integers",
              block(
                  "One array, made at start-up: n lies at index n + 5",
                  "*-5",
                  "*-4",
                  "…",
                  "*0",
                  "…",
                  "*255",
                  "*256"),
              chain("Any other integer", "257", "allocator", "a new object")),
          entry(
              "globals/strings",
              block(
                  "One array of the Latin-1 characters", "*U+0000", "…", "*U+0041", "…", "*U+00FF"),
              chain("Any other string", "U+0100", "allocator", "a new object")),
          entry(
              "globals/singletons",
              block(
                  "One of each, by the language",
                  "*None",
                  "*True",
                  "*False",
                  "*NotImplemented",
                  "*Ellipsis"),
              block("One of each, to save memory", "()", "b\"\"", "frozenset()")),
          entry(
              "globals/immortality",
              chain("A mortal count: take, drop, drop", "1", "2", "1", "*0: freed"),
              chain(
                  "An immortal count: the same", "sentinel", "sentinel", "sentinel", "*sentinel")),
          entry(
              "globals/runtime",
              block(
                  "The runtime holds what is shared",
                  "*singletons",
                  "*caches",
                  "*interned strings"),
              block("Interpreter 0", "free lists", "generations", "thresholds"),
              block("Interpreter 1", "free lists", "generations", "thresholds")),
          entry(
              "tuples/layout",
              block("A tuple is one block", "head", "count", "type", "size", "*item 0", "*item 1"),
              chain("A list is two", "header", "an array that can move")),
          entry(
              "tuples/free-lists",
              chain("Size 1: the one released last is taken first", "top", "*newest", "…", "8th"),
              chain("Size 20, the last with a list", "top", "*newest", "…", "8th"),
              chain("Size 21, or a ninth of any size", "released", "allocator")),
          entry(
              "tuples/untracking",
              chain("No item can lead to a cycle", "(1, \"a\")", "*untracked"),
              chain("One item can", "(1, [ ])", "*stays in its generation")),
          entry(
              "dicts/object-list",
              chain("A dict is two blocks", "*dict object", "keys table"),
              chain("Dead dict objects, of any size", "top", "*newest", "…", "80th")),
          entry(
              "dicts/keys-list",
              block(
                  "The one shape of table that is kept",
                  "header",
                  "*8 slots",
                  "*5 entries, string keys"),
              chain("Dead tables", "top", "*newest", "…", "80th")),
          entry(
              "dicts/release",
              chain("With a combined table", "*untrack", "drop keys, values", "give up table"),
              chain("With a split table", "*untrack", "drop values", "free array", "drop keys")),
          entry(
              "collector/heads",
              block("The head lies before the object", "*next", "*previous", "count", "type", "…"),
              block("The previous word", "address", "*bit 1: collecting", "*bit 0: finalised"),
              ring("A generation", "*sentinel", "oldest", "…", "newest")),
          entry(
              "collector/generations",
              ring(
                  "Generation 0: collected after 700 new objects",
                  "*sentinel",
                  "new",
                  "new",
                  "new"),
              ring(
                  "Generation 1: after 10 collections of generation 0",
                  "*sentinel",
                  "survivor",
                  "survivor"),
              ring(
                  "Generation 2: after 10 collections of generation 1",
                  "*sentinel",
                  "long-lived",
                  "long-lived")),
          entry(
              "collector/cycles",
              ring("A cycle: every count is 1, and none comes from outside", "a", "b", "c"),
              chain("How a collection finds it", "copy counts", "subtract inner", "*0: garbage")),
          entry(
              "collector/collections",
              chain("A collection begins", "callback: start", "find garbage", "*finalisers"),
              chain("and ends", "*free or save", "empty lists", "callback: stop")),
          entry(
              "stack-references/tags",
              block("Owns a count", "the address of the object", "*0", "*0"),
              block("Borrowed, or immortal", "the address of the object", "*0", "*1"),
              block("An inline integer", "the value, shifted by two", "*1", "*1")),
          entry(
              "stack-references/ownership",
              chain("New takes a count", "count 1", "*New: 2", "CLOSE: 1"),
              chain("Steal moves one", "count 1", "*Steal: 1", "CLOSE: 0"),
              chain("Borrow relies on another's", "count 1", "*Borrow: 1", "CLOSE: 1")),
          entry(
              "stack-references/frames",
              chain(
                  "The local owns the count, and the stack borrows",
                  "*stack: tag 1",
                  "local: tag 0",
                  "object"),
              chain(
                  "Without a global lock, the collector looks into frames",
                  "collector",
                  "*every thread",
                  "deferred object")),
          entry(
              "stack-references/debugging",
              chain("A debug runtime hands out ids", "id", "*the table", "object"),
              block(
                  "An entry of the table", "word", "*made on line", "lender", "*closed on line")));

  private Diagrams() {}

  static Optional<Diagram> of(String path) {
    return Optional.ofNullable(BY_FEATURE.get(path));
  }

  private static Map.Entry<String, Diagram> entry(String feature, Diagram.Row... rows) {
    return Map.entry("features/" + feature + ".feature", new Diagram(List.of(rows)));
  }

  private static Diagram.Row block(String caption, String... boxes) {
    return new Diagram.Row(caption, Diagram.Join.SIDE_BY_SIDE, List.of(boxes));
  }

  private static Diagram.Row chain(String caption, String... boxes) {
    return new Diagram.Row(caption, Diagram.Join.CHAIN, List.of(boxes));
  }

  private static Diagram.Row ring(String caption, String... boxes) {
    return new Diagram.Row(caption, Diagram.Join.RING, List.of(boxes));
  }
}
