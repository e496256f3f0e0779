/* The file that `new-adapter c` writes, filled in with what `doctor` asks for the four invariants.
 * pymem_tck.h says what each operation owes. */
#define PYMEM_TCK_IMPLEMENTATION
#include "pymem_tck.h"
#include "runtime.h"

static Object *slots[TCK_SLOTS];

static void op_release(int32_t slot, int32_t count) {
  for (int32_t each = slot; each < slot + count; each++) {
    if (slots[each]) drop(slots[each]);
    slots[each] = NULL;
  }
}

static void op_open(tck_mode mode) {
  if (mode != TCK_MODE_DEFAULT) tck_unsupported("the runtime has one mode");
  runtime_start();
}

static void op_close(void) { op_release(0, TCK_SLOTS); }

static bool op_same(int32_t slot, int32_t other) { return slots[slot] == slots[other]; }

static int64_t op_address(int32_t slot) { return (int64_t)(intptr_t)slots[slot]; }

static void op_integer(int32_t slot, int64_t value, tck_integer_way way) {
  if (way == TCK_INTEGER_WAY_PARSE) {
    slots[slot] = new_integer(value);
  } else {
    tck_unsupported("the runtime has no arithmetic");
  }
}

static void op_string(int32_t slot, const char *text) { slots[slot] = new_string(text); }

static Object *container(tck_kind kind, Object *const *items, size_t count) {
  switch (kind) {
    case TCK_KIND_TUPLE: return new_sequence(TUPLE, items, count);
    case TCK_KIND_TUPLE_SUBCLASS: return new_sequence(TUPLE_SUBCLASS, items, count);
    case TCK_KIND_INSTANCE: return new_sequence(INSTANCE, items, count);
    case TCK_KIND_DICT: return new_dict(DICT, items, count / 2);
    case TCK_KIND_DICT_SUBCLASS: return new_dict(DICT_SUBCLASS, items, count / 2);
    default: tck_unsupported("the runtime has no such type"); return NULL;
  }
}

static void op_create(int32_t slot, int32_t count, tck_kind kind, tck_int32_list items) {
  /* Not from malloc, where it would take a block that the kit is watching. */
  static Object *objects[TCK_LONGEST_LINE / 2];
  for (size_t index = 0; index < items.count; index++) objects[index] = slots[items.items[index]];
  for (int32_t each = slot; each < slot + count; each++) {
    slots[each] = container(kind, objects, items.count);
  }
}

static tck_int64_list op_thresholds(void) {
  return (tck_int64_list){collector.thresholds, GENERATIONS};
}

static tck_int64_list op_collectionsRun(void) {
  return (tck_int64_list){collector.collections, GENERATIONS};
}

static void op_setAutomatic(bool enabled) { collector.automatic = enabled; }

static void op_collectAll(void) { collect(GENERATIONS - 1); }

/* With no cycles, a collection finds no garbage. */
static int64_t op_collect(int32_t generation) {
  if (generation >= 0 && generation < GENERATIONS) {
    collect(generation);
  } else {
    tck_refuse("there is no such generation");
  }
  return 0;
}

int main(void) {
  static tck_adapter adapter;
  adapter.name = "small-c";
  adapter.version = "1.0";
  adapter.edition = 3;
  adapter.open = op_open;
  adapter.close = op_close;
  adapter.integer = op_integer;
  adapter.same = op_same;
  adapter.release = op_release;
  adapter.setAutomatic = op_setAutomatic;
  adapter.create = op_create;
  adapter.address = op_address;
  adapter.collectAll = op_collectAll;
  adapter.string = op_string;
  adapter.thresholds = op_thresholds;
  adapter.collect = op_collect;
  adapter.collectionsRun = op_collectionsRun;
  return tck_serve(&adapter);
}
