package org.pymemtck.reference.session;

import java.util.List;
import org.pymemtck.reference.Machine;
import org.pymemtck.reference.stack.DebugTable;
import org.pymemtck.reference.stack.TaggedReferences;
import org.pymemtck.spi.Frames;
import org.pymemtck.spi.StackRefDebugging;
import org.pymemtck.spi.StackRefs;
import org.pymemtck.spi.UnsupportedException;

/** Stack references in numbered variables and in frames. Variables pass through the debug table. */
final class StackOperations extends Operations implements StackRefs, Frames, StackRefDebugging {
  StackOperations(Machine vm) {
    super(vm);
  }

  private DebugTable table() {
    return vm.interpreter().debugTable;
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
    vm.interpreter().variables.put(ref, table().open(word, lender));
  }

  @Override
  public long refBits(int ref) {
    return vm.interpreter().variables.getOrDefault(ref, TaggedReferences.NULL);
  }

  @Override
  public void refConstant(int ref, Constant which) {
    set(ref, vm.references.constant(which));
  }

  @Override
  public boolean refCheck(int ref, Check check) {
    return vm.references.check(use(ref), check);
  }

  @Override
  public void refFromObject(int ref, int slot, Conversion how) {
    long object = slots().peek(slot);
    set(
        ref,
        switch (how) {
          case NEW -> vm.references.fromNew(object);
          case STEAL -> vm.references.fromSteal(slots().take(slot));
          case BORROW -> vm.references.fromBorrow(object);
        });
  }

  @Override
  public long refAsObjectBorrow(int ref) {
    return vm.references.asBorrow(use(ref));
  }

  @Override
  public void refAsObjectNew(int slot, int ref) {
    store(slot, vm.references.asNew(use(ref)));
  }

  @Override
  public void refAsObjectSteal(int slot, int ref) {
    store(slot, vm.references.asSteal(consume(ref)));
  }

  @Override
  public void refDup(int ref, int source) {
    set(ref, vm.references.dup(use(source)), table().lenderOf(refBits(source)));
  }

  @Override
  public void refBorrow(int ref, int source) {
    set(ref, vm.references.borrow(use(source)), refBits(source));
  }

  @Override
  public void refMakeHeapSafe(int ref) {
    long word = use(ref);
    long safe = vm.references.makeHeapSafe(word);
    if (safe != word) {
      consume(ref);
      set(ref, safe);
    }
  }

  @Override
  public void refClose(int ref) {
    vm.references.close(consume(ref));
  }

  @Override
  public void refXclose(int ref) {
    vm.references.xclose(consume(ref));
  }

  @Override
  public void refClear(int ref) {
    set(ref, vm.references.clear(consume(ref)));
  }

  @Override
  public void refTagInt(int ref, long value) {
    set(ref, vm.references.tagInt(value));
  }

  @Override
  public long refUntagInt(int ref) {
    return vm.references.untagInt(use(ref));
  }

  @Override
  public void refIncrement(int ref) {
    set(ref, vm.references.increment(use(ref)));
  }

  @Override
  public void deferredObject(int slot, Deferred kind) {
    store(slot, kind == Deferred.TYPE ? vm.records.createClass() : vm.records.createMethod());
  }

  @Override
  public void enterFrame(int frame, int thread, int slot) {
    vm.frames.enter(frame, thread, at(slot));
  }

  @Override
  public void loadLocal(int frame, Load instruction) {
    vm.frames.load(frame, instruction);
  }

  @Override
  public void clearLocal(int frame) {
    vm.frames.clearLocal(frame);
  }

  @Override
  public void popTop(int frame) {
    vm.frames.popTop(frame);
  }

  @Override
  public void leaveFrame(int frame) {
    vm.frames.leave(frame);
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

  private DebugTable enabledTable() {
    if (!table().isEnabled()) {
      throw new UnsupportedException("only the debug modes have a table of stack references");
    }
    return table();
  }
}
