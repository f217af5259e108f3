package org.quench.problem.colouring.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quench.space.graph.GraphSpace;

/**
 * A clique with more vertices than there are colours has conflicts, and the fewest if its colours
 * are evenly spread. Cliques without a common edge add up. They are found greedily.
 */
final class CliqueBound {
  /** How many neighbours it looks at before it makes do with what it has. */
  private static final long MOST_WORK = 50_000_000;

  private final GraphSpace graph;

  /** The neighbours by the edges that no clique has taken. */
  private final int[][] neighbours;

  private final boolean[] isMarked;
  private long work;

  private CliqueBound(GraphSpace graph) {
    this.graph = graph;
    neighbours =
        IntStream.range(0, graph.dimension()).mapToObj(graph::neighbours).toArray(int[][]::new);
    isMarked = new boolean[graph.dimension()];
  }

  static long of(GraphSpace graph) {
    return graph.colours() == 1 ? graph.conflicts(graph.create()) : new CliqueBound(graph).sum();
  }

  private long sum() {
    long sum = 0;
    for (int vertex = 0; vertex < neighbours.length; vertex++) {
      while (work < MOST_WORK && degree(vertex) >= graph.colours()) {
        int[] clique = grow(vertex);
        if (clique.length <= graph.colours()) {
          break;
        }
        takeEdges(clique);
        // Each vertex in turn meets those that have its colour already.
        sum += IntStream.range(0, clique.length).mapToLong(turn -> turn / graph.colours()).sum();
      }
    }
    return sum;
  }

  private void takeEdges(int[] clique) {
    mark(clique, true);
    for (int member : clique) {
      work += degree(member);
      neighbours[member] =
          Arrays.stream(neighbours[member]).filter(each -> !isMarked[each]).toArray();
    }
    mark(clique, false);
  }

  /** It gives up once the clique cannot have more vertices than there are colours. */
  private int[] grow(int first) {
    List<Integer> clique = new ArrayList<>(List.of(first));
    int[] open = neighbours[first];
    while (open.length > 0 && clique.size() + open.length > graph.colours()) {
      mark(open, true);
      int next = work < MOST_WORK ? bestJoined(open) : open[0];
      clique.add(next);
      int[] left = Arrays.stream(neighbours[next]).filter(each -> isMarked[each]).toArray();
      mark(open, false);
      open = left;
    }
    return clique.stream().mapToInt(Integer::intValue).toArray();
  }

  private int bestJoined(int[] open) {
    int best = open[0];
    int most = -1;
    for (int vertex : open) {
      int joined = 0;
      for (int neighbour : neighbours[vertex]) {
        joined += isMarked[neighbour] ? 1 : 0;
      }
      work += degree(vertex);
      best = joined > most ? vertex : best;
      most = Math.max(most, joined);
    }
    return best;
  }

  private void mark(int[] vertices, boolean value) {
    Arrays.stream(vertices).forEach(vertex -> isMarked[vertex] = value);
  }

  private int degree(int vertex) {
    return neighbours[vertex].length;
  }
}
