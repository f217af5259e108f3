package org.quench.operator.strings.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quench.space.route.Site;
import org.quench.space.route.Terrain;
import org.quench.space.route.Vehicle;

/** The orders in which requests are put back, each drawn as often as it is listed. */
final class Orderings {
  private final Terrain terrain;
  private final double[][] keys;
  private final double[] depths;

  Orderings(Terrain terrain) {
    this.terrain = terrain;
    List<Site> sites = terrain.network.sites();
    List<Vehicle> vehicles = terrain.network.vehicles();
    int[] depots = vehicles.stream().mapToInt(Vehicle::start).distinct().toArray();
    double[] largest = new double[terrain.network.units()];
    Arrays.setAll(
        largest,
        unit ->
            Double.MIN_NORMAL
                + sites.stream().mapToDouble(site -> site.load()[unit]).max().orElse(0));
    double[] random = new double[0];
    double[] heavy =
        sites.stream()
            .mapToDouble(
                site ->
                    -IntStream.range(0, largest.length)
                        .mapToDouble(unit -> site.load()[unit] / largest[unit])
                        .sum())
            .toArray();
    double[] near =
        IntStream.range(0, sites.size())
            .mapToDouble(
                site ->
                    Arrays.stream(depots)
                        .mapToDouble(depot -> terrain.distance(depot, site))
                        .min()
                        .orElse(0))
            .toArray();
    double[] far = Arrays.stream(near).map(distance -> -distance).toArray();
    List<double[]> all =
        new ArrayList<>(
            List.of(random, random, random, random, heavy, heavy, heavy, heavy, far, far, near));
    if (sites.stream().mapToDouble(Site::close).distinct().count() > 2) {
      double[] narrow = sites.stream().mapToDouble(site -> site.close() - site.open()).toArray();
      double[] early = sites.stream().mapToDouble(Site::open).toArray();
      double[] late = sites.stream().mapToDouble(site -> -site.close()).toArray();
      all.addAll(List.of(narrow, narrow, early, late));
    }
    keys = all.toArray(double[][]::new);
    depths = Arrays.stream(terrain.depth).asDoubleStream().toArray();
  }

  /** Ties fall at random, and a stop comes after its source. */
  void sort(int[] requests, int count, RandomGenerator random) {
    for (int index = 1; index < count; index++) {
      int other = random.nextInt(index + 1);
      int request = requests[index];
      requests[index] = requests[other];
      requests[other] = request;
    }
    double[] key = keys[random.nextInt(keys.length)];
    if (key.length > 0) {
      sortBy(key, requests, count);
    }
    if (terrain.hasChains) {
      sortBy(depths, requests, count);
    }
  }

  private static void sortBy(double[] key, int[] requests, int count) {
    for (int index = 1; index < count; index++) {
      int request = requests[index];
      int place = index;
      for (; place > 0 && key[requests[place - 1]] > key[request]; place--) {
        requests[place] = requests[place - 1];
      }
      requests[place] = request;
    }
  }
}
