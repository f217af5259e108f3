package org.quench.space.graph;

import java.util.Optional;
import org.quench.api.component.Role;
import org.quench.space.choices.ChoiceSpace;

/**
 * A colour for each vertex of a graph. It shares its lists of neighbours, which nobody may change.
 */
public final class GraphSpace extends ChoiceSpace {
  private final int[][] neighbours;

  /** Each edge is in the lists of both its ends, once. */
  public GraphSpace(int[][] neighbours, int colours) {
    super(neighbours.length, colours);
    this.neighbours = neighbours;
  }

  public int colours() {
    return values(0);
  }

  public int[] neighbours(int vertex) {
    return neighbours[vertex];
  }

  public int neighboursWith(int[] point, int vertex, int colour) {
    int count = 0;
    for (int neighbour : neighbours[vertex]) {
      count += point[neighbour] == colour ? 1 : 0;
    }
    return count;
  }

  /** The number of edges within a colour. */
  public long conflicts(int[] point) {
    long ends = 0;
    for (int vertex = 0; vertex < point.length; vertex++) {
      ends += neighboursWith(point, vertex, point[vertex]);
    }
    return ends / 2;
  }

  /** Van Dongen's distance between partitions, to which the names of the colours mean nothing. */
  @Override
  public double distance(int[] a, int[] b) {
    return a.length - (largestOverlaps(a, b) + largestOverlaps(b, a)) / 2.0;
  }

  /** For each colour of {@code a}, the most of its vertices that share a colour in {@code b}. */
  private int largestOverlaps(int[] a, int[] b) {
    // The vertices of a colour are a linked list. They count from 1, so that 0 ends it.
    int[] first = new int[colours()];
    int[] next = new int[a.length + 1];
    for (int vertex = 1; vertex <= a.length; vertex++) {
      next[vertex] = first[a[vertex - 1]];
      first[a[vertex - 1]] = vertex;
    }
    int[] overlap = new int[colours()];
    int sum = 0;
    for (int head : first) {
      int largest = 0;
      for (int vertex = head; vertex > 0; vertex = next[vertex]) {
        largest = Math.max(largest, ++overlap[b[vertex - 1]]);
      }
      for (int vertex = head; vertex > 0; vertex = next[vertex]) {
        overlap[b[vertex - 1]] = 0;
      }
      sum += largest;
    }
    return sum;
  }

  @Override
  public Optional<String> defaultFor(Role role) {
    return switch (role) {
      case BINARY -> Optional.of("gpx");
      case NEIGHBOURHOOD -> Optional.of("tabucol");
      default -> super.defaultFor(role);
    };
  }
}
