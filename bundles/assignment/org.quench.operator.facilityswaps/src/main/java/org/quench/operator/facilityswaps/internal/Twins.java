package org.quench.operator.facilityswaps.internal;

import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quench.space.assignment.AssignmentSpace;

/**
 * Facilities, or locations, that neither their matrix nor the base costs can tell apart. Their swap
 * changes nothing, and a search that made such swaps would never leave its plateau.
 */
final class Twins {
  private Twins() {}

  static int[] ofFacilities(AssignmentSpace space) {
    return of(space.a(), (i, j) -> agree(space, k -> space.baseCost(i, k) == space.baseCost(j, k)));
  }

  static int[] ofLocations(AssignmentSpace space) {
    return of(space.b(), (i, j) -> agree(space, k -> space.baseCost(k, i) == space.baseCost(k, j)));
  }

  private static boolean agree(AssignmentSpace space, IntPredicate costsTheSame) {
    return !space.hasBaseCosts() || IntStream.range(0, space.dimension()).allMatch(costsTheSame);
  }

  /** For each index, the first of its twins. */
  private static int[] of(long[][] matrix, BiPredicate<Integer, Integer> haveSameCosts) {
    long[] signatures = new long[matrix.length];
    int[] first = new int[matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int k = 0; k < matrix.length; k++) {
        signatures[i] += matrix[i][k] * (matrix[i][k] + 31) + 1021 * matrix[k][i];
      }
      int j = 0;
      while (j < i
          && !(first[j] == j
              && signatures[j] == signatures[i]
              && haveSameCosts.test(i, j)
              && are(matrix, i, j))) {
        j++;
      }
      first[i] = j;
    }
    return first;
  }

  private static boolean are(long[][] matrix, int i, int j) {
    // From j on, since the entries of a sparse matrix tend to lie near its diagonal.
    for (int step = 1; step < matrix.length; step++) {
      int k = (j + step) % matrix.length;
      if (k != i && (matrix[i][k] != matrix[j][k] || matrix[k][i] != matrix[k][j])) {
        return false;
      }
    }
    return matrix[i][i] == matrix[j][j] && matrix[i][j] == matrix[j][i];
  }
}
