package org.pymemtck.report.site.film;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;

/** The filming of one scenario. */
final class Take {
  private static final String COUNTS_BLOCKS = "the allocator's blocks are counted";

  final Names names = new Names();
  final Reel reel = new Reel();
  private final Profile profile;
  private @Nullable Stage stage;
  private int step;
  private int row = -1;
  private boolean replayedInLoop;

  /** Once true it stays so, since a film with a frame missing would mislead. */
  private boolean tooLarge;

  Take(Profile profile) {
    this.profile = profile;
  }

  /** A session whose operations this take sees. */
  Session open(Mode mode) {
    stage = new Stage(profile, mode, names);
    return stage;
  }

  /** Adds to the pictures what only the rules of one feature are about. */
  void suit(String feature) {
    if (stage != null && feature.matches("features/(dicts|memory)/.*")) {
      stage.cast.admitTables();
    } else if (stage != null && feature.equals("features/globals/integers.feature")) {
      stage.showCache();
    }
  }

  void found(String what, String value) {
    if (stage != null) {
      stage.findings.add(what, value);
    }
  }

  void stepPassed(int index, String sentence) {
    step = index;
    row = -1;
    if (replayedInLoop && stage != null) {
      stage.moveOn();
    } else if (!replay(sentence, "")) {
      shoot(sentence, "");
    }
    if (!tooLarge) {
      reel.endStep();
    }
    step++;
    replayedInLoop = false;
  }

  void innerStepPassed(String sentence) {
    row++;
    if (replay(sentence, "In the first round. ")) {
      replayedInLoop = true;
    } else {
      shoot(sentence, "In the first round: " + sentence);
    }
  }

  boolean wasTooLarge() {
    return tooLarge;
  }

  /** An experiment leaves nothing behind to see, so its deciding trial is shown in its place. */
  private boolean replay(String sentence, String opening) {
    if (stage == null) {
      return false;
    }
    Optional<List<Stage.Still>> stills = new Replays(profile, stage).of(sentence, opening);
    if (stills.isPresent()) {
      stage.moveOn();
      reel.add(step, row, stills.get());
    }
    return stills.isPresent();
  }

  private void shoot(String sentence, String caption) {
    if (stage == null) {
      reel.add(
          step, row, List.of(new Stage.Still(new Attention(), "", false, List.of(), List.of())));
      return;
    }
    tooLarge |= stage.isTooLarge();
    if (sentence.equals(COUNTS_BLOCKS)) {
      stage.countBlocks();
    }
    if (!tooLarge) {
      reel.add(step, row, stage.shoot(caption));
    }
  }
}
