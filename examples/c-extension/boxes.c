/* Seven types that each hold an object. With -DBROKEN each has one fault, and without it none. */
#include <Python.h>
#include <stddef.h>
#include <structmember.h>

#ifndef BROKEN
#define BROKEN 0
#endif

typedef struct {
    PyObject_HEAD
    PyObject *item;
    PyObject *label;
} Box;

/* What a sound type does. Each type below differs from it in one slot. */

static int box_init(Box *self, PyObject *args, PyObject *keywords) {
    static char *names[] = {"item", NULL};
    PyObject *item;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "O", names, &item)) {
        return -1;
    }
    Py_XSETREF(self->item, Py_NewRef(item));
    return 0;
}

static int box_traverse(Box *self, visitproc visit, void *arg) {
    Py_VISIT(Py_TYPE(self));
    Py_VISIT(self->item);
    Py_VISIT(self->label);
    return 0;
}

static int box_clear(Box *self) {
    Py_CLEAR(self->item);
    Py_CLEAR(self->label);
    return 0;
}

static void free_box(Box *self) {
    PyTypeObject *type = Py_TYPE(self);
    box_clear(self);
    type->tp_free(self);
    Py_DECREF(type);
}

static void box_dealloc(Box *self) {
    PyObject_GC_UnTrack(self);
    Py_TRASHCAN_BEGIN(self, box_dealloc)
    free_box(self);
    Py_TRASHCAN_END
}

/* Half: the field that was added last never reached the traversal. */
static int half_traverse(Box *self, visitproc visit, void *arg) {
    Py_VISIT(Py_TYPE(self));
    Py_VISIT(self->item);
    return 0;
}

/* Unlisted: allocated for the collector, and never handed to it with PyObject_GC_Track. */
static PyObject *unlisted_new(PyTypeObject *type, PyObject *args, PyObject *keywords) {
    Box *self = PyObject_GC_New(Box, type);
    if (self != NULL) {
        self->item = self->label = NULL;
    }
    return (PyObject *)self;
}

/* Clingy: an instance owns a reference to its class, which this never gives back. */
static void clingy_dealloc(Box *self) {
    PyObject_GC_UnTrack(self);
    Py_TRASHCAN_BEGIN(self, clingy_dealloc)
    box_clear(self);
    Py_TYPE(self)->tp_free(self);
    Py_TRASHCAN_END
}

/* Boastful: reports its item twice and owns it once, so the collector misses another owner. */
static int boastful_traverse(Box *self, visitproc visit, void *arg) {
    Py_VISIT(self->item);
    return box_traverse(self, visit, arg);
}

/* Forgetful: a second call of __init__ overwrites the first item without dropping it. */
static int forgetful_init(Box *self, PyObject *args, PyObject *keywords) {
    self->item = NULL;
    return box_init(self, args, keywords);
}

/* Recursive: has no trashcan, so a nest takes a C frame for each level. CPython 3.14 adds one. */
static void recursive_dealloc(Box *self) {
    PyObject_GC_UnTrack(self);
    free_box(self);
}

static PyMemberDef members[] = {
    {"item", T_OBJECT, offsetof(Box, item), READONLY},
    {"label", T_OBJECT, offsetof(Box, label), 0},
    {NULL},
};

/* Adds a sound type, or in a broken build one with `fault` in place of that slot. */
static int add_type(PyObject *module, const char *name, int slot, void *fault) {
    PyType_Slot slots[] = {
        {Py_tp_new, PyType_GenericNew}, {Py_tp_init, box_init},
        {Py_tp_traverse, box_traverse}, {Py_tp_clear, box_clear},
        {Py_tp_dealloc, box_dealloc},   {Py_tp_members, members},
        {0, NULL},
    };
    PyType_Spec spec = {name, sizeof(Box), 0, Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_GC, slots};
    for (PyType_Slot *each = slots; BROKEN && each->slot; each++) {
        if (each->slot == slot) {
            each->pfunc = fault;
        }
    }
    /* Opaque: does not take part in collection at all, so nothing calls its traversal. */
    if (BROKEN && fault == (void *)free_box) {
        spec.flags &= ~Py_TPFLAGS_HAVE_GC;
    }
    PyObject *type = PyType_FromSpec(&spec);
    int result = type == NULL ? -1 : PyModule_AddType(module, (PyTypeObject *)type);
    Py_XDECREF(type);
    return result;
}

static int add_types(PyObject *module) {
    int failed = add_type(module, "boxes.Opaque", Py_tp_dealloc, free_box)
        || add_type(module, "boxes.Half", Py_tp_traverse, half_traverse)
        || add_type(module, "boxes.Unlisted", Py_tp_new, unlisted_new)
        || add_type(module, "boxes.Clingy", Py_tp_dealloc, clingy_dealloc)
        || add_type(module, "boxes.Boastful", Py_tp_traverse, boastful_traverse)
        || add_type(module, "boxes.Forgetful", Py_tp_init, forgetful_init)
        || add_type(module, "boxes.Recursive", Py_tp_dealloc, recursive_dealloc);
    return failed ? -1 : 0;
}

static PyModuleDef_Slot module_slots[] = {{Py_mod_exec, add_types}, {0, NULL}};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "boxes", .m_slots = module_slots};

PyMODINIT_FUNC PyInit_boxes(void) {
    return PyModuleDef_Init(&definition);
}
