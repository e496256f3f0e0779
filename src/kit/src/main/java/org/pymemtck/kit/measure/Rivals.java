package org.pymemtck.kit.measure;

import java.util.List;
import java.util.stream.IntStream;
import org.pymemtck.spi.Containers.Kind;

/**
 * Objects of other types, which may take the blocks that a subject gave back to the allocator.
 *
 * <p>The control is a type with no free list. Rivals count only if none of its addresses comes back
 * once its takers have been made.
 */
record Rivals(List<Shape> shapes, Shape control, List<Shape> takersOfControl) {
  /** The most shapes that any rivals have. */
  static final int MOST_SHAPES = 40;

  private static final int LONGEST_SMALL_LIST = 32;

  /** Those to try for a subject, the best first. */
  static List<Rivals> candidatesFor(Shape subject) {
    if (subject.kind() == Kind.DICT) {
      return List.of(twin(subject, new Shape(Kind.DICT_SUBCLASS, 0)), lists(subject));
    }
    // CPython gives an instance of a subclass room for one item more.
    return List.of(
        twin(subject, new Shape(Kind.TUPLE_SUBCLASS, subject.size() - 1)),
        twin(subject, new Shape(Kind.TUPLE_SUBCLASS, subject.size())),
        lists(subject));
  }

  /** Whether the control shows that these reach blocks of the subject's very size. */
  boolean areTwins() {
    return shapes.contains(control);
  }

  /** If the subject can take a twin's blocks, the twin can take the subject's. */
  private static Rivals twin(Shape subject, Shape twin) {
    return new Rivals(List.of(twin), twin, List.of(subject));
  }

  /** The item arrays of lists are blocks of every small size, and of those near a large tuple's. */
  static Rivals lists(Shape subject) {
    List<Shape> lists =
        IntStream.concat(
                IntStream.rangeClosed(1, LONGEST_SMALL_LIST),
                IntStream.rangeClosed(1, MOST_SHAPES - LONGEST_SMALL_LIST)
                    .map(more -> subject.size() + more))
            .distinct()
            .mapToObj(size -> new Shape(Kind.LIST, size))
            .toList();
    return new Rivals(lists, new Shape(Kind.INSTANCE, 0), lists);
  }
}
