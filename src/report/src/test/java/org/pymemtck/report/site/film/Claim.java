package org.pymemtck.report.site.film;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A kind of sentence in a scenario, and what a picture must show when it has passed. */
enum Claim {
  REFERENCES("(\".*\") ha(?:s|ve) (\\d+) references?") {
    @Override
    void check(Matcher said, Picture picture) {
      assertThat(held(said, picture)).extracting(Shape.Node::count).containsOnly(said.group(2));
    }
  },
  LIST_LENGTH("the (?:free list for tuples of size (\\d+)|(dict|keys) list) holds (\\d+)") {
    @Override
    void check(Matcher said, Picture picture) {
      String title = said.group(1) == null ? said.group(2) : "tuples of " + said.group(1);
      assertThat(picture.outlined(Shape.KeptList.class))
          .filteredOn(list -> list.title().startsWith(title))
          .extracting(Shape.KeptList::length)
          .containsExactly(Integer.valueOf(said.group(3)));
    }
  },
  LIFE("(\".*\") (?:is|are) (alive|freed)") {
    @Override
    void check(Matcher said, Picture picture) {
      assertThat(names(said).flatMap(name -> picture.livesOf(name).stream()))
          .containsOnly(said.group(2).equals("alive"));
    }
  },
  TRACKING("(\".*\") (?:is|are) (not )?tracked") {
    @Override
    void check(Matcher said, Picture picture) {
      assertThat(held(said, picture))
          .extracting(node -> !List.of("", "untracked").contains(node.place()))
          .containsOnly(said.group(2) == null);
    }
  },
  GENERATION("(\".*\") (?:is|are) in generation (\\d)") {
    @Override
    void check(Matcher said, Picture picture) {
      assertThat(held(said, picture))
          .extracting(Shape.Node::place)
          .containsOnly("gen " + said.group(2));
    }
  },
  COUNTS("the counts read (\\d+), (\\d+) and (\\d+)") {
    @Override
    void check(Matcher said, Picture picture) {
      checkRings(said, picture, Shape.Ring::count);
    }
  },
  COLLECTIONS("the generations have had (\\d+), (\\d+) and (\\d+) collections") {
    @Override
    void check(Matcher said, Picture picture) {
      checkRings(said, picture, Shape.Ring::collections);
    }
  },
  THRESHOLDS("the thresholds read (\\d+), (\\d+) and (\\d+)") {
    @Override
    void check(Matcher said, Picture picture) {
      checkRings(said, picture, Shape.Ring::threshold);
    }
  },
  FIRST_COLLECTED("generation (\\d) is first collected when its count passes (\\d+)") {
    @Override
    void check(Matcher said, Picture picture) {
      Shape.Ring ring = picture.outlined(Shape.Ring.class).get(Integer.parseInt(said.group(1)));
      assertThat(List.of(ring.threshold(), ring.count()))
          .containsExactly(Long.valueOf(said.group(2)), 0L);
      assertThat(ring.collections()).isPositive();
    }
  },
  BLOCKS("(\\d+) blocks? (w\\w+ allocated|went back to the allocator)") {
    @Override
    void check(Matcher said, Picture picture) {
      String moved = said.group(1) + (said.group(2).endsWith("allocated") ? " more" : " fewer");
      assertThat(picture.said("blocks since they were counted"))
          .isEqualTo(said.group(1).equals("0") ? "no more, no fewer" : moved);
    }
  },
  SAMENESS("(each|none) of \"(.*)\" is the same object as its match in \"(.*)\"") {
    @Override
    void check(Matcher said, Picture picture) {
      assertThat(picture.said(said.group(2) + ", " + said.group(3) + ": one and the same object"))
          .startsWith(said.group(1).equals("each") ? "yes, all" : "no, all");
    }
  },
  DEAD_AT_ONCE("making .* leaves at most (\\d+) dead at once.*") {
    @Override
    void check(Matcher said, Picture picture) {
      assertThat(Long.valueOf(picture.said("most dead cycles at once")))
          .isBetween(1L, Long.valueOf(said.group(1)));
    }
  },
  HEAD_BITS("the heads? of (\".*\") ha(?:s|ve) (no|the finalised) flag") {
    @Override
    void check(Matcher said, Picture picture) {
      assertThat(held(said, picture))
          .map(node -> (Shape.HeadWords) picture.shapes().get(PanelPainter.headOf(node.key())))
          .map(head -> List.of(head.collecting(), head.finalised()))
          .containsOnly(List.of(false, !said.group(2).equals("no")));
    }
  },
  TAG("the tag of \"(.*)\" is (\\d)") {
    @Override
    void check(Matcher said, Picture picture) {
      assertThat(picture.all(Shape.Word.class))
          .filteredOn(word -> word.title().equals(said.group(1)))
          .extracting(Shape.Word::tag)
          .containsExactly(Integer.valueOf(said.group(2)));
    }
  };

  private static final Pattern NAME = Pattern.compile("\"([^\"]*)\"");

  private final Pattern sentence;

  Claim(String sentence) {
    this.sentence = Pattern.compile(sentence);
  }

  /** Checks the picture if the sentence is of this kind, and says whether it was. */
  boolean checkIfMadeBy(String text, Picture picture) {
    Matcher said = sentence.matcher(text);
    boolean made = said.matches();
    if (made) {
      check(said, picture);
    }
    return made;
  }

  abstract void check(Matcher said, Picture picture);

  private static Stream<String> names(Matcher said) {
    return NAME.matcher(said.group(1)).results().map(name -> name.group(1));
  }

  private static List<Shape.Node> held(Matcher said, Picture picture) {
    return names(said).flatMap(name -> picture.heldBy(name).stream()).toList();
  }

  private static void checkRings(Matcher said, Picture picture, Function<Shape.Ring, Long> figure) {
    assertThat(picture.outlined(Shape.Ring.class))
        .map(ring -> figure.apply(ring).toString())
        .containsExactly(said.group(1), said.group(2), said.group(3));
  }
}
