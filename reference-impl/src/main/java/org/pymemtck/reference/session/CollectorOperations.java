package org.pymemtck.reference.session;

import java.util.List;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.gc.CycleCollector;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.FinaliserBodies;
import org.pymemtck.reference.objects.HeadSpyType;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.spi.Collector;
import org.pymemtck.spi.CollectorHeads;
import org.pymemtck.spi.CollectorHeads.Head;
import org.pymemtck.spi.CollectorHooks;
import org.pymemtck.spi.Generations;
import org.pymemtck.spi.Tracking;

/** What the {@code gc} module offers, and readings of collector heads. */
final class CollectorOperations extends Operations
    implements Collector, Tracking, Generations, CollectorHooks, CollectorHeads {
  private final CycleCollector collector;
  private final FinaliserBodies finaliserBodies;
  private final HeadSpyType headSpies;
  private final Settings settings;
  private final Tracker tracker;

  CollectorOperations(Machine vm) {
    super(vm);
    collector = vm.gc().collector();
    finaliserBodies = vm.objects().finaliserBodies();
    headSpies = vm.objects().headSpies();
    settings = vm.settings();
    tracker = vm.gc().tracker();
  }

  private CollectorState state() {
    return tracker.state();
  }

  @Override
  public void collectAll() {
    collect(CollectorState.OLDEST);
  }

  @Override
  public boolean isTracked(int slot) {
    return !settings.has(Trait.TRACKING_HIDDEN) && tracker.isTracked(at(slot));
  }

  @Override
  public long collect(int generation) {
    return collector.collectOnRequest(generation);
  }

  @Override
  public long[] thresholds() {
    return state().thresholds.clone();
  }

  @Override
  public void setThresholds(long[] thresholds) {
    scheduler.setThresholds(thresholds);
  }

  @Override
  public long[] generationCounts() {
    return state().counts.clone();
  }

  @Override
  public long[] collectionsRun() {
    return state().collectionsRun.clone();
  }

  @Override
  public int generationOf(int slot) {
    return tracker.generationOf(at(slot));
  }

  @Override
  public void setAutomatic(boolean enabled) {
    state().automatic = enabled;
  }

  @Override
  public void freeze() {
    tracker.freeze();
  }

  @Override
  public void unfreeze() {
    tracker.unfreeze();
  }

  @Override
  public void addCallback() {
    state().callbacks++;
  }

  @Override
  public List<CollectorHooks.Callback> callbackLog() {
    return List.copyOf(state().callbackLog);
  }

  @Override
  public void setSaveAll(boolean enabled) {
    state().saveAll = enabled;
  }

  @Override
  public int takeGarbage(int slot) {
    int taken = state().garbage.size();
    for (int i = 0; i < taken; i++) {
      store(slot + i, state().garbage.remove());
    }
    return taken;
  }

  @Override
  public Head head(int slot) {
    return headAt(headAddress(slot));
  }

  @Override
  public long headAddress(int slot) {
    if (!heap.isCollectable(at(slot))) {
      throw new IllegalArgumentException("the object in slot " + slot + " has no collector head");
    }
    return Rings.headOf(at(slot));
  }

  @Override
  public Head headAt(long address) {
    return new Head(read(address, Rings.NEXT), read(address, Rings.PREVIOUS));
  }

  @Override
  public long sentinel(int generation) {
    return state().ring(generation);
  }

  @Override
  public void track(int slot) {
    tracker.track(at(slot));
    scheduler.runIfDue();
  }

  @Override
  public void untrack(int slot) {
    tracker.untrack(at(slot));
  }

  @Override
  public void spyOnHead(int tag, int slot) {
    finaliserBodies.spyOn(tag, at(slot));
  }

  @Override
  public Head spiedHead(int tag) {
    return finaliserBodies.spiedHead(tag);
  }

  @Override
  public void headSpy(int slot, int target) {
    store(slot, headSpies.create(headAddress(target)));
  }

  @Override
  public List<Head> headSpyLog(int slot) {
    return headSpies.log(at(slot, Type.HEAD_SPY));
  }
}
