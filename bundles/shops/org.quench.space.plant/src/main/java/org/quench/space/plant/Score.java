package org.quench.space.plant;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The one place that knows what a plant's objective means to a search: a single number, of which
 * the whole part is the first level in ticks, and a fraction holds the later levels in their order.
 *
 * <p>Once the first level is 0, the rest counts in full, below 0, so that an annealer still sees
 * steps of the usual size.
 */
public final class Score {
  /** How much more a tick counts by which a pin is missed than one by which a job is delayed. */
  private static final double SLIP_PRICE = 20;

  private final Plant plant;
  private final Objective objective;
  private final Level[] levels;
  private final Magnitudes magnitudes;
  private final double[] sizes;
  private final double depthBelowZero;
  private final boolean isMakespan;
  private final boolean isTardiness;
  private final double latestOnTime;
  private final double tieBreak;
  private final double worst;

  /**
   * The score of a plant in which so many ticks make a unit of time, and a weight of 1.
   *
   * @throws InputException if a level could pass 2^53; the caller adds the place
   */
  public Score(Plant plant, Objective objective, long ticksPerUnit, long ticksPerWeight) {
    this.plant = plant;
    this.objective = objective;
    levels =
        objective.levels().stream()
            .map(level -> Level.of(level, ticksPerUnit, ticksPerWeight))
            .toArray(Level[]::new);
    magnitudes = new Magnitudes(plant);
    if (Stream.of(levels).anyMatch(level -> level.weigh(magnitudes::worst) > Horizon.MOST)) {
      throw Level.pastTheLimit(objective.measure());
    }
    worst = Math.ceil(levels[0].weigh(magnitudes::worst));
    sizes =
        Stream.of(levels)
            .mapToDouble(level -> Math.max(1, level.weigh(magnitudes::usual)))
            .toArray();
    depthBelowZero = levels.length > 1 ? 4 * sizes[1] * step(0) / step(1) : 0;
    isMakespan = objective.equals(Objective.MAKESPAN);
    isTardiness = objective.equals(Objective.TARDINESS);
    long latest =
        IntStream.range(0, plant.jobs())
            .mapToLong(job -> plant.weight(job) == 0 ? Plant.NEVER : plant.due(job))
            .reduce(0, Math::max);
    // A fact need not wait for its job, whose other work may then go on after the job has ended.
    boolean hasFacts = IntStream.range(0, plant.operations()).anyMatch(plant.commitments()::isFact);
    latestOnTime = hasFacts ? plant.horizon() : Math.min(latest, plant.horizon());
    tieBreak = 0.25 / Long.highestOneBit(plant.horizon() + 1);
  }

  public Objective objective() {
    return objective;
  }

  /** How many ticks of the first level make 1 for the user. */
  public long scale() {
    return levels[0].scale();
  }

  /** The first level in ticks that a value stands for. */
  public double ticks(double value) {
    return Math.max(0, Math.floor(value));
  }

  /** By how many of its ticks a usual move changes a level. */
  public double step(int level) {
    return Math.max(1, levels[level].weigh(magnitudes::step));
  }

  /** The same in terms of the value, while the first level is above 0. */
  public double stepOfValue(int level) {
    double step = step(level);
    for (int each = 1; each <= level; each++) {
      step /= 8 * sizes[each];
    }
    return step;
  }

  /** How many ticks of a level a tick of a term makes. */
  long coefficient(int level, Term term) {
    return levels[level].coefficients()[term.ordinal()];
  }

  /** How many ticks of the first level a changed operation costs. */
  public long priceOfChange() {
    return plant.commitments().hasEarlier() ? levels[0].coefficients()[Term.CHANGES.ordinal()] : 0;
  }

  /** The scale of the plant's times, in ticks. */
  public double meanDuration() {
    return magnitudes.step(Term.MAKESPAN);
  }

  /** Of a schedule that misses its pins by so much in all: above that of any that keeps them. */
  double withSlips(double value, double slips) {
    return worst
        + 1
        + Math.max(0, value)
        + Math.ceil(SLIP_PRICE * slips * step(0) / meanDuration());
  }

  /** Whether the last end is all that counts. */
  public boolean isMakespan() {
    return isMakespan;
  }

  /** Whether {@link #jobCost} and the makespan decide it, so that a search need know no more. */
  public boolean followsJobCosts() {
    return isMakespan || isTardiness;
  }

  /** What a job that ends then adds to the first level. It never falls where the end rises. */
  public long jobCost(int job, long end) {
    return isTardiness && end > plant.due(job) ? plant.weight(job) * (end - plant.due(job)) : 0;
  }

  /** The value, if it {@link #followsJobCosts}. */
  public double value(long jobCosts, long makespan) {
    if (isMakespan) {
      return makespan;
    }
    return jobCosts > 0 ? jobCosts + makespan * tieBreak : makespan - latestOnTime;
  }

  public double value(Measures measures) {
    if (followsJobCosts()) {
      return value(measures.get(Term.TARDINESS), measures.get(Term.MAKESPAN));
    }
    double rest = 0;
    for (int level = levels.length - 1; level > 0; level--) {
      // Facts that ended before their release make the flow time negative.
      long ticks = Math.max(0, measures.weighed(levels[level].coefficients()));
      rest = ticks + asFraction(rest, level + 1);
    }
    long first = measures.weighed(levels[0].coefficients());
    return first > 0 ? first + asFraction(rest, 1) : -depthBelowZero * sizes[1] / (rest + sizes[1]);
  }

  /** Below a half, and rising fastest around the level's usual size. */
  private double asFraction(double value, int level) {
    return level == levels.length ? 0 : 0.5 * value / (value + sizes[level]);
  }
}
