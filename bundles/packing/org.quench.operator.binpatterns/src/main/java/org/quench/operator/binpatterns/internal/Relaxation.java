package org.quench.operator.binpatterns.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Gilmore and Gomory's linear programme: the fewest bins that cover the demands, if patterns may be
 * used in fractions. It is a revised simplex method that makes each entering column by pricing, and
 * that goes on from its last basis when the demands change.
 *
 * <p>It is not a library's, because a search must get control back after each pivot, to keep its
 * budget. Hipparchus' simplex method solves a whole tableau in one call, and takes no new columns.
 *
 * <p>A column is a pattern, which costs a bin, or the negative of one, which is a free surplus.
 */
final class Relaxation {
  private static final double TOLERANCE = 1e-7;
  private static final double SMALLEST_PIVOT = 1e-6;

  /** Random additions to the demands, of up to this much, keep the method from cycling. */
  private static final double NOISE = 2e-7;

  /** A pattern with more items than are left costs this much, so that a smaller one replaces it. */
  private static final double COST_OF_AN_OVERSIZED = 1.001;

  private final Pricing pricing;
  private final int[] demands;
  private final int[][] columns;
  private final boolean[] isSurplus;
  private final double[][] inverse;
  private final double[] amounts;
  private final double[] prices;
  private final double[] targets;
  private final double[] direction;
  private final int[] entering;
  private double bound;

  /** It follows the caller's {@code demands}, at each {@link #update}. */
  Relaxation(long[] sizes, int[] demands, long capacity) {
    pricing = new Pricing(sizes, demands, capacity);
    this.demands = demands;
    int rows = sizes.length;
    columns = new int[rows][rows];
    isSurplus = new boolean[rows];
    inverse = new double[rows][rows];
    amounts = new double[rows];
    prices = new double[rows];
    targets = new double[rows];
    direction = new double[rows];
    entering = new int[rows];
    forgetBasis();
  }

  /** Goes back to a pattern for each size. An {@link #update} must follow. */
  void forgetBasis() {
    for (int row = 0; row < columns.length; row++) {
      Arrays.fill(columns[row], 0);
      Arrays.fill(inverse[row], 0);
      columns[row][row] = Math.max(1, pricing.most(row, demands[row]));
      inverse[row][row] = 1.0 / columns[row][row];
      isSurplus[row] = false;
    }
  }

  /** A column whose amount would be negative is negated, so the basis stays feasible. */
  void update(RandomGenerator random) {
    for (int size = 0; size < targets.length; size++) {
      targets[size] = demands[size] + NOISE * random.nextDouble(0.1, 1);
    }
    findAmounts();
    if (hasDrifted()) {
      forgetBasis();
      findAmounts();
    }
    Arrays.fill(prices, 0);
    for (int row = 0; row < columns.length; row++) {
      if (amounts[row] < 0) {
        amounts[row] = -amounts[row];
        isSurplus[row] ^= true;
        multiply(inverse[row], -1);
      }
      if (!isSurplus[row]) {
        addMultiple(prices, inverse[row], isOversized(columns[row]) ? COST_OF_AN_OVERSIZED : 1);
      }
    }
    bound = 0;
  }

  private void findAmounts() {
    for (int row = 0; row < columns.length; row++) {
      amounts[row] = 0;
      for (int size = 0; size < targets.length; size++) {
        amounts[row] += inverse[row][size] * targets[size];
      }
    }
  }

  /** Whether rounding errors have piled up in the inverse. */
  private boolean hasDrifted() {
    for (int size = 0; size < targets.length; size++) {
      double covered = 0;
      for (int row = 0; row < columns.length; row++) {
        covered += columns[row][size] * (isSurplus[row] ? -amounts[row] : amounts[row]);
      }
      if (!(Math.abs(covered - targets[size]) < SMALLEST_PIVOT * (1 + demands[size]))) {
        return true;
      }
    }
    return false;
  }

  private boolean isOversized(int[] pattern) {
    for (int size = 0; size < pattern.length; size++) {
      if (pattern[size] > demands[size]) {
        return true;
      }
    }
    return false;
  }

  /** Makes one pivot, unless the basis is optimal. */
  boolean improve() {
    int cheapest = 0;
    for (int size = 1; size < prices.length; size++) {
      cheapest = prices[size] < prices[cheapest] ? size : cheapest;
    }
    if (prices[cheapest] < -TOLERANCE) {
      Arrays.fill(entering, 0);
      entering[cheapest] = 1;
      return pivot(true, prices[cheapest]);
    }
    pricing.findBest(prices, demands, entering);
    double worth = priceOf(entering);
    // Farley's bound: at prices scaled down by this, no pattern is worth more than its bin.
    bound = Math.max(bound, priceOf(demands) / Math.max(1, worth));
    return worth > 1 + TOLERANCE && pivot(false, 1 - worth);
  }

  private double priceOf(int[] counts) {
    double sum = 0;
    for (int size = 0; size < counts.length; size++) {
      sum += counts[size] * prices[size];
    }
    return sum;
  }

  private boolean pivot(boolean surplus, double reducedCost) {
    Arrays.fill(direction, 0);
    for (int size = 0; size < entering.length; size++) {
      for (int row = 0; entering[size] > 0 && row < direction.length; row++) {
        direction[row] += inverse[row][size] * (surplus ? -entering[size] : entering[size]);
      }
    }
    int leaving = -1;
    double amount = Double.POSITIVE_INFINITY;
    for (int row = 0; row < direction.length; row++) {
      if (direction[row] > SMALLEST_PIVOT && amounts[row] < amount * direction[row]) {
        amount = amounts[row] / direction[row];
        leaving = row;
      }
    }
    if (leaving < 0) {
      return false;
    }
    multiply(inverse[leaving], 1 / direction[leaving]);
    for (int row = 0; row < direction.length; row++) {
      if (row != leaving && direction[row] != 0) {
        addMultiple(inverse[row], inverse[leaving], -direction[row]);
        amounts[row] = Math.max(0, amounts[row] - amount * direction[row]);
      }
    }
    addMultiple(prices, inverse[leaving], reducedCost);
    amounts[leaving] = amount;
    isSurplus[leaving] = surplus;
    System.arraycopy(entering, 0, columns[leaving], 0, entering.length);
    return true;
  }

  /** The bins that the basis uses. */
  double value() {
    double sum = 0;
    for (int row = 0; row < amounts.length; row++) {
      sum += amount(row);
    }
    return sum;
  }

  /** No basis uses fewer bins for these demands. */
  double bound() {
    return bound;
  }

  int[] pattern(int row) {
    return columns[row];
  }

  /** How often a row's pattern is used. */
  double amount(int row) {
    return isSurplus[row] ? 0 : amounts[row];
  }

  private static void multiply(double[] row, double factor) {
    for (int index = 0; index < row.length; index++) {
      row[index] *= factor;
    }
  }

  private static void addMultiple(double[] row, double[] other, double factor) {
    for (int index = 0; index < row.length; index++) {
      row[index] += factor * other[index];
    }
  }
}
