/* What Python code cannot do to its own heap: fail an allocation, and run inside a collection. */
#define NDEBUG
#include <Python.h>

static long successes_left, failures_left;
/* Unless it is NULL, only what this frame calls directly fails, and not a finaliser's own work. */
static void *only_in_frame;

static void *running_frame(void) {
#if PY_VERSION_HEX >= 0x030D0000
  return PyThreadState_Get()->current_frame;
#else
  return PyThreadState_Get()->cframe->current_frame;
#endif
}

static int fails(void) {
  if (failures_left == 0 || (only_in_frame && only_in_frame != running_frame())) return 0;
  if (successes_left > 0) {
    successes_left--;
    return 0;
  }
  failures_left--;
  return 1;
}

static void *failing_malloc(void *context, size_t size) {
  PyMemAllocatorEx *usual = context;
  void *block = fails() ? NULL : usual->malloc(usual->ctx, size);
  /* An error path that reads what was never written then goes wrong every time, not by chance. */
  return block ? memset(block, 0xCD, size) : NULL;
}

static void *failing_calloc(void *context, size_t count, size_t size) {
  PyMemAllocatorEx *usual = context;
  return fails() ? NULL : usual->calloc(usual->ctx, count, size);
}

static void *failing_realloc(void *context, void *block, size_t size) {
  PyMemAllocatorEx *usual = context;
  return fails() ? NULL : usual->realloc(usual->ctx, block, size);
}

static void usual_free(void *context, void *block) {
  PyMemAllocatorEx *usual = context;
  usual->free(usual->ctx, block);
}

static void intercept(PyMemAllocatorDomain domain, PyMemAllocatorEx *usual) {
  PyMem_GetAllocator(domain, usual);
  PyMemAllocatorEx failing = {usual, failing_malloc, failing_calloc, failing_realloc, usual_free};
  PyMem_SetAllocator(domain, &failing);
}

/* plan(after, count) says which of the allocations in the attempts that follow are to fail. */
static PyObject *plan(PyObject *module, PyObject *const *arguments, Py_ssize_t count) {
  successes_left = PyLong_AsLong(arguments[0]);
  failures_left = PyLong_AsLong(arguments[1]);
  return PyErr_Occurred() ? NULL : Py_NewRef(Py_None);
}

/* failures_left() says how many of the planned failures no attempt has reached. */
static PyObject *get_failures_left(PyObject *module, PyObject *unused) {
  return PyLong_FromLong(failures_left);
}

static PyMemAllocatorEx for_objects, for_buffers;
static int is_intercepting;

static void start_failing(void *frame) {
  only_in_frame = frame;
  if (is_intercepting) return;
  is_intercepting = 1;
  intercept(PYMEM_DOMAIN_OBJ, &for_objects);
  intercept(PYMEM_DOMAIN_MEM, &for_buffers);
}

static void stop_failing(void) {
  is_intercepting = 0;
  PyMem_SetAllocator(PYMEM_DOMAIN_OBJ, &for_objects);
  PyMem_SetAllocator(PYMEM_DOMAIN_MEM, &for_buffers);
}

/* set_nomemory(start, stop) stands in for that of _testcapi. */
static PyObject *set_nomemory(PyObject *module, PyObject *arguments) {
  long stop;
  if (!PyArg_ParseTuple(arguments, "ll", &successes_left, &stop)) return NULL;
  failures_left = stop - successes_left;
  start_failing(NULL);
  Py_RETURN_NONE;
}

static PyObject *call_failing(void *frame, PyObject *const *arguments, Py_ssize_t count) {
  start_failing(frame);
  PyObject *result = PyObject_Vectorcall(arguments[0], arguments + 1, count - 1, NULL);
  stop_failing();
  if (result || !PyErr_ExceptionMatches(PyExc_MemoryError)) return result;
  PyErr_Clear();
  return Py_NewRef(PyExc_MemoryError);
}

/* attempt(function, *arguments) gives the result, or the class MemoryError if that was raised. */
static PyObject *attempt(PyObject *module, PyObject *const *arguments, Py_ssize_t count) {
  return call_failing(running_frame(), arguments, count);
}

/* The same for a function in Python, all of whose allocations count. */
static PyObject *attempt_python(PyObject *module, PyObject *const *arguments, Py_ssize_t count) {
  return call_failing(NULL, arguments, count);
}

/* What the display {} does. A call of dict would pass the free list by. */
static PyObject *new_dict(PyObject *module, PyObject *unused) { return PyDict_New(); }

typedef struct {
  PyObject_HEAD
  Py_ssize_t *head;
  Py_ssize_t (*log)[2];
  Py_ssize_t readings;
} Spy;

static int spy_traverse(Spy *spy, visitproc visit, void *argument) {
  spy->log = realloc(spy->log, (spy->readings + 1) * sizeof *spy->log);
  if (!spy->log) Py_FatalError("no memory for a spy's log");
  memcpy(spy->log[spy->readings++], spy->head, sizeof *spy->log);
  return 0;
}

static void spy_dealloc(Spy *spy) {
  PyObject_GC_UnTrack(spy);
  free(spy->log);
  PyObject_GC_Del(spy);
}

static PyTypeObject spy_type = {
    PyVarObject_HEAD_INIT(NULL, 0).tp_name = "pymem_heap.Spy",
    .tp_basicsize = sizeof(Spy),
    .tp_flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_GC,
    .tp_traverse = (traverseproc)spy_traverse,
    .tp_dealloc = (destructor)spy_dealloc,
};

/* new_spy(address) makes an object that reads two words there whenever it is traversed. */
static PyObject *new_spy(PyObject *module, PyObject *address) {
  Py_ssize_t *head = PyLong_AsVoidPtr(address);
  if (PyErr_Occurred() || PyType_Ready(&spy_type) < 0) return NULL;
  Spy *spy = (Spy *)PyType_GenericAlloc(&spy_type, 0);
  if (spy) spy->head = head;
  return (PyObject *)spy;
}

/* spy_log(spy) gives the pairs of words that it has read. */
static PyObject *spy_log(PyObject *module, PyObject *object) {
  if (!Py_IS_TYPE(object, &spy_type)) return PyErr_Format(PyExc_TypeError, "this is no spy");
  Spy *spy = (Spy *)object;
  Py_ssize_t readings = spy->readings;
  PyObject *log = PyList_New(readings);
  for (Py_ssize_t index = 0; log && index < readings; index++) {
    PyObject *pair = Py_BuildValue("nn", spy->log[index][0], spy->log[index][1]);
    if (pair) {
      PyList_SET_ITEM(log, index, pair);
    } else {
      Py_CLEAR(log);
    }
  }
  return log;
}

static PyMethodDef methods[] = {
    {"plan", (PyCFunction)plan, METH_FASTCALL},
    {"failures_left", get_failures_left, METH_NOARGS},
    {"attempt", (PyCFunction)attempt, METH_FASTCALL},
    {"attempt_python", (PyCFunction)attempt_python, METH_FASTCALL},
    {"set_nomemory", set_nomemory, METH_VARARGS},
    {"new_dict", new_dict, METH_NOARGS},
    {"new_spy", new_spy, METH_O},
    {"spy_log", spy_log, METH_O},
    {NULL},
};
static PyModuleDef_Slot slots[] = {
#ifdef Py_GIL_DISABLED
    {Py_mod_gil, Py_MOD_GIL_NOT_USED},
#endif
    {0, NULL},
};
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, "pymem_heap", NULL, 0, methods, slots};

PyMODINIT_FUNC PyInit_pymem_heap(void) { return PyModuleDef_Init(&definition); }
