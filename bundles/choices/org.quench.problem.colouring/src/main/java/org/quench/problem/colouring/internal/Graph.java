package org.quench.problem.colouring.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.quench.io.Quantities;

/**
 * A graph as its list of edges, whose vertices count from 0.
 *
 * @param edges each once, as {@link #edge} packs it, in ascending order
 */
record Graph(int vertices, long[] edges) {
  /** Takes the edges in any order, and any number of times. */
  static Graph of(int vertices, long[] listed) {
    long[] sorted = listed.clone();
    Arrays.sort(sorted);
    return new Graph(
        vertices,
        IntStream.range(0, sorted.length)
            .filter(index -> index == 0 || sorted[index] != sorted[index - 1])
            .mapToLong(index -> sorted[index])
            .toArray());
  }

  static long edge(int one, int other) {
    return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
  }

  static int lower(long edge) {
    return (int) (edge >> Integer.SIZE);
  }

  static int higher(long edge) {
    return (int) edge;
  }

  int[][] neighbours() {
    int[] open = new int[vertices];
    for (long edge : edges) {
      open[lower(edge)]++;
      open[higher(edge)]++;
    }
    int[][] neighbours = Arrays.stream(open).mapToObj(int[]::new).toArray(int[][]::new);
    for (long edge : edges) {
      neighbours[lower(edge)][--open[lower(edge)]] = higher(edge);
      neighbours[higher(edge)][--open[higher(edge)]] = lower(edge);
    }
    return neighbours;
  }

  String summary() {
    return (vertices == 1 ? "1 vertex" : String.format(Locale.ROOT, "%,d vertices", vertices))
        + ", "
        + Quantities.format(edges.length, "edge");
  }
}
