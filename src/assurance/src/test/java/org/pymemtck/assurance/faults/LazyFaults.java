package org.pymemtck.assurance.faults;

import java.util.List;

/** Adapters that answer with a constant, and never look. */
final class LazyFaults {
  static final List<Fault> ALL =
      List.of(
          new Fault(
              "INT-1",
              "any two objects are the same",
              "to be two objects",
              Broken.answering("same", true)),
          new Fault(
              "IMM-1",
              "every count is the sentinel",
              "\"ordinary\" to be mortal",
              Broken.answering("referenceCount", 3L << 30)),
          new Fault(
              "INT-3",
              "the number of blocks never changes",
              "expected 1 block(s) to be allocated, found 0",
              Broken.answering("allocatedBlocks", 1000L)),
          new Fault(
              "TUP-4",
              "every tuple list is full",
              "had been asked for, found 8",
              Broken.answering("tupleListLength", 8)),
          new Fault(
              "DICT-1",
              "the dict list is always full",
              "had been asked for, found 80",
              Broken.answering("dictListLength", 80)),
          new Fault(
              "RUN-1",
              "all objects have one address",
              "\"its large\"",
              Broken.answering("address", 4096L)),
          new Fault(
              "TUP-10",
              "nothing is tracked",
              "\"control\" to be tracked",
              Broken.answering("isTracked", false)),
          new Fault(
              "GC-11",
              "everything is freed",
              "\"live\" to be alive",
              Broken.answering("isAlive", false)),
          new Fault(
              "GC-15",
              "no finaliser is ever logged",
              "run(s) of the finaliser",
              Broken.answering("finaliserLog", new int[0])),
          new Fault(
              "GC-7",
              "no collection is ever counted",
              "none starts within the search",
              Broken.answering("collectionsRun", new long[3])));

  private LazyFaults() {}
}
