package org.pymemtck.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.BlockAllocator;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.Mode;

class MemoryFaultTest {
  private final Machine vm = new Machine(Presets.DOCUMENTED, Mode.DEFAULT, new Parts());

  @Test
  void touchingAFreedBlockSaysSo() {
    long instance = vm.records.create(Type.INSTANCE);
    vm.counts.drop(instance);

    assertThatThrownBy(() -> vm.records.field(instance, 0)).hasMessageContaining("use after free");
    assertThatThrownBy(() -> vm.arena.write(instance, 1)).hasMessageContaining("use after free");
  }

  @Test
  void aTupleInAFreeListIsNoLiveObject() {
    long tuple = vm.tuples.create(Type.TUPLE, vm.singletons.none());
    vm.counts.drop(tuple);

    assertThatThrownBy(() -> vm.counts.take(tuple)).hasMessageContaining("use after free");
  }

  @Test
  void aBlockIsFreedOnce() {
    long block = vm.allocator.allocate(100, BlockAllocator.Role.RAW);
    vm.allocator.free(block);

    assertThatThrownBy(() -> vm.allocator.free(block)).hasMessageContaining("double free");
    assertThat(vm.allocator.allocate(100, BlockAllocator.Role.RAW)).isEqualTo(block);
  }

  @Test
  void anAddressOutsideTheArenaOrBetweenWordsIsWild() {
    for (long address :
        new long[] {0, -8, Long.MIN_VALUE, Arena.START - 8, Arena.START + 4, vm.arena.end()}) {
      assertThatThrownBy(() -> vm.arena.read(address)).hasMessageContaining("wild pointer");
    }
  }
}
