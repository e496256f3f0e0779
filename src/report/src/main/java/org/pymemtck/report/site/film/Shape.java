package org.pymemtck.report.site.film;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** One thing in a picture. The site's scripts draw each kind, and put it into words. */
@API(status = INTERNAL)
public sealed interface Shape {
  /** Stays the same from frame to frame. */
  String key();

  /**
   * An object, or a group of objects that were made together.
   *
   * @param count the reference count, its range in a group, or "∞"
   * @param place the generations that hold it, "untracked", or empty if it has no head
   * @param outside within a collection, its count less the references of candidates; or empty
   * @param address its last digits, or those of the first and the last of a group
   */
  record Node(
      String key,
      String label,
      String type,
      int members,
      String count,
      String contents,
      String place,
      List<String> marks,
      String outside,
      String address,
      List<Arrow> holders,
      List<Arrow> links)
      implements Shape {}

  /**
   * References into a node from a name, or from it to another node.
   *
   * @param end the name, or the other node's key
   * @param style "counted", "uncounted" or "nameless"
   */
  record Arrow(String end, int times, String style) {}

  /** So many blocks of one node in a list or a ring. They are neighbours, unless scattered. */
  record Run(String node, String label, int length, boolean scattered) {}

  /** A free list, from its top. {@code size} is that of its tuples, or -1. */
  record KeptList(String key, String title, int size, int length, long limit, List<Run> runs)
      implements Shape {}

  /** A ring. One that is never collected by itself has a threshold of -1. */
  record Ring(
      String key,
      String title,
      int length,
      List<Run> runs,
      long count,
      long threshold,
      long collections)
      implements Shape {}

  /** The two words before an object. */
  record HeadWords(
      String key, String title, String next, String previous, boolean collecting, boolean finalised)
      implements Shape {}

  /** A stack reference: what its upper bits hold, its tag, and what the tag means. */
  record Word(String key, String title, String holds, int tag, String meaning, boolean closed)
      implements Shape {}

  /** The array of small integers, and the stretches of it that the scenario's names hold. */
  record Cache(String key, long first, long last, List<Stretch> held) implements Shape {}

  /** Integers in a row, both ends included. */
  record Stretch(long first, long last) {}

  /** An answer that the step got, and that no other shape shows. It is gone in the next frame. */
  record Finding(String key, String title, String text) implements Shape {}

  /** A fact that is one line of text. */
  record Note(String key, String title, String text) implements Shape {}
}
