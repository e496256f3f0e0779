package org.pymemtck.kit.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.spi.Allocator;

/** Blocks and addresses. */
public final class AllocatorSteps {
  private final World world;
  private final Map<String, List<Long>> addresses = new HashMap<>();
  private @Nullable Long blocks;

  public AllocatorSteps(World world) {
    this.world = world;
  }

  /** Notes how many blocks the allocator has handed out. */
  @Given("the allocator's blocks are counted")
  public void countBlocks() {
    blocks = world.use(Allocator.class).allocatedBlocks();
  }

  /** Checks how far the number of blocks has risen since they were counted. */
  @Then("{amount} block(s) was/were allocated")
  public void allocated(Amount count) {
    Expect.amount(growth(), count, "block(s) to be allocated");
  }

  /** Checks how far the number of blocks has fallen since they were counted. */
  @Then("{amount} block(s) went back to the allocator")
  public void returned(Amount count) {
    Expect.amount(-growth(), count, "block(s) to go back to the allocator");
  }

  /** Notes where objects lie, which is remembered after they are released. */
  @Given("the address(es) of {names} is/are noted")
  public void noteAddresses(List<String> names) {
    names.forEach(name -> addresses.put(name, addressesOf(name)));
  }

  /** Checks that objects have the addresses that were noted for others. */
  @Then("{name} lie(s) where {name} lay{opposite}")
  public void liesWhere(String name, String earlier, Expectation expectation) {
    List<Long> expected = noted(earlier);
    List<Long> found = addressesOf(name);
    if (found.size() != expected.size()) {
      throw new BadInputException("\"" + name + "\" and \"" + earlier + "\" differ in length");
    }
    List<Slots.Member> members = world.slots().members(name);
    for (int index = 0; index < found.size(); index++) {
      Long address = found.get(index);
      String there = "where \"" + earlier + "\" lay";
      boolean same = address.equals(expected.get(index));
      expectation.expect(
          same, members.get(index).label(), there, same ? "elsewhere" : whereabouts(address));
    }
  }

  /** Checks that objects have other addresses than those noted. */
  @Then("{name} does/do not lie where {name} lay")
  public void liesElsewhere(String name, String earlier) {
    liesWhere(name, earlier, Expectation.AS_WRITTEN.negated());
  }

  /** Checks that each object of a sweep lies one fixed step after the one before. */
  @Then("{name} lie in one array, an equal distance apart")
  public void inOneArray(String name) {
    List<Long> found = addressesOf(name);
    List<Slots.Member> members = world.slots().members(name);
    for (int index = 1; index < found.size(); index++) {
      long distance = found.get(index) - found.get(index - 1);
      String label = members.get(index).label();
      Expect.that(
          distance > 0, label + " to lie after the one before", "it " + distance + " bytes on");
      Expect.amount(
          distance, found.get(1) - found.get(0), "bytes between " + label + " and the one before");
    }
  }

  List<Long> noted(String name) {
    return World.earlier(addresses, name, "note the address of");
  }

  private String whereabouts(Long address) {
    return addresses.entrySet().stream()
        .filter(entry -> entry.getValue().equals(List.of(address)))
        .map(entry -> "it where \"" + entry.getKey() + "\" lay")
        .findFirst()
        .orElse("it in another block");
  }

  private List<Long> addressesOf(String name) {
    return world.slots().members(name).stream()
        .map(each -> world.use(Allocator.class).address(each.slot()))
        .toList();
  }

  private long growth() {
    long before = World.earlier(blocks, "count the allocator's blocks");
    return world.use(Allocator.class).allocatedBlocks() - before;
  }
}
