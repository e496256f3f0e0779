/* A small runtime: counted objects on malloc, with CPython's caches and the documented numbers.
 * Its objects never change, so there are no cycles, and a collection only ages what is alive. */
#ifndef RUNTIME_H
#define RUNTIME_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum { INTEGER, STRING, TUPLE, TUPLE_SUBCLASS, DICT, DICT_SUBCLASS, INSTANCE } Type;

typedef struct Object {
  struct Object *next, *previous; /* Its neighbours in a generation, or the next in a free list. */
  Type type;
  int32_t references;
  union {
    int64_t value;      /* Of an integer. */
    size_t size;        /* Of a string, a tuple or an instance. */
    struct Keys *keys;  /* Of a dict, unless it is empty. */
  };
  struct Object *items[];
} Object;

enum { GENERATIONS = 3 };

typedef struct {
  bool automatic;
  int64_t thresholds[GENERATIONS], counts[GENERATIONS], collections[GENERATIONS];
} Collector;

extern Collector collector;

/* Empties the free lists, and gives the collector its defaults. No object may be alive. */
void runtime_start(void);

/* Each gives a new reference, and takes references of its own to the items. */
Object *new_integer(int64_t value);
Object *new_string(const char *text);
Object *new_sequence(Type type, Object *const *items, size_t size);
Object *new_dict(Type type, Object *const *keys_and_values, size_t entries);

void drop(Object *object);
void collect(int generation);

#endif
