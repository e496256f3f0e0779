package org.pymemtck.reference;

import org.pymemtck.reference.gc.CycleCollector;
import org.pymemtck.reference.gc.CycleFinder;
import org.pymemtck.reference.gc.FinaliserRunner;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.gc.Scheduler;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.BlockAllocator;
import org.pymemtck.reference.memory.Counts;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Releaser;
import org.pymemtck.reference.objects.Builtins;
import org.pymemtck.reference.objects.DictType;
import org.pymemtck.reference.objects.IntegerType;
import org.pymemtck.reference.objects.KeysType;
import org.pymemtck.reference.objects.ListType;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.objects.Singletons;
import org.pymemtck.reference.objects.StringType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.reference.stack.DebugTable;
import org.pymemtck.reference.stack.FrameStack;
import org.pymemtck.reference.stack.TaggedReferences;

/**
 * Builds the mechanisms of a {@link Machine}. Override a method to put another in its place. The
 * machine is unfinished at that point, so a constructor may only keep it for later.
 */
public class Parts {
  /** The allocator beneath the free lists. */
  public BlockAllocator allocator(Machine vm) {
    return new BlockAllocator(vm);
  }

  /** One free list of one interpreter. */
  public FreeList freeList(Machine vm, FreeList.Use use) {
    return new FreeList(vm);
  }

  /** Object blocks and their headers. */
  public Heap heap(Machine vm) {
    return new Heap(vm);
  }

  /** Reference counts and immortality. */
  public Counts counts(Machine vm) {
    return new Counts(vm);
  }

  /** What happens when a count reaches zero. */
  public Releaser releaser(Machine vm) {
    return new Releaser(vm);
  }

  /** The singletons. */
  public Singletons singletons(Machine vm) {
    return new Singletons(vm);
  }

  /** Integers and their cache. */
  public IntegerType integers(Machine vm) {
    return new IntegerType(vm);
  }

  /** Strings, their cache and interning. */
  public StringType strings(Machine vm) {
    return new StringType(vm);
  }

  /** Tuples. */
  public TupleType tuples(Machine vm) {
    return new TupleType(vm);
  }

  /** Lists and sets. */
  public ListType lists(Machine vm) {
    return new ListType(vm);
  }

  /** Dict objects. */
  public DictType dicts(Machine vm) {
    return new DictType(vm);
  }

  /** The keys tables behind dicts. */
  public KeysType keys(Machine vm) {
    return new KeysType(vm);
  }

  /** Instances, classes, functions and iterators. */
  public RecordType records(Machine vm) {
    return new RecordType(vm);
  }

  /** The many ways of making a container. */
  public Builtins builtins(Machine vm) {
    return new Builtins(vm);
  }

  /** Collector heads and their rings. */
  public Rings rings(Machine vm) {
    return new Rings(vm);
  }

  /** Entering and leaving the generations. */
  public Tracker tracker(Machine vm) {
    return new Tracker(vm);
  }

  /** When to collect, and what. */
  public Scheduler scheduler(Machine vm) {
    return new Scheduler(vm);
  }

  /** Telling garbage from what is reachable. */
  public CycleFinder finder(Machine vm) {
    return new CycleFinder(vm);
  }

  /** The steps of a collection. */
  public CycleCollector collector(Machine vm) {
    return new CycleCollector(vm);
  }

  /** Running finalisers. */
  public FinaliserRunner finalisers(Machine vm) {
    return new FinaliserRunner(vm);
  }

  /** Stack references as tagged words. */
  public TaggedReferences references(Machine vm) {
    return new TaggedReferences(vm);
  }

  /** Frames and their threads. */
  public FrameStack frames(Machine vm) {
    return new FrameStack(vm);
  }

  /** The debug table of one interpreter. */
  public DebugTable debugTable(Machine vm) {
    return new DebugTable(vm);
  }

  /** Making interpreters, and stopping them all. */
  public Startup startup(Machine vm) {
    return new Startup(vm);
  }
}
