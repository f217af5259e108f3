package org.quench.problem.colouring.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quench.space.graph.GraphSpace;

/**
 * A clique with more vertices than there are colours has conflicts, and the fewest if its colours
 * are evenly spread. Cliques without a common vertex add up. They are found greedily.
 */
final class CliqueBound {
  /** How many neighbours it looks at before it makes do with what it has. */
  private static final long MOST_WORK = 50_000_000;

  private final GraphSpace graph;
  private final boolean[] used;
  private final boolean[] isOpen;
  private long work;

  private CliqueBound(GraphSpace graph) {
    this.graph = graph;
    used = new boolean[graph.dimension()];
    isOpen = new boolean[graph.dimension()];
  }

  static long of(GraphSpace graph) {
    return graph.colours() == 1 ? graph.conflicts(graph.create()) : new CliqueBound(graph).sum();
  }

  private long sum() {
    long sum = 0;
    for (int vertex = 0; vertex < used.length && work < MOST_WORK; vertex++) {
      if (!used[vertex] && degree(vertex) >= graph.colours()) {
        List<Integer> clique = grow(vertex);
        if (clique.size() > graph.colours()) {
          clique.forEach(member -> used[member] = true);
          // Each vertex in turn meets those that have its colour already.
          sum += IntStream.range(0, clique.size()).mapToLong(turn -> turn / graph.colours()).sum();
        }
      }
    }
    return sum;
  }

  /** It gives up once the clique cannot have more vertices than there are colours. */
  private List<Integer> grow(int first) {
    List<Integer> clique = new ArrayList<>(List.of(first));
    int[] open = Arrays.stream(graph.neighbours(first)).filter(each -> !used[each]).toArray();
    while (open.length > 0 && clique.size() + open.length > graph.colours()) {
      mark(open, true);
      int next = work < MOST_WORK ? bestJoined(open) : open[0];
      clique.add(next);
      int[] left = Arrays.stream(graph.neighbours(next)).filter(each -> isOpen[each]).toArray();
      mark(open, false);
      open = left;
    }
    return clique;
  }

  private int bestJoined(int[] open) {
    int best = open[0];
    int most = -1;
    for (int vertex : open) {
      int joined = 0;
      for (int neighbour : graph.neighbours(vertex)) {
        joined += isOpen[neighbour] ? 1 : 0;
      }
      work += degree(vertex);
      best = joined > most ? vertex : best;
      most = Math.max(most, joined);
    }
    return best;
  }

  private void mark(int[] vertices, boolean value) {
    Arrays.stream(vertices).forEach(vertex -> isOpen[vertex] = value);
  }

  private int degree(int vertex) {
    return graph.neighbours(vertex).length;
  }
}
