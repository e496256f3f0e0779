/* Who is allocating: the extension's C functions on the stack, back to the nearest Python frame. */

enum { MOST_LIBRARIES = 256, MOST_SITES = 4096, SITE_DEPTH = 3, MOST_FRAMES = 48 };

static struct { uintptr_t start, end; } extension_code[MOST_LIBRARIES];
static int libraries;

/* One way in which the extension comes to allocate. Its key is the same in every process. */
typedef struct {
  uint32_t key;
  int depth;
  uintptr_t frames[SITE_DEPTH];
  long visits;
} Site;

/* The first stands for no site. */
static Site sites[MOST_SITES];

static int in_extension(uintptr_t address) {
  for (int at = 0; at < libraries; at++)
    if (address >= extension_code[at].start && address < extension_code[at].end) return 1;
  return 0;
}

/* An address in the C frame that runs the newest Python frame, which the interpreter leaves there. */
static uintptr_t newest_python_frame(void) {
  PyThreadState *thread = PyGILState_GetThisThreadState();
  uintptr_t here = (uintptr_t)__builtin_frame_address(0);
  if (!thread) return UINTPTR_MAX;
#if PY_VERSION_HEX >= 0x030D0000
  /* A frame's second word leads to the one before it. Only an entry frame is on the C stack. */
  for (void **frame = (void **)thread->current_frame; frame; frame = frame[1])
    if ((uintptr_t)frame - here < (1 << 23)) return (uintptr_t)frame;
#else
  if ((uintptr_t)thread->cframe - here < (1 << 23)) return (uintptr_t)thread->cframe;
#endif
  return UINTPTR_MAX;
}

typedef struct {
  Site site;
  uintptr_t limit;
  int frames;
} Climb;

static _Unwind_Reason_Code climb_one(struct _Unwind_Context *context, void *argument) {
  Climb *climb = argument;
  int interrupted = 0;
  uintptr_t address = _Unwind_GetIPInfo(context, &interrupted);
  address -= !interrupted; /* A return address may belong to the next line. */
  if (_Unwind_GetCFA(context) > climb->limit || climb->frames++ == MOST_FRAMES)
    return _URC_END_OF_STACK;
  /* Libraries move by whole pages. */
  climb->site.key = climb->site.key * 4099 + (address & 0xFFF);
  if (in_extension(address)) climb->site.frames[climb->site.depth++] = address;
  return climb->site.depth == SITE_DEPTH ? _URC_END_OF_STACK : _URC_NO_REASON;
}

static Site climb_stack(void) {
  Climb climb = {.limit = newest_python_frame()};
  _Unwind_Backtrace(climb_one, &climb);
  return climb.site;
}

static int number_of(Site *site) {
  for (int tries = 0; site->depth && tries < MOST_SITES; tries++) {
    int at = 1 + (site->key + tries) % (MOST_SITES - 1);
    if (!sites[at].depth) sites[at] = *site;
    if (sites[at].key == site->key) return at;
  }
  return 0;
}

/* The library and the offset in it, which is what a symbol table knows an address by. */
static const char *locate(uintptr_t address, uintptr_t *offset, const char **symbol) {
  Dl_info found;
  if (!dladdr((void *)address, &found)) return *offset = 0, *symbol = "";
  *offset = address - (uintptr_t)found.dli_fbase;
  *symbol = found.dli_sname ? found.dli_sname : "";
  return found.dli_fname;
}

/* ---- The one allocation that is to fail, and what a crash says of it ---- */

static uint32_t failing_key;
static long failing_visit;
/* The extension's call that was refused its memory, or 0. */
static uintptr_t refused_call;

static int last_words;
static struct sigaction usual_actions[NSIG];
static volatile int run;

static void on_crash(int number) {
  run = 0;
  sigaction(number, &usual_actions[number], NULL);
  Site site = climb_stack();
  if (site.depth && site.frames[0] == refused_call) dprintf(last_words, "\npymem: not returned\n");
  for (int at = 0; at < site.depth; at++) {
    uintptr_t offset;
    const char *symbol, *library = locate(site.frames[at], &offset, &symbol);
    dprintf(last_words, "\npymem: frame %zu (%s) %s\n", (size_t)offset, symbol, library);
  }
  raise(number);
}
