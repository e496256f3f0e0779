"""The modules that perform operations. A Python that refuses one loses only its operations."""

from . import refusal
from .registry import handlers, observed, reasons

# Each part, then its operations. Sessions are reset in this order.
_TABLE = """
slots: copy release same;
containers: create nest address length getItem setItem extend hash put contains lookUp remove clear;
collector: collectAll isTracked collect thresholds setThresholds generationCounts collectionsRun
    generationOf setAutomatic freeze unfreeze addCallback callbackLog setSaveAll takeGarbage;
isolation: beginIsolation endIsolation;
counts: referenceCount incref decref makeImmortal;
rawmemory: wordSize prefixSize words headAddress headAt head sentinel track untrack keysTable
    sharingClass splitDict;
weak: weakReference dereference weakCallbackLog;
lifetime: watch isAlive finalisable finalisableThat instancesReached finaliserLog takeResurrected
    nestedCollectionResult spyOnHead spiedHead spyOnCount spiedCount;
stackrefs: refFromObject refBits refSize refConstant refCheck refOwnsCount refAsObjectBorrow
    refAsObjectNew refAsObjectSteal refDup refBorrow refMakeHeapSafe refClose refXclose refClear
    refTagInt refUntagInt refIncrement atLine openReferences checkForLeaks debugReports
    fatalErrorRaised;
threads: switchThread endThread;
calls: generator finishGenerator callLosingLocal;
definitions: define;
frames: deferredObject enterFrame loadLocal clearLocal popTop leaveFrame;
freelists: allocatedBlocks tupleListLength dictListLength keysListLength;
headspy: headSpy headSpyLog;
interpreters: newInterpreter switchInterpreter intern finaliseRuntime initialiseRuntime;
pacing: createCycles objectsExamined;
scalars: singleton integer integerValue character codePoint string stringSubclass;
shortage: failAllocations;
source: runSource evaluate setVariable takeVariable;
wrappers: wrap;
"""

_waiting: "list[str]" = []
part_with: "dict[str, str]" = {}
for _row in _TABLE.split(";")[:-1]:
    _words = _row.replace(":", "").split()
    _waiting.append(_words[0])
    for _operation in _words[1:]:
        part_with[_operation] = _words[0]


def load_for(operation: str) -> None:
    """Loads the part that has this operation, unless that has been tried."""
    if operation in part_with and part_with[operation] in _waiting:
        _load(part_with[operation])


def load_all() -> None:
    while _waiting:
        _load(_waiting[0])


def _load(part: str) -> None:
    _waiting.remove(part)
    try:
        __import__("pymem_agent." + part)
    except Exception as problem:
        reason = refusal.describe(part + ".py", problem)
        for operation in part_with:
            if part_with[operation] == part and operation not in observed:
                handlers.pop(operation, None)
                reasons[operation] = reason
