package org.pymemtck.search.explore;

/**
 * One thing that a search found out. Whatever does not apply is empty.
 *
 * @param word what sort of thing it is
 * @param name the callable or class that it is about
 * @param text a program's line, a reason, or a fact that only Python reads
 * @param symptom of a suspect
 * @param field of the class, through which a suspect's cycle is lost
 */
record Note(String word, String name, String text, String symptom, String field) {
  static final String SUSPECT = "suspect";
  static final String CRASH = "crash";
  static final String CUT_SHORT = "cut short";

  static Note of(String word, String name, String text) {
    return new Note(word, name, text, "", "");
  }

  static Note suspect(String symptom, String name, String program) {
    return new Note(SUSPECT, name, program, symptom, "");
  }

  boolean is(String wanted) {
    return word.equals(wanted);
  }
}
