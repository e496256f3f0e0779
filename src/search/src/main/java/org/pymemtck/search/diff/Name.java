package org.pymemtck.search.diff;

/** A name that a program gives to an object, or to a batch in a row of slots. */
record Name(String word, int slot, int count) {
  /** None, which stands in for an item whose maker has been shrunk away. */
  static final Name NONE = new Name("none", 0, 1);

  /** As a step writes it. */
  @Override
  public String toString() {
    return "\"" + word + (slot == 0 ? "" : " " + slot) + "\"";
  }
}
