package org.quench.space.route;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.quench.api.IObjectiveFunction;
import org.quench.space.permutation.scratch.IndexSet;

/**
 * Turns any point into routes that keep every limit, the same each time. A route that breaks one
 * keeps its first stops, as many as fit. Each stop that must be served and is left over then goes
 * to its cheapest place.
 */
public final class Decoder implements IObjectiveFunction<int[]> {
  private static final int NEIGHBOURS_TRIED = 30;

  public final Routing routing;

  private final RouteSpace space;
  private final Terrain terrain;
  private final Insertion insertion;
  private final IndexSet near;
  private final IndexSet seen;
  private final int[] stops;
  private double lowParts;
  private double highParts;

  public Decoder(RouteSpace space) {
    this.space = space;
    routing = new Routing(space);
    terrain = routing.terrain;
    insertion = new Insertion(routing);
    near = new IndexSet(0, routing.routes.length);
    seen = new IndexSet(0, terrain.nowhere);
    stops = new int[terrain.stops.length];
  }

  @Override
  public double evaluate(int[] point) {
    decode(point);
    lowParts = 0;
    highParts = 0;
    for (int index = 0; index < routing.used.size(); index++) {
      Route route = routing.routes[routing.used.get(index)];
      double length = 0;
      for (int leg = 0; leg <= route.size; leg++) {
        length += route.legs[leg];
      }
      charge(route.vehicle.fixedCost() + route.vehicle.distanceCost() * length);
    }
    for (int index = 0; index < routing.absent.size(); index++) {
      double penalty = terrain.penalty[routing.absent.get(index)];
      charge(Double.isFinite(penalty) ? penalty : 0);
    }
    return (highParts + lowParts) / Network.PARTS_OF_A_COST
        + routing.missing() * terrain.priceOfMissing;
  }

  /** Two sums stay exact past 2^53 parts, so that the order of the routes does not matter. */
  private void charge(double cost) {
    double parts = Math.rint(cost * Network.PARTS_OF_A_COST);
    double high = Math.floor(parts * 0x1p-32) * 0x1p32;
    highParts += high;
    lowParts += parts - high;
  }

  public void decode(int[] point) {
    routing.clear();
    int kind = Terrain.NONE;
    int count = 0;
    for (int value : point) {
      if (value < stops.length) {
        stops[count++] = terrain.stops[value];
      } else {
        fill(kind, count);
        kind = value - stops.length;
        count = 0;
      }
    }
    fill(kind, count);
    for (int request : terrain.requests) {
      if (routing.routeOf(request) == Terrain.NONE
          && terrain.worth[request] == Double.POSITIVE_INFINITY) {
        serve(request);
      }
    }
  }

  /** Puts an absent request in its cheapest place, whatever that costs. */
  public void serve(int request) {
    near.clear();
    int[] neighbours = terrain.neighbours()[request];
    for (int rank = 0; rank < Math.min(NEIGHBOURS_TRIED, neighbours.length); rank++) {
      if (routing.routeOf(neighbours[rank]) != Terrain.NONE) {
        near.add(routing.routeOf(neighbours[rank]));
      }
    }
    if (!insertion.serve(request, Double.POSITIVE_INFINITY, near, true)
        && terrain.worth[request] == Double.POSITIVE_INFINITY
        && routing.routeOf(terrain.root[request]) != Terrain.NONE) {
      regroup(request);
    }
  }

  /**
   * The route that has its source is too full for it. So all who must share a route with it try a
   * vehicle of their own.
   */
  private void regroup(int request) {
    Route former = routing.routes[routing.routeOf(terrain.root[request])];
    for (IndexSet spare : routing.spare) {
      if (spare.size() > 0) {
        Route fresh = routing.routes[spare.get(0)];
        routing.beginTrial();
        seen.clear();
        routing.lift(terrain.root[request], seen);
        seen.add(request);
        if (routing.closeGaps(former) && servesAll(seen, fresh)) {
          return;
        }
        routing.undoTrial();
      }
    }
  }

  private boolean servesAll(IndexSet group, Route route) {
    return IntStream.range(0, group.size())
        .mapToObj(group::get)
        .filter(member -> terrain.worth[member] == Double.POSITIVE_INFINITY)
        .sorted(Comparator.comparingInt(member -> terrain.depth[member]))
        .allMatch(
            member -> {
              insertion.begin(member, Double.POSITIVE_INFINITY);
              insertion.consider(route);
              return insertion.make();
            });
  }

  public void write(int[] point) {
    space.write(routing.trips(), point);
  }

  private void fill(int kind, int listed) {
    if (kind == Terrain.NONE || listed == 0) {
      return;
    }
    Route route = routing.routes[routing.spare[kind].get(0)];
    int count = terrain.hasPickups ? withoutStrays(listed) : listed;
    // Halving finds the longest beginning that fits, if all shorter ones do.
    int fits = 0;
    int fails = count + 1;
    for (int tried = count; fails > fits + 1; tried = (fits + fails) / 2) {
      if (routing.assign(route, stops, 0, tried)) {
        fits = tried;
      } else {
        fails = tried;
      }
    }
    if (fits < count
        && !routing.assign(route, stops, 0, terrain.hasPickups ? withoutStrays(fits) : fits)) {
      routing.assign(route, stops, 0, 0);
    }
  }

  /**
   * Drops the stops that come before their source or without it, and the pickups that nobody needs.
   */
  private int withoutStrays(int count) {
    seen.clear();
    for (int index = 0; index < count; index++) {
      int source = terrain.source[stops[index]];
      if (source == Terrain.NONE || seen.contains(source)) {
        seen.add(stops[index]);
      }
    }
    int kept = 0;
    for (int index = 0; index < seen.size(); index++) {
      boolean isNeeded = !terrain.isPickup[seen.get(index)];
      for (int receiver : terrain.receivers[seen.get(index)]) {
        isNeeded |= seen.contains(receiver);
      }
      if (isNeeded) {
        stops[kept++] = seen.get(index);
      }
    }
    return kept;
  }
}
