package org.pymemtck.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.pymemtck.reference.memory.Arena;
import org.pymemtck.reference.memory.BlockAllocator;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.spi.Mode;

class MemoryFaultTest {
  private final Machine vm = new Machine(Presets.DOCUMENTED, Mode.DEFAULT);

  @Test
  void touchingAFreedBlockSaysSo() {
    long instance = vm.objects().records().create(Type.INSTANCE);
    vm.memory().counts().drop(instance);

    assertThatThrownBy(() -> vm.objects().records().field(instance, 0))
        .hasMessageContaining("use after free");
    assertThatThrownBy(() -> vm.memory().arena().write(instance, 1))
        .hasMessageContaining("use after free");
  }

  @Test
  void aTupleInAFreeListIsNoLiveObject() {
    long tuple = vm.objects().tuples().create(Type.TUPLE, vm.objects().singletons().none());
    vm.memory().counts().drop(tuple);

    assertThatThrownBy(() -> vm.memory().counts().take(tuple))
        .hasMessageContaining("use after free");
  }

  @Test
  void aBlockIsFreedOnce() {
    long block = vm.memory().allocator().allocate(100, BlockAllocator.Role.RAW);
    vm.memory().allocator().free(block);

    assertThatThrownBy(() -> vm.memory().allocator().free(block))
        .hasMessageContaining("double free");
    assertThat(vm.memory().allocator().allocate(100, BlockAllocator.Role.RAW)).isEqualTo(block);
  }

  @Test
  void anAddressOutsideTheArenaOrBetweenWordsIsWild() {
    for (long address :
        new long[] {
          0, -8, Long.MIN_VALUE, Arena.START - 8, Arena.START + 4, vm.memory().arena().end()
        }) {
      assertThatThrownBy(() -> vm.memory().arena().read(address))
          .hasMessageContaining("wild pointer");
    }
  }
}
