package org.pymemtck.assurance.faults;

import java.util.function.Function;
import org.pymemtck.reference.Machine;
import org.pymemtck.reference.Mechanism;
import org.pymemtck.reference.Parts;
import org.pymemtck.reference.Startup;
import org.pymemtck.reference.gc.CycleCollector;
import org.pymemtck.reference.gc.CycleFinder;
import org.pymemtck.reference.gc.FinaliserRunner;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.gc.Scheduler;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.Counts;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Releaser;
import org.pymemtck.reference.objects.Builtins;
import org.pymemtck.reference.objects.DictType;
import org.pymemtck.reference.objects.IntegerType;
import org.pymemtck.reference.objects.KeysType;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.objects.Singletons;
import org.pymemtck.reference.objects.StringType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.reference.stack.DebugTable;
import org.pymemtck.reference.stack.FrameStack;
import org.pymemtck.reference.stack.TaggedReferences;

/** The reference's parts, with a broken one in the place that its type fits. */
final class SwappedPart extends Parts {
  private final Function<Machine, Mechanism> broken;

  SwappedPart(Function<Machine, Mechanism> broken) {
    this.broken = broken;
  }

  private <M> M swap(Machine vm, Class<M> place, M sound) {
    Mechanism part = broken.apply(vm);
    return place.isInstance(part) ? place.cast(part) : sound;
  }

  @Override
  public Heap heap(Machine vm) {
    return swap(vm, Heap.class, super.heap(vm));
  }

  @Override
  public Counts counts(Machine vm) {
    return swap(vm, Counts.class, super.counts(vm));
  }

  @Override
  public Releaser releaser(Machine vm) {
    return swap(vm, Releaser.class, super.releaser(vm));
  }

  @Override
  public Singletons singletons(Machine vm) {
    return swap(vm, Singletons.class, super.singletons(vm));
  }

  @Override
  public IntegerType integers(Machine vm) {
    return swap(vm, IntegerType.class, super.integers(vm));
  }

  @Override
  public StringType strings(Machine vm) {
    return swap(vm, StringType.class, super.strings(vm));
  }

  @Override
  public TupleType tuples(Machine vm) {
    return swap(vm, TupleType.class, super.tuples(vm));
  }

  @Override
  public DictType dicts(Machine vm) {
    return swap(vm, DictType.class, super.dicts(vm));
  }

  @Override
  public KeysType keys(Machine vm) {
    return swap(vm, KeysType.class, super.keys(vm));
  }

  @Override
  public RecordType records(Machine vm) {
    return swap(vm, RecordType.class, super.records(vm));
  }

  @Override
  public Builtins builtins(Machine vm) {
    return swap(vm, Builtins.class, super.builtins(vm));
  }

  @Override
  public Rings rings(Machine vm) {
    return swap(vm, Rings.class, super.rings(vm));
  }

  @Override
  public Tracker tracker(Machine vm) {
    return swap(vm, Tracker.class, super.tracker(vm));
  }

  @Override
  public Scheduler scheduler(Machine vm) {
    return swap(vm, Scheduler.class, super.scheduler(vm));
  }

  @Override
  public CycleFinder finder(Machine vm) {
    return swap(vm, CycleFinder.class, super.finder(vm));
  }

  @Override
  public CycleCollector collector(Machine vm) {
    return swap(vm, CycleCollector.class, super.collector(vm));
  }

  @Override
  public FinaliserRunner finalisers(Machine vm) {
    return swap(vm, FinaliserRunner.class, super.finalisers(vm));
  }

  @Override
  public TaggedReferences references(Machine vm) {
    return swap(vm, TaggedReferences.class, super.references(vm));
  }

  @Override
  public FrameStack frames(Machine vm) {
    return swap(vm, FrameStack.class, super.frames(vm));
  }

  @Override
  public DebugTable debugTable(Machine vm) {
    return swap(vm, DebugTable.class, super.debugTable(vm));
  }

  @Override
  public Startup startup(Machine vm) {
    return swap(vm, Startup.class, super.startup(vm));
  }
}
