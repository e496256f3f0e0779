#include "runtime.h"

#include <stdlib.h>
#include <string.h>

enum { SMALLEST_CACHED = -5, LARGEST_CACHED = 256, LARGEST_KEPT_TUPLE = 20 };
enum { TUPLE_DEPTH = 8, DICT_DEPTH = 80, KEYS_DEPTH = 80 };

/* A table of 8 slots has room for 5 entries. */
enum { SMALL_TABLE = 5 };

typedef struct Keys {
  struct Keys *next; /* In the free list. */
  int32_t entries;
  bool is_small_and_of_strings;
  Object *keys_and_values[];
} Keys;

/* Its blocks are linked by their first word. */
typedef struct {
  void *first;
  int length;
} FreeList;

Collector collector;
static FreeList tuples[LARGEST_KEPT_TUPLE + 1], dicts, tables;
static Object *small_integers[LARGEST_CACHED - SMALLEST_CACHED + 1], *empty_tuple;
static Object *generations[GENERATIONS];
static int64_t long_lived, pending;

/* Blocks. A null list stands for none. */

static void *take(FreeList *list, size_t bytes) {
  void *block = list ? list->first : NULL;
  if (block) {
    memcpy(&list->first, block, sizeof list->first);
    list->length--;
  } else if (!(block = malloc(bytes))) {
    abort();
  }
  return block;
}

static void give(FreeList *list, int depth, void *block) {
  if (list && list->length < depth) {
    memcpy(block, &list->first, sizeof list->first);
    list->first = block;
    list->length++;
  } else {
    free(block);
  }
}

static void empty_the_lists(void) {
  for (int size = 1; size <= LARGEST_KEPT_TUPLE; size++) {
    while (tuples[size].first) free(take(&tuples[size], 0));
  }
  while (dicts.first) free(take(&dicts, 0));
  while (tables.first) free(take(&tables, 0));
}

static FreeList *list_for(Type type, size_t size) {
  if (type == TUPLE && size <= LARGEST_KEPT_TUPLE) return &tuples[size];
  return type == DICT ? &dicts : NULL;
}

static Object *allocate(Type type, size_t words) {
  Object *object = take(list_for(type, words), sizeof(Object) + words * sizeof(Object *));
  *object = (Object){.type = type, .references = 1};
  return object;
}

/* The collector. A generation is a ring through a sentinel. */

static void link_to(int generation, Object *object) {
  object->next = generations[generation];
  object->previous = object->next->previous;
  object->next->previous = object->previous->next = object;
}

static void unlink_object(Object *object) {
  object->previous->next = object->next;
  object->next->previous = object->previous;
}

void collect(int generation) {
  int last = GENERATIONS - 1, older = generation < last ? generation + 1 : last;
  int64_t moved = 0;
  for (int younger = 0; younger < older; younger++) {
    for (Object *object; (object = generations[younger]->next) != generations[younger]; moved++) {
      unlink_object(object);
      link_to(older, object);
    }
  }
  memset(collector.counts, 0, (generation + 1) * sizeof *collector.counts);
  collector.collections[generation]++;
  if (generation < last) {
    collector.counts[older]++;
    if (older == last) pending += moved;
    return;
  }
  long_lived = pending = 0;
  for (Object *each = generations[last]->next; each != generations[last]; each = each->next) {
    long_lived++;
  }
  empty_the_lists();
}

static bool is_due(int generation) {
  return collector.counts[generation] > collector.thresholds[generation] &&
         (generation < GENERATIONS - 1 || pending >= long_lived / 4);
}

static Object *tracked(Object *object) {
  link_to(0, object);
  collector.counts[0]++;
  if (collector.automatic && is_due(0)) collect(is_due(2) ? 2 : is_due(1) ? 1 : 0);
  return object;
}

/* Objects. */

static Object *held(Object *object) {
  object->references++;
  return object;
}

static Object *fresh_integer(int64_t value) {
  Object *integer = allocate(INTEGER, 0);
  integer->value = value;
  return integer;
}

void runtime_start(void) {
  if (!empty_tuple) {
    empty_tuple = allocate(TUPLE, 0);
    for (int value = SMALLEST_CACHED; value <= LARGEST_CACHED; value++) {
      small_integers[value - SMALLEST_CACHED] = fresh_integer(value);
    }
    for (int generation = 0; generation < GENERATIONS; generation++) {
      Object *sentinel = generations[generation] = allocate(INSTANCE, 0);
      sentinel->next = sentinel->previous = sentinel;
    }
  }
  empty_the_lists();
  long_lived = pending = 0;
  collector = (Collector){.automatic = true, .thresholds = {700, 10, 10}};
}

Object *new_integer(int64_t value) {
  bool is_cached = value >= SMALLEST_CACHED && value <= LARGEST_CACHED;
  return is_cached ? held(small_integers[value - SMALLEST_CACHED]) : fresh_integer(value);
}

Object *new_string(const char *text) {
  Object *string = allocate(STRING, strlen(text) / sizeof(Object *) + 1);
  string->size = strlen(text);
  strcpy((char *)string->items, text);
  return string;
}

Object *new_sequence(Type type, Object *const *items, size_t size) {
  if (type == TUPLE && size == 0) return held(empty_tuple);
  Object *sequence = allocate(type, size);
  sequence->size = size;
  for (size_t index = 0; index < size; index++) sequence->items[index] = held(items[index]);
  return tracked(sequence);
}

/* Nothing looks a key up, so the table keeps its entries in a row. */
static Keys *new_keys(Object *const *keys_and_values, size_t entries) {
  bool is_kept = entries <= SMALL_TABLE;
  for (size_t entry = 0; entry < entries; entry++) {
    is_kept &= keys_and_values[2 * entry]->type == STRING;
  }
  size_t room = is_kept ? SMALL_TABLE : entries;
  Keys *keys = take(is_kept ? &tables : NULL, sizeof(Keys) + 2 * room * sizeof(Object *));
  *keys = (Keys){.entries = (int32_t)entries, .is_small_and_of_strings = is_kept};
  for (size_t index = 0; index < 2 * entries; index++) {
    keys->keys_and_values[index] = held(keys_and_values[index]);
  }
  return keys;
}

Object *new_dict(Type type, Object *const *keys_and_values, size_t entries) {
  Object *dict = allocate(type, 0);
  dict->keys = entries ? new_keys(keys_and_values, entries) : NULL;
  return tracked(dict);
}

static void drop_keys(Keys *keys) {
  for (int32_t index = 0; index < 2 * keys->entries; index++) drop(keys->keys_and_values[index]);
  give(keys->is_small_and_of_strings ? &tables : NULL, KEYS_DEPTH, keys);
}

void drop(Object *object) {
  if (--object->references > 0) return;
  if (object->next) {
    unlink_object(object);
    collector.counts[0] -= collector.counts[0] > 0;
  }
  if (object->type == INTEGER || object->type == STRING) {
    free(object);
  } else if (object->type == DICT || object->type == DICT_SUBCLASS) {
    if (object->keys) drop_keys(object->keys);
    give(list_for(object->type, 0), DICT_DEPTH, object);
  } else {
    for (size_t index = 0; index < object->size; index++) drop(object->items[index]);
    give(list_for(object->type, object->size), TUPLE_DEPTH, object);
  }
}
