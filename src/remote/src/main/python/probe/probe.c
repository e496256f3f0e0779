/* Applies the operations of pycore_stackref.h to numbered variables. */
#define Py_BUILD_CORE_MODULE
#undef NDEBUG
#include <Python.h>
#include <pycore_stackref.h>
#include <setjmp.h>

#ifdef Py_STACKREF_DEBUG
#error "the stack references of a Py_STACKREF_DEBUG build are ids, which the probe cannot read"
#endif

#define VARIABLES 1024
#define IS(name) (strcmp(operation, name) == 0)

static _PyStackRef variables[VARIABLES];
/* Whether a variable still has to be closed. It keeps its word after that. */
static bool is_open[VARIABLES];
static jmp_buf refusal;

_Noreturn void pymem_refuse(const char *condition) {
  PyErr_Format(PyExc_AssertionError, "assertion failed: %s", condition);
  longjmp(refusal, 1);
}

static PyObject *set(long ref, _PyStackRef value) {
  variables[ref] = value;
  is_open[ref] = true;
  Py_RETURN_NONE;
}

static PyObject *closed(long ref) {
  is_open[ref] = false;
  Py_RETURN_NONE;
}

/* Only a word that owns a count is touched, since a borrow may have outlived its object. */
static PyObject *reset(void) {
  for (long ref = 0; ref < VARIABLES; ref++) {
    _PyStackRef value = variables[ref];
    variables[ref] = PyStackRef_NULL;
    if (is_open[ref] && (value.bits & 3) == 0) {
      PyStackRef_CLOSE(value);
    }
    is_open[ref] = false;
  }
  Py_RETURN_NONE;
}

static PyObject *perform(const char *operation, long ref, long long number, PyObject *object) {
  _PyStackRef value = variables[ref];
  if (IS("bits")) return PyLong_FromSsize_t((Py_ssize_t)value.bits);
  if (IS("size")) return PyLong_FromSize_t(sizeof(_PyStackRef));
  if (IS("reset")) return reset();

  if (IS("null")) return set(ref, PyStackRef_NULL);
  if (IS("none")) return set(ref, PyStackRef_None);
  if (IS("true")) return set(ref, PyStackRef_True);
  if (IS("false")) return set(ref, PyStackRef_False);
  if (IS("is-null")) return PyBool_FromLong(PyStackRef_IsNull(value));
  if (IS("is-none")) return PyBool_FromLong(PyStackRef_IsNone(value));
  if (IS("is-true")) return PyBool_FromLong(PyStackRef_IsTrue(value));
  if (IS("is-false")) return PyBool_FromLong(PyStackRef_IsFalse(value));
  if (IS("is-tagged-int")) return PyBool_FromLong(PyStackRef_IsTaggedInt(value));
  if (IS("long-check")) return PyBool_FromLong(PyStackRef_LongCheck(value));

  if (IS("from-new")) return set(ref, PyStackRef_FromPyObjectNew(object));
  /* The agent empties the slot, so this stands for the slot's own reference. */
  if (IS("from-steal")) return set(ref, PyStackRef_FromPyObjectSteal(Py_XNewRef(object)));
  if (IS("as-borrow")) return PyLong_FromVoidPtr(PyStackRef_AsPyObjectBorrow(value));
  if (IS("as-new")) return PyStackRef_AsPyObjectNew(value);
  if (IS("as-steal")) {
    PyObject *stolen = PyStackRef_AsPyObjectSteal(value);
    is_open[ref] = false;
    return stolen;
  }

  if (IS("dup")) return set(ref, PyStackRef_DUP(variables[number % VARIABLES]));
  if (IS("borrow")) return set(ref, PyStackRef_Borrow(variables[number % VARIABLES]));
  if (IS("make-heap-safe")) return set(ref, PyStackRef_MakeHeapSafe(value));
  if (IS("close")) {
    PyStackRef_CLOSE(value);
    return closed(ref);
  }
  if (IS("xclose")) {
    PyStackRef_XCLOSE(value);
    return closed(ref);
  }
  if (IS("clear")) {
    PyStackRef_CLEAR(variables[ref]);
    return closed(ref);
  }
  if (IS("tag-int")) return set(ref, PyStackRef_TagInt((intptr_t)number));
  if (IS("untag-int")) return PyLong_FromSsize_t(PyStackRef_UntagInt(value));

#if PY_VERSION_HEX >= 0x030E0400
  if (IS("from-borrow")) return set(ref, PyStackRef_FromPyObjectBorrow(object));
#endif
#if PY_VERSION_HEX >= 0x030F0000 || !defined(Py_GIL_DISABLED)
  if (IS("refcount-on-object")) return PyBool_FromLong(PyStackRef_RefcountOnObject(value));
#endif
#if PY_VERSION_HEX >= 0x030F0000
  if (IS("error")) return set(ref, PyStackRef_ERROR);
  if (IS("is-error")) return PyBool_FromLong(PyStackRef_IsError(value));
  if (IS("increment")) return set(ref, PyStackRef_IncrementTaggedIntNoOverflow(value));
#endif
  PyErr_SetNone(PyExc_NotImplementedError);
  return NULL;
}

/* apply(operation, ref, number[, object]). A missing object stands for the null object. */
static PyObject *apply(PyObject *module, PyObject *const *arguments, Py_ssize_t count) {
  const char *operation = PyUnicode_AsUTF8(arguments[0]);
  long ref = PyLong_AsLong(arguments[1]);
  long long number = PyLong_AsLongLong(arguments[2]);
  if (PyErr_Occurred()) return NULL;
  if (ref < 0 || ref >= VARIABLES) return PyErr_Format(PyExc_IndexError, "no variable %ld", ref);
  if (setjmp(refusal)) return NULL;
  return perform(operation, ref, number, count > 3 ? arguments[3] : NULL);
}

static PyMethodDef methods[] = {{"apply", (PyCFunction)apply, METH_FASTCALL}, {NULL}};
static PyModuleDef_Slot slots[] = {{Py_mod_gil, Py_MOD_GIL_NOT_USED}, {0, NULL}};
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, "pymem_probe", NULL, 0, methods, slots};

PyMODINIT_FUNC PyInit_pymem_probe(void) {
  Py_XDECREF(reset());
  return PyModuleDef_Init(&definition);
}
