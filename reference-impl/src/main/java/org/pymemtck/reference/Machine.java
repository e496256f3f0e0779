package org.pymemtck.reference;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.pymemtck.reference.gc.CycleCollector;
import org.pymemtck.reference.gc.CycleFinder;
import org.pymemtck.reference.gc.FinaliserRunner;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.gc.Scheduler;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.BlockAllocator;
import org.pymemtck.reference.memory.Counts;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Releaser;
import org.pymemtck.reference.memory.Watches;
import org.pymemtck.reference.objects.Builtins;
import org.pymemtck.reference.objects.DictType;
import org.pymemtck.reference.objects.IntegerType;
import org.pymemtck.reference.objects.KeysType;
import org.pymemtck.reference.objects.ListType;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.objects.Singletons;
import org.pymemtck.reference.objects.StringType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.reference.stack.FrameStack;
import org.pymemtck.reference.stack.TaggedReferences;
import org.pymemtck.spi.Mode;

/**
 * One runtime: its memory, its interpreters, and the mechanisms that work on them. An object is the
 * address of its header in the {@link #arena}, and 0 is the null object.
 */
public final class Machine {
  public final Settings settings;
  public final Mode mode;
  public final Parts parts;
  public final Arena arena = new Arena();
  public final Watches watches = new Watches();
  public final List<Interpreter> interpreters = new ArrayList<>();
  public final BlockAllocator allocator;
  public final Heap heap;
  public final Counts counts;
  public final Releaser releaser;
  public final Singletons singletons;
  public final IntegerType integers;
  public final StringType strings;
  public final TupleType tuples;
  public final ListType lists;
  public final DictType dicts;
  public final KeysType keys;
  public final RecordType records;
  public final Builtins builtins;
  public final Rings rings;
  public final Tracker tracker;
  public final Scheduler scheduler;
  public final CycleFinder finder;
  public final CycleCollector collector;
  public final FinaliserRunner finalisers;
  public final TaggedReferences references;
  public final FrameStack frames;
  public final Startup startup;
  private final EnumSet<Trait> traits = EnumSet.noneOf(Trait.class);
  private int current;

  /** Builds a runtime and starts it, with one interpreter. */
  public Machine(Settings settings, Mode mode, Parts parts) {
    this.settings = settings;
    traits.addAll(settings.traits());
    this.mode = mode;
    this.parts = parts;
    allocator = parts.allocator(this);
    heap = parts.heap(this);
    counts = parts.counts(this);
    releaser = parts.releaser(this);
    singletons = parts.singletons(this);
    integers = parts.integers(this);
    strings = parts.strings(this);
    tuples = parts.tuples(this);
    lists = parts.lists(this);
    dicts = parts.dicts(this);
    keys = parts.keys(this);
    records = parts.records(this);
    builtins = parts.builtins(this);
    rings = parts.rings(this);
    tracker = parts.tracker(this);
    scheduler = parts.scheduler(this);
    finder = parts.finder(this);
    collector = parts.collector(this);
    finalisers = parts.finalisers(this);
    references = parts.references(this);
    frames = parts.frames(this);
    startup = parts.startup(this);
    startup.createGlobals();
    startup.initialise();
  }

  /** Whether the design has the trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether threads run without a global lock. */
  public boolean isFreeThreaded() {
    return mode == Mode.FREE_THREADED || has(Trait.FREE_THREADED);
  }

  /** The interpreter that is running. */
  public Interpreter interpreter() {
    if (interpreters.isEmpty()) {
      throw new IllegalStateException("the runtime is finalised");
    }
    return interpreters.get(current);
  }

  /** Lets another interpreter run. */
  public void switchTo(int interpreter) {
    if (interpreter < 0 || interpreter >= interpreters.size()) {
      throw new IllegalArgumentException("there is no interpreter " + interpreter);
    }
    current = interpreter;
  }
}
