package org.pymemtck.reference.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pymemtck.reference.design.Settings;
import org.pymemtck.reference.design.Trait;
import org.pymemtck.reference.gc.CollectorState;
import org.pymemtck.reference.gc.CycleCollector;
import org.pymemtck.reference.gc.CycleFinder;
import org.pymemtck.reference.gc.FinaliserRunner;
import org.pymemtck.reference.gc.Releaser;
import org.pymemtck.reference.gc.Rings;
import org.pymemtck.reference.gc.Scheduler;
import org.pymemtck.reference.gc.Tracker;
import org.pymemtck.reference.gc.WeakTable;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.BlockAllocator;
import org.pymemtck.reference.memory.Counts;
import org.pymemtck.reference.memory.FreeList;
import org.pymemtck.reference.memory.FreeListSet;
import org.pymemtck.reference.memory.Heap;
import org.pymemtck.reference.memory.Memory;
import org.pymemtck.reference.memory.Watches;
import org.pymemtck.reference.objects.Builtins;
import org.pymemtck.reference.objects.DictType;
import org.pymemtck.reference.objects.FinaliserBodies;
import org.pymemtck.reference.objects.HeadSpyType;
import org.pymemtck.reference.objects.IntegerType;
import org.pymemtck.reference.objects.KeysType;
import org.pymemtck.reference.objects.ListType;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.objects.Singletons;
import org.pymemtck.reference.objects.StringType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.reference.objects.WeakReferenceType;
import org.pymemtck.reference.stack.Calls;
import org.pymemtck.reference.stack.DebugTable;
import org.pymemtck.reference.stack.FrameStack;
import org.pymemtck.reference.stack.TaggedReferences;
import org.pymemtck.spi.Mode;

/**
 * One runtime, wired layer by layer from the bottom. No mechanism sees this class: each is handed
 * what it needs. The lambdas here are all the calls that go upwards, and none runs before the
 * wiring is done.
 */
@API(status = INTERNAL)
public final class Machine {
  private final Settings settings;
  private final Mode mode;
  private final Parts parts;
  private final InterpreterList interpreters = new InterpreterList(this::newInterpreter);
  private final Memory memory;
  private final GcLayer gc;
  private final ObjectLayer objects;
  private final StackLayer stack;
  private final Startup startup;

  /** Builds a runtime from the standard parts and starts it, with one interpreter. */
  public Machine(Settings settings, Mode mode) {
    this(settings, mode, new Parts());
  }

  /** Builds a runtime and starts it, with one interpreter. */
  public Machine(Settings settings, Mode mode, Parts parts) {
    this.settings = settings;
    this.mode = mode;
    this.parts = parts;
    memory = wireMemory();
    gc = wireGc();
    objects = wireObjects();
    stack = wireStack();
    startup =
        parts.choose(new Startup(settings, memory, gc, objects, stack.frames(), interpreters));
    startup.createGlobals();
    startup.initialise();
  }

  private Memory wireMemory() {
    Arena arena = new Arena();
    BlockAllocator allocator = new BlockAllocator(arena);
    Counts counts =
        parts.choose(new Counts(settings, arena, object -> gc.releaser().release(object)));
    Heap.Listener pacing =
        new Heap.Listener() {
          @Override
          public void blockAllocated() {
            gc.scheduler().blockAllocated();
          }

          @Override
          public void blockFreed() {
            gc.scheduler().blockFreed();
          }
        };
    Heap heap =
        parts.choose(new Heap(arena, allocator, counts, type -> objects.familyOf(type), pacing));
    return new Memory(arena, allocator, heap, counts, new Watches());
  }

  private GcLayer wireGc() {
    Supplier<CollectorState> state = () -> interpreter().gc();
    Rings rings = parts.choose(new Rings(memory));
    Scheduler scheduler =
        parts.choose(
            new Scheduler(settings, state, generation -> gc.collector().collect(generation)));
    Tracker tracker = parts.choose(new Tracker(settings, memory, rings, scheduler, state));
    CycleFinder finder =
        parts.choose(
            new CycleFinder(
                memory, rings, tracker, visitor -> stack.frames().forEachDeferred(visitor)));
    FinaliserRunner finalisers =
        parts.choose(
            new FinaliserRunner(
                settings, memory, rings, tracker, object -> objects.finaliserBodies().run(object)));
    WeakTable weakTable =
        parts.choose(
            new WeakTable(
                settings,
                memory,
                rings,
                reference -> objects.weakReferences().callBack(reference)));
    return new GcLayer(
        rings,
        scheduler,
        tracker,
        weakTable,
        parts.choose(
            new CycleCollector(
                settings,
                memory,
                rings,
                tracker,
                scheduler,
                finder,
                finalisers,
                () -> interpreter().threads().allFreeLists(),
                weakTable)),
        parts.choose(new Releaser(memory, tracker, scheduler, finalisers, weakTable)));
  }

  private ObjectLayer wireObjects() {
    Tracker tracker = gc.tracker();

    Singletons singletons = parts.choose(new Singletons(memory));
    IntegerType integers = parts.choose(new IntegerType(settings, memory));
    StringType strings =
        parts.choose(new StringType(settings, memory, tracker, () -> interpreter().interned()));
    TupleType tuples =
        parts.choose(new TupleType(settings, memory, tracker, singletons, this::freeLists));
    ListType lists = parts.choose(new ListType(settings, memory, tracker, singletons));
    KeysType keys = parts.choose(new KeysType(memory, this::freeLists));
    DictType dicts = parts.choose(new DictType(settings, memory, tracker, keys, this::freeLists));
    RecordType records =
        parts.choose(new RecordType(memory, tracker, singletons, keys, isFreeThreaded()));
    WeakReferenceType weakReferences =
        parts.choose(new WeakReferenceType(memory, tracker, gc.weakTable()));
    return new ObjectLayer(
        singletons,
        integers,
        strings,
        tuples,
        lists,
        keys,
        dicts,
        records,
        weakReferences,
        new HeadSpyType(memory, tracker),
        new FinaliserBodies(memory, gc.collector(), records, weakReferences),
        parts.choose(
            new Builtins(
                settings,
                memory,
                tracker,
                gc.collector(),
                singletons,
                integers,
                strings,
                tuples,
                lists,
                dicts,
                records)));
  }

  private StackLayer wireStack() {
    TaggedReferences references =
        parts.choose(new TaggedReferences(settings, memory, objects.singletons()));
    return new StackLayer(
        references,
        parts.choose(new FrameStack(memory, references, () -> interpreter().frames())),
        parts.choose(new Calls(memory, objects.singletons(), objects.records(), references)));
  }

  private Interpreter newInterpreter() {
    return new Interpreter(
        parts.choose(new ThreadStates(memory, isFreeThreaded(), this::newFreeLists)),
        new CollectorState(gc.rings(), gc.scheduler().defaultThresholds()),
        parts.choose(new DebugTable(settings, mode, stack.references())));
  }

  private FreeListSet newFreeLists() {
    return new FreeListSet(use -> parts.choose(new FreeList(memory.arena(), use)));
  }

  private boolean isFreeThreaded() {
    return mode == Mode.FREE_THREADED || settings.has(Trait.FREE_THREADED);
  }

  private FreeListSet freeLists() {
    return interpreter().freeLists();
  }

  /** The interpreter that is running. */
  public Interpreter interpreter() {
    return interpreters.current();
  }

  public InterpreterList interpreters() {
    return interpreters;
  }

  public Settings settings() {
    return settings;
  }

  public Memory memory() {
    return memory;
  }

  public GcLayer gc() {
    return gc;
  }

  public ObjectLayer objects() {
    return objects;
  }

  public StackLayer stack() {
    return stack;
  }

  public Startup startup() {
    return startup;
  }
}
