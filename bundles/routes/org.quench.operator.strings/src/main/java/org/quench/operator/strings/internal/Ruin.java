package org.quench.operator.strings.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.quench.space.permutation.scratch.IndexSet;
import org.quench.space.route.Route;
import org.quench.space.route.Routing;
import org.quench.space.route.Terrain;
import org.quench.space.route.Vehicle;

/** Takes a string of stops out of each of a few routes near one stop. */
final class Ruin {
  private static final double SPLITS = 0.5;
  private static final double SPLIT_GROWS = 0.9;
  private static final double CROSSES = 0.3;
  private static final double CROSSES_WITH_NEW = 0.04;
  private static final double CHANGES_VEHICLE = 0.1;
  private static final double TAKES_ROUTE = 0.01;
  private static final double SEEKS_ABSENT = 0.3;
  private static final int NEAREST_FOR_SCALE = 8;
  private static final int NEAREST_FOR_BORDER = 16;
  private static final int MOST_FOREIGN = 4;

  /** The requests that it has taken out. */
  final IndexSet lifted;

  private final Routing routing;
  private final Terrain terrain;
  private final int[][] neighbours;
  private final int removed;
  private final int longest;
  private final boolean mayDropRoutes;
  private final Crossing crossing;
  private final IndexSet struck;
  private final int[] gaps;
  private final int[] seeds;
  private int seedCount;
  private int seed;
  private double longestString;
  private double scale = Double.NaN;
  private boolean isSound;

  Ruin(Routing routing, int removed, int longest) {
    this.routing = routing;
    this.removed = removed;
    this.longest = longest;
    terrain = routing.terrain;
    neighbours = terrain.neighbours();
    lifted = new IndexSet(0, neighbours.length);
    struck = new IndexSet(0, routing.routes.length);
    gaps = new int[routing.routes.length];
    seeds = new int[terrain.stops.length];
    crossing = new Crossing(routing);
    mayDropRoutes =
        terrain.network.vehicles().stream().anyMatch(vehicle -> vehicle.fixedCost() > 0)
            || Arrays.stream(terrain.requests)
                .anyMatch(stop -> Double.isFinite(terrain.worth[stop]));
  }

  /** The cost of the way to a stop's nearer neighbours. */
  double scale() {
    if (Double.isNaN(scale)) {
      double rate =
          terrain.network.vehicles().stream()
              .mapToDouble(Vehicle::distanceCost)
              .average()
              .orElse(0);
      scale =
          rate
              * Arrays.stream(terrain.stops)
                  .mapToDouble(
                      stop ->
                          Arrays.stream(neighbours[stop])
                              .limit(NEAREST_FOR_SCALE)
                              .mapToDouble(other -> terrain.distance(stop, other))
                              .average()
                              .orElse(0))
                  .average()
                  .orElse(0);
    }
    return scale;
  }

  /** Fits itself to the routes that are open. */
  void listSeeds() {
    seedCount = 0;
    for (int stop : terrain.stops) {
      if (isOnOpenRoute(stop) || routing.absent.contains(stop)) {
        seeds[seedCount++] = stop;
      }
    }
    longestString =
        Math.max(1, Math.min(longest, (double) seedCount / Math.max(1, routing.used.size())));
    if (seedCount < terrain.stops.length) {
      keepInnerSeeds();
    }
  }

  /** A ruin at a district's border finds few routes to work with. */
  private void keepInnerSeeds() {
    int inner = 0;
    for (int index = 0; index < seedCount; index++) {
      int[] near = neighbours[seeds[index]];
      int foreign = 0;
      for (int rank = 0; rank < Math.min(NEAREST_FOR_BORDER, near.length); rank++) {
        foreign += routing.routeOf(near[rank]) == Terrain.NONE || isOnOpenRoute(near[rank]) ? 0 : 1;
      }
      if (foreign <= MOST_FOREIGN) {
        seeds[inner++] = seeds[index];
      }
    }
    seedCount = inner > 0 ? inner : seedCount;
  }

  int seed() {
    return seed;
  }

  /** False if a route now breaks a limit, so that the step is lost. */
  boolean isSound() {
    return isSound;
  }

  void strike(RandomGenerator random) {
    routing.beginTrial();
    lifted.clear();
    struck.clear();
    isSound = seedCount > 0;
    if (!isSound) {
      return;
    }
    seed =
        routing.absent.size() > 0 && routing.missing() > 0 && random.nextDouble() < SEEKS_ABSENT
            ? routing.absent.draw(random)
            : seeds[random.nextInt(seedCount)];
    int strings =
        (int) (1 + random.nextDouble() * Math.max(1, 4.0 * removed / (1 + longestString) - 1));
    int[] near = neighbours[seed];
    for (int rank = -1; rank < near.length && struck.size() < strings; rank++) {
      int stop = rank < 0 ? seed : near[rank];
      if (isOnOpenRoute(stop) && struck.add(routing.routeOf(stop))) {
        cut(routing.routes[routing.routeOf(stop)], stop, random);
      }
    }
    if (isSound && struck.size() > 0) {
      rearrange(random);
    }
  }

  private boolean isOnOpenRoute(int stop) {
    return routing.routeOf(stop) != Terrain.NONE && routing.routes[routing.routeOf(stop)].isOpen();
  }

  /** A split string spares some stops in its middle. */
  private void cut(Route route, int stop, RandomGenerator random) {
    int size = route.size();
    boolean takesAll =
        mayDropRoutes && stop == seed && random.nextDouble() * size < TAKES_ROUTE * longest;
    int taken =
        takesAll
            ? size
            : Math.min(size, (int) (1 + random.nextDouble() * Math.min(size, longestString)));
    int spared = 0;
    if (taken > 1 && taken < size && random.nextDouble() < SPLITS) {
      spared = (int) Math.min(size - taken, 1 + random.nextExponential() / (1 - SPLIT_GROWS));
    }
    int span = taken + spared;
    int position = route.positionOf(stop);
    int earliest = Math.max(1, position - span + 1);
    int first = earliest + random.nextInt(Math.min(position, size - span + 1) - earliest + 1);
    int sparedFrom = spared == 0 ? first : first + 1 + random.nextInt(taken - 1);
    for (int at = first; at < first + span; at++) {
      if (at < sparedFrom || at >= sparedFrom + spared) {
        routing.lift(route.stop(at), lifted);
      }
    }
    gaps[route.slot] = position < sparedFrom ? first - 1 : first - 1 + spared;
    isSound &= routing.closeGaps(route);
  }

  /**
   * Now and then it changes what no insertion can: how routes go on after their gaps, or a route's
   * vehicle.
   */
  private void rearrange(RandomGenerator random) {
    Route route = routing.routes[struck.get(0)];
    double draw = random.nextDouble();
    if (draw < CROSSES && !terrain.hasPickups) {
      Route other = partner(route, random.nextDouble() < CROSSES_WITH_NEW, random);
      if (other != route) {
        boolean turns = terrain.isSymmetric && !terrain.isTimed && random.nextBoolean();
        isSound =
            crossing.cross(
                route, gaps[route.slot], other, Math.min(other.size(), gaps[other.slot]), turns);
      }
    } else if (draw > 1 - CHANGES_VEHICLE && routing.spare.length > 1) {
      Route other =
          random.nextBoolean() || routing.used.size() == 0
              ? partner(route, random.nextBoolean(), random)
              : routing.routes[routing.used.draw(random)];
      if (other.kind != route.kind) {
        isSound = crossing.cross(route, 0, other, 0, false);
      }
    }
  }

  /** A spare vehicle or another struck route, or the route itself if there is none. */
  private Route partner(Route route, boolean isSpare, RandomGenerator random) {
    if (isSpare) {
      IndexSet spare = routing.spare[random.nextInt(routing.spare.length)];
      return spare.size() > 0 ? routing.routes[spare.get(spare.size() - 1)] : route;
    }
    return struck.size() > 1
        ? routing.routes[struck.get(1 + random.nextInt(struck.size() - 1))]
        : route;
  }
}
