package org.quench.space.route;

import java.util.random.RandomGenerator;
import org.quench.space.permutation.scratch.IndexSet;

/**
 * Finds the cheapest place for a request among the routes that it is shown. A place is checked in
 * constant time.
 */
public final class Insertion {
  private static final int MOST_FAR_ROUTES = 256;

  private final Routing routing;
  private final Terrain terrain;
  private int stop;
  private double load;
  private double cheapest;
  private int slot;
  private int after;
  private int pickupAfter;
  private int untilBlink = Integer.MAX_VALUE;
  private int blinkPeriod = Integer.MAX_VALUE;

  public Insertion(Routing routing) {
    this.routing = routing;
    terrain = routing.terrain;
  }

  /**
   * Overlooks every so many places that would be the best so far, so that a greedy search varies.
   */
  public void blink(int period, RandomGenerator random) {
    blinkPeriod = period;
    untilBlink = 1 + random.nextInt(period);
  }

  /** Begins the search for a place that costs less than the limit. */
  public void begin(int request, double limit) {
    stop = request;
    load = terrain.firstLoad(request);
    cheapest = limit;
    slot = Terrain.NONE;
    untilBlink = blinkPeriod == Integer.MAX_VALUE ? blinkPeriod : untilBlink;
  }

  public boolean hasPlace() {
    return slot != Terrain.NONE;
  }

  /**
   * Serves a request on one of these routes or a new one. Others are tried only if none of these
   * will do.
   */
  public boolean serve(int request, double limit, IndexSet near, boolean mayOpen) {
    begin(request, limit);
    int source = terrain.source[request];
    if (source != Terrain.NONE && routing.routeOf(source) != Terrain.NONE) {
      consider(routing.routes[routing.routeOf(source)]);
      return make();
    }
    for (int index = 0; index < near.size(); index++) {
      Route route = routing.routes[near.get(index)];
      if (route.mayTake(load) && route.size > 0) {
        consider(route);
      }
    }
    int nearSlot = slot;
    if (mayOpen && terrain.leastAlone[stop] < cheapest) {
      considerNewRoutes();
    }
    if (slot == Terrain.NONE || slot != nearSlot) {
      considerFarRoutes(near, mayOpen && hasPlace());
    }
    return make();
  }

  public void considerNewRoutes() {
    for (IndexSet spare : routing.spare) {
      if (spare.size() > 0) {
        consider(routing.routes[spare.get(spare.size() - 1)]);
      }
    }
  }

  /** Puts the request in the best place found, if there is one. */
  public boolean make() {
    if (hasPlace()) {
      routing.insert(routing.routes[slot], after, stop);
      if (pickupAfter != Terrain.NONE) {
        routing.insert(routing.routes[slot], pickupAfter, terrain.source[stop]);
      }
    }
    return hasPlace();
  }

  private void considerFarRoutes(IndexSet near, boolean aFewWillDo) {
    IndexSet used = routing.used;
    for (int index = aFewWillDo ? Math.max(0, used.size() - MOST_FAR_ROUTES) : 0;
        index < used.size();
        index++) {
      Route route = routing.routes[used.get(index)];
      if (route.mayTake(load) && !near.contains(route.slot)) {
        consider(route);
      }
    }
  }

  public void consider(Route route) {
    if (terrain.home[stop] != Terrain.NONE && terrain.home[stop] != route.vehicle.start()) {
      return;
    }
    if (!terrain.hasPickups) {
      if (route.hasRoom(0, stop)) {
        scan(route, 0, route.size);
      }
      return;
    }
    int source = terrain.source[stop];
    if (source == Terrain.NONE || routing.routeOf(source) == route.slot) {
      int first = source == Terrain.NONE ? 0 : route.positionOf(source);
      int last = first - 1;
      while (last < route.size && route.hasRoom(last + 1, stop)) {
        last++;
      }
      scan(route, first, last);
    } else if (terrain.isPickup[source] && routing.routeOf(source) == Terrain.NONE) {
      scanWithPickup(route, source);
    }
  }

  /** The longest detour of this route that would be the cheapest so far. */
  private double longestDetour(Route route) {
    double money = cheapest - (route.size == 0 ? route.vehicle.fixedCost() : 0);
    if (money <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double byCost = money * route.distanceForACost;
    double byRange = route.vehicle.range() - route.length + Route.TOLERANCE;
    return byCost < byRange ? byCost : byRange;
  }

  private void scan(Route route, int firstLeg, int lastLeg) {
    int first = firstLeg;
    int last = lastLeg;
    if (terrain.isTimed) {
      last = lastUpTo(route.leaving, first, last, terrain.close[stop] + Route.TOLERANCE);
      first =
          lastUpTo(
              route.latest,
              first + 1,
              last + 1,
              terrain.open[stop] + terrain.service[stop] - Route.TOLERANCE);
    }
    if (first > last) {
      return;
    }
    int[] sites = route.sites;
    double[] legs = route.legs;
    double[] row = terrain.distancesFrom(stop);
    double shortest = longestDetour(route);
    double there = distanceFrom(sites[first], stop);
    for (int leg = first; leg <= last; leg++) {
      int next = sites[leg + 1];
      double on = next < row.length ? row[next] : terrain.distance(stop, next);
      double detour = there + on - legs[leg];
      if (detour < shortest
          && (!terrain.isTimed || isPunctual(route, leg, sites[leg], route.leaving[leg], there, on))
          && !blinks()) {
        shortest = detour;
        note(route, detour, Terrain.NONE, leg);
      }
      there = terrain.isSymmetric || leg == last ? on : terrain.distance(next, stop);
    }
  }

  /**
   * The last index in a range whose time is at most the limit, or the one before the range. Times
   * never fall.
   */
  private static int lastUpTo(double[] times, int from, int to, double limit) {
    int index = from - 1;
    for (int stride = Integer.highestOneBit(to - index); stride > 0; stride >>= 1) {
      int probe = Math.min(index + stride, to);
      index = times[probe] <= limit ? probe : index;
    }
    return index;
  }

  private void scanWithPickup(Route route, int pickup) {
    int[] sites = route.sites;
    double shortest = longestDetour(route);
    for (int leg = 0;
        leg <= route.size
            && (!terrain.isTimed || route.leaving[leg] <= terrain.close[pickup] + Route.TOLERANCE);
        leg++) {
      double there = distanceFrom(sites[leg], pickup);
      double on = terrain.distance(pickup, sites[leg + 1]);
      if (there + on - route.legs[leg] < shortest) {
        double departure =
            terrain.isTimed ? departure(route, sites[leg], route.leaving[leg], there, pickup) : 0;
        shortest = scanAfterPickup(route, leg, departure, there - route.legs[leg], shortest);
      }
    }
  }

  /**
   * Tries the request on each leg from the pickup's on, with the delay that the pickup causes.
   *
   * @param toPickup the way to the pickup, less the leg that it replaces
   */
  private double scanAfterPickup(
      Route route, int pickupLeg, double fromPickup, double toPickup, double limit) {
    int[] sites = route.sites;
    int previous = terrain.source[stop];
    double time = fromPickup;
    double extra = toPickup;
    double shortest = limit;
    for (int leg = pickupLeg;
        leg <= route.size
            && time < Double.POSITIVE_INFINITY
            && time <= terrain.close[stop] + Route.TOLERANCE
            && route.hasRoom(leg, stop);
        leg++) {
      double there = distanceFrom(previous, stop);
      double on = terrain.distance(stop, sites[leg + 1]);
      double detour = extra + there + on - (leg == pickupLeg ? 0 : route.legs[leg]);
      if (detour < shortest
          && (!terrain.isTimed || isPunctual(route, leg, previous, time, there, on))
          && !blinks()) {
        shortest = detour;
        note(route, detour, pickupLeg, leg);
      }
      if (leg < route.size) {
        double length =
            leg == pickupLeg ? terrain.distance(previous, sites[leg + 1]) : route.legs[leg];
        extra += leg == pickupLeg ? length : 0;
        if (terrain.isTimed) {
          time = departure(route, previous, time, length, sites[leg + 1]);
          time =
              time - terrain.service[sites[leg + 1]] > route.latest[leg + 1] + Route.TOLERANCE
                  ? Double.POSITIVE_INFINITY
                  : time;
        }
        previous = sites[leg + 1];
      }
    }
    return shortest;
  }

  /** Where it can, it reads the stop's own row of distances, which is in the cache. */
  private double distanceFrom(int site, int visited) {
    return terrain.isSymmetric ? terrain.distance(visited, site) : terrain.distance(site, visited);
  }

  /** When the vehicle leaves a stop, or infinity if it is too late there. */
  private double departure(Route route, int previous, double time, double length, int visited) {
    double arrival = time + terrain.duration(previous, visited, length, route.pace);
    double start = arrival > terrain.open[visited] ? arrival : terrain.open[visited];
    return start > route.closeOf(visited) + Route.TOLERANCE
        ? Double.POSITIVE_INFINITY
        : start + terrain.service[visited];
  }

  private boolean isPunctual(
      Route route, int leg, int previous, double time, double there, double on) {
    double departure = departure(route, previous, time, there, stop);
    return departure < Double.POSITIVE_INFINITY
        && departure + terrain.duration(stop, route.sites[leg + 1], on, route.pace)
            <= route.latest[leg + 1] + Route.TOLERANCE;
  }

  private boolean blinks() {
    if (--untilBlink > 0) {
      return false;
    }
    untilBlink = blinkPeriod;
    return true;
  }

  private void note(Route route, double detour, int pickupLeg, int leg) {
    cheapest =
        (route.size == 0 ? route.vehicle.fixedCost() : 0) + detour * route.vehicle.distanceCost();
    slot = route.slot;
    pickupAfter = pickupLeg;
    after = leg;
  }
}
