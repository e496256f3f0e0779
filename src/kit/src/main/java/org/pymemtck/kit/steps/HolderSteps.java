package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pymemtck.kit.holders.Holder;
import org.pymemtck.kit.holders.Holders;
import org.pymemtck.kit.run.ActiveRun;
import org.pymemtck.kit.run.ImplementationError;
import org.pymemtck.kit.text.InputException;
import org.pymemtck.kit.text.Spelling;
import org.pymemtck.kit.trial.CallbackCheck;
import org.pymemtck.kit.trial.DamageCheck;
import org.pymemtck.kit.trial.DriftCheck;
import org.pymemtck.kit.trial.Fault;
import org.pymemtck.kit.trial.HolderTrial;
import org.pymemtck.kit.trial.HolderTrial.Move;
import org.pymemtck.kit.trial.LeakCheck;
import org.pymemtck.kit.trial.NestCheck;
import org.pymemtck.kit.trial.ShortageCheck;
import org.pymemtck.kit.trial.TestTrial;
import org.pymemtck.spi.PythonSource;

/** Trying a holder of the catalogue, or of a user's file. */
@API(status = INTERNAL)
public final class HolderSteps {
  private final World world;
  private final ActiveRun run = ActiveRun.current();
  private @Nullable HolderTrial trial;
  private @Nullable TestTrial test;
  private boolean given;

  public HolderSteps(World world) {
    this.world = world;
  }

  /** {@code an object}, or {@code an object that refers back to it}. */
  @ParameterType("an object(?: that refers back to it)?")
  public boolean gift(String words) {
    return words.endsWith("back to it");
  }

  /** {@code the object}, {@code the holder}, or {@code the holder, in a cycle of its own}. */
  @ParameterType("the object|the holder(?:, in a cycle of its own)?")
  public String dropped(String words) {
    return words;
  }

  /** Loads one by id, {@code as written} or in a variation. */
  @Given("the holder/operation/test {name}, {}")
  public void load(String id, String variation) {
    Holders all = run.profile().specification().holders();
    Holder holder =
        all.find(id)
            .orElseThrow(
                () ->
                    new InputException(
                        "no holder has the id \"%s\".%s"
                            .formatted(
                                id,
                                Spelling.suggest(
                                    id, all.all().stream().map(Holder::id).toList()))));
    PythonSource python = world.use(PythonSource.class);
    if (holder.isTest() && !variation.equals(HolderTrial.AS_WRITTEN)) {
      throw new InputException("a test has no variation \"" + variation + "\"");
    }
    test = holder.isTest() ? new TestTrial(python, holder) : null;
    trial = holder.isTest() ? null : new HolderTrial(python, holder, variation);
  }

  /** Calls the holder. */
  @When("it is given {gift}")
  public void give(boolean referBack) {
    given = true;
    trial().anew();
    if (referBack) {
      trial().then(Move.REFER_BACK);
    }
  }

  /** Drops that reference. */
  @When("the program lets go of {dropped}")
  public void letGo(String what) {
    requireGiven();
    trial()
        .then(
            switch (what) {
              case "the object" -> Move.LET_GO_OF_OBJECT;
              case "the holder" -> Move.LET_GO_OF_HOLDER;
              default -> Move.LEAVE_HOLDER_IN_A_CYCLE;
            });
  }

  /** If not, the variation is not applicable. */
  @When("the holder keeps the object alive through a full collection")
  public void keeps() {
    requireGiven();
    trial().then(Move.COLLECT);
  }

  /** So must be all that it gave out, unless a bounded cache keeps it. */
  @Then("the object is freed within {int} full collection(s)")
  public void freed(int collections) {
    requireGiven();
    check(each -> LeakCheck.of(each, collections));
  }

  /** The check of HOLD-5. */
  @Then("the object comes whole through a collection of each generation")
  public void whole() {
    requireGiven();
    check(DamageCheck::of);
  }

  /**
   * {@code moves no reference count and adds no block}, or {@code leaves no memory of the C
   * allocator behind}.
   */
  @ParameterType(
      "moves no reference count and adds no block|leaves no memory of the C allocator behind")
  public boolean steadily(String words) {
    return words.startsWith("moves");
  }

  /** The check of HOLD-3 or HOLD-7. */
  @Then("making and releasing it again and again {steadily}")
  public void steady(boolean counts) {
    if (test != null) {
      report(counts ? test.leaks() : test.leaksOfCAllocator());
      return;
    }
    check(counts ? DriftCheck::of : each -> DriftCheck.ofCAllocator(each.evenIfItKeepsNothing()));
  }

  /** The check of HOLD-4. */
  @Then("a nest of it, a million deep, is released with no overflow of the stack")
  public void nests() {
    check(NestCheck::of);
  }

  /** The check of HOLD-6. */
  @Then("it survives whatever its callbacks do to its operands")
  public void survives() {
    check(CallbackCheck::of);
  }

  /** {@code raises MemoryError or completes}, or {@code leaves nothing behind}. */
  @ParameterType("raises MemoryError or completes|leaves nothing behind")
  public boolean aftermath(String words) {
    return words.startsWith("raises");
  }

  /** The check of MEM-1 or MEM-2. */
  @Then("whichever of its allocations fails, it {aftermath}")
  public void shortOfMemory(boolean outcomes) {
    if (test != null) {
      report(outcomes ? test.shortageOutcomes() : test.shortageRemains());
      return;
    }
    check(outcomes ? ShortageCheck::ofOutcomes : ShortageCheck::ofRemains);
  }

  private void requireGiven() {
    if (!given) {
      throw new InputException("an earlier step must give the holder an object");
    }
  }

  private HolderTrial trial() {
    return World.earlier(trial, "name a holder");
  }

  private void check(Function<HolderTrial, Optional<Fault>> check) {
    report(check.apply(trial()));
  }

  private void report(Optional<Fault> fault) {
    fault.ifPresent(found -> run.attach(found.script()));
    if (fault.isPresent() && fault.get().isCrash()) {
      throw new ImplementationError(fault.get().message());
    }
    Expect.that(fault.isEmpty(), () -> fault.orElseThrow().message());
  }
}
