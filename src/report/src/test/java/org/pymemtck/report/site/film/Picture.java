package org.pymemtck.report.site.film;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** All that a reader sees at one frame of a film, and the nodes that there have been so far. */
record Picture(Film.Frame frame, Map<String, Shape> shapes, Map<String, Shape.Node> everSeen) {
  static List<Picture> allOf(Film film) {
    List<Picture> pictures = new ArrayList<>();
    Map<String, Shape> shapes = new LinkedHashMap<>();
    Map<String, Shape.Node> everSeen = new LinkedHashMap<>();
    for (Film.Frame frame : film.frames()) {
      if (frame.cut()) {
        shapes.clear();
        everSeen.clear();
      }
      frame.drop().forEach(shapes::remove);
      for (Shape shape : frame.set()) {
        shapes.put(shape.key(), shape);
        if (shape instanceof Shape.Node node) {
          everSeen.put(node.key(), node);
        }
      }
      pictures.add(new Picture(frame, new LinkedHashMap<>(shapes), new LinkedHashMap<>(everSeen)));
    }
    return pictures;
  }

  <T extends Shape> List<T> all(Class<T> kind) {
    return shapes.values().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The shapes of a kind that are outlined, which tells one interpreter's from another's. */
  <T extends Shape> List<T> outlined(Class<T> kind) {
    return all(kind).stream().filter(each -> frame.read().contains(each.key())).toList();
  }

  /** The text of the outlined note or finding that has this title. */
  String said(String title) {
    List<String> texts =
        Stream.concat(
                outlined(Shape.Note.class).stream()
                    .filter(each -> each.title().equals(title))
                    .map(Shape.Note::text),
                outlined(Shape.Finding.class).stream()
                    .filter(each -> each.title().equals(title))
                    .map(Shape.Finding::text))
            .toList();
    assertThat(texts).as(title).hasSize(1);
    return texts.get(0);
  }

  /** The nodes at which a name's arrow points. */
  List<Shape.Node> heldBy(String name) {
    List<Shape.Node> held =
        all(Shape.Node.class).stream()
            .filter(node -> node.holders().stream().anyMatch(arrow -> arrow.end().equals(name)))
            .toList();
    assertThat(held).as("what %s holds", name).isNotEmpty();
    return held;
  }

  /** For each node that bears a name, whether it is drawn as alive. */
  List<Boolean> livesOf(String name) {
    List<Boolean> lives =
        everSeen.values().stream()
            .filter(node -> node.label().matches(Pattern.quote(name) + "(\\[\\d+])?( #\\d+)?"))
            .map(node -> shapes.containsKey(node.key()))
            .toList();
    assertThat(lives).as("the nodes called %s", name).isNotEmpty();
    return lives;
  }
}
