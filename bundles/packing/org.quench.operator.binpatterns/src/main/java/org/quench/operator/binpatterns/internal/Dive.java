package org.quench.operator.binpatterns.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Looks for a packing into a given number of bins. It rounds up one fractional pattern after
 * another, as long as the relaxation can pack the rest. Where it cannot, some are freed again.
 */
final class Dive {
  enum State {
    SEARCHING,
    PACKED,
    /** Not even the relaxation makes do with so few bins. */
    HOPELESS
  }

  /** Bins that hold the same. */
  record Batch(int[] pattern, int bins) {}

  private static final double TOLERANCE = 2e-4;
  private static final double NEARLY_WHOLE = 1e-3;
  private static final double GAP_OF_A_SOLVED = 0.02;

  /** How far chance may raise a pattern's score. After a failure, another should get its turn. */
  private static final double NOISE = 0.2;

  private static final double NOISE_AFTER_A_FAILURE = 2;
  private static final int MOST_PIVOTS_PER_SIZE = 200;

  private final List<Batch> fixed = new ArrayList<>();
  private final Relaxation relaxation;
  private final long[] sizes;
  private final long capacity;
  private final int[] demands;
  private int binsLeft;
  private double noise = NOISE;
  private int pivots;

  Dive(long[] sizes, int[] demands, long capacity, int bins, RandomGenerator random) {
    this.sizes = sizes;
    this.capacity = capacity;
    this.demands = demands.clone();
    binsLeft = bins;
    relaxation = new Relaxation(sizes, this.demands, capacity);
    relaxation.update(random);
  }

  /** Once it is packed, these hold every item. */
  List<Batch> batches() {
    return fixed;
  }

  /** Makes one pivot, or one decision. */
  State advance(RandomGenerator random) {
    boolean isStuck = ++pivots > MOST_PIVOTS_PER_SIZE * sizes.length;
    boolean isOptimal = isStuck || !relaxation.improve();
    double value = relaxation.value();
    double bound = Math.max(relaxation.bound(), volume());
    boolean fits = value <= binsLeft + TOLERANCE;
    if (fits && (isOptimal || value - bound < GAP_OF_A_SOLVED)) {
      roundUp(random);
      if (binsLeft >= 0 && Arrays.stream(demands).allMatch(demand -> demand == 0)) {
        return State.PACKED;
      }
    } else if (isOptimal || bound > binsLeft + TOLERANCE) {
      if (fixed.isEmpty()) {
        return State.HOPELESS;
      }
      retreat(random);
    } else {
      return State.SEARCHING;
    }
    if (isStuck) {
      relaxation.forgetBasis();
    }
    pivots = 0;
    relaxation.update(random);
    return State.SEARCHING;
  }

  private double volume() {
    double sum = 0;
    for (int size = 0; size < sizes.length; size++) {
      sum += (double) sizes[size] * demands[size];
    }
    return sum / capacity;
  }

  /** Whole amounts stay open until the end, which leaves the relaxation more ways out. */
  private void roundUp(RandomGenerator random) {
    int chosen = -1;
    double highest = 0;
    for (int row = 0; row < sizes.length; row++) {
      double fraction = relaxation.amount(row) % 1;
      if (fraction > NEARLY_WHOLE
          && fraction < 1 - NEARLY_WHOLE
          && isOfUse(relaxation.pattern(row))) {
        double score = fraction * bulk(relaxation.pattern(row)) * (1 + noise * random.nextDouble());
        chosen = score > highest ? row : chosen;
        highest = Math.max(highest, score);
      }
    }
    noise = NOISE;
    if (chosen >= 0) {
      fix(relaxation.pattern(chosen), (int) Math.ceil(relaxation.amount(chosen)));
    } else {
      for (int row = 0; row < sizes.length; row++) {
        long bins = Math.round(relaxation.amount(row));
        if (bins > 0 && isOfUse(relaxation.pattern(row))) {
          fix(relaxation.pattern(row), (int) bins);
        }
      }
    }
  }

  /** Larger for a pattern of large items. Small ones are best kept, to fill the last bins. */
  private double bulk(int[] pattern) {
    double sum = 1;
    for (int size = 0; size < sizes.length; size++) {
      sum += (double) sizes[size] * sizes[size] * Math.min(pattern[size], demands[size]);
    }
    return sum;
  }

  private boolean isOfUse(int[] pattern) {
    for (int size = 0; size < sizes.length; size++) {
      if (pattern[size] > 0 && demands[size] > 0) {
        return true;
      }
    }
    return false;
  }

  /** Fixes as much of the pattern, and as many bins of it, as there are items for. */
  private void fix(int[] pattern, int wanted) {
    int[] held = new int[sizes.length];
    int bins = wanted;
    for (int size = 0; size < sizes.length; size++) {
      held[size] = Math.min(pattern[size], demands[size]);
      bins = held[size] > 0 ? Math.min(bins, demands[size] / held[size]) : bins;
    }
    fixed.add(new Batch(held, bins));
    giveBack(held, -bins);
  }

  /** Takes back the last choice, and half of the time others too: few or many, on every scale. */
  private void retreat(RandomGenerator random) {
    free(fixed.size() - 1);
    noise = NOISE_AFTER_A_FAILURE;
    if (random.nextBoolean()) {
      int count = (int) StrictMath.pow(fixed.size() + 1, random.nextDouble());
      for (; count > 0 && !fixed.isEmpty(); count--) {
        free(random.nextInt(fixed.size()));
      }
    }
  }

  private void free(int index) {
    Batch batch = fixed.remove(index);
    giveBack(batch.pattern(), batch.bins());
  }

  private void giveBack(int[] pattern, int bins) {
    binsLeft += bins;
    for (int size = 0; size < sizes.length; size++) {
      demands[size] += pattern[size] * bins;
    }
  }
}
