/* Functions on text. With -DBROKEN each of the first seven has one common mistake. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>

#ifdef BROKEN
#define UNLESS_BROKEN(statement)
#else
#define UNLESS_BROKEN(statement) statement
#endif

/* The mistake: Py_BuildValue's "O" takes a reference of its own. */
static PyObject *twice(PyObject *module, PyObject *item) {
    Py_INCREF(item);
    PyObject *pair = Py_BuildValue("OO", item, item);
    UNLESS_BROKEN(Py_DECREF(item));
    return pair;
}

/* The mistake: the encoded text is never released. */
static PyObject *utf8_size(PyObject *module, PyObject *text) {
    PyObject *encoded = PyUnicode_AsUTF8String(text);
    if (encoded == NULL) return NULL;
    Py_ssize_t size = PyBytes_GET_SIZE(encoded);
    UNLESS_BROKEN(Py_DECREF(encoded));
    return PyLong_FromSsize_t(size);
}

/* The mistake: the list is forgotten when there is no word in it. */
static PyObject *first_word(PyObject *module, PyObject *text) {
    PyObject *all = PyUnicode_Split(text, NULL, 1);
    if (all == NULL) return NULL;
    if (PyList_GET_SIZE(all) == 0) {
        UNLESS_BROKEN(Py_DECREF(all));
        return PyErr_Format(PyExc_ValueError, "there is no word");
    }
    PyObject *first = Py_NewRef(PyList_GET_ITEM(all, 0));
    Py_DECREF(all);
    return first;
}

/* The mistake: the copy is never freed. */
static PyObject *snake_case(PyObject *module, PyObject *text) {
    const char *letters = PyUnicode_AsUTF8(text);
    if (letters == NULL) return NULL;
    char *copy = strdup(letters);
    if (copy == NULL) return PyErr_NoMemory();
    for (char *space = copy; (space = strchr(space, ' '));) *space = '_';
    PyObject *result = PyUnicode_FromString(copy);
    UNLESS_BROKEN(free(copy));
    return result;
}

/* The mistake: there may be no buffer. */
static PyObject *underline(PyObject *module, PyObject *text) {
    Py_ssize_t length = PyObject_Length(text);
    if (length < 0) return NULL;
    char *line = PyMem_Malloc(length + 1);
    UNLESS_BROKEN(if (line == NULL) return PyErr_NoMemory());
    for (Py_ssize_t at = 0; at < length; at++) line[at] = '-';
    PyObject *result = PyUnicode_FromStringAndSize(line, length);
    PyMem_Free(line);
    return result;
}

/* The mistake: the first form is forgotten when the second cannot be made. */
static PyObject *both_cases(PyObject *module, PyObject *text) {
    PyObject *lower = PyObject_CallMethod(text, "lower", NULL);
    if (lower == NULL) return NULL;
    PyObject *upper = PyObject_CallMethod(text, "upper", NULL);
    if (upper == NULL) {
        UNLESS_BROKEN(Py_DECREF(lower));
        return NULL;
    }
    PyObject *pair = PyTuple_Pack(2, lower, upper);
    Py_DECREF(lower);
    Py_DECREF(upper);
    return pair;
}

/* The mistake: calloc sets no exception. */
static PyObject *distinct_bytes(PyObject *module, PyObject *text) {
    const char *letters = PyUnicode_AsUTF8(text);
    if (letters == NULL) return NULL;
    char *seen = calloc(256, 1);
    if (seen == NULL) {
        UNLESS_BROKEN(PyErr_NoMemory());
        return NULL;
    }
    long count = 0;
    for (; *letters; letters++) {
        count += !seen[(unsigned char)*letters];
        seen[(unsigned char)*letters] = 1;
    }
    free(seen);
    return PyLong_FromLong(count);
}

/* No mistake, though it looks like a leak at first: it keeps its last 50 arguments. */
static PyObject *remember(PyObject *module, PyObject *item) {
    static PyObject *recent[50];
    static size_t next;
    size_t at = next++ % Py_ARRAY_LENGTH(recent);
    Py_XSETREF(recent[at], Py_NewRef(item));
    Py_RETURN_NONE;
}

static PyMethodDef functions[] = {
    {"twice", twice, METH_O},
    {"utf8_size", utf8_size, METH_O},
    {"first_word", first_word, METH_O},
    {"snake_case", snake_case, METH_O},
    {"underline", underline, METH_O},
    {"both_cases", both_cases, METH_O},
    {"distinct_bytes", distinct_bytes, METH_O},
    {"remember", remember, METH_O},
    {NULL},
};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, "words", NULL, 0, functions};

PyMODINIT_FUNC PyInit_words(void) { return PyModuleDef_Init(&definition); }
