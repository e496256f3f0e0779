package org.pymemtck.search.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A mix of moves that do not spoil each other's observations. A watch may be an object itself,
 * which the young count would show, and a weak reference does not outlast a resurrection.
 *
 * @param automatic whether collections may start by themselves
 * @param followsAddresses whether no move makes temporaries, which would reorder the free lists
 * @param failsAllocations whether some moves are made with no memory to be had
 * @param deck the moves, each as often as its weight
 */
record Style(
    boolean automatic,
    boolean followsAddresses,
    boolean failsAllocations,
    List<Function<Dice, Move>> deck) {
  static final List<Style> ALL =
      List.of(
          new Style(
              true,
              false,
              false,
              linking()
                  .add(8, BuildingMoves::instances)
                  .add(14, dice -> CollectorMoves.counts())
                  .add(1, CollectorMoves::automatic)
                  .add(2, ScalarMoves::key)
                  .moves),
          new Style(
              false,
              false,
              false,
              containers()
                  .add(8, LifetimeMoves::watch)
                  .add(8, LifetimeMoves::alive)
                  .add(4, ScalarMoves::integerTwice)
                  .add(2, ScalarMoves::characterTwice)
                  .add(2, ScalarMoves::singletonTwice)
                  .moves),
          new Style(
              false,
              false,
              false,
              containers()
                  .add(10, FinaliserMoves::plainOrResurrecting)
                  .add(2, FinaliserMoves::raising)
                  .add(5, FinaliserMoves::exploring)
                  .add(16, FinaliserMoves::runs)
                  .moves),
          new Style(
              false,
              false,
              false,
              linking()
                  .add(4, BuildingMoves::tuple)
                  .add(14, WeakMoves::make)
                  .add(4, WeakMoves::intoACycle)
                  .add(10, WeakMoves::follow)
                  .add(5, dice -> WeakMoves.calledBack())
                  .add(5, FinaliserMoves::plainOrResurrecting)
                  .add(3, FinaliserMoves::leavingAWeakReference)
                  .add(5, FinaliserMoves::survey)
                  .add(5, FinaliserMoves::runs)
                  .add(4, CollectorMoves::collect)
                  .add(20, LinkingMoves::release)
                  .moves),
          new Style(false, true, false, recycling().moves),
          new Style(
              false,
              true,
              true,
              recycling()
                  .add(20, ShortageMoves::make)
                  .add(20, ShortageMoves::put)
                  .add(3, ShortageMoves::release)
                  .add(2, ShortageMoves::collect)
                  .moves),
          new Style(
              false,
              false,
              false,
              linking()
                  .add(12, StackMoves::fromObject)
                  .add(3, StackMoves::inline)
                  .add(8, StackMoves::duplicate)
                  .add(5, StackMoves::replace)
                  .add(5, StackMoves::toObject)
                  .add(12, StackMoves::close)
                  .add(6, StackMoves::look)
                  .add(12, LinkingMoves::count)
                  .add(2, ScalarMoves::integerTwice)
                  .add(2, ScalarMoves::key)
                  .add(3, LifetimeMoves::watch)
                  .add(3, LifetimeMoves::alive)
                  .moves));

  /** Those of the groups that programs of this style may use. */
  Set<RuleGroup> among(Set<RuleGroup> groups) {
    Set<RuleGroup> fitting = EnumSet.copyOf(groups);
    if (!followsAddresses) {
      fitting.remove(RuleGroup.REUSE);
    }
    if (!failsAllocations) {
      fitting.remove(RuleGroup.FAILING_ALLOCATIONS);
    }
    return fitting;
  }

  private static final class Deck {
    private final List<Function<Dice, Move>> moves = new ArrayList<>();

    Deck add(int weight, Function<Dice, Move> move) {
      moves.addAll(Collections.nCopies(weight, move));
      return this;
    }
  }

  private static Deck linking() {
    return new Deck()
        .add(14, BuildingMoves::instance)
        .add(18, LinkingMoves::link)
        .add(20, LinkingMoves::release)
        .add(2, LinkingMoves::copy)
        .add(8, LinkingMoves::count)
        .add(2, LinkingMoves::item)
        .add(3, CollectorMoves::collect)
        .add(2, CollectorMoves::generation);
  }

  private static Deck containers() {
    return linking()
        .add(12, BuildingMoves::tuple)
        .add(6, BuildingMoves::dict)
        .add(4, BuildingMoves::otherContainer)
        .add(8, ScalarMoves::key)
        .add(12, DictMoves::put)
        .add(3, DictMoves::remove)
        .add(1, DictMoves::clear)
        .add(4, DictMoves::look)
        .add(8, CollectorMoves::tracked)
        .add(16, LinkingMoves::release);
  }

  private static Deck recycling() {
    return containers()
        .add(24, BuildingMoves::tuple)
        .add(4, BuildingMoves::twin)
        .add(4, BuildingMoves::tuples)
        .add(2, BuildingMoves::dicts)
        .add(40, DictMoves::put)
        .add(10, ScalarMoves::key)
        .add(40, LinkingMoves::release)
        .add(5, DictMoves::freeList);
  }
}
