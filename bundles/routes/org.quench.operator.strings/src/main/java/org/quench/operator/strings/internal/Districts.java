package org.quench.operator.strings.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.quench.space.route.Route;
import org.quench.space.route.Routing;
import org.quench.space.route.Terrain;

/**
 * One plan that several threads improve at once. Each holds the routes around one stop, and now and
 * then trades them for those around another. All that is touched here is touched in turn.
 */
final class Districts {
  private static final int FREE = -1;
  private static final int FEWEST_STOPS_EACH = 120;
  private static final int FEWEST_ROUTES_EACH = 6;

  /**
   * A few long routes all reach into each other's districts. That is worth it only on a large plan.
   */
  private static final int MANY_ROUTES_EACH = 24;

  private static final int MANY_STOPS_EACH = 750;

  /** Threads hold this much of the plan in all, so that borders can move. */
  private static final double HELD = 0.8;

  private static final int MOST_SPARES = 4;

  private final Terrain terrain;
  private final int threads;

  /** Each route's stops. An array is replaced, and never changed. */
  private final int[][] plan;

  private final int[] holderOfRoute;
  private final int[] holderOfStop;

  Districts(Routing routing, int threads) {
    this.threads = threads;
    terrain = routing.terrain;
    plan = new int[routing.routes.length][];
    holderOfRoute = new int[plan.length];
    holderOfStop = new int[terrain.root.length];
    Arrays.fill(holderOfRoute, FREE);
    Arrays.fill(holderOfStop, FREE);
  }

  static boolean suit(Routing routing, int threads) {
    int stops = routing.terrain.stops.length / threads;
    int routes = routing.used.size() / threads;
    return stops >= FEWEST_STOPS_EACH && routes >= MANY_ROUTES_EACH
        || stops >= MANY_STOPS_EACH && routes >= FEWEST_ROUTES_EACH;
  }

  /** What a thread runs for each trade. */
  Runnable trader(Routing routing, int thread, RandomGenerator random) {
    int[][] seen = new int[plan.length][];
    return () -> {
      publish(routing, thread, seen);
      update(routing, seen);
      claim(routing, thread, random);
    };
  }

  private void publish(Routing routing, int thread, int[][] seen) {
    boolean isFirst = plan[0] == null;
    for (Route route : routing.routes) {
      if (isFirst || holderOfRoute[route.slot] == thread) {
        plan[route.slot] = route.stops();
        seen[route.slot] = plan[route.slot];
        holderOfRoute[route.slot] = FREE;
      }
    }
    for (int stop : terrain.stops) {
      holderOfStop[stop] = holderOfStop[stop] == thread ? FREE : holderOfStop[stop];
    }
  }

  private void update(Routing routing, int[][] seen) {
    for (Route route : routing.routes) {
      if (seen[route.slot] != plan[route.slot]) {
        seen[route.slot] = plan[route.slot];
        routing.assign(route, plan[route.slot], 0, plan[route.slot].length);
      }
    }
  }

  /** Takes the free stops in the order of their distance from a random one, each with its route. */
  private void claim(Routing routing, int thread, RandomGenerator random) {
    int[] stops = terrain.stops;
    int centre = stops[random.nextInt(stops.length)];
    long[] order = new long[stops.length];
    int free = 0;
    for (int stop : stops) {
      if (holderOfStop[stop] == FREE
          && (routing.routeOf(stop) != Terrain.NONE || terrain.root[stop] == stop)) {
        order[free++] =
            (long) Float.floatToIntBits((float) terrain.distance(centre, stop)) << Integer.SIZE
                | stop;
      }
    }
    Arrays.sort(order, 0, free);
    double wanted = HELD * stops.length / threads;
    for (int index = 0; index < free && wanted > 0; index++) {
      int stop = (int) order[index];
      int slot = routing.routeOf(stop);
      if (slot == Terrain.NONE) {
        holderOfStop[stop] = thread;
        wanted--;
      } else if (holderOfRoute[slot] == FREE) {
        holderOfRoute[slot] = thread;
        for (int member : plan[slot]) {
          holderOfStop[member] = thread;
        }
        wanted -= plan[slot].length;
      }
    }
    claimSpares(routing, thread, random);
    routing.open(
        slot -> holderOfRoute[slot] == thread, stop -> holderOfStop[terrain.root[stop]] == thread);
  }

  /** By chance, so that the last spare of a kind comes to every thread. */
  private void claimSpares(Routing routing, int thread, RandomGenerator random) {
    int[] claimed = new int[routing.spare.length];
    for (Route route : routing.routes) {
      if (claimed[route.kind] < MOST_SPARES
          && route.size() == 0
          && holderOfRoute[route.slot] == FREE
          && random.nextBoolean()) {
        claimed[route.kind]++;
        holderOfRoute[route.slot] = thread;
      }
    }
  }
}
