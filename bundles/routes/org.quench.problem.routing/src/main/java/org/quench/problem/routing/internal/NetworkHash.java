package org.quench.problem.routing.internal;

import org.quench.api.problem.Fingerprint;
import org.quench.route.model.ICrowFlight;
import org.quench.route.model.IMendedRoads;
import org.quench.space.route.IRoads;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;

/**
 * The fingerprint of a network: all that decides what routes cost and which are allowed, and no
 * name.
 */
final class NetworkHash {
  private static final int MOST_SITES_FOR_ALL_PAIRS = 4000;

  private NetworkHash() {}

  static String of(Network network) {
    Fingerprint hash = new Fingerprint().add(network.sites().size()).add(network.vehicles().size());
    for (Site site : network.sites()) {
      add(hash.add(site.source()), site.load());
      add(hash, site.open(), site.close(), site.service(), site.penalty());
    }
    for (Vehicle vehicle : network.vehicles()) {
      add(hash.add(vehicle.count()).add(vehicle.start()).add(vehicle.end()), vehicle.capacity());
      add(
          hash,
          vehicle.open(),
          vehicle.close(),
          vehicle.fixedCost(),
          vehicle.distanceCost(),
          vehicle.speed(),
          vehicle.range());
    }
    IRoads roads = network.roads();
    if (roads instanceof ICrowFlight straight) {
      add(hash.add(straight.roundingError()), straight.layout().orElseThrow().coordinates());
    } else if (roads instanceof IMendedRoads mended && isVast(network)) {
      add(hash, mended.layout().orElseThrow().coordinates());
      mended.forEachWritten(
          (from, to) ->
              add(hash.add(from).add(to), mended.distance(from, to), mended.duration(from, to)));
    } else {
      for (int from = 0; from < network.sites().size(); from++) {
        for (int to = 0; to < network.sites().size(); to++) {
          hash.add(roads.distance(from, to) + 0.0);
          if (roads.hasDurations()) {
            hash.add(roads.duration(from, to) + 0.0);
          }
        }
      }
    }
    return hash.finish();
  }

  /**
   * Whether straight lines are mended for so many sites that no look at every pair is affordable.
   */
  static boolean isVast(Network network) {
    return network.roads() instanceof IMendedRoads mended
        && mended.layout().isPresent()
        && network.sites().size() > MOST_SITES_FOR_ALL_PAIRS;
  }

  /** Adding 0 makes -0 into 0. */
  private static void add(Fingerprint hash, double... values) {
    for (double value : values) {
      hash.add(value + 0.0);
    }
  }
}
