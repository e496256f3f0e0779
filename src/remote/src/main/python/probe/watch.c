/* Watches the memory of a user's tests: which blocks each run leaves, who keeps them, and which C
   function took them. It can also fail one allocation of the extension's. For Linux. */
#define NDEBUG
#include <Python.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <sys/mman.h>
#include <unwind.h>

/* In this order, since each uses the one before. */
#include "watch_stack.h"
#include "watch_blocks.h"
#include "watch_census.h"
#include "watch_glance.h"

static void append(PyObject *list, PyObject *item) {
  if (item) PyList_Append(list, item);
  Py_XDECREF(item);
}

static PyObject *unless_failed(PyObject *result) {
  if (PyErr_Occurred()) Py_CLEAR(result);
  return result;
}

/* install() puts the probe in front of Python's allocators. */
static PyObject *install(PyObject *module, PyObject *unused) {
  static PyMemAllocatorEx for_objects, for_buffers;
  climb_stack(); /* The unwinder sets itself up on first use. */
  stand_before(PYMEM_DOMAIN_OBJ, &for_objects);
  stand_before(PYMEM_DOMAIN_MEM, &for_buffers);
  pthread_atfork(NULL, NULL, release);
  Py_RETURN_NONE;
}

/* report_crashes(descriptor) has the extension's C functions written there in a crash. */
static PyObject *report_crashes(PyObject *module, PyObject *descriptor) {
  static const int fatal[] = {SIGSEGV, SIGBUS, SIGABRT, SIGILL, SIGFPE};
  last_words = PyLong_AsLong(descriptor);
  struct sigaction action = {.sa_handler = on_crash, .sa_flags = SA_ONSTACK | SA_NODEFER};
  for (size_t at = 0; at < Py_ARRAY_LENGTH(fatal); at++)
    sigaction(fatal[at], &action, &usual_actions[fatal[at]]);
  Py_RETURN_NONE;
}

/* sees_malloc() is false if another library stands in front of the probe. */
static PyObject *sees_malloc(PyObject *module, PyObject *unused) {
  Dl_info used, own;
  dladdr(dlsym(RTLD_DEFAULT, "malloc"), &used);
  dladdr(sees_malloc, &own);
  return PyBool_FromLong(used.dli_fbase == own.dli_fbase);
}

/* set_extension([start, end, ...]) says where the extension's code lies. */
static PyObject *set_extension(PyObject *module, PyObject *ranges) {
  for (libraries = 0; libraries < MOST_LIBRARIES && 2 * libraries < PyList_GET_SIZE(ranges);) {
    extension_code[libraries].start = PyLong_AsSize_t(PyList_GET_ITEM(ranges, 2 * libraries));
    extension_code[libraries].end = PyLong_AsSize_t(PyList_GET_ITEM(ranges, 2 * libraries + 1));
    libraries++;
  }
  Py_RETURN_NONE;
}

/* forget_blocks() drops all that was noted. */
static PyObject *forget_blocks(PyObject *module, PyObject *unused) {
  freeze();
  unmap(blocks, block_slots * sizeof *blocks);
  blocks = NULL;
  block_slots = block_count = 0;
  thaw();
  Py_RETURN_NONE;
}

/* set_run(number) marks the blocks that follow. With 0 they are not noted. */
static PyObject *set_run(PyObject *module, PyObject *number) {
  run = PyLong_AsLong(number);
  Py_RETURN_NONE;
}

/* set_line(number) marks them with a line too. Only while it is not 0 is the stack looked at. */
static PyObject *set_line(PyObject *module, PyObject *number) {
  line = PyLong_AsLong(number);
  Py_RETURN_NONE;
}

static PyObject *new_spare(int kind) {
  if (kind > 0) return PyTuple_New(kind);
  return kind == 0 ? PyList_New(0) : kind == -1 ? PyDict_New() : PyFloat_FromDouble(0.5);
}

/* take_spares(list) moves into the list what the free lists of the commonest types have. */
static PyObject *take_spares(PyObject *module, PyObject *taken) {
  nesting++;
  for (int kind = -2; kind <= 4; kind++) {
    for (int is_new = 0; !is_new;) {
      size_t earlier = allocations;
      PyObject *spare = new_spare(kind);
      is_new = !spare || allocations != earlier;
      for (int at = 0; spare && at < kind; at++) PyTuple_SET_ITEM(spare, at, Py_NewRef(Py_None));
      append(taken, spare);
    }
  }
  nesting--;
  return unless_failed(Py_NewRef(Py_None));
}

/* plan(key, visit) counts the visits of each site anew. That visit of that site is to fail. */
static PyObject *plan(PyObject *module, PyObject *arguments) {
  if (!PyArg_ParseTuple(arguments, "Il", &failing_key, &failing_visit)) return NULL;
  memset(sites, 0, sizeof sites);
  refused_call = 0;
  Py_RETURN_NONE;
}

/* was_refused() says whether the planned failure has come about. */
static PyObject *was_refused(PyObject *module, PyObject *unused) {
  return PyBool_FromLong(refused_call != 0);
}

static PyObject *frames_of(Site *site) {
  PyObject *frames = PyList_New(0);
  for (int at = 0; frames && at < site->depth; at++) {
    uintptr_t offset;
    const char *symbol, *library = locate(site->frames[at], &offset, &symbol);
    append(frames, Py_BuildValue("Nns", PyUnicode_DecodeFSDefault(library), offset, symbol));
  }
  return frames;
}

/* visited_sites() gives {number: (key, visits, [(library, offset, exported name)])}. */
static PyObject *visited_sites(PyObject *module, PyObject *unused) {
  PyObject *all = PyList_New(0);
  for (int at = 1; all && at < MOST_SITES; at++)
    if (sites[at].depth)
      append(all, Py_BuildValue("i(IlN)", at, sites[at].key, sites[at].visits, frames_of(&sites[at])));
  PyObject *by_number = all ? PyObject_CallOneArg((PyObject *)&PyDict_Type, all) : NULL;
  Py_XDECREF(all);
  return by_number;
}

/* note_counts(call) reads the counts of this run's objects. Before a call it is given 0, and after
   it a bit that stands for the call, which each object whose count has risen is marked with. */
static PyObject *note_counts(PyObject *module, PyObject *call) {
  uint32_t bit = PyLong_AsUnsignedLong(call);
  freeze();
  for (Block *block = blocks; now.count && block < blocks + block_slots; block++) {
    if (!block->hidden || block->run != run) continue;
    recognise(block);
    if (!block->is_object) continue;
    Py_ssize_t count = Py_REFCNT(object_in(block));
    if (block->count_before && count > block->count_before) block->takers |= bit;
    block->count_before = count;
  }
  thaw();
  Py_RETURN_NONE;
}

/* census(roots, first_library, stops) gives the objects met, the blocks of the tests' own, the
   (blocks, bytes) that no tool or test keeps from Python's allocators and from malloc, and
   [(address, move)] for each count that has moved since the last census for no known reason. */
static PyObject *census(PyObject *module, PyObject *arguments) {
  PyObject *roots, *stops;
  if (!PyArg_ParseTuple(arguments, "O!iO!", &PyList_Type, &roots, &first_library, &PyList_Type, &stops))
    return NULL;
  first_library += TOOLS;
  Py_ssize_t own = 0, counts[2] = {0}, bytes[2] = {0};
  freeze();
  take_census(roots, stops);
  for (size_t at = 0; at < sorted_count; at++) {
    Block *block = sorted[at];
    if (block->owner == NOBODY || block->owner >= first_library) {
      counts[block->from_malloc]++;
      bytes[block->from_malloc] += block->size;
    } else {
      own += block->owner != TOOLS;
    }
  }
  thaw();
  PyObject *moves = PyList_New(0);
  for (Entry *entry = now.entries; moves && before.count && entry < now.entries + now.slots; entry++) {
    Entry *was = entry->hidden ? entry_in(&before, entry->hidden) : entry;
    Py_ssize_t move = was->hidden ? entry->count - was->count : 0;
    Py_ssize_t rest = move - (entry->explained - was->explained);
    if (move && rest && (move > 0) == (rest > 0))
      append(moves, Py_BuildValue("Nn", PyLong_FromSize_t(HIDDEN(entry->hidden)), labs(move) < labs(rest) ? move : rest));
  }
  return Py_BuildValue("nn(nn)(nn)N", now.count, own, counts[0], bytes[0], counts[1], bytes[1], moves);
}

/* object_at(address) gives an object that the last census met, or else the probe itself. */
static PyObject *object_at(PyObject *module, PyObject *address) {
  PyObject *object = PyLong_AsVoidPtr(address);
  return Py_NewRef(entry_in(&now, HIDDEN(object))->hidden ? object : module);
}

/* search([start, end, ...], addresses) looks through that memory, straight after a census. It gives
   the number of pointers to each address, or None if memory cannot be searched. */
static PyObject *search(PyObject *module, PyObject *arguments) {
  PyObject *ranges, *addresses;
  if (!PyArg_ParseTuple(arguments, "O!O!", &PyList_Type, &ranges, &PyList_Type, &addresses)) return NULL;
  sought_count = Py_MIN(MOST_SOUGHT, PyList_GET_SIZE(addresses));
  for (int at = 0; at < sought_count; at++) {
    sought[at] = HIDDEN(PyLong_AsVoidPtr(PyList_GET_ITEM(addresses, at)));
    pointers_to[at] = 0;
  }
  freeze();
  int searched = search_memory(ranges);
  thaw();
  if (!searched) Py_RETURN_NONE;
  PyObject *counts = PyList_New(0);
  for (int at = 0; counts && at < sought_count; at++) append(counts, PyLong_FromLong(pointers_to[at]));
  return unless_failed(counts);
}

/* survivors(first, last) lists the blocks of those runs that no tool keeps, as the last search saw
   them: (run, size, from malloc, class or None, root or -1, held, inner, line, site, takers). */
static PyObject *survivors(PyObject *module, PyObject *arguments) {
  int first, last;
  if (!PyArg_ParseTuple(arguments, "ii", &first, &last)) return NULL;
  freeze();
  size_t count = 0, bytes = block_count * sizeof(Block);
  Block *copies = map(bytes);
  for (Block *block = blocks; block < blocks + block_slots; block++) {
    if (!block->hidden || block->run < first || block->run > last || block->owner == TOOLS) continue;
    copies[count] = *block;
    copies[count++].hidden = HIDDEN(block->is_object ? (void *)Py_TYPE(object_in(block)) : Py_None);
  }
  thaw();
  PyObject *all = PyList_New(0);
  for (Block *each = copies; all && each < copies + count; each++)
    append(all, Py_BuildValue("iniOiiiiiI", each->run, each->size, each->from_malloc, start_of(each),
                              each->owner - TOOLS, each->is_held, each->is_inner, each->line,
                              each->site, each->takers));
  unmap(copies, bytes);
  return unless_failed(all);
}

static PyMethodDef methods[] = {
    {"install", install, METH_NOARGS},
    {"report_crashes", report_crashes, METH_O},
    {"sees_malloc", sees_malloc, METH_NOARGS},
    {"set_extension", set_extension, METH_O},
    {"forget_blocks", forget_blocks, METH_NOARGS},
    {"set_run", set_run, METH_O},
    {"set_line", set_line, METH_O},
    {"take_spares", take_spares, METH_O},
    {"plan", plan, METH_VARARGS},
    {"was_refused", was_refused, METH_NOARGS},
    {"visited_sites", visited_sites, METH_NOARGS},
    {"note_counts", note_counts, METH_O},
    {"pin", pin, METH_NOARGS},
    {"unpin", unpin, METH_NOARGS},
    {"glance", glance, METH_NOARGS},
    {"census", census, METH_VARARGS},
    {"object_at", object_at, METH_O},
    {"search", search, METH_VARARGS},
    {"survivors", survivors, METH_VARARGS},
    {NULL},
};
static PyModuleDef_Slot slots[] = {
#ifdef Py_GIL_DISABLED
    {Py_mod_gil, Py_MOD_GIL_NOT_USED},
#endif
    {0, NULL},
};
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, "pymem_watch", NULL, 0, methods, slots};

PyMODINIT_FUNC PyInit_pymem_watch(void) { return PyModuleDef_Init(&definition); }
