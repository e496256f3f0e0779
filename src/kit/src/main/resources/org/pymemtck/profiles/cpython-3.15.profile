format = 1
description = CPython 3.15
for = cpython 3.15
extends = cpython-3.14

largest cached integer = 1024 because 3.15 made the cache four times as large
tuple untracking = when filled in one go or sliced because a slice looks at its items too
outliving borrow = names the lender because the table counts the borrows of each lender, and keeps no list of them (read in the source; no run has checked it)

applicable = REF-2/error, REF-11/increment, REF-11/long-check-inline
applicable = REF-15/outliving-borrow, REF-15/outliving-duplicate, REF-15/made-safe

not known = WEAK-1/any-object/type-the-arguments-of-a-parameter-specification, WEAK-1/any-object/type-the-keywords-of-a-parameter-specification

# Faults of holders. docs/findings.md has them as a table.
known = HOLD-5/classes.class_namespace because collecting a class empties its namespace, though a view of it is still in use
known = HOLD-5/classes.class_attribute/through-its-attributes, HOLD-5/classes.class_attribute_set_later/through-its-attributes, HOLD-5/classes.class_attribute_looked_up/through-its-attributes, HOLD-5/classes.class_doc/through-its-attributes, HOLD-5/classes.class_annotation/through-its-attributes, HOLD-5/classes.class_with_warm_special_methods/through-its-attributes, HOLD-5/classes.abstract_class/through-its-attributes, HOLD-5/native.foreign_structure_type/through-its-attributes, HOLD-5/native.foreign_union_type/through-its-attributes, HOLD-5/native.foreign_array_type/through-its-attributes, HOLD-5/native.foreign_function_type/through-its-attributes, HOLD-5/typing_objects.generic_class/through-its-attributes because collecting a class empties its namespace, though a view of it is still in use
not known = HOLD-1/generators.task_coroutine, HOLD-2/generators.task_coroutine, HOLD-3/generators.task_coroutine, HOLD-1/generators.task_context, HOLD-2/generators.task_context, HOLD-3/generators.task_context, HOLD-2/typing_objects.parameter_specification_arguments, HOLD-2/typing_objects.parameter_specification_keywords
