package org.pymemtck.kit.steps;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.pymemtck.kit.BadInputException;
import org.pymemtck.spi.Allocator;

/** Blocks and addresses. */
public final class AllocatorSteps {
  private final World world;
  private final Map<String, Long> addresses = new HashMap<>();
  private OptionalLong noted = OptionalLong.empty();

  public AllocatorSteps(World world) {
    this.world = world;
  }

  /** Notes how many blocks the allocator has handed out. */
  @Given("the allocator's blocks are counted")
  public void countBlocks() {
    noted = OptionalLong.of(world.use(Allocator.class).allocatedBlocks());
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
    names.forEach(name -> addresses.put(name, address(name)));
  }

  /** Checks that an object has the address that was noted for another. */
  @Then("{name} lies where {name} lay")
  public void liesWhere(String name, String earlier) {
    Long expected = addresses.get(earlier);
    if (expected == null) {
      throw new BadInputException("an earlier step must note the address of \"" + earlier + "\"");
    }
    long found = address(name);
    String where =
        addresses.entrySet().stream()
            .filter(entry -> entry.getValue() == found)
            .map(entry -> "it where \"" + entry.getKey() + "\" lay")
            .findFirst()
            .orElse("it in another block");
    Expect.that(found == expected, "\"" + name + "\" to lie where \"" + earlier + "\" lay", where);
  }

  private long address(String name) {
    return world.use(Allocator.class).address(world.slot(name));
  }

  private long growth() {
    long before =
        noted.orElseThrow(
            () -> new BadInputException("an earlier step must count the allocator's blocks"));
    return world.use(Allocator.class).allocatedBlocks() - before;
  }
}
