package org.pymemtck.assurance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Session;
import org.pymemtck.spi.Slots;
import org.pymemtck.spi.UnsupportedException;

class SpiHelpersTest {
  private final List<String> dropped = new ArrayList<>();
  private final Slots<String> slots = new Slots<>(dropped::add);

  @Test
  void aRangeIsReleasedLowestFirstAndEmptySlotsArePassedOver() {
    slots.put(4, "four");
    slots.put(5, "five");
    slots.put(2, "two");
    slots.put(1, "one");

    slots.release(2, 3);

    assertThat(dropped).containsExactly("two", "four");
    assertThat(slots.getAll(new int[] {5, 1, 5})).containsExactly("five", "one", "five");
    assertThatThrownBy(() -> slots.get(4)).hasMessage("slot 4 is empty");
  }

  @Test
  void releasingAllReachesTheLastSlotAndDropsEachOnce() {
    slots.put(0, "first");
    slots.put(Session.SLOTS - 1, "last");

    slots.releaseAll();
    slots.releaseAll();

    assertThat(dropped).containsExactly("first", "last");
  }

  @Test
  void aFullSlotKeepsItsObject() {
    slots.put(0, "first");

    assertThatThrownBy(() -> slots.put(0, "second")).hasMessage("slot 0 is full");
    assertThat(slots.get(0)).isEqualTo("first");
  }

  @Test
  void aMissingCaseIsNamed() {
    assertThat(new UnsupportedException(Containers.Kind.LIST))
        .hasMessage("the adapter has no case for Kind.LIST");
  }
}
