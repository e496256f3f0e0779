/* Who keeps what. A census walks from the modules to every object, and then says of each noted
   block whose it is. A search of all memory tells what is lost from what native code keeps. */

typedef struct {
  uintptr_t hidden;
  /* Its reference count, and how much of that is from objects of the tools and of the tests. */
  Py_ssize_t count;
  int explained;
  int owner : 30;
  unsigned is_type : 1, is_stop : 1;
} Entry;

typedef struct {
  Entry *entries;
  size_t slots, count;
} Census;

static Census now, before;
/* Owners from this one on are libraries, whose references explain nothing away. */
static int first_library, walking_for;

static Entry *entry_in(Census *census, uintptr_t hidden) {
  size_t at = home_of(hidden, census->slots);
  while (census->entries[at].hidden && census->entries[at].hidden != hidden)
    at = (at + 1) & (census->slots - 1);
  return &census->entries[at];
}

static Entry *enter(PyObject *object) {
  if (2 * now.count >= now.slots) {
    Census old = now;
    now.slots = old.slots ? 2 * old.slots : 1 << 16;
    now.entries = map(now.slots * sizeof(Entry));
    for (size_t at = 0; at < old.slots; at++)
      if (old.entries[at].hidden) *entry_in(&now, old.entries[at].hidden) = old.entries[at];
    unmap(old.entries, old.slots * sizeof(Entry));
  }
  Entry *entry = entry_in(&now, HIDDEN(object));
  if (!entry->hidden) {
    *entry = (Entry){HIDDEN(object), Py_REFCNT(object), .is_type = PyType_Check(object)};
    now.count++;
  }
  return entry;
}

/* ---- A stack of what is still to be looked into ---- */

static uintptr_t *waiting;
static size_t waiting_count, waiting_slots;

static void push(void *item) {
  if (waiting_count == waiting_slots) {
    uintptr_t *old = waiting;
    waiting_slots = waiting_slots ? 2 * waiting_slots : 1 << 14;
    waiting = map(waiting_slots * sizeof *old);
    if (old) memcpy(waiting, old, waiting_count * sizeof *old);
    unmap(old, waiting_count * sizeof *old);
  }
  waiting[waiting_count++] = HIDDEN(item);
}

static void *pop(void) { return (void *)HIDDEN(waiting[--waiting_count]); }

/* ---- Objects ---- */

static int reach(PyObject *object, void *is_reference) {
  if (!object) return 0;
  Entry *entry = enter(object);
  entry->explained += is_reference && walking_for < first_library;
  if (!entry->owner && !entry->is_stop) {
    entry->owner = walking_for;
    if (!PyUnicode_CheckExact(object)) push(object);
  }
  return 0;
}

/* The buffers of a list, a dict or an extension's object belong to whoever keeps that. */
static void claim_buffers(PyObject *object) {
  if (PyFunction_Check(object) || PyWeakref_Check(object) || PyType_Check(object)) return;
  uintptr_t *words = (uintptr_t *)object;
  size_t count = Py_TYPE(object)->tp_basicsize / sizeof *words;
  for (size_t at = sizeof(PyObject) / sizeof *words; block_count && at < count; at++) {
    Block *block = slot_of(HIDDEN(words[at]));
    if (block->hidden && !block->owner) block->owner = walking_for;
  }
}

static void walk_from(PyObject *root, int owner) {
  walking_for = owner;
  reach(root, NULL);
  while (waiting_count) {
    PyObject *object = pop(), *key, *value;
    if (PyObject_IS_GC(object)) Py_TYPE(object)->tp_traverse(object, reach, object);
    if (PyCode_Check(object)) reach(((PyCodeObject *)object)->co_consts, NULL);
    /* A dict does not show the collector keys that are strings. */
    if (PyDict_Check(object) && !((PyDictObject *)object)->ma_values)
      for (Py_ssize_t at = 0; PyDict_Next(object, &at, &key, &value);)
        if (PyUnicode_CheckExact(key)) reach(key, object);
    claim_buffers(object);
  }
}

/* ---- Blocks ---- */

static Block **sorted;
static size_t sorted_count;

static uintptr_t start_of(Block *block) { return HIDDEN(block->hidden); }

static PyObject *object_in(Block *block) { return (PyObject *)(start_of(block) + block->offset); }

static int by_address(const void *left, const void *right) {
  return (*(Block **)left)->hidden < (*(Block **)right)->hidden ? 1 : -1;
}

static void sort_blocks(void) {
  unmap(sorted, sorted_count * sizeof *sorted);
  sorted = map(block_count * sizeof *sorted);
  sorted_count = 0;
  for (size_t at = 0; at < block_slots; at++)
    if (blocks[at].hidden) sorted[sorted_count++] = &blocks[at];
  qsort(sorted, sorted_count, sizeof *sorted, by_address);
}

static Block *block_around(uintptr_t address) {
  size_t low = 0, high = sorted_count;
  if (!high || address < start_of(sorted[0])) return NULL;
  while (high - low > 1) {
    size_t middle = (low + high) / 2;
    *(start_of(sorted[middle]) <= address ? &low : &high) = middle;
  }
  Block *block = sorted[low];
  return address - start_of(block) < (block->size ? block->size : 1) ? block : NULL;
}

/* The collector's lists point in front of an object, and keep nothing. */
static Block *pointed_at(uintptr_t word) {
  Block *block = block_around(word);
  return block && word >= (uintptr_t)object_in(block) ? block : NULL;
}

#define EACH_WORD(word, block)                                   \
  for (uintptr_t *word = (uintptr_t *)start_of(block);           \
       (uintptr_t)(word + 1) <= start_of(block) + block->size; word++)

/* An object begins with a count and a known class, after up to two headers of two words. */
static void recognise(Block *block) {
  for (size_t offset = 0; offset <= 4 * sizeof(void *); offset += 2 * sizeof(void *)) {
    PyObject *object = (PyObject *)(start_of(block) + offset);
    if (block->from_malloc || block->is_object || offset + sizeof *object > block->size) return;
    int looks_so = entry_in(&now, HIDDEN(object->ob_type))->is_type && Py_REFCNT(object) > 0 &&
                   (Py_REFCNT(object) <= UINT32_MAX || PY_SSIZE_T_MAX / 16 < Py_REFCNT(object));
    if (looks_so || entry_in(&now, HIDDEN(object))->hidden) {
      block->is_object = 1;
      block->offset = offset;
    }
  }
}

static void identify(Block *block) {
  recognise(block);
  if (!block->is_object) return;
  PyObject *object = object_in(block);
  Entry *entry = enter(object);
  if (entry->owner) block->owner = entry->owner;
  /* Some releases make every interned string immortal. */
  if (PyUnicode_CheckExact(object) && Py_REFCNT(object) > 1 << 29) block->owner = TOOLS;
}

/* What an owned block points at has the same owner, though the collector may not be told of it. */
static void spread(int least, int most) {
  for (size_t at = 0; at < sorted_count; at++)
    if (sorted[at]->owner >= least && sorted[at]->owner <= most) push(sorted[at]);
  while (waiting_count) {
    Block *block = pop();
    PyObject *object = block->is_object ? object_in(block) : NULL;
    if (object && PyWeakref_Check(object)) continue;
    int untraversed = object && (!PyObject_IS_GC(object) || PyCode_Check(object) ||
                                 !entry_in(&now, HIDDEN(object))->owner);
    EACH_WORD(word, block) {
      Block *next = pointed_at(*word);
      if (next && !next->owner) next->owner = block->owner, push(next);
      Entry *entry = untraversed ? entry_in(&now, HIDDEN(*word)) : NULL;
      if (entry && entry->hidden) entry->explained += block->owner < first_library;
    }
  }
}

/* Each root is an owner. The stops, which are modules and their dicts, are entered only as roots. */
static void take_census(PyObject *roots, PyObject *stops) {
  Census spare = before;
  before = now;
  now = spare;
  if (now.entries) memset(now.entries, 0, now.slots * sizeof(Entry));
  now.count = 0;
  for (size_t at = 0; at < block_slots; at++)
    blocks[at].owner = blocks[at].is_object = blocks[at].offset = 0;
  for (Py_ssize_t at = 0; at < PyList_GET_SIZE(stops); at++)
    enter(PyList_GET_ITEM(stops, at))->is_stop = 1;
  for (Py_ssize_t at = 0; at < PyList_GET_SIZE(roots); at++) {
    PyObject *root = PyList_GET_ITEM(roots, at);
    if (TOOLS + at >= first_library && PyModule_Check(root)) {
      enter(root)->is_stop = 0;
      enter(PyModule_GetDict(root))->is_stop = 0;
    }
    walk_from(root, TOOLS + at);
  }
  sort_blocks();
  /* Twice, since an instance may lie before its class. */
  for (size_t at = 0; at < 2 * sorted_count; at++) identify(sorted[at % sorted_count]);
  spread(TOOLS, TOOLS);
  spread(TOOLS + 1, first_library - 1);
  spread(first_library, INT_MAX);
}

/* ---- All memory ---- */

enum { MOST_SOUGHT = 16, CHUNK = 1 << 16, LARGE_MAPPING = 1 << 22 };

static uintptr_t sought[MOST_SOUGHT];
static long pointers_to[MOST_SOUGHT];
static int sought_count;

/* Few words point near anything that is sought, and this tells the rest in one step. */
static char is_near[1 << 16];

#define NEAR(address) is_near[(address) >> 8 & 0xFFFF]

static void search_chunk(uintptr_t address, uintptr_t *words, size_t count) {
  for (size_t at = 0; at < count; at++) {
    if (!NEAR(words[at]) || address + at * sizeof *words - (uintptr_t)words < CHUNK) continue;
    for (int each = 0; each < sought_count; each++)
      pointers_to[each] += HIDDEN(words[at]) == sought[each];
    Block *block = pointed_at(words[at]);
    if (!block || block->is_held) continue;
    if (!block_around(address + at * sizeof *words)) block->is_held = 1, push(block);
  }
}

/* Allocators reserve far more than they ever touch. */
static int is_touched(uintptr_t address, size_t bytes) {
  unsigned char pages[CHUNK / 4096] = {0};
  if (mincore((void *)address, bytes, pages)) return 1;
  for (size_t at = 0; at < sizeof pages; at++)
    if (pages[at] & 1) return 1;
  return 0;
}

static int is_within(uintptr_t address, void *table, size_t bytes) {
  return address >= (uintptr_t)table && address + CHUNK <= (uintptr_t)table + bytes;
}

/* Marks each block that anything leads to. False if the system does not show the memory. */
static int search_memory(PyObject *ranges) {
  int memory = open("/proc/self/mem", O_RDONLY | O_CLOEXEC);
  if (memory < 0) return 0;
  uintptr_t *words = map(CHUNK);
  sort_blocks();
  memset(is_near, 0, sizeof is_near);
  for (int at = 0; at < sought_count; at++) NEAR(HIDDEN(sought[at])) = 1;
  for (size_t at = 0; at < sorted_count; at++) {
    for (size_t offset = 0; !sorted[at]->owner && offset < sorted[at]->size + 256; offset += 256)
      NEAR(start_of(sorted[at]) + offset) = 1;
    sorted[at]->is_inner = 0;
    sorted[at]->is_held = sorted[at]->owner != NOBODY;
    if (sorted[at]->is_held) push(sorted[at]);
  }
  for (Py_ssize_t at = 0; at + 1 < PyList_GET_SIZE(ranges); at += 2) {
    uintptr_t start = PyLong_AsSize_t(PyList_GET_ITEM(ranges, at));
    uintptr_t stop = PyLong_AsSize_t(PyList_GET_ITEM(ranges, at + 1));
    for (uintptr_t address = start; address < stop; address += CHUNK) {
      size_t bytes = stop - address < CHUNK ? stop - address : CHUNK;
      if (is_within(address, now.entries, now.slots * sizeof(Entry)) ||
          is_within(address, before.entries, before.slots * sizeof(Entry)) ||
          (stop - start > LARGE_MAPPING && !is_touched(address, bytes)))
        continue;
      ssize_t read = pread(memory, words, bytes, address);
      if (read > 0) search_chunk(address, words, read / sizeof *words);
    }
  }
  unmap(words, CHUNK);
  close(memory);
  while (waiting_count) {
    Block *block = pop();
    if (block->is_object && PyWeakref_Check(object_in(block))) continue;
    EACH_WORD(word, block) {
      Block *next = pointed_at(*word);
      if (next && !next->is_held) next->is_held = 1, push(next);
    }
  }
  /* A block that a leaked one of its kind points at is a consequence, and not the cause. */
  for (size_t at = 0; at < sorted_count; at++) {
    Block *block = sorted[at];
    if (block->owner != NOBODY && block->owner < first_library) continue;
    EACH_WORD(word, block) {
      Block *next = pointed_at(*word);
      if (next && next != block && next->from_malloc == block->from_malloc &&
          next->is_held == block->is_held && next->run == block->run)
        next->is_inner = 1;
    }
  }
  return 1;
}
