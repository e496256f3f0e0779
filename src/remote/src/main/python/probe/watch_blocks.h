/* Stands in front of Python's allocators and the C library's, and notes the blocks of each run. */

/* Addresses are kept inverted, so that a search of memory for pointers does not find these. */
#define HIDDEN(address) (~(uintptr_t)(address))

enum { NOBODY, TOOLS };

typedef struct {
  uintptr_t hidden;
  size_t size;
  int run, line, site;
  char from_malloc;
  /* From a census: whether it is an object and where that begins, and who keeps it. */
  char is_object, offset, is_held, is_inner;
  int owner;
  /* Its reference count when it was last read, and the extension's calls that raised it. */
  Py_ssize_t count_before;
  uint32_t takers;
} Block;

static Block *blocks;
static size_t block_slots, block_count;
/* The line of the user's that is running, if it is being traced. */
static volatile int line;

static char lock;
static __thread int nesting __attribute__((tls_model("initial-exec")));

static void acquire(void) {
  while (__atomic_test_and_set(&lock, __ATOMIC_ACQUIRE)) sched_yield();
}

static void release(void) { __atomic_clear(&lock, __ATOMIC_RELEASE); }

/* The table stands still meanwhile, and the probe's own allocations are not noted. */
static void freeze(void) { nesting++, acquire(); }

static void thaw(void) { release(), nesting--; }

/* Zeroed memory that no allocator knows of. */
static void *map(size_t bytes) {
  void *memory = mmap(NULL, bytes + 1, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) abort();
  return memory;
}

static void unmap(void *memory, size_t bytes) {
  if (memory) munmap(memory, bytes + 1);
}

/* Neighbours in memory stay near each other, which spares the processor's cache. */
static size_t home_of(uintptr_t hidden, size_t slots) {
  return (((uint64_t)(hidden >> 10) * 0x9E3779B97F4A7C15ull >> 32) + (hidden >> 4 & 63)) & (slots - 1);
}

/* The block at an address, or the empty slot where it belongs. */
static Block *slot_of(uintptr_t hidden) {
  size_t at = home_of(hidden, block_slots);
  while (blocks[at].hidden && blocks[at].hidden != hidden) at = (at + 1) & (block_slots - 1);
  return &blocks[at];
}

static void add_block(Block block) {
  if (2 * block_count >= block_slots) {
    Block *old = blocks;
    size_t slots = block_slots;
    block_slots = slots ? 2 * slots : 1024;
    blocks = map(block_slots * sizeof *blocks);
    for (size_t at = 0; at < slots; at++)
      if (old[at].hidden) *slot_of(old[at].hidden) = old[at];
    unmap(old, slots * sizeof *old);
  }
  Block *slot = slot_of(block.hidden);
  block_count += !slot->hidden;
  *slot = block;
}

/* Gives the block as it was noted, or an empty one. */
static Block forget(void *address) {
  Block gone = {0};
  if (!address || !block_count) return gone;
  acquire();
  Block *slot = block_count ? slot_of(HIDDEN(address)) : &gone;
  if (slot->hidden) {
    gone = *slot;
    block_count--;
    size_t hole = slot - blocks, mask = block_slots - 1;
    for (size_t at = (hole + 1) & mask; blocks[at].hidden; at = (at + 1) & mask) {
      if (((at - home_of(blocks[at].hidden, block_slots)) & mask) >= ((at - hole) & mask)) {
        blocks[hole] = blocks[at];
        hole = at;
      }
    }
    blocks[hole].hidden = 0;
  }
  release();
  return gone;
}

enum { REFUSED = -1 };

static size_t allocations;

/* Begins an allocation. Gives its site, or REFUSED if it is the one to fail. */
static int begin(void) {
  allocations++;
  if (nesting++ || !run || !line) return 0;
  Site site = climb_stack();
  acquire();
  int number = number_of(&site);
  if (number && ++sites[number].visits == failing_visit && site.key == failing_key) {
    refused_call = site.frames[0];
    number = REFUSED;
  }
  release();
  return number;
}

/* What lies beyond the `written` bytes is filled, since old contents would pass for objects. */
static void *end(void *address, size_t size, size_t written, int site, int from_malloc) {
  if (address && nesting == 1 && run) {
    if (written < size) memset((char *)address + written, 0xCD, Py_MIN(size - written, 4096));
    acquire();
    add_block((Block){HIDDEN(address), size, run, line, site, from_malloc});
    release();
  }
  nesting--;
  if (site == REFUSED) errno = ENOMEM;
  return address;
}

#define ALLOCATE(call, size, written, from_malloc) \
  int site = begin();                              \
  return end(site == REFUSED ? NULL : (call), size, written, site, from_malloc)

/* The old block is forgotten first, since another thread may be given its address at once. */
#define REALLOCATE(call, old, size, from_malloc)                       \
  int site = begin();                                                  \
  Block was = nesting == 1 ? forget(old) : (Block){0};                 \
  void *moved = site == REFUSED ? NULL : (call);                       \
  if (!moved && size && was.hidden) acquire(), add_block(was), release(); \
  return end(moved, size, was.hidden || !old ? was.size : size, site, from_malloc)

/* Freed memory is overwritten: its pointers would look alive, and its use should go wrong. */
static void wipe(void *address) {
  size_t size = nesting ? 0 : forget(address).size;
#ifdef Py_GIL_DISABLED
  size_t spared = 2 * sizeof(void *) + sizeof(PyObject); /* Other threads may still read a header. */
#else
  size_t spared = 0;
#endif
  if (size > spared) memset((char *)address + spared, 0xDD, Py_MIN(size - spared, 65536));
}

static void *python_malloc(void *context, size_t size) {
  PyMemAllocatorEx *usual = context;
  ALLOCATE(usual->malloc(usual->ctx, size), size, 0, 0);
}

static void *python_calloc(void *context, size_t count, size_t size) {
  PyMemAllocatorEx *usual = context;
  ALLOCATE(usual->calloc(usual->ctx, count, size), count * size, SIZE_MAX, 0);
}

static void *python_realloc(void *context, void *old, size_t size) {
  PyMemAllocatorEx *usual = context;
  REALLOCATE(usual->realloc(usual->ctx, old, size), old, size, 0);
}

static void python_free(void *context, void *address) {
  PyMemAllocatorEx *usual = context;
  wipe(address);
  nesting++;
  usual->free(usual->ctx, address);
  nesting--;
}

static void stand_before(PyMemAllocatorDomain domain, PyMemAllocatorEx *usual) {
  PyMem_GetAllocator(domain, usual);
  PyMemAllocatorEx own = {usual, python_malloc, python_calloc, python_realloc, python_free};
  PyMem_SetAllocator(domain, &own);
}

/* ---- The C library's. These take its place when the probe is preloaded. ---- */

static void *(*next_malloc)(size_t), *(*next_calloc)(size_t, size_t);
static void *(*next_realloc)(void *, size_t), *(*next_aligned)(size_t, size_t);
static void (*next_free)(void *);

/* False while dlsym is at work, which copes with an allocation that fails. */
static int resolved(void) {
  static int resolving;
  if (!next_free && !resolving++) {
    next_malloc = dlsym(RTLD_NEXT, "malloc");
    next_calloc = dlsym(RTLD_NEXT, "calloc");
    next_realloc = dlsym(RTLD_NEXT, "realloc");
    next_aligned = dlsym(RTLD_NEXT, "memalign");
    next_free = dlsym(RTLD_NEXT, "free");
  }
  return next_free != NULL;
}

void *malloc(size_t size) {
  if (!resolved()) return NULL;
  ALLOCATE(next_malloc(size), size, 0, 1);
}

void *calloc(size_t count, size_t size) {
  if (!resolved()) return NULL;
  ALLOCATE(next_calloc(count, size), count * size, SIZE_MAX, 1);
}

void *realloc(void *old, size_t size) {
  if (!resolved()) return NULL;
  REALLOCATE(next_realloc(old, size), old, size, 1);
}

void *memalign(size_t alignment, size_t size) {
  if (!resolved()) return NULL;
  ALLOCATE(next_aligned(alignment, size), size, 0, 1);
}

void *aligned_alloc(size_t alignment, size_t size) { return memalign(alignment, size); }

int posix_memalign(void **result, size_t alignment, size_t size) {
  if (alignment < sizeof(void *) || (alignment & (alignment - 1))) return EINVAL;
  void *address = memalign(alignment, size);
  if (address) *result = address;
  return address ? 0 : ENOMEM;
}

void free(void *address) {
  if (!resolved()) return;
  wipe(address);
  next_free(address);
}
