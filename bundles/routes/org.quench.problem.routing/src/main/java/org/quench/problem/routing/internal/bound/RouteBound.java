package org.quench.problem.routing.internal.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quench.route.model.ICrowFlight;
import org.quench.route.model.Rounding;
import org.quench.route.model.StraightRoads;
import org.quench.space.route.IRoads;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;

/**
 * A cost that no plan goes below. Each leg is split into a share of its progress away from the
 * depots or back, and a rest. All progress is at least what the vehicles needed at each radius
 * make. The rests are at least a tree over the stops, with a way home for each vehicle. That holds
 * for any share and any distances, so the best of a few shares is taken.
 */
public final class RouteBound {
  private static final double[] SHARES = {0, 0.4, 0.7, 0.85, 1};
  private static final double SHOWN_PARTS = 1000;

  private final Network network;
  private final IRoads roads;
  private final int[] stops;

  /** What leaving each site out costs at the least. */
  private final double[] penalty;

  private final double[] radius;
  private final double[] fromStart;
  private final double[] toEnd;
  private final ShortLegs legs;
  private final Hours hours;
  private final int[] drivable;
  private final double rate;
  private final boolean allReturn;

  private RouteBound(Network network, IntPredicate isHopeless) {
    this.network = network;
    roads = network.roads();
    stops = network.stops();
    List<Vehicle> fleet = network.vehicles();
    penalty = penalties(network, isHopeless);
    int[] starts = fleet.stream().mapToInt(Vehicle::start).distinct().toArray();
    int[] ends =
        fleet.stream()
            .mapToInt(Vehicle::end)
            .filter(end -> end != Vehicle.LAST_STOP)
            .distinct()
            .toArray();
    allReturn = fleet.stream().allMatch(kind -> kind.end() != Vehicle.LAST_STOP);
    fromStart = nearest(starts, roads::distance);
    toEnd = nearest(ends, (depot, site) -> roads.distance(site, depot));
    radius =
        roads instanceof ICrowFlight
            ? IntStream.range(0, penalty.length)
                .mapToDouble(site -> Math.min(fromStart[site], toEnd[site]))
                .toArray()
            : Dijkstra.from(
                penalty.length,
                network::isDepot,
                (near, far) -> ShortLegs.shorter(network.roads(), near, far));
    legs = new ShortLegs(network);
    hours = new Hours(network);
    drivable = drivable(legs, stops, hours);
    rate = fleet.stream().mapToDouble(Vehicle::distanceCost).min().orElseThrow();
  }

  /** A hopeless stop that must be served counts for nothing, as in the cost that a result shows. */
  public static double of(Network network, IntPredicate isHopeless) {
    return new RouteBound(network, isHopeless).compute();
  }

  private static double[] penalties(Network network, IntPredicate isHopeless) {
    double[] penalty = new double[network.sites().size()];
    for (int stop : network.stops()) {
      double own = network.onlyGives(stop) ? 0 : network.sites().get(stop).penalty();
      if (Double.isFinite(own)) {
        penalty[stop] = Math.max(penalty[stop], own);
      } else if (!isHopeless.test(stop)) {
        for (int site = stop;
            site != Site.AT_THE_START && !network.isDepot(site) && penalty[site] != own;
            site = network.sites().get(site).source()) {
          penalty[site] = own;
        }
      }
    }
    return penalty;
  }

  /** The short legs that the time windows allow. */
  private static int[] drivable(ShortLegs legs, int[] stops, Hours hours) {
    return Arrays.stream(stops)
        .flatMap(
            stop ->
                IntStream.range(stop * legs.width, (stop + 1) * legs.width)
                    .filter(leg -> !hours.clash(stop, legs.others[leg])))
        .toArray();
  }

  private double[] nearest(int[] depots, Dijkstra.ILegs leg) {
    double[] least = new double[network.sites().size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int depot : depots) {
      Arrays.setAll(least, site -> Math.min(least[site], leg.between(depot, site)));
    }
    return least;
  }

  private double compute() {
    int[] required =
        Arrays.stream(stops)
            .filter(stop -> penalty[stop] == Double.POSITIVE_INFINITY)
            .boxed()
            .sorted(Comparator.comparingDouble(stop -> -radius[stop]))
            .mapToInt(Integer::intValue)
            .toArray();
    FleetNeed need = new FleetNeed(network);
    double progress = 0;
    for (int stop : required) {
      int before = need.vehicles();
      need.add(stop);
      progress += (need.vehicles() - before) * radius[stop] * (allReturn ? 2 : 1);
    }
    int vehicles = Math.max(need.vehicles(), hours.vehicles(required, this::shortestLegTo));
    double best = 0;
    for (double share : SHARES) {
      best = Math.max(best, rate * (share * progress + waysHome(share, vehicles)) + tree(share));
    }
    return rounded(
        best + Arrays.stream(FleetNeed.sorted(network, Vehicle::fixedCost)).limit(vehicles).sum());
  }

  private double shortestLegTo(int stop) {
    return legs.width == 0
        ? fromStart[stop]
        : Math.min(fromStart[stop], legs.lengths[stop * legs.width]);
  }

  private double waysHome(double share, int vehicles) {
    return allReturn
        ? Arrays.stream(stops)
            .mapToDouble(stop -> toEnd[stop] - share * radius[stop])
            .sorted()
            .limit(vehicles)
            .sum()
        : 0;
  }

  /**
   * A stop hangs on the root if it comes first, if it is left out, or if its leg is not among the
   * short ones.
   */
  private double tree(double share) {
    // With rounding, a leg may make more progress than it is long.
    double slack = roads instanceof ICrowFlight straight ? 3 * straight.roundingError() : 0;
    SpanningTree tree = new SpanningTree(penalty.length + 1, stops.length * (legs.width + 1));
    for (int stop : stops) {
      int end = (stop + 1) * legs.width;
      double toRoot = fromStart[stop] - share * radius[stop];
      if (legs.width < stops.length - 1) {
        toRoot = Math.min(toRoot, (1 - share) * legs.lengths[end - 1] - share * slack);
      }
      tree.add(stop, penalty.length, Math.min(penalty[stop], rate * toRoot));
    }
    for (int leg : drivable) {
      int stop = leg / legs.width;
      tree.add(
          stop,
          legs.others[leg],
          rate * (legs.lengths[leg] - share * Math.abs(radius[stop] - radius[legs.others[leg]])));
    }
    return tree.weight();
  }

  /** Up where every plan costs whole numbers or tenths, and otherwise down. */
  private double rounded(double bound) {
    double safe = bound * (1 - 1e-9) - stops.length / Network.PARTS_OF_A_COST;
    boolean isWhole =
        network.vehicles().stream()
                .allMatch(kind -> kind.fixedCost() % 1 == 0 && kind.distanceCost() % 1 == 0)
            && network.sites().stream()
                .mapToDouble(Site::penalty)
                .filter(Double::isFinite)
                .allMatch(each -> each % 1 == 0);
    if (isWhole
        && roads instanceof StraightRoads straight
        && straight.rounding() != Rounding.EXACT) {
      double parts = straight.rounding() == Rounding.NEAREST ? 1 : 10;
      return Math.max(0, Math.ceil(safe * parts) / parts);
    }
    return Math.max(0, Math.floor(safe * SHOWN_PARTS) / SHOWN_PARTS);
  }
}
