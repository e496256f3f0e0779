/* One box type for each fault below. They share all their code, and Sound has no fault. */
#include <Python.h>
#include <stddef.h>

#define FAULTS(F) \
    F(Sound) \
    /* A cycle is not collected. */ \
    F(HidesItem) F(IteratorHidesBox) F(CopyIsUntracked) F(SecondInitUntracks) F(HidesLabel) \
    F(HidesClass) F(HidesSpill) F(RefillsUntrackedTuple) F(ReusedIsUntracked) F(NeverClears) \
    F(HidesMemo) \
    /* A reference is never dropped. */ \
    F(KeepsItem) F(OverwritesMemo) F(FailedReprKeepsItem) F(SkipsWeakCallbacks) \
    F(IteratorKeepsBox) F(SecondInitKeepsItem) F(OverwritesLabel) F(SubclassKeepsItem) \
    F(KeepsSpill) F(ContainsKeepsOperand) F(RefusalKeepsArgument) \
    /* A class or a block is left behind, and the object is not. */ \
    F(KeepsClass) F(FailedInitKeepsBlock) F(IteratorKeepsClass) F(SecondInitKeepsBlock) \
    F(GetterKeepsBlock) F(SubclassKeepsClass) F(LengthKeepsBlock) \
    /* The stack overflows. */ \
    F(HasNoTrashcan) \
    /* The collector is shown a reference that is not owned. */ \
    F(ShowsItself) F(IteratorShowsItself) F(LabelledShowsItself) F(SubclassShowsItself) \
    F(ShowsItemTwice) \
    /* A call that fails half way keeps what it has taken. */ \
    F(WrongTypeKeepsItem) F(TooLargeKeepsBlock) F(ShortTextKeepsBlock) F(AuditKeepsItem) \
    F(RaisingIndexKeepsBlock) \
    /* What a callback has freed is used. */ \
    F(BorrowsBytes) F(BorrowsItem) \
    /* Memory is not given back, or the lack of it is mishandled. */ \
    F(KeepsMalloc) F(CopyKeepsMalloc) F(CopyKeepsBlock) F(LosesMemoryError) F(IgnoresNull) \
    F(ShortageKeepsItem)

#define AS_CONSTANT(name) name,
#define AS_TYPE_NAME(name) "faults." #name,
typedef enum { FAULTS(AS_CONSTANT) FAULT_COUNT } Fault;
static const char *const type_names[] = {FAULTS(AS_TYPE_NAME)};

enum { INLINE = 4, BLOCK = 32 };

typedef struct {
    PyObject_HEAD
    Fault fault;
    int held_an_atom;
    void *block;
    PyObject *item;
    PyObject *label;
    PyObject *memo;             /* The item and its repr, once that was asked for. */
    PyObject *row;              /* A tuple of one, which fill() uses again. */
    PyObject *appended[INLINE];
    PyObject *spill;            /* A list of what was appended after those. */
    PyObject *weak_references;
} Box;

typedef struct {
    PyObject_HEAD
    Fault fault;
    Box *box;
} Iterator;

static PyTypeObject *types[FAULT_COUNT];
static PyTypeObject *iterator_type;
/* A free list of one box for each type. */
static Box *spares[FAULT_COUNT];

#define HAS(name) (self->fault == (name))
#define IS_SUBCLASSED (Py_TYPE(self) != types[self->fault])

static PyObject *box_new(PyTypeObject *type, PyObject *args, PyObject *keywords) {
    Fault fault = Sound;
    while (!PyType_IsSubtype(type, types[fault])) {
        fault++;
    }
    Box *self = spares[fault];
    if (self != NULL && type == types[fault]) {
        spares[fault] = NULL;
        PyObject_Init((PyObject *)self, type);
        if (!(HAS(ReusedIsUntracked) && self->held_an_atom)) {
            PyObject_GC_Track(self);
        }
    } else if ((self = (Box *)type->tp_alloc(type, 0)) == NULL) {
        return NULL;
    }
    self->fault = fault;
    return (PyObject *)self;
}

static void use_malloc(int keep) {
    void *volatile memory = malloc(BLOCK);
    if (!keep) {
        free(memory);
    }
}

static int box_init(Box *self, PyObject *args, PyObject *keywords) {
    static char *names[] = {"item", NULL};
    PyObject *item;
    void *block = PyMem_Malloc(BLOCK);
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "O", names, &item)) {
        if (!HAS(FailedInitKeepsBlock)) {
            PyMem_Free(block);
        }
        return -1;
    }
    if (HAS(IgnoresNull)) {
        memset(block, 0, BLOCK);
    }
    if (block == NULL) {
        if (HAS(ShortageKeepsItem)) {
            Py_INCREF(item);
        }
        if (!HAS(LosesMemoryError)) {
            PyErr_NoMemory();
        }
        return -1;
    }
    use_malloc(HAS(KeepsMalloc));
    if (!HAS(SecondInitKeepsBlock)) {
        PyMem_Free(self->block);
    }
    self->block = block;
    self->held_an_atom = !PyObject_IS_GC(item);
    if (HAS(SecondInitUntracks) && self->item != NULL) {
        PyObject_GC_UnTrack(self);
    }
    if (HAS(SecondInitKeepsItem)) {
        self->item = NULL;
    }
    if (HAS(SubclassKeepsItem) && IS_SUBCLASSED) {
        Py_INCREF(item);
    }
    Py_XSETREF(self->item, Py_NewRef(item));
    return 0;
}

#define VISIT_UNLESS(name, field) if (!HAS(name)) Py_VISIT(field)

static int box_traverse(Box *self, visitproc visit, void *arg) {
    VISIT_UNLESS(HidesClass, Py_TYPE(self));
    VISIT_UNLESS(HidesItem, self->item);
    VISIT_UNLESS(HidesLabel, self->label);
    VISIT_UNLESS(HidesMemo, self->memo);
    VISIT_UNLESS(HidesSpill, self->spill);
    Py_VISIT(self->row);
    for (int index = 0; index < INLINE; index++) {
        Py_VISIT(self->appended[index]);
    }
    if (HAS(ShowsItemTwice)) {
        Py_VISIT(self->item);
    }
    if (HAS(ShowsItself) || (HAS(LabelledShowsItself) && self->label != NULL)
        || (HAS(SubclassShowsItself) && IS_SUBCLASSED)) {
        Py_VISIT(self);
    }
    return 0;
}

static void drop_fields(Box *self) {
    if (HAS(KeepsItem)) {
        self->item = NULL;
    }
    if (HAS(KeepsSpill)) {
        self->spill = NULL;
    }
    Py_CLEAR(self->item);
    Py_CLEAR(self->label);
    Py_CLEAR(self->memo);
    Py_CLEAR(self->row);
    Py_CLEAR(self->spill);
    for (int index = 0; index < INLINE; index++) {
        Py_CLEAR(self->appended[index]);
    }
}

static int box_clear(Box *self) {
    if (!HAS(NeverClears)) {
        drop_fields(self);
    }
    return 0;
}

static void free_box(Box *self) {
    PyTypeObject *type = Py_TYPE(self);
    int keeps_class = HAS(KeepsClass) || (HAS(SubclassKeepsClass) && IS_SUBCLASSED);
    if (HAS(SkipsWeakCallbacks)) {
        PyUnstable_Object_ClearWeakRefsNoCallbacks((PyObject *)self);
    }
    PyObject_ClearWeakRefs((PyObject *)self);
    drop_fields(self);
    PyMem_Free(self->block);
    self->block = NULL;
    if (IS_SUBCLASSED || spares[self->fault] != NULL) {
        type->tp_free(self);
    } else {
        spares[self->fault] = self;
    }
    if (!keeps_class) {
        Py_DECREF(type);
    }
}

static void box_dealloc(Box *self) {
    PyObject_GC_UnTrack(self);
    if (HAS(HasNoTrashcan)) {
        free_box(self);
        return;
    }
    Py_TRASHCAN_BEGIN(self, box_dealloc)
    free_box(self);
    Py_TRASHCAN_END
}

static PyObject *or_none(PyObject *field) {
    return Py_NewRef(field == NULL ? Py_None : field);
}

static PyObject *box_repr(Box *self) {
    if (self->memo != NULL) {
        return Py_NewRef(PyTuple_GET_ITEM(self->memo, 1));
    }
    PyObject *item = or_none(self->item);
    PyObject *text = PyObject_Repr(item);
    if (text == NULL) {
        if (!HAS(FailedReprKeepsItem)) {
            Py_DECREF(item);
        }
        return NULL;
    }
    if (HAS(OverwritesMemo)) {
        self->memo = NULL; /* It was empty before the item's own code ran. */
    }
    Py_XSETREF(self->memo, PyTuple_Pack(2, item, text));
    Py_DECREF(item);
    return text;
}

static void use_a_block(int keep) {
    void *block = PyMem_Malloc(BLOCK);
    if (!keep) {
        PyMem_Free(block);
    }
}

static Py_ssize_t box_length(Box *self) {
    use_a_block(HAS(LengthKeepsBlock));
    return 1;
}

static int box_contains(Box *self, PyObject *operand) {
    if (HAS(ContainsKeepsOperand)) {
        Py_INCREF(operand);
    }
    PyObject *item = or_none(self->item);
    if (HAS(BorrowsItem)) {
        Py_DECREF(item);
    }
    int same = PyObject_RichCompareBool(item, operand, Py_EQ);
    if (same >= 0 && PyObject_Hash(item) == -1) {
        same = -1;
    }
    if (!HAS(BorrowsItem)) {
        Py_DECREF(item);
    }
    return same;
}

static PyObject *get_label(Box *self, void *unused) {
    use_a_block(HAS(GetterKeepsBlock));
    return or_none(self->label);
}

static int set_label(Box *self, PyObject *label, void *unused) {
    if (HAS(OverwritesLabel)) {
        self->label = NULL;
    }
    Py_XSETREF(self->label, Py_XNewRef(label));
    return 0;
}

static PyObject *box_copy(Box *self, PyObject *unused) {
    use_a_block(HAS(CopyKeepsBlock));
    use_malloc(HAS(CopyKeepsMalloc));
    PyObject *copy = PyObject_CallFunction((PyObject *)types[self->fault], "(N)", or_none(self->item));
    if (copy != NULL && HAS(CopyIsUntracked)) {
        PyObject_GC_UnTrack(copy);
    }
    return copy;
}

static PyObject *box_append(Box *self, PyObject *item) {
    for (int index = 0; index < INLINE; index++) {
        if (self->appended[index] == NULL) {
            self->appended[index] = Py_NewRef(item);
            Py_RETURN_NONE;
        }
    }
    if (self->spill == NULL && (self->spill = PyList_New(0)) == NULL) {
        return NULL;
    }
    return PyList_Append(self->spill, item) < 0 ? NULL : Py_NewRef(Py_None);
}

static PyObject *box_fill(Box *self, PyObject *item) {
    if (self->row == NULL || Py_REFCNT(self->row) > 1) {
        Py_XSETREF(self->row, PyTuple_Pack(1, item));
        return self->row == NULL ? NULL : Py_NewRef(Py_None);
    }
    PyObject *earlier = PyTuple_GET_ITEM(self->row, 0);
    PyTuple_SET_ITEM(self->row, 0, Py_NewRef(item));
    /* A collection untracks a tuple of atoms. */
    if (!PyObject_GC_IsTracked(self->row) && !HAS(RefillsUntrackedTuple)) {
        PyObject_GC_Track(self->row);
    }
    Py_DECREF(earlier);
    Py_RETURN_NONE;
}

/* No other variation knows this method's name. */
static PyObject *box_measure(Box *self, PyObject *text) {
    if (!PyUnicode_Check(text)) {
        if (HAS(RefusalKeepsArgument)) {
            Py_INCREF(text);
        }
        return PyErr_Format(PyExc_TypeError, "a str is needed");
    }
    return PyLong_FromSsize_t(PyUnicode_GET_LENGTH(text));
}

/* submit(item, count, text) takes a reference and a block first, and can then fail in five ways. */
static PyObject *box_submit(Box *self, PyObject *args) {
    PyObject *item, *number, *text;
    if (!PyArg_ParseTuple(args, "OOO", &item, &number, &text)) {
        return NULL;
    }
    Py_INCREF(item);
    void *block = PyMem_Malloc(BLOCK);
    Fault met = FAULT_COUNT;
    Py_ssize_t count;
    if (!PyUnicode_Check(text) || !PyIndex_Check(number)) {
        met = WrongTypeKeepsItem;
    } else if ((count = PyNumber_AsSsize_t(number, NULL)) == -1 && PyErr_Occurred()) {
        met = RaisingIndexKeepsBlock;
    } else if (count > 1 << 30) {
        met = TooLargeKeepsBlock;
    } else if (PyUnicode_GET_LENGTH(text) == 2) {
        met = ShortTextKeepsBlock;
    } else if (PySys_Audit("faults.submit", NULL) < 0) {
        met = AuditKeepsItem;
    }
    int keeps_item = met == WrongTypeKeepsItem || met == AuditKeepsItem;
    if (!(HAS(met) && keeps_item)) {
        Py_DECREF(item);
    }
    if (!(HAS(met) && !keeps_item)) {
        PyMem_Free(block);
    }
    if (met != FAULT_COUNT && !PyErr_Occurred()) {
        PyErr_SetString(PyExc_ValueError, "it cannot be submitted");
    }
    return met == FAULT_COUNT ? Py_NewRef(Py_None) : NULL;
}

/* head(bytearray, count) gives its first bytes. */
static PyObject *box_head(Box *self, PyObject *args) {
    PyObject *array, *number;
    if (!PyArg_ParseTuple(args, "YO", &array, &number)) {
        return NULL;
    }
    char *bytes = PyByteArray_AS_STRING(array);
    Py_ssize_t size = PyByteArray_GET_SIZE(array);
    Py_ssize_t count = PyNumber_AsSsize_t(number, NULL);
    if (count == -1 && PyErr_Occurred()) {
        return NULL;
    }
    if (!HAS(BorrowsBytes)) {
        bytes = PyByteArray_AS_STRING(array);
        size = PyByteArray_GET_SIZE(array);
    }
    return PyBytes_FromStringAndSize(bytes, Py_MIN(size, count));
}

static PyObject *box_iter(Box *self) {
    Iterator *made = (Iterator *)iterator_type->tp_alloc(iterator_type, 0);
    if (made != NULL) {
        made->fault = self->fault;
        made->box = (Box *)Py_NewRef(self);
    }
    return (PyObject *)made;
}

static int iterator_traverse(Iterator *self, visitproc visit, void *arg) {
    Py_VISIT(Py_TYPE(self));
    VISIT_UNLESS(IteratorHidesBox, self->box);
    if (HAS(IteratorShowsItself)) {
        Py_VISIT(self);
    }
    return 0;
}

static PyObject *iterator_next(Iterator *self) {
    PyObject *item = self->box == NULL ? NULL : Py_XNewRef(self->box->item);
    Py_CLEAR(self->box);
    return item;
}

static void iterator_dealloc(Iterator *self) {
    int keeps_class = HAS(IteratorKeepsClass);
    PyObject_GC_UnTrack(self);
    if (!HAS(IteratorKeepsBox)) {
        Py_CLEAR(self->box);
    }
    PyObject_GC_Del(self);
    if (!keeps_class) {
        Py_DECREF(iterator_type);
    }
}

static PyMethodDef methods[] = {
    {"copy", (PyCFunction)box_copy, METH_NOARGS},
    {"append", (PyCFunction)box_append, METH_O},
    {"fill", (PyCFunction)box_fill, METH_O},
    {"measure", (PyCFunction)box_measure, METH_O},
    {"submit", (PyCFunction)box_submit, METH_VARARGS},
    {"head", (PyCFunction)box_head, METH_VARARGS},
    {NULL},
};

static PyGetSetDef attributes[] = {{"label", (getter)get_label, (setter)set_label}, {NULL}};

static PyMemberDef members[] = {
    {"__weaklistoffset__", Py_T_PYSSIZET, offsetof(Box, weak_references), Py_READONLY},
    {NULL},
};

static PyType_Slot box_slots[] = {
    {Py_tp_new, box_new},           {Py_tp_init, box_init},     {Py_tp_traverse, box_traverse},
    {Py_tp_clear, box_clear},       {Py_tp_repr, box_repr},     {Py_tp_dealloc, box_dealloc},
    {Py_tp_iter, box_iter},         {Py_sq_length, box_length}, {Py_sq_contains, box_contains},
    {Py_tp_getset, attributes},     {Py_tp_methods, methods},   {Py_tp_members, members},
    {0, NULL},
};

static PyType_Slot iterator_slots[] = {
    {Py_tp_iter, PyObject_SelfIter},     {Py_tp_iternext, iterator_next},
    {Py_tp_traverse, iterator_traverse}, {Py_tp_dealloc, iterator_dealloc},
    {0, NULL},
};

static PyTypeObject *new_type(const char *name, int size, int flags, PyType_Slot *slots) {
    PyType_Spec spec = {name, size, 0, Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_GC | flags, slots};
    return (PyTypeObject *)PyType_FromSpec(&spec);
}

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "faults", .m_size = -1};

PyMODINIT_FUNC PyInit_faults(void) {
    PyObject *module = PyModule_Create(&definition);
    iterator_type = new_type(
        "faults.Iterator", sizeof(Iterator), Py_TPFLAGS_DISALLOW_INSTANTIATION, iterator_slots);
    for (Fault fault = Sound; module != NULL && fault < FAULT_COUNT; fault++) {
        types[fault] = new_type(type_names[fault], sizeof(Box), Py_TPFLAGS_BASETYPE, box_slots);
        if (!iterator_type || !types[fault] || PyModule_AddType(module, types[fault]) < 0) {
            Py_CLEAR(module);
        }
    }
    return module;
}
