package org.pymemtck.reference.picture;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.apiguardian.api.API;
import org.pymemtck.reference.Presets;
import org.pymemtck.reference.gc.CycleFinder;
import org.pymemtck.reference.gc.Scheduler;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.reference.runtime.Parts;
import org.pymemtck.reference.session.ReferenceSession;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.WeakReferences;

/** A session of the reference whose whole state can be read at any time, with no effect on it. */
@API(status = INTERNAL)
public final class ObservedRuntime {
  /** The points within a collection's search for garbage at which there is most to see. */
  public enum Phase {
    /** Each candidate's scratch count is the number of references from outside. */
    SUBTRACTED,
    /** The unreachable objects are in a ring of their own. */
    SEPARATED
  }

  /** Hears of the moments within an operation that are worth a picture. */
  public interface Listener {
    /** A collection of this generation is about to start by itself. The counts still say why. */
    void due(int generation);

    /** A collection has come this far. */
    void reached(Phase phase);
  }

  private final Machine vm;
  private final ObjectReader objects;

  /** Starts a runtime in a preset. */
  public ObservedRuntime(String preset, Mode mode, Listener listener) {
    vm =
        new Machine(
            Presets.named(preset),
            mode,
            new Parts() {
              @Override
              @SuppressWarnings("unchecked") // Each part is put in the place of its like.
              public <M> M choose(M standard) {
                if (standard instanceof Scheduler scheduler) {
                  return (M) new SchedulerParts(scheduler).announcingTo(listener);
                }
                return standard instanceof CycleFinder finder
                    ? (M) new PausingFinder(finder, listener::reached)
                    : standard;
              }
            });
    objects = new ObjectReader(vm);
  }

  /** The session through which the runtime is driven. */
  public Session session() {
    return new ReferenceSession(vm);
  }

  /** The {@link Snapshot.HeapObject#life} of the object in a full slot. */
  public int lifeIn(int slot) {
    return objects.lifeOf(vm.interpreter().slots().get(slot));
  }

  /** How many blocks are in use, which is what a snapshot's cost follows. */
  public long blocks() {
    return vm.memory().allocator().allocatedBlocks();
  }

  /** Reads the state as it is now. */
  public Snapshot snapshot() {
    List<Long> held = new ArrayList<>();
    InterpreterReader reader = new InterpreterReader(vm, held::add);
    List<Snapshot.InterpreterState> interpreters =
        vm.interpreters().all().stream().map(reader::read).toList();
    return new Snapshot(
        objects.readAll(held),
        interpreters,
        blocks(),
        vm.memory().allocator().isExhausted(),
        Arrays.stream(vm.objects().finaliserBodies().log()).boxed().toList(),
        vm.objects().weakReferences().log().stream().map(WeakReferences.Notice::tag).toList());
  }

  /** Only a subclass can read what a scheduler was made from. */
  private static final class SchedulerParts extends Scheduler {
    SchedulerParts(Scheduler standard) {
      super(standard);
    }

    Scheduler announcingTo(Listener listener) {
      IntConsumer announce = listener::due;
      return new Scheduler(settings, currentState, announce.andThen(collect));
    }
  }

  private static final class PausingFinder extends CycleFinder {
    private final Consumer<Phase> listener;

    PausingFinder(CycleFinder standard, Consumer<Phase> listener) {
      super(standard);
      this.listener = listener;
    }

    @Override
    protected void countFrameReferences() {
      super.countFrameReferences();
      listener.accept(Phase.SUBTRACTED);
    }

    @Override
    public void separate(long ring, long unreachable) {
      super.separate(ring, unreachable);
      listener.accept(Phase.SEPARATED);
    }
  }
}
