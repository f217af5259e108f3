package org.quench.space.route;

import java.util.Arrays;

/** Who gives loads to whom: a forest over the sites. */
final class Supplies {
  final int[] root;
  final int[] depth;
  final int[][] receivers;

  /** All sites, each after its source. */
  final int[] order;

  private final int[] source;

  Supplies(int[] source) {
    this.source = source;
    int sites = source.length;
    int[] counts = new int[sites];
    Arrays.stream(source).filter(giver -> giver != Terrain.NONE).forEach(giver -> counts[giver]++);
    receivers = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    root = new int[sites];
    depth = new int[sites];
    order = new int[sites];
    int listed = 0;
    for (int site = 0; site < sites; site++) {
      if (source[site] == Terrain.NONE) {
        root[site] = site;
        order[listed++] = site;
      } else {
        receivers[source[site]][--counts[source[site]]] = site;
      }
    }
    for (int next = 0; next < listed; next++) {
      for (int receiver : receivers[order[next]]) {
        root[receiver] = root[order[next]];
        depth[receiver] = depth[order[next]] + 1;
        order[listed++] = receiver;
      }
    }
    if (listed < sites) {
      throw new IllegalArgumentException("A stop is its own source.");
    }
  }

  /** Each site's value with those of all that depend on it. */
  double[] summed(double[] values) {
    double[] sums = values.clone();
    for (int index = order.length - 1; index >= 0; index--) {
      if (source[order[index]] != Terrain.NONE) {
        sums[source[order[index]]] += sums[order[index]];
      }
    }
    return sums;
  }
}
