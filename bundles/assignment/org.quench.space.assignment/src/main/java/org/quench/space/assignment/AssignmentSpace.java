package org.quench.space.assignment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quench.api.component.Role;
import org.quench.space.permutation.PermutationSpace;

/**
 * Permutations p that cost the sum of a[i][j] * b[p[i]][p[j]]: facility i stands at location p[i].
 * Base costs add the sum of c[i][p[i]]. It shares its matrices, which nobody may change.
 */
public final class AssignmentSpace extends PermutationSpace {
  /**
   * One half of what a facility's location costs: facility i at location v pays the sum over k of
   * flow[i][k] * distance[v][p[k]]. If one matrix is symmetric, a single term holds both halves.
   */
  public record Term(long[][] flow, long[][] distance) {}

  private final long[][] a;
  private final long[][] b;
  private final long[][] c;
  private final List<Term> terms;

  public AssignmentSpace(long[][] a, long[][] b) {
    this(a, b, new long[0][]);
  }

  /** With base costs {@code c}, which has a row for each facility, or none at all. */
  public AssignmentSpace(long[][] a, long[][] b, long[][] c) {
    super(a.length);
    this.c = c;
    this.a = a;
    this.b = b;
    long[][] aTurned = transposed(a);
    long[][] bTurned = transposed(b);
    if (Arrays.deepEquals(a, aTurned)) {
      terms = List.of(new Term(a, add(bTurned, b)));
    } else if (Arrays.deepEquals(b, bTurned)) {
      terms = List.of(new Term(add(aTurned, a), b));
    } else {
      terms = List.of(new Term(a, b), new Term(aTurned, bTurned));
    }
  }

  public long[][] a() {
    return a;
  }

  public long[][] b() {
    return b;
  }

  public boolean hasBaseCosts() {
    return c.length > 0;
  }

  /** What a facility pays at a location, wherever the others are. */
  public long baseCost(int facility, int location) {
    return hasBaseCosts() ? c[facility][location] : 0;
  }

  public List<Term> terms() {
    return terms;
  }

  public long cost(int[] point) {
    long cost = 0;
    for (int i = 0; i < point.length; i++) {
      cost += baseCost(i, point[i]);
      long[] flows = a[i];
      long[] distances = b[point[i]];
      for (int j = 0; j < point.length; j++) {
        cost += flows[j] * distances[point[j]];
      }
    }
    return cost;
  }

  /** What it adds to the cost if facilities r and s trade places, in linear time. */
  public long changeOfSwap(int[] point, int r, int s) {
    long change = interplay(point, r, s);
    if (hasBaseCosts()) {
      change += c[r][point[s]] - c[r][point[r]] + c[s][point[r]] - c[s][point[s]];
    }
    for (int index = 0; index < terms.size(); index++) {
      Term term = terms.get(index);
      long[] ofR = term.flow()[r];
      long[] ofS = term.flow()[s];
      long[] atR = term.distance()[point[r]];
      long[] atS = term.distance()[point[s]];
      for (int k = 0; k < point.length; k++) {
        change += (ofR[k] - ofS[k]) * (atS[point[k]] - atR[point[k]]);
      }
    }
    return change;
  }

  /** The part of a swap's change that the terms miss, because both facilities move at once. */
  public long interplay(int[] point, int r, int s) {
    return contrast(a, r, s) * contrast(b, point[r], point[s]);
  }

  private static long contrast(long[][] matrix, int i, int j) {
    return matrix[i][i] + matrix[j][j] - matrix[i][j] - matrix[j][i];
  }

  private static long[][] transposed(long[][] matrix) {
    long[][] turned = new long[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        turned[j][i] = matrix[i][j];
      }
    }
    return turned;
  }

  private static long[][] add(long[][] sum, long[][] other) {
    for (int i = 0; i < sum.length; i++) {
      for (int j = 0; j < sum.length; j++) {
        sum[i][j] += other[i][j];
      }
    }
    return sum;
  }

  @Override
  public Optional<String> defaultFor(Role role) {
    return switch (role) {
      case BINARY -> Optional.of("positional");
      case NEIGHBOURHOOD -> Optional.of("exchanges");
      default -> super.defaultFor(role);
    };
  }
}
