package org.quench.problem.routing.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.quench.route.model.ICrowFlight;
import org.quench.space.route.IRoads;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;

/** What the time windows and working hours rule out, even for the fastest vehicle. */
final class Hours {
  private static final double TOLERANCE = 1e-5;

  private final Network network;
  private final List<Site> sites;
  private final IRoads roads;
  private final double pace;

  Hours(Network network) {
    this.network = network;
    sites = network.sites();
    roads = network.roads();
    pace = 1 / network.vehicles().stream().mapToDouble(Vehicle::speed).max().orElseThrow();
  }

  /** Whether neither stop can come straight after the other. */
  boolean clash(int one, int other) {
    return isLate(one, other) && isLate(other, one);
  }

  /**
   * The fewest vehicles that have the time for these stops.
   *
   * @param shortestLeg to each stop
   */
  int vehicles(int[] stops, IntToDoubleFunction shortestLeg) {
    return Math.max(forTheWork(stops, shortestLeg), forTheClashes(stops));
  }

  private boolean isLate(int from, int to) {
    if (sites.get(to).close() == Double.POSITIVE_INFINITY) {
      return false;
    }
    double given = roads.duration(from, to);
    double drive = Double.isNaN(given) ? pace * roads.distance(from, to) : given;
    return sites.get(from).open() + sites.get(from).service() + drive
        > sites.get(to).close() + TOLERANCE;
  }

  /** Each stop takes its service and a leg to it, out of the longest working day. */
  private int forTheWork(int[] stops, IntToDoubleFunction shortestLeg) {
    double day =
        network.vehicles().stream()
            .mapToDouble(
                kind ->
                    kind.end() == Vehicle.LAST_STOP
                        ? Double.POSITIVE_INFINITY
                        : Math.min(kind.close(), sites.get(kind.end()).close())
                            - Math.max(kind.open(), sites.get(kind.start()).open()))
            .max()
            .orElseThrow();
    double work =
        Arrays.stream(stops)
            .mapToDouble(
                stop ->
                    sites.get(stop).service()
                        + (roads.hasDurations() ? 0 : pace * shortestLeg.applyAsDouble(stop)))
            .sum();
    return day > 0
        ? (int) Math.min(stops.length, Math.ceil(work / (day + TOLERANCE) - TOLERANCE))
        : 0;
  }

  /** Stops that all clash with each other need a vehicle each, if no detour saves time. */
  private int forTheClashes(int[] stops) {
    if (!(roads instanceof ICrowFlight straight)
        || Arrays.stream(network.stops())
            .anyMatch(stop -> sites.get(stop).service() < 3 * pace * straight.roundingError())) {
      return 0;
    }
    List<Integer> clashing = new ArrayList<>();
    Arrays.stream(stops)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                stop ->
                    sites.get(stop).close() - sites.get(stop).open() - sites.get(stop).service()))
        .forEachOrdered(
            stop -> {
              if (clashing.stream().allMatch(other -> clash(stop, other))) {
                clashing.add(stop);
              }
            });
    return clashing.size();
  }
}
