package org.quench.problem.routing.internal.bound;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Borůvka's method: in each round, every group of nodes takes its lightest edge to another. */
final class SpanningTree {
  private final int[] groupOf;
  private final int[] from;
  private final int[] to;
  private final double[] weights;
  private int edges;

  SpanningTree(int nodes, int mostEdges) {
    groupOf = IntStream.range(0, nodes).toArray();
    from = new int[mostEdges];
    to = new int[mostEdges];
    weights = new double[mostEdges];
  }

  void add(int one, int other, double weight) {
    from[edges] = one;
    to[edges] = other;
    weights[edges++] = weight;
  }

  /** That of the lightest tree. Call it once. */
  double weight() {
    double total = 0;
    int[] lightest = new int[groupOf.length];
    while (edges > 0) {
      Arrays.fill(lightest, -1);
      int listed = edges;
      edges = 0;
      for (int edge = 0; edge < listed; edge++) {
        int one = root(from[edge]);
        int other = root(to[edge]);
        if (one != other) {
          add(one, other, weights[edge]);
          offer(lightest, one, edges - 1);
          offer(lightest, other, edges - 1);
        }
      }
      for (int edge : lightest) {
        if (edge >= 0 && root(from[edge]) != root(to[edge])) {
          groupOf[root(from[edge])] = root(to[edge]);
          total += weights[edge];
        }
      }
    }
    return total;
  }

  private void offer(int[] lightest, int group, int edge) {
    if (lightest[group] < 0 || weights[edge] < weights[lightest[group]]) {
      lightest[group] = edge;
    }
  }

  private int root(int node) {
    int root = node;
    while (groupOf[root] != root) {
      groupOf[root] = groupOf[groupOf[root]];
      root = groupOf[root];
    }
    return root;
  }
}
