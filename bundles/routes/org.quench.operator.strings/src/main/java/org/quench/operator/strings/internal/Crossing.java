package org.quench.operator.strings.internal;

import org.quench.space.route.Route;
import org.quench.space.route.Routing;

/** Lets two routes trade their ends. */
final class Crossing {
  private final Routing routing;
  private final int[] stops;
  private int count;

  Crossing(Routing routing) {
    this.routing = routing;
    stops = new int[routing.terrain.stops.length];
  }

  /**
   * Cuts each route after so many stops.
   *
   * @param turns whether to join the two beginnings and the two ends, instead of each beginning
   *     with the other end
   * @return false if a route now breaks a limit
   */
  boolean cross(Route a, int cutOfA, Route b, int cutOfB, boolean turns) {
    count = 0;
    append(a, 1, cutOfA, false);
    append(b, turns ? 1 : cutOfB + 1, turns ? cutOfB : b.size(), turns);
    int first = count;
    if (turns) {
      append(a, cutOfA + 1, a.size(), true);
      append(b, cutOfB + 1, b.size(), false);
    } else {
      append(b, 1, cutOfB, false);
      append(a, cutOfA + 1, a.size(), false);
    }
    return routing.assign(a, stops, 0, first) && routing.assign(b, stops, first, count - first);
  }

  private void append(Route route, int from, int to, boolean backwards) {
    for (int position = from; position <= to; position++) {
      stops[count++] = route.stop(backwards ? from + to - position : position);
    }
  }
}
