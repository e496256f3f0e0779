package org.pymemtck.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Dicts;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.KeysTables;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Scalars.IntegerWay;
import org.pymemtck.spi.Session;

class DictPropertiesTest {
  private static final int DICT = 0;
  private static final int KEY = 1;
  private static final int VALUE = 2;
  private static final int KEYS = 40;

  @Property(seed = "5", tries = 100)
  void aDictAgreesWithAMap(@ForAll long seed, @ForAll boolean split) {
    Random random = new Random(seed);
    Session session = new ReferenceImplementation().open(Mode.DEFAULT);
    Dicts dicts = session.capability(Dicts.class);
    Scalars scalars = session.capability(Scalars.class);
    if (split) {
      session.capability(KeysTables.class).sharingClass(3);
      session.capability(KeysTables.class).splitDict(DICT, 3);
    } else {
      session.capability(Containers.class).create(DICT, 1, Kind.DICT, new int[0]);
    }
    Map<Integer, Long> map = new HashMap<>();
    for (long step = 0; step < 400; step++) {
      int key = random.nextInt(KEYS);
      // Integers that are a multiple of 64 apart fight for one slot.
      if (key < 8 && step > 100) {
        scalars.integer(KEY, 64L * key, IntegerWay.PARSE);
      } else {
        key += KEYS;
        scalars.string(KEY, "key" + key);
      }
      assertThat(dicts.contains(DICT, KEY)).isEqualTo(map.containsKey(key));
      if (map.containsKey(key) && random.nextBoolean()) {
        dicts.lookUp(VALUE, DICT, KEY);
        assertThat(scalars.integerValue(VALUE)).isEqualTo(map.remove(key));
        dicts.remove(DICT, KEY);
      } else if (random.nextInt(150) == 0) {
        dicts.clear(DICT);
        map.clear();
      } else {
        scalars.integer(VALUE, step, IntegerWay.PARSE);
        dicts.put(DICT, KEY, VALUE);
        map.put(key, step);
      }
      session.capability(Identity.class).release(KEY, 2);
      assertThat(session.capability(Containers.class).length(DICT)).isEqualTo(map.size());
    }
  }
}
