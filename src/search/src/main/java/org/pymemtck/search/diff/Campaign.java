package org.pymemtck.search.diff;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.steps.EnumWords;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.UnavailableException;

/** Random programs, each run on the reference and on an implementation. */
@API(status = INTERNAL)
public final class Campaign {
  /** The longest program. Each operation may take one of the SPI's handles. */
  public static final int MOST_OPERATIONS = 1000;

  private final Implementation implementation;
  private final Implementation reference;
  private final Profile profile;
  private final int operations;
  private final Set<RuleGroup> promised = EnumSet.noneOf(RuleGroup.class);
  private final Set<RuleGroup> usable;
  private final List<String> gaps = new ArrayList<>();

  private long observations;

  /** Compares with the reference in the preset for the profile. */
  public Campaign(Implementation implementation, Profile profile, int operations) {
    this.implementation = implementation;
    this.reference = ProfilePresets.referenceFor(profile);
    this.profile = profile;
    this.operations = operations;
    Stream.of(RuleGroup.values())
        .filter(group -> group.isPromisedBy(profile))
        .forEach(promised::add);
    if (!promised.contains(RuleGroup.COLLECTOR_CONTROL)) {
      promised.removeIf(RuleGroup::needsCollectorControl);
    }
    usable = EnumSet.copyOf(promised);
  }

  /** Makes up and runs the program of one seed, and shrinks it if the two part ways. */
  public Optional<Finding> run(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Style style = Style.ALL.get(random.nextInt(Style.ALL.size()));
    // Made up with all that is promised, so that a seed means the same wherever a campaign starts.
    ProgramState state = new ProgramState(reference.open(Mode.DEFAULT), style.among(promised));
    Dice dice = new Dice(random, state, profile);
    Move setUp = ShortageMoves.readyFor(CollectorMoves.start(dice, style.automatic()));
    state.tryToPlay(setUp);
    List<Move> program = new ArrayList<>();
    while (program.size() < operations) {
      state.tryToPlay(
          current -> {
            Move move = dice.of(style.deck()).apply(dice);
            move.play(current);
            program.add(move);
          });
    }
    Function<List<Move>, Script> play = moves -> play(style, setUp, moves);
    Script script = gaps.isEmpty() ? state.script : play.apply(program);
    Optional<Replay.Divergence> divergence = Replay.of(script, implementation);
    while (divergence.filter(Replay.Divergence::unsupported).isPresent()) {
      giveUp(script.calls().get(divergence.get().call()).group(), divergence.get().message());
      script = play.apply(program);
      divergence = Replay.of(script, implementation);
    }

    observations += script.calls().stream().filter(Script.Call::isCheck).count();
    return divergence.map(first -> shrunk(seed, play, program, first));
  }

  /** How many answers of the implementation were compared. */
  public long observations() {
    return observations;
  }

  /** What the profile promises and the implementation cannot show, each with its reason. */
  public List<String> gaps() {
    return List.copyOf(gaps);
  }

  private void giveUp(RuleGroup group, String reason) {
    if (group == RuleGroup.OBJECTS) {
      throw new InputException("diff must be able to make and link objects, which " + reason);
    }
    usable.remove(group);
    List<RuleGroup> lost =
        usable.stream()
            .filter(each -> group == RuleGroup.COLLECTOR_CONTROL && each.needsCollectorControl())
            .toList();
    usable.removeAll(lost);
    gaps.add(
        Stream.concat(Stream.of(group), lost.stream()).map(EnumWords::of).collect(joining(", "))
            + ": "
            + reason);
  }

  private Script play(Style style, Move setUp, List<Move> program) {
    ProgramState state = new ProgramState(reference.open(Mode.DEFAULT), style.among(usable));
    state.tryToPlay(setUp);
    program.forEach(state::tryToPlay);
    return state.script;
  }

  private Finding shrunk(
      long seed, Function<List<Move>, Script> play, List<Move> program, Replay.Divergence first) {
    Deque<Replay.Divergence> seen = new ArrayDeque<>(List.of(first));
    List<Move> shortest =
        Shrinker.shrink(
            program,
            shorter -> {
              try {
                return Replay.of(play.apply(shorter), implementation)
                    .filter(found -> !found.unsupported())
                    .map(seen::add)
                    .orElse(false);
              } catch (UnavailableException e) {
                return false;
              }
            });
    Replay.Divergence last = seen.getLast();
    Script script = play.apply(shortest);
    return new Finding(
        seed,
        shortest.size(),
        script.stepsUpTo(last.call()),
        last.message(),
        script.calls().get(last.call()).isCheck(),
        profile.applies("IMM-3") ? "detail" : "language");
  }
}
