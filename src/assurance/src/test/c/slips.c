/* What explore must find, once each. Without -DBROKEN it must find nothing. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <stddef.h>
#include <structmember.h>

#ifdef BROKEN
#define UNLESS_BROKEN(statement)
#else
#define UNLESS_BROKEN(statement) statement
#endif

typedef struct {
    PyObject_HEAD
    PyObject *item;
} Cell;

static PyObject *cell_put(Cell *self, PyObject *item) {
    Py_XSETREF(self->item, Py_NewRef(item));
    Py_RETURN_NONE;
}

static int cell_traverse(Cell *self, visitproc visit, void *arg) {
    Py_VISIT(Py_TYPE(self));
    Py_VISIT(self->item);
    return 0;
}

static int cell_clear(Cell *self) {
    Py_CLEAR(self->item);
    return 0;
}

static void free_cell(Cell *self, int drops_item, int drops_class) {
    PyTypeObject *type = Py_TYPE(self);
    PyObject_GC_UnTrack(self);
    if (drops_item) {
        cell_clear(self);
    }
    type->tp_free(self);
    if (drops_class) {
        Py_DECREF(type);
    }
}

static void sound_dealloc(Cell *self) { free_cell(self, 1, 1); }

/* Hoarder never drops its item, whichever way that came in. */
static void hoarder_dealloc(Cell *self) { free_cell(self, 0 UNLESS_BROKEN(+1), 1); }

/* Left and Right share this, and so both keep their class. */
static void twin_dealloc(Cell *self) { free_cell(self, 1, 0 UNLESS_BROKEN(+1)); }

/* A leak of its own, in a class that has another fault. */
static PyObject *left_size(Cell *self, PyObject *unused) {
    void *buffer = PyMem_Malloc(40);
    UNLESS_BROKEN(PyMem_Free(buffer));
    return buffer ? PyLong_FromLong(40) : PyErr_NoMemory();
}

/* Gives away a reference that it only borrowed. */
static PyObject *lender_peek(Cell *self, PyObject *unused) {
    if (self->item == NULL) {
        return PyErr_Format(PyExc_LookupError, "empty");
    }
    UNLESS_BROKEN(Py_INCREF(self->item));
    return self->item;
}

/* Crashes if there is no item. */
static PyObject *trusting_kind(Cell *self, PyObject *unused) {
    UNLESS_BROKEN(if (self->item == NULL) Py_RETURN_NONE);
    return Py_NewRef(Py_TYPE(self->item));
}

/* Leaks its list when the function raises. */
static PyObject *apply(PyObject *module, PyObject *function) {
    PyObject *list = PyCallable_Check(function) ? PyList_New(0) : PyErr_Format(PyExc_TypeError, "not callable");
    PyObject *result = list ? PyObject_CallNoArgs(function) : NULL;
    if (result == NULL) {
        UNLESS_BROKEN(Py_XDECREF(list));
        return NULL;
    }
    Py_DECREF(result);
    return list;
}

/* Takes the bytes' address before __index__, which may move them. */
static PyObject *prefix(PyObject *module, PyObject *args) {
    PyObject *array, *number;
    if (!PyArg_ParseTuple(args, "YO", &array, &number)) {
        return NULL;
    }
    char *bytes = PyByteArray_AS_STRING(array);
    Py_ssize_t size = PyByteArray_GET_SIZE(array);
    if (PyNumber_AsSsize_t(number, NULL) == -1 && PyErr_Occurred()) {
        return NULL;
    }
    UNLESS_BROKEN(bytes = PyByteArray_AS_STRING(array); size = PyByteArray_GET_SIZE(array));
    return PyBytes_FromStringAndSize(bytes, size);
}

/* Does not look whether it got its memory. */
static PyObject *pad(PyObject *module, PyObject *unused) {
    char *buffer = PyMem_Malloc(8);
    UNLESS_BROKEN(if (buffer == NULL) return PyErr_NoMemory());
    PyObject *result = PyBytes_FromStringAndSize(memset(buffer, ' ', 8), 8);
    PyMem_Free(buffer);
    return result;
}

/* A registry that the collector cannot see, and whose name does not tell. */
static PyObject **watched;
static size_t watched_count;

static PyObject *watch(PyObject *module, PyObject *item) {
    PyObject **longer = realloc(watched, (watched_count + 1) * sizeof *watched);
    if (longer == NULL) {
        return PyErr_NoMemory();
    }
    watched = longer;
    watched[watched_count++] = Py_NewRef(item);
    Py_RETURN_NONE;
}

static PyObject *forget_all(PyObject *module, PyObject *unused) {
    while (watched_count > 0) {
        PyObject *item = watched[--watched_count];
        Py_DECREF(item);
    }
    Py_RETURN_NONE;
}

static PyObject *refuse(PyObject *module, PyObject *unused) {
    return PyErr_Format(PyExc_RuntimeError, "never");
}

#define PUT {"put", (PyCFunction)cell_put, METH_O}
static PyMethodDef plain[] = {PUT, {NULL}};
static PyMethodDef left[] = {{"size", (PyCFunction)left_size, METH_NOARGS}, {NULL}};
static PyMethodDef lender[] = {PUT, {"peek", (PyCFunction)lender_peek, METH_NOARGS}, {NULL}};
static PyMethodDef trusting[] = {PUT, {"kind", (PyCFunction)trusting_kind, METH_NOARGS}, {NULL}};
static PyMemberDef members[] = {{"item", T_OBJECT_EX, offsetof(Cell, item)}, {NULL}};

static int add_type(PyObject *module, const char *name, void *dealloc, PyMethodDef *methods) {
    PyType_Slot slots[] = {
        {Py_tp_dealloc, dealloc}, {Py_tp_traverse, cell_traverse}, {Py_tp_clear, cell_clear},
        {Py_tp_methods, methods}, {Py_tp_members, members},        {0},
    };
    PyType_Spec spec = {name, sizeof(Cell), 0, Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_GC, slots};
    PyObject *type = PyType_FromSpec(&spec);
    int status = type ? PyModule_AddType(module, (PyTypeObject *)type) : -1;
    Py_XDECREF(type);
    return status;
}

static PyMethodDef functions[] = {
    {"apply", apply, METH_O},        {"prefix", prefix, METH_VARARGS},
    {"pad", pad, METH_NOARGS},       {"watch", watch, METH_O},
    {"refuse", refuse, METH_NOARGS}, {"forget_all", forget_all, METH_NOARGS},
    {NULL},
};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, "slips", NULL, -1, functions};

PyMODINIT_FUNC PyInit_slips(void) {
    PyObject *module = PyModule_Create(&definition);
    if (module != NULL && (add_type(module, "slips.Hoarder", hoarder_dealloc, plain) < 0 ||
                           add_type(module, "slips.Left", twin_dealloc, left) < 0 ||
                           add_type(module, "slips.Right", twin_dealloc, plain) < 0 ||
                           add_type(module, "slips.Lender", sound_dealloc, lender) < 0 ||
                           add_type(module, "slips.Trusting", sound_dealloc, trusting) < 0)) {
        Py_CLEAR(module);
    }
    return module;
}
