package org.quench.problem.qap.internal.picture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.problem.qap.internal.model.Figures;

/**
 * Lays places out on a plane so that their distances are about right, by classical scaling. Only
 * the two leading eigenvectors are needed, which repeated products give in quadratic time.
 */
final class Embedding {
  private static final int PRODUCTS = 80;

  /** From this ratio of its two spreads on, a site has no long side. */
  private static final double ROUND = 0.8;

  private Embedding() {}

  /** All x, and then all y, to a thousandth of the longest distance. */
  static double[][] of(Figures distances, int count) {
    double longest = Math.max(Double.MIN_NORMAL, distances.magnitudes().max().orElse(0));
    double[][] squares = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        double mean =
            (distances.get(i, j).doubleValue() + distances.get(j, i).doubleValue()) / longest / 2;
        squares[i][j] = mean * mean;
      }
    }
    // The sequence of this generator is fixed by its specification.
    Random random = new Random(1);
    double[] x = axis(squares, new double[count], random);
    double[] y = axis(squares, x, random);
    return upright(x, y, squares[0]);
  }

  /** The direction across the other one in which the places are spread the most. */
  private static double[] axis(double[][] squares, double[] other, Random random) {
    double[] axis = new double[squares.length];
    Arrays.setAll(axis, place -> random.nextDouble());
    double spread = 0;
    for (int round = 0; round < PRODUCTS; round++) {
      normalise(axis, other);
      double[] product = Stream.of(squares).mapToDouble(row -> -dot(row, axis) / 2).toArray();
      spread = dot(product, axis);
      // Distances that no plane has give negative eigenvalues too, which must not win.
      double shift = Math.abs(spread);
      Arrays.setAll(axis, place -> product[place] + shift * axis[place]);
    }
    normalise(axis, other);
    double length = Math.sqrt(Math.max(0, spread));
    return DoubleStream.of(axis).map(each -> each * length).toArray();
  }

  private static void normalise(double[] axis, double[] other) {
    double mean = DoubleStream.of(axis).average().orElse(0);
    double along = dot(axis, other) / Math.max(Double.MIN_NORMAL, dot(other, other));
    Arrays.setAll(axis, place -> axis[place] - mean - along * other[place]);
    double length = Math.sqrt(dot(axis, axis));
    Arrays.setAll(axis, place -> length > 1e-9 ? axis[place] / length : 0);
  }

  /** Puts the first place at the top left. A site without a long side is turned to a neighbour. */
  private static double[][] upright(double[] x, double[] y, double[] fromFirst) {
    int nearest =
        IntStream.range(1, x.length)
            .boxed()
            .min(Comparator.comparingDouble(place -> fromFirst[place]))
            .orElse(0);
    double angle = StrictMath.atan2(y[nearest] - y[0], x[nearest] - x[0]);
    double turn = dot(y, y) > ROUND * dot(x, x) ? angle : x[0] > 0 ? Math.PI : 0;
    double cos = StrictMath.cos(turn);
    double sin = StrictMath.sin(turn);
    double up = cos * y[0] - sin * x[0] < 0 ? -1 : 1;
    double[][] axes = new double[2][x.length];
    Arrays.setAll(axes[0], place -> Math.rint(1000 * (cos * x[place] + sin * y[place])));
    Arrays.setAll(axes[1], place -> Math.rint(1000 * up * (cos * y[place] - sin * x[place])));
    return axes;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int index = 0; index < a.length; index++) {
      sum += a[index] * b[index];
    }
    return sum;
  }
}
