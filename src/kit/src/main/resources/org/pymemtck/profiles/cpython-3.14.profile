format = 1
description = CPython 3.14.5 and later 3.14 releases
for = cpython 3.14.5 to 3.14
extends = documented

tuple list depth = 2000 because CPython keeps far more tuples of each size than the documented 8
generation 0 threshold = 2000 because 3.13 raised it, to collect less often
empty frozenset = fresh because CPython stopped sharing it in 3.10
interning table = per interpreter because only static strings are in the runtime's table
interned strings = mortal because a string that is interned at run time can be freed again
leaked objects at finalisation = left alive because finalisation drops references, and sweeps no heap
frozen objects at finalisation = left alive because the last collections leave the permanent generation alone
tuple untracking = when filled in one go because only displays, tuple(list) and *args look at their items, and at their types alone
young count follows = allocation because the count moves when a block is taken or given back, which a free list does neither of
immortal containers = untracked because an object leaves the collector when it becomes immortal
line of a closed reference = forgotten because a table entry is freed at its close (read in the source; no run has checked it)

not applicable = IMM-1/singleton/value-the-empty-frozenset because each empty frozenset is an ordinary object
not applicable = RUN-3/mortal because a frozen cycle is left alive, as RUN-3/frozen-at-exit shows
not applicable = IMM-4/no-blocks-left/objects-compiled-names because the names in compiled code are made immortal, from 3.12
not applicable = RUN-3/leaked-blocks because a leaked object is left alive
not applicable = GC-6/no-traversal because a release build does not check the type, and takes whatever lies before the object for a head
not applicable = REF-7/as-null because these two conversions leave NULL to the caller, and crash on it
not applicable = REF-11/long-check-inline because LongCheck takes objects only, until 3.15
not applicable = REF-2/error, REF-11/increment because ERROR and IncrementTaggedIntNoOverflow arrive in 3.15
not applicable = REF-15/outliving-borrow, REF-15/outliving-duplicate, REF-15/made-safe because the table knows no lenders, until 3.15 (read in the source; no run has checked it)

known = WEAK-1/proxy/use-operators-with-a-dead-operand, WEAK-1/proxy/use-comparisons-with-a-dead-operand because a live proxy leaks its object when the other operand is a dead one (python/cpython#148263)
known error = WEAK-1/any-object/type-the-arguments-of-a-parameter-specification, WEAK-1/any-object/type-the-keywords-of-a-parameter-specification because P.args and P.kwargs are freed without clearing their weak references (python/cpython#157621)
known error = WEAK-1/any-object/type-a-thread-s-local-store because the collector still tracks it while its callbacks run, so one that collects frees it twice
known = GC-25/evicted/container-an-exception-changed-initialised-again because StopIteration.__init__ overwrites a value that a finaliser has just stored, and leaks it
known error = REF-17/traced-at-every-turn/interrupts-jumps-to-the-first-line because a jump within an inlined comprehension crashes the process
known = REF-17/monitored-at-every-turn/moments-branches because a loop leaks its next item when the monitor of its branch raises

# Faults of holders. docs/findings.md has them as a table.
known = HOLD-1/classes.class_name, HOLD-1/classes.class_renamed, HOLD-1/classes.class_qualified_name, HOLD-1/classes.class_slot_name because a class does not traverse its name, its qualified name or the names of its slots
known = HOLD-1/functions.code_constant because a code object does not show the collector its constants
known = HOLD-1/functions.code_name, HOLD-1/functions.code_file_name, HOLD-1/functions.code_line_table because a code object does not show the collector its names or its line table
known = HOLD-1/functions.code_lines, HOLD-1/functions.code_branches, HOLD-1/functions.code_positions because the iterators over a code object's lines and positions are not collectable
known = HOLD-1/exceptions.unraisable_report, HOLD-2/exceptions.unraisable_report, HOLD-3/exceptions.unraisable_report because the argument of sys.unraisablehook is never tracked (python/cpython#157443)
known = HOLD-1/generators.async_generator_hooks, HOLD-1/records.sched_param because these struct sequences are never tracked
known = HOLD-1/records.datetime_zone, HOLD-1/records.time_zone, HOLD-1/records.timezone_offset, HOLD-1/records.timezone_name because datetime, time and timezone are not collectable (python/cpython#132705)
known = HOLD-1/iterators.combinations_pool/iterated, HOLD-1/iterators.combinations_with_replacement_pool/iterated, HOLD-1/iterators.product_pool/iterated, HOLD-1/iterators.product_pool/copied because combinations and product put an object into a copy of their result that is untracked
known = HOLD-1/native.foreign_simple_type/copied, HOLD-1/native.foreign_structure_type/copied, HOLD-1/native.foreign_union_type/copied, HOLD-1/native.foreign_array_type/copied, HOLD-1/native.foreign_pointer_type/copied, HOLD-1/native.foreign_function_type/copied because the cache of ctypes' array types keeps the item type alive
known = HOLD-1/native.database_function, HOLD-1/native.database_aggregate, HOLD-1/native.database_collation because a sqlite3 connection does not traverse the functions that were registered with it
known = HOLD-1/native.tls_connection because a TLS connection does not traverse its context
known = HOLD-1/streams.directory_scan because the iterator of os.scandir is not collectable, and holds its path
known = HOLD-1/streams.expat_interned_names, HOLD-1/streams.expat_handler/through-its-attributes, HOLD-1/streams.expat_last_handler/through-its-attributes because an expat parser does not traverse its intern dict
known = HOLD-1/text.pattern_scanner, HOLD-1/text.pattern_iterator because the scanner behind re.finditer does not traverse its string
known = HOLD-1/text.formatter, HOLD-1/text.field_name_splitter because the iterators behind string.Formatter are not collectable
known = HOLD-1/text.tokenizer because the tokenizer is not collectable, and holds its readline
known = HOLD-1/text.unpickler_stack because an Unpickler does not show the collector the objects on its stack
known = HOLD-1/classes.property_getter/holding-itself, HOLD-1/classes.property_setter/holding-itself, HOLD-1/classes.property_deleter/holding-itself, HOLD-1/classes.property_doc/holding-itself, HOLD-1/classes.property_name/holding-itself, HOLD-1/classes.property_copied/holding-itself, HOLD-1/functions.builtin_method/holding-itself because nothing clears a property or a built-in method that refers to itself
known = HOLD-1/exceptions.csv_error/subclassed, HOLD-2/exceptions.csv_error/subclassed, HOLD-3/exceptions.csv_error/subclassed, HOLD-1/exceptions.ssl_error/subclassed, HOLD-2/exceptions.ssl_error/subclassed, HOLD-3/exceptions.ssl_error/subclassed because csv.Error and ssl.SSLError do not traverse their class
known = HOLD-1/streams.buffered_pair_reader/initialised-again, HOLD-2/streams.buffered_pair_reader/initialised-again, HOLD-3/streams.buffered_pair_reader/initialised-again, HOLD-1/streams.buffered_pair_writer/initialised-again, HOLD-2/streams.buffered_pair_writer/initialised-again, HOLD-3/streams.buffered_pair_writer/initialised-again because a second __init__ of BufferedRWPair leaks the first reader and writer
known = HOLD-1/streams.element_attribute/initialised-again, HOLD-2/streams.element_attribute/initialised-again, HOLD-3/streams.element_attribute/initialised-again, HOLD-1/streams.xml_parser_target/initialised-again, HOLD-2/streams.xml_parser_target/initialised-again, HOLD-3/streams.xml_parser_target/initialised-again, HOLD-1/streams.xml_parser_entity/initialised-again, HOLD-2/streams.xml_parser_entity/initialised-again, HOLD-3/streams.xml_parser_entity/initialised-again because a second __init__ of ElementTree's Element or XMLParser leaks what the first stored
known error = HOLD-2/typing_objects.parameter_specification_arguments/watched-as-it-dies, HOLD-2/typing_objects.parameter_specification_keywords/watched-as-it-dies because P.args and P.kwargs are freed without clearing their weak references (python/cpython#157621)
known error = HOLD-1/generators.task_coroutine/initialised-again, HOLD-2/generators.task_coroutine/initialised-again, HOLD-3/generators.task_coroutine/initialised-again, HOLD-1/generators.task_coroutine/holding-itself, HOLD-1/generators.task_context/initialised-again, HOLD-2/generators.task_context/initialised-again, HOLD-3/generators.task_context/initialised-again, HOLD-1/generators.task_context/holding-itself because an asyncio Task whose second __init__ fails crashes as it is finalised
