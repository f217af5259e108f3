package org.quench.space.plant;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A plant's objective as a sum over its jobs, for searches that see only a part of a schedule, or a
 * rough model of it. It is in ticks of the first level.
 */
public final class Stakes {
  /** A later level must not outweigh a job that becomes late. */
  private static final double LATER_LEVEL = 0.02;

  /** In mean durations: how near a job must end to the last or latest to share its blame. */
  private static final double NEAR = 6;

  private final Plant plant;
  private final double[] factors = new double[Term.values().length];
  private final double usualSlope;
  private final double near;
  private final Peak last = new Peak();
  private final Peak latest = new Peak();

  /** A maximum, as a sum of steep curves whose slopes add up to 1. */
  private final class Peak {
    private double top;
    private double slopes = 1;

    void fit(IntToDoubleFunction values, double least) {
      top = IntStream.range(0, plant.jobs()).mapToDouble(values).reduce(least, Math::max);
      slopes = 0;
      for (int job = 0; job < plant.jobs(); job++) {
        double height = height(values.applyAsDouble(job));
        slopes += height * height * height;
      }
      slopes = Math.max(1, slopes);
    }

    private double height(double value) {
      return Math.max(0, 1 + (value - top) / near);
    }

    double cost(double value) {
      double square = height(value) * height(value);
      return square * square * near / 4 / slopes;
    }
  }

  /** Of the first level, and of the second too if the first has nothing left to gain. */
  public Stakes(PlantSpace space, boolean isFirstLevelDone) {
    plant = space.plant();
    Score score = space.score();
    near = NEAR * score.meanDuration();
    int level = isFirstLevelDone && score.objective().levels().size() > 1 ? 1 : 0;
    double share = level == 0 ? 1 : LATER_LEVEL * score.step(0) / score.step(1);
    for (Term term : Term.values()) {
      factors[term.ordinal()] = share * score.coefficient(level, term);
    }
    double weight =
        IntStream.range(0, plant.jobs()).mapToDouble(plant::weight).reduce(0, Double::sum)
            / plant.jobs();
    usualSlope =
        weight * (factor(Term.TARDINESS) + factor(Term.FLOW_TIME) + factor(Term.LATE_JOBS) / near)
            + perSetupTick()
            + (factor(Term.MAKESPAN) + factor(Term.WORST_LATENESS)) / plant.machines();
    for (Term term : Term.values()) {
      factors[term.ordinal()] += level * score.coefficient(0, term);
    }
  }

  private double factor(Term term) {
    return factors[term.ordinal()];
  }

  /** What a tick costs by which one job is delayed, as a rule. */
  public double usualSlope() {
    return usualSlope;
  }

  public double perTick(int job) {
    return factor(Term.FLOW_TIME) * plant.weight(job);
  }

  public double perLateTick(int job) {
    return factor(Term.TARDINESS) * plant.weight(job);
  }

  public double forBeingLate(int job) {
    return factor(Term.LATE_JOBS) * plant.weight(job);
  }

  public double perTickOfTheLast() {
    return factor(Term.MAKESPAN);
  }

  public double perTickOfTheLatest() {
    return factor(Term.WORST_LATENESS);
  }

  public double perSetupTick() {
    return factor(Term.SETUPS);
  }

  /** Makes {@link #cost} hold for schedules that are like this one. */
  public void centreOn(Timetable timetable) {
    last.fit(job -> timetable.end(plant.lastOperation(job)), 0);
    latest.fit(job -> (double) timetable.end(plant.lastOperation(job)) - plant.due(job), 0);
  }

  /** What a job adds if it ends then. */
  public double cost(int job, double end) {
    double late = end - plant.due(job);
    return perTick(job) * end
        + (late > 0 ? perLateTick(job) * late + forBeingLate(job) : 0)
        + perTickOfTheLast() * last.cost(end)
        + perTickOfTheLatest() * latest.cost(late);
  }

  /** How fast that rises around this end. */
  public double slope(int job, double end) {
    return (cost(job, end + near / 2) - cost(job, end - near / 2)) / near;
  }
}
