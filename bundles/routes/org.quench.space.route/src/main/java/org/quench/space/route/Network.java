package org.quench.space.route;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A routing instance, with at least one vehicle and one stop. The sites where vehicles start or end
 * are depots, and the others are stops. No stop is its own source, however indirectly. No load,
 * cost or duration is negative.
 */
public final class Network {
  /**
   * The cost of each route, and each penalty, is rounded to a whole number of these parts before
   * they are added.
   */
  public static final double PARTS_OF_A_COST = 1e6;

  private final List<Site> sites;
  private final List<Vehicle> vehicles;
  private final IRoads roads;
  private final boolean[] isDepot;
  private final boolean[] isSource;

  public Network(List<Site> sites, List<Vehicle> vehicles, IRoads roads) {
    this.sites = List.copyOf(sites);
    this.vehicles = List.copyOf(vehicles);
    this.roads = roads;
    isDepot = new boolean[sites.size()];
    isSource = new boolean[sites.size()];
    for (Vehicle vehicle : vehicles) {
      isDepot[vehicle.start()] = true;
      if (vehicle.end() != Vehicle.LAST_STOP) {
        isDepot[vehicle.end()] = true;
      }
    }
    for (int stop : stops()) {
      if (sites.get(stop).source() != Site.AT_THE_START) {
        isSource[sites.get(stop).source()] = true;
      }
    }
  }

  public List<Site> sites() {
    return sites;
  }

  public List<Vehicle> vehicles() {
    return vehicles;
  }

  public IRoads roads() {
    return roads;
  }

  /** How many kinds of load there are, such as weight and pallets. */
  public int units() {
    return vehicles.get(0).capacity().length;
  }

  public boolean isDepot(int site) {
    return isDepot[site];
  }

  /**
   * Whether it is a stop that only gives loads to others. It is left out with them, at no cost of
   * its own.
   */
  public boolean onlyGives(int site) {
    return isSource[site] && !isDepot[site] && !sites.get(site).hasLoad();
  }

  /** The sites that are no depots, in ascending order. */
  public int[] stops() {
    return IntStream.range(0, sites.size()).filter(site -> !isDepot[site]).toArray();
  }
}
