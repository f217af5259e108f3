package org.quench.analysis.stats;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Quantile;
import org.apache.commons.statistics.descriptive.StandardDeviation;

/** At least one number, and the usual summaries. Some may be infinite, all with one sign. */
public final class Sample {
  private static final Quantile TYPE_7 =
      Quantile.withDefaults().with(Quantile.EstimationMethod.HF7);

  private final double[] sorted;

  private Sample(double[] sorted) {
    this.sorted = sorted;
  }

  public static Sample of(double... values) {
    double[] sorted = new double[values.length];
    // Adding zero turns -0.0 into 0.0, which sorting and ranking would tell apart.
    Arrays.setAll(sorted, index -> values[index] + 0.0);
    Arrays.sort(sorted);
    return new Sample(sorted);
  }

  public static <T> Sample of(Collection<T> items, ToDoubleFunction<T> value) {
    return of(items.stream().mapToDouble(value).toArray());
  }

  public int size() {
    return sorted.length;
  }

  /** In rising order. */
  public double[] values() {
    return sorted.clone();
  }

  public double min() {
    return sorted[0];
  }

  public double max() {
    return sorted[sorted.length - 1];
  }

  public double mean() {
    return Mean.of(sorted).getAsDouble();
  }

  /** With n - 1 in the denominator, so NaN for a single value, as with an infinite one. */
  public double standardDeviation() {
    return size() == 1 || !Double.isFinite(mean())
        ? Double.NaN
        : StandardDeviation.of(sorted).getAsDouble();
  }

  public double median() {
    return quantile(0.5);
  }

  /** As R's default, type 7. */
  public double quantile(double probability) {
    double position = (sorted.length - 1) * probability;
    double below = sorted[(int) Math.floor(position)];
    double above = sorted[(int) Math.ceil(position)];
    if (below == above || Double.isInfinite(below) || Double.isInfinite(above)) {
      return Double.isInfinite(below) ? below : above;
    }
    return TYPE_7.evaluate(sorted.length, index -> sorted[index], probability);
  }
}
