package org.quench.benchmarks;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.quench.api.IMoveEvaluator;
import org.quench.api.IObjectiveFunction;
import org.quench.api.problem.IInstance;
import org.quench.process.Runs;
import org.quench.space.permutation.PermutationMove;

/** JMH: the time to score one random swap of a job shop point, in full and by its window. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class EvaluationBenchmark {
  @Param({"ta01", "ta41", "ta71"})
  public String instance = "";

  private final RandomGenerator random = Runs.random(1);
  private final PermutationMove move = new PermutationMove();
  private int[] point = {};
  private @Nullable IObjectiveFunction<int[]> objective;
  private @Nullable IMoveEvaluator<int[]> evaluator;

  /** Takes JMH's own arguments. */
  public static void main(String[] arguments) throws IOException {
    Main.main(arguments);
  }

  // The points of a job shop are arrays of int.
  @SuppressWarnings("unchecked")
  @Setup
  public void load() {
    IInstance<int[]> shop = (IInstance<int[]>) Distribution.launcher().load(instance).instance();
    point = shop.space().create();
    for (int i = 1; i < point.length; i++) {
      move.swap(i, random.nextInt(i + 1)).apply(point);
    }
    IMoveEvaluator<int[]> windows = shop.newObjective().newMoveEvaluator().orElseThrow();
    windows.reset(point);
    evaluator = windows;
    objective = shop.newObjective();
  }

  @Benchmark
  public double full() {
    draw().apply(point);
    double value = Objects.requireNonNull(objective).evaluate(point);
    move.undo(point);
    return value;
  }

  @Benchmark
  public double window() {
    return Objects.requireNonNull(evaluator).evaluate(point, draw(), Double.POSITIVE_INFINITY);
  }

  private PermutationMove draw() {
    return move.swap(random.nextInt(point.length), random.nextInt(point.length));
  }
}
