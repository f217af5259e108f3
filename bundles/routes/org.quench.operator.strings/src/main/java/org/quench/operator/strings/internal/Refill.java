package org.quench.operator.strings.internal;

import java.util.random.RandomGenerator;
import org.quench.space.permutation.scratch.IndexSet;
import org.quench.space.route.Insertion;
import org.quench.space.route.Routing;
import org.quench.space.route.Terrain;

/**
 * Puts back what a ruin took out, and some of what was absent before, each where it costs least.
 */
final class Refill {
  private static final int BLINK_PERIOD = 50;

  private static final int NEIGHBOURS_TRIED = 40;
  private static final int MOST_ABSENT = 12;

  /** How often it serves stops that do not pay, since together they may. */
  private static final double GENEROUS = 0.15;

  final int[] queue;
  final IndexSet near;
  final Insertion insertion;

  private final Routing routing;
  private final Terrain terrain;
  private final Ruin ruin;
  private final int[][] neighbours;
  private final Orderings orderings;

  Refill(Routing routing, Ruin ruin) {
    this.routing = routing;
    this.ruin = ruin;
    terrain = routing.terrain;
    neighbours = terrain.neighbours();
    insertion = new Insertion(routing);
    orderings = new Orderings(terrain);
    queue = new int[terrain.stops.length];
    near = new IndexSet(0, routing.routes.length);
  }

  boolean recreate(double slack, RandomGenerator random) {
    boolean isGenerous = random.nextDouble() < GENEROUS;
    int count = line(isGenerous ? 3 * MOST_ABSENT : MOST_ABSENT, random);
    // The cost if all that still waits were served for nothing.
    double waived = 0;
    int waiting = 0;
    for (int index = 0; index < count; index++) {
      double penalty = terrain.penalty[queue[index]];
      waiting += Double.isFinite(penalty) ? 0 : 1;
      waived += Double.isFinite(penalty) ? penalty : 0;
    }
    for (int index = 0; index < count; index++) {
      int request = queue[index];
      double room = slack - (rise(waiting) - waived);
      if (room < 0) {
        return false;
      }
      insertion.serve(
          request, isGenerous ? room : Math.min(room, terrain.worth[request]), near, true);
      noteRouteOf(request);
      double penalty = terrain.penalty[request];
      waiting -= Double.isFinite(penalty) ? 0 : 1;
      waived -= Double.isFinite(penalty) ? penalty : 0;
    }
    return rise(0) <= slack;
  }

  private double rise(int waiting) {
    return routing.addedCost() + (routing.addedMissing() - waiting) * terrain.priceOfMissing;
  }

  /**
   * Lines up the requests to be served, finds the routes near them, and says how many requests
   * there are.
   */
  int line(int mostAbsent, RandomGenerator random) {
    IndexSet pool = ruin.lifted;
    int most = pool.size() + mostAbsent;
    int[] around = neighbours[ruin.seed()];
    if (routing.absent.size() <= most) {
      for (int index = 0; routing.absent.size() > pool.size(); index++) {
        pool.add(routing.absent.get(index));
      }
    } else {
      for (int rank = -1; rank < around.length && pool.size() < most; rank++) {
        int stop = rank < 0 ? ruin.seed() : around[rank];
        if (routing.absent.contains(stop)) {
          pool.add(stop);
        }
      }
    }
    double lightest = Double.POSITIVE_INFINITY;
    for (int index = 0; index < pool.size(); index++) {
      queue[index] = pool.get(index);
      double load = terrain.firstLoad(queue[index]);
      lightest = load < lightest ? load : lightest;
    }
    orderings.sort(queue, pool.size(), random);
    near.clear();
    for (int index = 0; index < routing.touched.size(); index++) {
      near.add(routing.touched.get(index));
    }
    for (int rank = Math.min(NEIGHBOURS_TRIED, around.length) - 1; rank >= 0; rank--) {
      int slot = routing.routeOf(around[rank]);
      if (slot != Terrain.NONE
          && routing.routes[slot].mayTake(lightest)
          && routing.routes[slot].isOpen()) {
        near.add(slot);
      }
    }
    insertion.blink(BLINK_PERIOD, random);
    return pool.size();
  }

  void noteRouteOf(int stop) {
    int slot = routing.routeOf(stop);
    if (slot != Terrain.NONE && routing.routes[slot].isOpen()) {
      near.add(slot);
    }
  }
}
