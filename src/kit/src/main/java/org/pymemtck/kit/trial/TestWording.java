package org.pymemtck.kit.trial;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.trial.Observation.Round;
import org.pymemtck.kit.trial.TestRecord.Crash;
import org.pymemtck.kit.trial.TestRecord.Function;
import org.pymemtck.kit.trial.TestRecord.Growth;
import org.pymemtck.kit.trial.TestRecord.Mishap;
import org.pymemtck.kit.trial.TestRecord.Place;
import org.pymemtck.kit.trial.TestRecord.Stop;

/**
 * A paragraph for each thing that a test did wrong. Its first line is the symptom that a baseline
 * keeps, so only numbers may differ there between runs. What follows ", in " is to blame.
 */
final class TestWording {
  private static final String WHEN_REFUSED = " when an allocation fails";
  private static final int MOST_CALLS = 3;

  private TestWording() {}

  static String of(Growth growth) {
    boolean isCount = List.of("class", "count").contains(growth.gauge());
    boolean falls = growth.each() < 0;
    String verb =
        falls ? "is dropped by code that does not own it" : growth.lost() ? "leaks" : "piles up";
    String headline =
        "%s %s%s: %s a run%s%s"
            .formatted(
                what(growth),
                verb,
                growth.failed().isEmpty() ? "" : WHEN_REFUSED,
                rate(growth.each()),
                isCount ? "" : ", of " + growth.size() + " bytes",
                growth.frames().isEmpty() ? blame(growth.calls()) : blameFirst(growth.frames()));
    int runs = growth.rounds().stream().mapToInt(Round::calls).sum();
    String keeper = growth.keeper().isEmpty() ? "native code" : growth.keeper();
    return paragraph(
        headline,
        at(isCount ? "its count moves at" : "allocated at", growth.place()),
        growth.value().isEmpty() ? "" : "the object is " + growth.value(),
        growth.frames().size() > 1 ? chain("in C:", growth.frames()) : "",
        chain("the allocation that failed:", growth.failed()),
        growth.lost() || falls
            ? ""
            : "kept by %s, and still growing after %d runs".formatted(keeper, runs));
  }

  private static String what(Growth growth) {
    return switch (growth.gauge()) {
      case "class" -> "a reference to the type " + growth.type();
      case "count" -> "a reference to an existing " + growth.type();
      case "malloc" -> "a block from malloc";
      default -> growth.type().isEmpty() ? "a block from PyMem_Malloc" : "a new " + growth.type();
    };
  }

  static String of(Crash crash) {
    boolean refused = !crash.failed().isEmpty();
    return paragraph(
        crash.ending()
            + (refused ? WHEN_REFUSED : "")
            + blameFirst(refused ? crash.failed() : crash.frames()),
        at("at", crash.place()),
        refused || crash.frames().size() > 1 ? chain("it crashed in", crash.frames()) : "",
        crash.failed().size() > 1 ? chain("the allocation that failed:", crash.failed()) : "",
        crash.output().replace("\n", "\n  "));
  }

  static String of(Mishap mishap) {
    return paragraph(
        "a failed allocation loses its MemoryError" + blameFirst(mishap.failed()),
        "SystemError: " + mishap.text(),
        mishap.failed().size() > 1 ? chain("the allocation that failed:", mishap.failed()) : "");
  }

  /** The reason comes before the colon, and is the same for all tests that share it. */
  static String of(Stop stop) {
    String text = stop.text();
    String cause =
        stop.raised().isEmpty() ? text : stop.raised() + (text.isEmpty() ? "" : ": " + text);
    if (stop.run() > 1) {
      return "the test cannot be repeated: run %d %s, with %s"
          .formatted(stop.run(), stop.state(), cause);
    }
    return switch (stop.state()) {
      case "failed" -> "the test fails: " + cause;
      case "skipped" -> "the test is skipped: " + text;
      case "xfailed" -> "the test is expected to fail" + (text.isEmpty() ? "" : ": " + text);
      default -> "the test has no lasting id: pytest did not collect it a second time";
    };
  }

  private static String rate(double each) {
    double size = Math.abs(each);
    return size >= 10
        ? Long.toString(Math.round(size))
        : BigDecimal.valueOf(size).round(new MathContext(2)).stripTrailingZeros().toPlainString();
  }

  private static String blameFirst(List<Function> frames) {
    return blame(frames.stream().limit(1).map(TestWording::named).toList());
  }

  private static String blame(List<String> names) {
    return names.isEmpty()
        ? ""
        : ", in " + names.stream().limit(MOST_CALLS).collect(joining(" or "));
  }

  private static String named(Function function) {
    return function.name() + (function.source().isEmpty() ? "" : " (" + function.source() + ")");
  }

  private static String chain(String words, List<Function> frames) {
    return frames.isEmpty()
        ? ""
        : words
            + " "
            + frames.stream().limit(MOST_CALLS).map(TestWording::named).collect(joining(", from "));
  }

  private static String at(String words, @Nullable Place place) {
    return place == null || place.file().isEmpty()
        ? ""
        : "%s %s:%d: %s".formatted(words, place.file(), place.line(), place.code());
  }

  private static String paragraph(String... lines) {
    return Stream.of(lines).filter(line -> !line.isBlank()).collect(joining("\n  "));
  }
}
