package org.pymemtck.reference.session;

import java.util.List;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.reference.stack.Calls;
import org.pymemtck.reference.stack.DebugTable;
import org.pymemtck.reference.stack.FrameStack;
import org.pymemtck.reference.stack.TaggedReferences;
import org.pymemtck.spi.FrameLifetimes;
import org.pymemtck.spi.Frames;
import org.pymemtck.spi.StackRefDebugging;
import org.pymemtck.spi.StackRefs;
import org.pymemtck.spi.UnsupportedException;

/** Stack references in numbered variables and in frames. Variables pass through the debug table. */
final class StackOperations extends Operations
    implements StackRefs, Frames, FrameLifetimes, StackRefDebugging {
  private final Calls calls;
  private final FrameStack frames;
  private final RecordType records;
  private final TaggedReferences references;

  StackOperations(Machine vm) {
    super(vm);
    calls = vm.stack().calls();
    frames = vm.stack().frames();
    records = vm.objects().records();
    references = vm.stack().references();
  }

  private DebugTable table() {
    return interpreter().debugTable();
  }

  private long use(int ref) {
    return table().use(refBits(ref));
  }

  private long consume(int ref) {
    return table().close(refBits(ref));
  }

  private void set(int ref, long word) {
    set(ref, word, DebugTable.NO_LENDER);
  }

  private void set(int ref, long word, long lender) {
    interpreter().variables().put(ref, table().open(word, lender));
  }

  @Override
  public long refBits(int ref) {
    return interpreter().variables().getOrDefault(ref, TaggedReferences.NULL);
  }

  @Override
  public int refSize() {
    return Arena.WORD;
  }

  @Override
  public void refConstant(int ref, Constant which) {
    set(ref, references.constant(which));
  }

  @Override
  public boolean refCheck(int ref, Check check) {
    return references.check(use(ref), check);
  }

  @Override
  public boolean refOwnsCount(int ref) {
    return references.isCountedOnObject(use(ref));
  }

  @Override
  public void refFromObject(int ref, int slot, Conversion how) {
    long object = slots().peek(slot);
    set(
        ref,
        switch (how) {
          case NEW -> references.fromNew(object);
          case STEAL -> references.fromSteal(slots().take(slot));
          case BORROW -> references.fromBorrow(object);
        });
  }

  @Override
  public long refAsObjectBorrow(int ref) {
    return references.asBorrow(use(ref));
  }

  @Override
  public void refAsObjectNew(int slot, int ref) {
    store(slot, references.asNew(use(ref)));
  }

  @Override
  public void refAsObjectSteal(int slot, int ref) {
    store(slot, references.asSteal(consume(ref)));
  }

  @Override
  public void refDup(int ref, int source) {
    set(ref, references.dup(use(source)), table().lenderOf(refBits(source)));
  }

  @Override
  public void refBorrow(int ref, int source) {
    set(ref, references.borrow(use(source)), refBits(source));
  }

  @Override
  public void refMakeHeapSafe(int ref) {
    long word = use(ref);
    long safe = references.makeHeapSafe(word);
    if (safe != word) {
      consume(ref);
      set(ref, safe);
    }
  }

  @Override
  public void refClose(int ref) {
    references.close(consume(ref));
  }

  @Override
  public void refXclose(int ref) {
    references.xclose(consume(ref));
  }

  @Override
  public void refClear(int ref) {
    set(ref, references.clear(consume(ref)));
  }

  @Override
  public void refTagInt(int ref, long value) {
    set(ref, references.tagInt(value));
  }

  @Override
  public long refUntagInt(int ref) {
    return references.untagInt(use(ref));
  }

  @Override
  public void refIncrement(int ref) {
    set(ref, references.increment(use(ref)));
  }

  @Override
  public void deferredObject(int slot, Deferred kind) {
    store(slot, kind == Deferred.TYPE ? records.createClass() : records.createMethod());
  }

  @Override
  public void enterFrame(int frame, int thread, int slot) {
    frames.enter(frame, thread, at(slot));
  }

  @Override
  public void loadLocal(int frame, Load instruction) {
    frames.load(frame, instruction);
  }

  @Override
  public void clearLocal(int frame) {
    frames.clearLocal(frame);
  }

  @Override
  public void popTop(int frame) {
    frames.popTop(frame);
  }

  @Override
  public void leaveFrame(int frame) {
    frames.leave(frame);
  }

  @Override
  public void generator(int slot, Progress progress, int local, int operand) {
    store(slot, calls.generator(progress, at(local), at(operand)));
  }

  @Override
  public void finishGenerator(int slot, Finish how) {
    calls.finish(at(slot, Type.GENERATOR), how);
  }

  @Override
  public void callLosingLocal(int slot, Loss how, int source) {
    store(slot, calls.callLosingLocal(how, slots().take(source)));
  }

  @Override
  public void atLine(int line) {
    enabledTable().atLine(line);
  }

  @Override
  public int openReferences() {
    return enabledTable().openReferences();
  }

  @Override
  public void checkForLeaks() {
    enabledTable().checkForLeaks();
  }

  @Override
  public List<Report> debugReports() {
    return enabledTable().reports();
  }

  @Override
  public boolean fatalErrorRaised() {
    return enabledTable().hasRaisedFatalError();
  }

  private DebugTable enabledTable() {
    if (!table().isEnabled()) {
      throw new UnsupportedException("only the debug modes have a table of stack references");
    }
    return table();
  }
}
