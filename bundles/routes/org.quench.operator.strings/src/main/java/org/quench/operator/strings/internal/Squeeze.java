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
  private double costToBeat;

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
      isOn = carries(routing.routes.length);
    } else {
      costToBeat = routing.cost();
      isOn = dropRoute(random);
    }
    return isOn;
  }

  private boolean dropRoute(RandomGenerator random) {
    if (routing.used.size() < 2) {
      return false;
    }
    Route route = lightRoute(random);
    if (route.vehicle.fixedCost() <= NOTABLE_SHARE * route.cost()
        || !carries(routing.used.size() - 1)) {
      return false;
    }
    mostRoutes = routing.used.size() - 1;
    routing.beginTrial();
    routing.assign(route, new int[0], 0, 0);
    return true;
  }

  /**
   * Otherwise a spare vehicle of each kind has refused the missing stops, and they are hopeless.
   */
  private boolean isFleetBusy() {
    return Arrays.stream(routing.spare).anyMatch(spare -> spare.size() == 0);
  }

  /**
   * Whether so many of the largest vehicles have room for what must be loaded at their starts.
   * Spare ones count, since steps change vehicles.
   */
  private boolean carries(int vehicles) {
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
                    <= Arrays.stream(routing.routes)
                        .mapToDouble(route -> route.vehicle.capacity()[unit])
                        .sorted()
                        .skip(routing.routes.length - vehicles)
                        .sum());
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
    boolean isKept =
        routing.used.size() <= mostRoutes
            && (routing.addedMissing() < 0
                || sum < formerAbsences
                || sum == formerAbsences && routing.addedMissing() == 0);
    // In a mixed fleet, a change to larger vehicles may pay only once several routes have gone.
    if (isKept
        && isMet()
        && mostRoutes < Integer.MAX_VALUE
        && routing.spare.length > 1
        && routing.cost() >= costToBeat) {
      dropRoute(random);
    }
    return isKept;
  }
}
