package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.spi.Containers;
import org.pymemtck.spi.Containers.Kind;
import org.pymemtck.spi.Identity;
import org.pymemtck.spi.Wrappers;
import org.pymemtck.spi.Wrappers.Wrapping;

/** Containers of many sizes, all made in one way. */
@API(status = INTERNAL)
public final class WrappingSteps {
  private static final String SPAN = "[1-9]\\d{0,2}(?: to [1-9]\\d{0,2})?";

  private final World world;
  private final LivenessSteps liveness;

  private record Shape(Wrapping how, int size, int position) {
    String label() {
      return "the "
          + EnumWords.of(how)
          + " of "
          + size
          + " item(s), with the item at index "
          + position
          + ",";
    }
  }

  public WrappingSteps(World world, LivenessSteps liveness) {
    this.world = world;
    this.liveness = liveness;
  }

  /**
   * A way to make a container, such as {@code "tuple from list"}. The tables of GC-20 show them
   * all.
   */
  @ParameterType("\"[a-z ]+\"|[a-z ]+?")
  public Wrapping wrapping(String words) {
    return EnumWords.parse(Wrapping.class, words.replace("\"", ""));
  }

  /** {@code first or last}, or {@code at any position}. */
  @ParameterType("first or last|at any position")
  public Boolean position(String words) {
    return words.equals("at any position");
  }

  /** Sizes and spans of them: {@code 1 to 3, 5 or 21}. */
  @ParameterType(SPAN + "(?:(?:, | or )" + SPAN + ")*")
  public List<Integer> sizes(String text) {
    List<Integer> sizes = new ArrayList<>();
    for (String span : text.split(", | or ", -1)) {
      String[] ends = span.split(" to ", -1);
      IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
          .forEach(sizes::add);
    }
    if (sizes.isEmpty()) {
      throw new InputException("\"" + text + "\" names no size");
    }
    return sizes;
  }

  /** One container for each size and position, padded with integers. */
  @Given("{name} are each a {wrapping} of {sizes} items, with {name} {position}")
  public void wrap(
      String name, Wrapping how, List<Integer> sizes, String item, Boolean anyPosition) {
    List<Shape> shapes = shapes(how, sizes, anyPosition);
    Slots.Range range = world.slots().define(name, shapes.size());
    world.slots().label(name, index -> shapes.get(index).label());
    for (int index = 0; index < shapes.size(); index++) {
      Shape shape = shapes.get(index);
      world
          .use(Wrappers.class)
          .wrap(range.at(index), shape.how(), shape.size(), shape.position(), world.slot(item));
    }
  }

  /** Makes cycles. The name holds the containers and watches the instances. */
  @Given("{name} each run through a {wrapping} of {sizes} items")
  public void cycles(String name, Wrapping how, List<Integer> sizes) {
    Containers containers = world.use(Containers.class);
    int instance = world.slots().fresh();
    List<Shape> shapes = shapes(how, sizes, false);
    int container = world.slots().define(name, shapes.size()).first();
    for (Shape shape : shapes) {
      containers.create(instance, 1, Kind.INSTANCE, new int[0]);
      liveness.watch(name, new Slots.Member(instance, "the cycle through " + shape.label()));
      world.use(Wrappers.class).wrap(container, how, shape.size(), shape.position(), instance);
      containers.setItem(instance, 0, container++);
      world.use(Identity.class).release(instance, 1);
    }
  }

  private static List<Shape> shapes(Wrapping how, List<Integer> sizes, boolean anyPosition) {
    List<Shape> shapes = new ArrayList<>();
    for (int size : sizes) {
      for (int position = 0; position < size; position++) {
        if (anyPosition || position == 0 || position == size - 1) {
          shapes.add(new Shape(how, size, position));
        }
      }
    }
    return shapes;
  }
}
