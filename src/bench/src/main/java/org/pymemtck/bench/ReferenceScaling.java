package org.pymemtck.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.pymemtck.reference.Presets;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.runtime.Machine;

/** How the reference's allocation, release and collection grow with the number of objects. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 5)
@Measurement(iterations = 11)
@Fork(
    value = 2,
    jvmArgs = {"-XX:+UseSerialGC", "-Xms2g", "-Xmn1500m", "-XX:+AlwaysPreTouch"})
@API(status = INTERNAL)
public class ReferenceScaling {
  /** Set by JMH. */
  @Param({"100000", "1000000"})
  public int objects;

  private Machine vm = newMachine();
  private long[] instances = {};

  /** The median time for the larger number of objects over that for the smaller, by benchmark. */
  static Map<String, Double> ratios() throws RunnerException {
    Map<String, Double> ratios = new TreeMap<>();
    for (RunResult result :
        new Runner(
                new OptionsBuilder()
                    .include(ReferenceScaling.class.getName())
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run()) {
      double median = result.getPrimaryResult().getStatistics().getPercentile(50);
      ratios.merge(
          result.getPrimaryResult().getLabel(),
          result.getParams().getParam("objects").equals("100000") ? 1 / median : median,
          (one, other) -> one * other);
    }
    return ratios;
  }

  /** Makes a runtime, with the objects that the benchmark is to free. */
  @Setup(Level.Iteration)
  public void prepare(BenchmarkParams benchmark) {
    vm = newMachine();
    instances = new long[objects];
    // The host's collector is not what is being measured.
    System.gc();
    if (!benchmark.getBenchmark().endsWith("allocation")) {
      allocation();
    }
    if (benchmark.getBenchmark().endsWith("collection")) {
      for (int index = 0; index < objects; index++) {
        vm.objects().records().assign(instances[index], 0, instances[index ^ 1]);
      }
      release();
    }
  }

  /** Makes the instances. */
  @Benchmark
  public void allocation() {
    Arrays.setAll(instances, index -> vm.objects().records().create(Type.INSTANCE));
  }

  /** Drops one reference to each. */
  @Benchmark
  public void release() {
    Arrays.stream(instances).forEach(vm.memory().counts()::drop);
  }

  /** Collects them as cycles of two. */
  @Benchmark
  public long collection() {
    return vm.gc().collector().collect(2);
  }

  private static Machine newMachine() {
    return new Machine(Presets.DOCUMENTED, org.pymemtck.spi.Mode.DEFAULT);
  }
}
