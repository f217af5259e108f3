package org.quench.operator.strings.internal;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quench.space.route.Route;
import org.quench.space.route.Routing;
import org.quench.space.route.Site;
import org.quench.space.route.Terrain;

/**
 * Tries to serve all stops with a vehicle less, or more of them with the vehicles that there are. A
 * stop weighs the more, the longer it has been left out, so that the hard ones get their turn
 * first.
 */
final class Squeeze {
  /** A vehicle is worth saving for its own sake if its fixed cost is this share of its route's. */
  private static final double NOTABLE_SHARE = 0.15;

  private static final int MOST_ABSENT = 15;

  private final Routing routing;
  private final Terrain terrain;
  private final long[] absences;
  private boolean isOn;
  private int mostRoutes;
  private int mostMissing;
  private int formerMissing;
  private long formerAbsences;

  Squeeze(Routing routing) {
    this.routing = routing;
    terrain = routing.terrain;
    absences = new long[terrain.penalty.length];
  }

  boolean isOn() {
    return isOn;
  }

  boolean isMet() {
    return isOn && routing.missing() <= mostMissing;
  }

  void end() {
    isOn = false;
  }

  /** False if there is nothing to gain. */
  boolean begin(RandomGenerator random) {
    Arrays.fill(absences, 0);
    mostMissing = routing.missing();
    if (mostMissing > 0 && isFleetBusy()) {
      mostMissing--;
      mostRoutes = Integer.MAX_VALUE;
      isOn = carries(Arrays.stream(routing.routes).toList());
    } else if (routing.used.size() > 1) {
      Route route = lightRoute(random);
      mostRoutes = routing.used.size() - 1;
      isOn =
          route.vehicle.fixedCost() > NOTABLE_SHARE * route.cost()
              && carries(
                  Arrays.stream(routing.routes)
                      .filter(other -> other.size() > 0 && other != route)
                      .toList());
      if (isOn) {
        routing.beginTrial();
        routing.assign(route, new int[0], 0, 0);
      }
    }
    return isOn;
  }

  /**
   * Otherwise a spare vehicle of each kind has refused the missing stops, and they are hopeless.
   */
  private boolean isFleetBusy() {
    return Arrays.stream(routing.spare).anyMatch(spare -> spare.size() == 0);
  }

  /** Whether these vehicles have room for what must be loaded at their starts. */
  private boolean carries(List<Route> routes) {
    List<Site> sites = terrain.network.sites();
    return IntStream.range(0, terrain.network.units())
        .allMatch(
            unit ->
                Arrays.stream(terrain.requests)
                        .filter(
                            stop ->
                                terrain.source[stop] == Terrain.NONE
                                    && !Double.isFinite(terrain.worth[stop]))
                        .mapToDouble(stop -> sites.get(stop).load()[unit])
                        .sum()
                    <= routes.stream().mapToDouble(route -> route.vehicle.capacity()[unit]).sum());
  }

  private Route lightRoute(RandomGenerator random) {
    Route lightest = routing.routes[routing.used.draw(random)];
    for (int draw = 0; draw < routing.used.size(); draw++) {
      Route route = routing.routes[routing.used.draw(random)];
      lightest = route.size() < lightest.size() ? route : lightest;
    }
    return lightest;
  }

  /** Notes what is absent before a ruin. */
  void remember() {
    if (isOn) {
      formerMissing = routing.missing();
      formerAbsences = 0;
      for (int index = 0; index < routing.absent.size(); index++) {
        int stop = routing.absent.get(index);
        formerAbsences += Double.isFinite(terrain.penalty[stop]) ? 0 : ++absences[stop];
      }
    }
  }

  boolean recreate(Refill refill, RandomGenerator random) {
    int count = refill.line(MOST_ABSENT, random);
    for (int index = 0; index < count && routing.used.size() <= mostRoutes; index++) {
      int request = refill.queue[index];
      if (!Double.isFinite(terrain.worth[request])) {
        refill.insertion.serve(
            request, Double.POSITIVE_INFINITY, refill.near, routing.used.size() < mostRoutes);
        refill.noteRouteOf(request);
      }
    }
    long sum = 0;
    for (int index = 0; index < routing.absent.size(); index++) {
      sum += absences[routing.absent.get(index)];
    }
    return routing.used.size() <= mostRoutes
        && (routing.missing() < formerMissing
            || sum < formerAbsences
            || sum == formerAbsences && routing.missing() == formerMissing);
  }
}
