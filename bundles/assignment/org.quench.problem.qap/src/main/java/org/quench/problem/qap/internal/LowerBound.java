package org.quench.problem.qap.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.quench.space.assignment.AssignmentSpace;

/** The bound of Gilmore and Lawler, or a weaker one where its cubic time would be felt. */
final class LowerBound {
  private static final int MOST_FOR_CUBIC_TIME = 300;

  private LowerBound() {}

  static long of(AssignmentSpace space) {
    long[][] a = space.a();
    long[][] b = space.b();
    int size = a.length;
    if (size > MOST_FOR_CUBIC_TIME) {
      return leastProduct(diagonal(a), diagonal(b))
          + leastProduct(offDiagonal(a), offDiagonal(b))
          + leastBaseCosts(space);
    }
    long[][] distances = new long[size][];
    Arrays.setAll(distances, v -> others(b, v).sorted().toArray());
    long[][] least = new long[size][size];
    for (int i = 0; i < size; i++) {
      long[] flows = others(a, i).sorted().toArray();
      for (int v = 0; v < size; v++) {
        least[i][v] = space.baseCost(i, v) + a[i][i] * b[v][v] + leastProduct(flows, distances[v]);
      }
    }
    return new LinearAssignment(least).leastCost();
  }

  /** Each facility at its cheapest location, as if they could share it. */
  private static long leastBaseCosts(AssignmentSpace space) {
    return IntStream.range(0, space.dimension())
        .mapToLong(
            i ->
                IntStream.range(0, space.dimension())
                    .mapToLong(v -> space.baseCost(i, v))
                    .min()
                    .orElse(0))
        .sum();
  }

  /** Of two ascending lists: the largest of one meets the smallest of the other. */
  private static long leastProduct(long[] x, long[] y) {
    long sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += x[k] * y[y.length - 1 - k];
    }
    return sum;
  }

  private static LongStream others(long[][] matrix, int row) {
    return IntStream.range(0, matrix.length).filter(k -> k != row).mapToLong(k -> matrix[row][k]);
  }

  private static long[] diagonal(long[][] matrix) {
    return IntStream.range(0, matrix.length).mapToLong(i -> matrix[i][i]).sorted().toArray();
  }

  private static long[] offDiagonal(long[][] matrix) {
    return IntStream.range(0, matrix.length)
        .boxed()
        .flatMapToLong(row -> others(matrix, row))
        .sorted()
        .toArray();
  }
}
