package org.pymemtck.report.site.film;

import static org.pymemtck.report.site.film.Demo.text;

import org.pymemtck.spi.Generations;

/** Takes a generation's count up to its threshold, and then past it. */
final class ThresholdDemo {
  private final Demo demo;
  private final Generations generations;
  private final long[] thresholds;
  private int batches;

  /** Starts with these thresholds, and with every count at 0. */
  ThresholdDemo(Demo demo, long[] thresholds) {
    this.demo = demo;
    this.thresholds = thresholds.clone();
    generations = demo.use(Generations.class);
    generations.setThresholds(thresholds);
    generations.collect(Generations.PERMANENT - 1);
    generations.collectionsRun();
    generations.setAutomatic(true);
    demo.stage.moveOn();
  }

  void pass(int generation) {
    if (generation == 0) {
      make(thresholds[0], 0, "Make %,d objects");
      make(1, 0, "Make %,d more");
      return;
    }
    long missing = thresholds[generation] - generations.generationCounts()[generation];
    for (long done = 0; done < missing; done++) {
      generations.collect(generation - 1);
    }
    demo.stage.findings.take();
    demo.show(
        text("Collect generation %d, %,d times", generation - 1, missing),
        text(
            "Each adds 1 to the count of generation %d, which now equals its threshold.",
            generation));
    if (generation == 1) {
      make(thresholds[0] + 1, 1, "Make %,d objects");
    } else {
      generations.collect(generation - 1);
      generations.generationCounts();
      demo.stage.findings.take();
      demo.show(
          text("Collect generation %d once more", generation - 1),
          "The count has passed the threshold. It is looked at when a collection next starts.");
    }
    make(thresholds[0] + 1, generation, "Make %,d objects");
  }

  private void make(long count, int watched, String title) {
    long[] before = generations.collectionsRun();
    demo.make("batch " + ++batches, count, Demo.INSTANCES);
    long[] after = generations.collectionsRun();
    long now = generations.generationCounts()[watched];
    String outcome;
    if (after[watched] > before[watched]) {
      outcome = text("Generation %d was collected, and its count is %d again.", watched, now);
    } else if (watched == 0) {
      outcome = text("The count is %,d. It has not passed the threshold, so nothing starts.", now);
    } else {
      outcome =
          text(
              "Generation %d was left alone, since its count had not passed its threshold. Now it is %,d.",
              watched, now);
    }
    demo.show(text(title, count), outcome);
  }
}
