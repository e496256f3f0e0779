package org.pymemtck.reference.session;

import java.util.Arrays;
import org.pymemtck.reference.Machine;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.FreeLists;
import org.pymemtck.spi.KeysTables;
import org.pymemtck.spi.Layout;

/** Readings of blocks, free lists and keys tables. */
final class MemoryOperations extends Operations
    implements Allocator, Layout, FreeLists, KeysTables {
  MemoryOperations(Machine vm) {
    super(vm);
  }

  @Override
  public long allocatedBlocks() {
    return vm.allocator.allocatedBlocks();
  }

  @Override
  public long address(int slot) {
    return at(slot);
  }

  @Override
  public int wordSize() {
    return Arena.WORD;
  }

  @Override
  public int prefixSize(int slot) {
    return (int) (at(slot) - vm.heap.blockOf(at(slot)));
  }

  @Override
  public long[] words(int slot) {
    long object = at(slot);
    long[] words = new long[vm.heap.familyOf(object).sizeOf(object)];
    Arrays.setAll(words, i -> read(object, i));
    return words;
  }

  @Override
  public int tupleListLength(int size) {
    return vm.tuples.listFor(size).length();
  }

  @Override
  public int dictListLength() {
    return vm.dicts.list().length();
  }

  @Override
  public int keysListLength() {
    return vm.keys.list().length();
  }

  @Override
  public KeysTable keysTable(int slot) {
    long dict = dictAt(slot);
    long table = vm.dicts.tableOf(dict);
    return new KeysTable(
        table, vm.keys.log2Size(table), vm.keys.users(table), vm.dicts.isSplit(dict));
  }

  @Override
  public void sharingClass(int slot) {
    store(slot, vm.records.createClass());
  }

  @Override
  public void splitDict(int slot, int sharingClass) {
    store(slot, vm.dicts.createSplit(vm.records.sharedTableOf(at(sharingClass, Type.CLASS))));
  }
}
