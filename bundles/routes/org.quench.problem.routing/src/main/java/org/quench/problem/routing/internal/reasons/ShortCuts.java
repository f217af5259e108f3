package org.quench.problem.routing.internal.reasons;

import java.util.HashMap;
import java.util.Map;
import org.quench.problem.routing.internal.bound.Dijkstra;
import org.quench.route.model.ICrowFlight;
import org.quench.space.route.Network;
import org.quench.space.route.Vehicle;

/**
 * The least that any way between two sites takes, by way of other stops if that is less than the
 * direct leg.
 */
final class ShortCuts {
  /** After so many legs have been looked at, the direct ones are taken. */
  private static final long MOST_LEGS = 100_000_000;

  /** A pace of NaN stands for distances. */
  private record Search(int origin, boolean isBackwards, double pace) {}

  private final Network network;
  private final Map<Search, double[]> found = new HashMap<>();
  private long legsLeft;

  private ShortCuts(Network network, long legs) {
    this.network = network;
    legsLeft = legs;
  }

  static ShortCuts none(Network network) {
    return new ShortCuts(network, 0);
  }

  static ShortCuts of(Network network) {
    return new ShortCuts(network, network.roads() instanceof ICrowFlight ? 0 : MOST_LEGS);
  }

  double time(int from, int to, Vehicle vehicle) {
    return least(from, to, 1 / vehicle.speed());
  }

  double distance(int from, int to) {
    return least(from, to, Double.NaN);
  }

  private double least(int from, int to, double pace) {
    // Many ways share a depot.
    boolean isBackwards = network.isDepot(to);
    Search search = new Search(isBackwards ? to : from, isBackwards, pace);
    long legs = (long) network.sites().size() * network.sites().size();
    if (legsLeft >= legs && !found.containsKey(search)) {
      legsLeft -= legs;
      found.put(search, run(search));
    }
    double[] least = found.get(search);
    return least == null ? leg(from, to, pace) : least[isBackwards ? from : to];
  }

  private double[] run(Search search) {
    return Dijkstra.from(
        network.sites().size(),
        site -> site == search.origin,
        (near, far) -> {
          if (near != search.origin && network.isDepot(near)) {
            return Double.POSITIVE_INFINITY;
          }
          double stay =
              near == search.origin || Double.isNaN(search.pace)
                  ? 0
                  : network.sites().get(near).service();
          return stay
              + (search.isBackwards ? leg(far, near, search.pace) : leg(near, far, search.pace));
        });
  }

  private double leg(int from, int to, double pace) {
    double distance = network.roads().distance(from, to);
    double given = network.roads().duration(from, to);
    return Double.isNaN(pace) ? distance : Double.isNaN(given) ? distance * pace : given;
  }
}
