package org.quench.problem.routing.internal;

import org.quench.api.problem.Fingerprint;
import org.quench.route.model.ICrowFlight;
import org.quench.space.route.IRoads;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;

/**
 * The fingerprint of a network: all that decides what routes cost and which are allowed, and no
 * name.
 */
final class NetworkHash {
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

  /** Adding 0 makes -0 into 0. */
  private static void add(Fingerprint hash, double... values) {
    for (double value : values) {
      hash.add(value + 0.0);
    }
  }
}
