package org.quench.problem.routing.internal.bound;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Shortest ways where every pair of sites has a leg. */
public final class Dijkstra {
  /** The length of a leg, which is not negative. */
  public interface ILegs {
    double between(int near, int far);
  }

  private Dijkstra() {}

  /** For each site, the shortest way from any of the origins. */
  public static double[] from(int sites, IntPredicate isOrigin, ILegs legs) {
    double[] least = new double[sites];
    Arrays.setAll(least, site -> isOrigin.test(site) ? 0 : Double.POSITIVE_INFINITY);
    boolean[] isSettled = new boolean[sites];
    for (int near = IntStream.range(0, sites).filter(isOrigin).findFirst().orElse(-1);
        near >= 0; ) {
      isSettled[near] = true;
      int next = -1;
      for (int far = 0; far < sites; far++) {
        if (!isSettled[far]) {
          least[far] = Math.min(least[far], least[near] + legs.between(near, far));
          next = next < 0 || least[far] < least[next] ? far : next;
        }
      }
      near = next;
    }
    return least;
  }
}
