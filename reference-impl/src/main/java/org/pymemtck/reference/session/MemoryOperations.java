package org.pymemtck.reference.session;

import java.util.Arrays;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.DictType;
import org.pymemtck.reference.objects.KeysType;
import org.pymemtck.reference.objects.RecordType;
import org.pymemtck.reference.objects.TupleType;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.spi.AllocationFailures;
import org.pymemtck.spi.Allocator;
import org.pymemtck.spi.FreeLists;
import org.pymemtck.spi.KeysTables;
import org.pymemtck.spi.Layout;

/** Readings of blocks, free lists and keys tables. */
final class MemoryOperations extends Operations
    implements Allocator, AllocationFailures, Layout, FreeLists, KeysTables {
  private final DictType dicts;
  private final KeysType keys;
  private final RecordType records;
  private final TupleType tuples;

  MemoryOperations(Machine vm) {
    super(vm);
    dicts = vm.objects().dicts();
    keys = vm.objects().keys();
    records = vm.objects().records();
    tuples = vm.objects().tuples();
  }

  @Override
  public long allocatedBlocks() {
    return allocator.allocatedBlocks();
  }

  @Override
  public void failAllocations(int after, int count) {
    allocator.fail(after, count);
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
    return (int) (at(slot) - heap.blockOf(at(slot)));
  }

  @Override
  public long[] words(int slot) {
    long object = at(slot);
    long[] words = new long[heap.familyOf(object).sizeOf(object)];
    Arrays.setAll(words, i -> read(object, i));
    return words;
  }

  @Override
  public int tupleListLength(int size) {
    return tuples.listFor(size).length();
  }

  @Override
  public int dictListLength() {
    return dicts.list().length();
  }

  @Override
  public int keysListLength() {
    return keys.list().length();
  }

  @Override
  public KeysTable keysTable(int slot) {
    long dict = dictAt(slot);
    long table = dicts.tableOf(dict);
    return new KeysTable(table, keys.log2Size(table), keys.users(table), dicts.isSplit(dict));
  }

  @Override
  public void sharingClass(int slot) {
    store(slot, records.createClass());
  }

  @Override
  public void splitDict(int slot, int sharingClass) {
    store(slot, dicts.createSplit(records.sharedTableOf(at(sharingClass, Type.CLASS))));
  }
}
