/* A glance shows, in far less time than a census takes, that nothing at all has moved. */

static struct { PyObject *object; Py_ssize_t count; } *pinned;
static size_t pinned_count;

static int by_object(const void *left, const void *right) {
  return *(uintptr_t *)left < *(uintptr_t *)right ? -1 : 1;
}

/* pin() keeps the objects that have just been through a census, so that their counts can be read. */
static PyObject *pin(PyObject *module, PyObject *unused) {
  pinned = map(now.count * sizeof *pinned);
  for (Entry *entry = now.entries; entry < now.entries + now.slots; entry++) {
    if (!entry->hidden) continue;
    PyObject *object = (PyObject *)HIDDEN(entry->hidden);
    Py_ssize_t count = Py_REFCNT(object);
    if (Py_REFCNT(Py_NewRef(object)) != count) pinned[pinned_count++].object = object;
  }
  qsort(pinned, pinned_count, sizeof *pinned, by_object);
  Py_RETURN_NONE;
}

static PyObject *unpin(PyObject *module, PyObject *unused) {
  for (; pinned_count; pinned_count--) Py_CLEAR(pinned[pinned_count - 1].object);
  Py_RETURN_NONE;
}

/* glance() counts the blocks that have been added since the last, and the counts that have moved. */
static PyObject *glance(PyObject *module, PyObject *unused) {
  static size_t earlier_blocks, earlier_bytes;
  size_t moved = 0, bytes = 0;
  for (size_t at = 0; at < pinned_count; at++) {
    if (at + 16 < pinned_count) __builtin_prefetch(pinned[at + 16].object);
    Py_ssize_t count = Py_REFCNT(pinned[at].object);
    if (count != pinned[at].count) moved++, pinned[at].count = count;
  }
  freeze();
  for (Block *block = blocks; block < blocks + block_slots; block++) {
    if (!block->hidden) continue;
    bytes += block->from_malloc ? block->size : 0;
    recognise(block);
    Py_ssize_t count = block->is_object ? Py_REFCNT(object_in(block)) : 0;
    moved += block->count_before && count != block->count_before;
    block->count_before = count;
  }
  moved += block_count > earlier_blocks ? block_count - earlier_blocks : bytes > earlier_bytes;
  earlier_blocks = block_count;
  earlier_bytes = bytes;
  thaw();
  return PyLong_FromSize_t(moved);
}
