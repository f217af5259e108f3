package org.quench.space.route;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quench.space.tour.Lazy;

/**
 * A network in flat arrays by site, as a search reads it. All threads share it, and nobody changes
 * it.
 */
public final class Terrain {
  public static final int NONE = -1;

  private static final int MOST_SITES_IN_A_MATRIX = 1500;

  /** A larger matrix does not stay in the cache. */
  private static final int MOST_FOR_QUICK_ROADS = 400;

  private static final double[] NO_ROW = {};

  public final Network network;
  public final int[] stops;

  /** The stops whose absence costs something, each after its source. */
  public final int[] requests;

  /** The stop that gives a stop its load, or {@link #NONE}. */
  public final int[] source;

  /**
   * The first of a stop's chain of sources, or the stop itself. All with one root share a route.
   */
  public final int[] root;

  public final int[] depth;

  /** A stop that is there only for its receivers, and comes and goes with them. */
  public final boolean[] isPickup;

  /** What leaving out a stop costs, and what that costs with all who get loads from it. */
  public final double[] penalty;

  public final double[] worth;

  public final boolean isTimed;
  public final boolean hasPickups;
  public final boolean hasChains;
  public final boolean isSymmetric;

  /**
   * More than any plan costs: what the objective adds for a stop that must be served and is not.
   */
  public final double priceOfMissing;

  /** A site at no distance from any, where routes end that end at their last stop. */
  final int nowhere;

  /** The depot that a stop's load comes from, or {@link #NONE} for any. */
  final int[] home;

  final int[][] receivers;
  final int units;
  final double[] loads;
  final double[] open;
  final double[] close;
  final double[] service;

  /** No new route for a stop costs less. */
  final double[] leastAlone;

  private final IRoads roads;
  private final boolean hasDurations;
  private final double[][] matrix;
  private final Lazy<int[][]> neighbours;

  Terrain(Network network) {
    this.network = network;
    List<Site> sites = network.sites();
    roads = network.roads();
    hasDurations = roads.hasDurations();
    isSymmetric = roads.isSymmetric();
    nowhere = sites.size();
    stops = network.stops();
    units = network.units();
    loads = sites.stream().flatMapToDouble(site -> Arrays.stream(site.load())).toArray();
    open = sites.stream().mapToDouble(Site::open).toArray();
    close = sites.stream().mapToDouble(Site::close).toArray();
    service = sites.stream().mapToDouble(Site::service).toArray();
    source = sources(false);
    home = sources(true);
    Supplies supplies = new Supplies(source);
    root = supplies.root;
    depth = supplies.depth;
    receivers = supplies.receivers;
    isPickup = new boolean[nowhere];
    penalty = new double[nowhere];
    for (int stop : stops) {
      isPickup[stop] = network.onlyGives(stop) && source[stop] == NONE && home[stop] == NONE;
      penalty[stop] = network.onlyGives(stop) ? 0 : sites.get(stop).penalty();
    }
    requests =
        Arrays.stream(supplies.order)
            .filter(site -> !network.isDepot(site) && !isPickup[site])
            .toArray();
    worth = supplies.summed(penalty);
    hasPickups = Arrays.stream(source).anyMatch(site -> site != NONE);
    hasChains = Arrays.stream(source).anyMatch(site -> site != NONE && !isPickup[site]);
    isTimed =
        Arrays.stream(close).anyMatch(Double::isFinite)
            || network.vehicles().stream().anyMatch(vehicle -> Double.isFinite(vehicle.close()));
    matrix =
        nowhere > (roads.isQuick() ? MOST_FOR_QUICK_ROADS : MOST_SITES_IN_A_MATRIX)
            ? new double[0][]
            : IntStream.range(0, nowhere).mapToObj(this::row).toArray(double[][]::new);
    leastAlone = IntStream.range(0, nowhere).mapToDouble(this::cheapestWayThrough).toArray();
    neighbours = new Lazy<>(() -> Nearness.lists(this));
    priceOfMissing = 1 + Math.ceil(dearestPlan());
  }

  public double distance(int from, int to) {
    return matrix.length > 0 ? matrix[from][to] : to == nowhere ? 0 : roads.distance(from, to);
  }

  /** What a stop receives of the first unit. */
  public double firstLoad(int stop) {
    return units == 0 ? 0 : loads[stop * units];
  }

  /** The distances from a site, or nothing if there is no matrix. */
  double[] distancesFrom(int site) {
    return matrix.length > 0 ? matrix[site] : NO_ROW;
  }

  /** For each stop, the nearest others, the nearest first. */
  public int[][] neighbours() {
    return neighbours.get();
  }

  /** How long a leg of this length takes, at a pace of so much time for each distance. */
  double duration(int from, int to, double length, double pace) {
    double given = hasDurations && to != nowhere ? roads.duration(from, to) : Double.NaN;
    return Double.isNaN(given) ? length * pace : given;
  }

  private double cheapestWayThrough(int site) {
    return network.vehicles().stream()
        .mapToDouble(
            vehicle ->
                vehicle.fixedCost()
                    + (source[site] != NONE
                        ? 0
                        : vehicle.distanceCost()
                            * (distance(vehicle.start(), site)
                                + (vehicle.end() == Vehicle.LAST_STOP
                                    ? 0
                                    : distance(site, vehicle.end())))))
        .min()
        .orElseThrow();
  }

  private int[] sources(boolean depots) {
    int[] sources = new int[nowhere];
    Arrays.fill(sources, NONE);
    for (int stop : stops) {
      int giver = network.sites().get(stop).source();
      sources[stop] = giver != Site.AT_THE_START && network.isDepot(giver) == depots ? giver : NONE;
    }
    return sources;
  }

  private double[] row(int from) {
    double[] row = new double[nowhere + 1];
    for (int to = 0; to < nowhere; to++) {
      row[to] = roads.distance(from, to);
    }
    return row;
  }

  /** Without a matrix it trusts that no leg is longer than the way through the first site. */
  private double dearestPlan() {
    double longest =
        matrix.length > 0
            ? Arrays.stream(matrix).flatMapToDouble(Arrays::stream).max().orElse(0)
            : IntStream.range(0, nowhere)
                .mapToDouble(site -> distance(0, site) + distance(site, 0))
                .max()
                .orElse(0);
    double dearestVisit =
        network.vehicles().stream()
            .mapToDouble(vehicle -> vehicle.fixedCost() + 2 * longest * vehicle.distanceCost())
            .max()
            .orElse(0);
    return stops.length * dearestVisit + Arrays.stream(penalty).filter(Double::isFinite).sum();
  }
}
