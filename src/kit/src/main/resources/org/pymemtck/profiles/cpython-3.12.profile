format = 1
description = CPython 3.12
for = cpython 3.12
extends = cpython-3.13

generation 0 threshold = 700 because it was raised only in 3.13
immortal containers = permanent because a collection of 3.12 moves the immortal objects that it meets there

not known = WEAK-1/proxy
known error = WEAK-1/any-object/type-the-arguments-of-a-parameter-specification, WEAK-1/any-object/type-the-keywords-of-a-parameter-specification because it is freed without clearing its weak references (python/cpython#157621)
known = WEAK-4/made-by-a-finaliser, WEAK-4/during-clearing/reference-a-reference-when-by-a-finaliser, WEAK-4/during-clearing/reference-a-reference-with-a-callback-when-by-a-finaliser, WEAK-4/during-clearing/reference-a-proxy-when-by-a-finaliser, WEAK-4/during-clearing/reference-a-weak-set-when-by-a-finaliser, WEAK-4/during-clearing/reference-a-reference-when-by-a-generator because a weak reference that a finaliser makes is not cleared before the cycle is (python/cpython#91636)
known = REF-17/finished/progress-has-not-started-ends-is-closed, REF-17/resumable/kind-generator-ended-closed-before-it-starts, REF-17/resumable/kind-generator-ended-cleared-before-it-starts, REF-17/resumable/kind-generator-expression-ended-closed-before-it-starts, REF-17/resumable/kind-coroutine-ended-closed-before-it-starts because closing what has not started leaves its arguments in its frame (python/cpython#142766)
known = REF-17/cleared/when-after-its-locals-were-read, REF-17/cleared/when-after-its-variable-was-replaced, REF-17/cleared/when-after-it-was-given-a-variable because clearing a frame leaves the copy of its variables that f_locals made (python/cpython#113939)
known = GC-25/changed-class/reader-a-subclass because a base class forgets its dying subclasses before their finalisers run, so their cached lookups go stale (python/cpython#135552)
known = REF-17/resumer/ended-returned, REF-17/resumer/ended-raised, REF-17/resumer/ended-been-thrown-into, REF-17/resumer/ended-been-closed because a finished generator's frame keeps the frame that resumed it (python/cpython#100964)
known error = WEAK-1/dropped-in-use/use-a-comparison-of-its-proxy because a proxy compares its object without taking a reference to it

# Faults of holders. docs/findings.md has them as a table.
known = HOLD-1/containers.context_value/iterated, HOLD-1/containers.context_of_many/iterated, HOLD-1/containers.context_keys, HOLD-1/containers.context_values, HOLD-1/containers.context_items because the iterators of a Context are never tracked
known = HOLD-1/native.foreign_array_type, HOLD-1/native.foreign_function_type because ctypes' array and function types hide a reference from the collector
known = HOLD-1/records.decimal_local_context because the manager that decimal.localcontext gives is not collectable
known = HOLD-1/streams.zlib_dictionary, HOLD-1/streams.zlib_decompressor_dictionary because zlib's decompressors are not collectable, and hold their dictionary
known = HOLD-1/typing_objects.type_variable_name, HOLD-1/typing_objects.parameter_specification_name, HOLD-1/typing_objects.type_variable_tuple_name, HOLD-1/typing_objects.type_alias_name because type parameters and aliases do not traverse their name (python/cpython#140000)
