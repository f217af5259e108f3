package org.quench.testkit.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.ISpace;
import org.quench.api.component.InputException;
import org.quench.api.component.Role;
import org.quench.api.problem.Feasibility;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Verdict;
import org.quench.space.choices.ChoiceSpace;
import org.quench.space.permutation.PermutationSpace;
import org.quench.space.plant.Objective;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantBuilder;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Score;
import org.quench.space.plant.Timetable;
import org.quench.space.shop.ShopSpace;

/** An instance without a useful bound, so that no run on it ends early, even on a single point. */
record Sample(String name, ISpace<int[]> space, ToDoubleFunction<int[]> objective)
    implements IInstance<int[]> {
  static Sample permutation(String name, int... counts) {
    return new Sample(name, new PermutationSpace(counts), Sample::rugged);
  }

  static Sample choices(String name, int... values) {
    return new Sample(name, new ChoiceSpace(values), Sample::rugged);
  }

  /** Its values have both signs, fractions and ties. */
  private static double rugged(int[] point) {
    return IntStream.range(0, point.length).map(i -> (i + 2) * (point[i] + 3) % 7 - 3).sum() / 2.0;
  }

  static Sample shop(String name, int[] jobLengths, int[] machines, long[] durations) {
    int machineCount = Arrays.stream(machines).max().orElseThrow() + 1;
    ShopSpace shop = new ShopSpace(jobLengths, machineCount, machines, durations);
    return new Sample(name, shop, point -> makespan(shop, point));
  }

  static Sample plant(String name, PlantBuilder plant, Objective objective) {
    Plant built = plant.build();
    PlantSpace space = PlantSpace.of(built, new Score(built, objective, 1, 1));
    return new Sample(
        name,
        space,
        point -> {
          Timetable timetable = new Timetable(space);
          timetable.follow(point);
          return timetable.value();
        });
  }

  private static long makespan(ShopSpace shop, int[] point) {
    int[] done = new int[shop.jobs()];
    long[] jobFree = new long[shop.jobs()];
    long[] machineFree = new long[shop.machines()];
    for (int job : point) {
      int operation = shop.firstOperation(job) + done[job]++;
      if (shop.duration(operation) > 0) {
        int machine = shop.machine(operation);
        jobFree[job] = Math.max(jobFree[job], machineFree[machine]) + shop.duration(operation);
        machineFree[machine] = jobFree[job];
      }
    }
    return Arrays.stream(jobFree).max().orElseThrow();
  }

  @Override
  public String summary() {
    return name;
  }

  @Override
  public String fingerprint() {
    return Integer.toHexString(name.hashCode());
  }

  @Override
  public Feasibility feasibility() {
    return Feasibility.PROMISED;
  }

  @Override
  public Measure measure() {
    return Measure.minimise("value");
  }

  @Override
  public IObjectiveFunction<int[]> newObjective() {
    return objective::applyAsDouble;
  }

  @Override
  public IRepresentationMapping<int[]> mapping() {
    return point -> new Solution(space.format(point), objective.applyAsDouble(point));
  }

  @Override
  public double lowerBound() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public Optional<String> defaultFor(Role role) {
    return role == Role.NEIGHBOURHOOD && space instanceof ShopSpace
        ? Optional.of("critical-path")
        : space.defaultFor(role);
  }

  @Override
  public Verdict check(ISource solutionFile) {
    throw new InputException("The test kit's instances have no solution files.");
  }

  private record Solution(String toLogText, double value) implements ISolution {
    @Override
    public Verdict check() {
      return new Verdict(value, List.of());
    }

    @Override
    public Map<String, Object> toJson() {
      return Map.of("solution", toLogText);
    }

    @Override
    public List<Path> write(Path folder) {
      return List.of();
    }
  }
}
