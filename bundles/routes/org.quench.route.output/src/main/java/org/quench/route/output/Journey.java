package org.quench.route.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Trip;
import org.quench.space.route.Vehicle;

/**
 * A route as its driver meets it. The vehicle leaves as early as it can, and waits where it is
 * early.
 */
final class Journey {
  /**
   * A halt at a stop or a depot. Loads are by unit.
   *
   * @param leg the distance from the halt before
   * @param receivers the stops whose loads are picked up here, unless it is the start
   * @param onBoard when it leaves
   */
  record Halt(
      int site,
      double leg,
      double arrival,
      double start,
      double departure,
      double[] delivered,
      double[] pickedUp,
      List<Integer> receivers,
      double[] onBoard) {}

  final String label;
  final Vehicle vehicle;
  final int stops;

  /** From its start to its end. */
  final List<Halt> halts = new ArrayList<>();

  private final Network network;
  private final Map<Integer, List<Integer>> receivers = new HashMap<>();

  Journey(Network network, Trip trip, String label) {
    this.network = network;
    this.label = label;
    vehicle = network.vehicles().get(trip.vehicle());
    stops = trip.stops().length;
    for (int stop : trip.stops()) {
      int source = site(stop).source();
      receivers
          .computeIfAbsent(
              source == Site.AT_THE_START ? vehicle.start() : source, key -> new ArrayList<>())
          .add(stop);
    }
    double[] loaded = loadOf(receivers.getOrDefault(vehicle.start(), List.of()));
    double time = Math.max(vehicle.open(), site(vehicle.start()).open());
    halts.add(
        new Halt(
            vehicle.start(), 0, time, time, time, loadOf(List.of()), loaded, List.of(), loaded));
    IntStream.of(trip.stops()).forEach(this::driveTo);
    if (vehicle.end() != Vehicle.LAST_STOP) {
      driveTo(vehicle.end());
    }
  }

  private void driveTo(int site) {
    Halt before = last();
    double leg = network.roads().distance(before.site, site);
    double given = network.roads().duration(before.site, site);
    double arrival = before.departure + (Double.isNaN(given) ? leg / vehicle.speed() : given);
    double start = Math.max(arrival, site(site).open());
    boolean isStop = !network.isDepot(site);
    List<Integer> supplied = isStop ? receivers.getOrDefault(site, List.of()) : List.of();
    double[] delivered = loadOf(isStop ? List.of(site) : List.of());
    double[] pickedUp = loadOf(supplied);
    double[] onBoard = new double[delivered.length];
    Arrays.setAll(onBoard, unit -> before.onBoard[unit] - delivered[unit] + pickedUp[unit]);
    halts.add(
        new Halt(
            site,
            leg,
            arrival,
            start,
            start + (isStop ? site(site).service() : 0),
            delivered,
            pickedUp,
            supplied,
            onBoard));
  }

  private double[] loadOf(List<Integer> sites) {
    double[] sum = new double[network.units()];
    for (int site : sites) {
      Arrays.setAll(sum, unit -> sum[unit] + site(site).load()[unit]);
    }
    return sum;
  }

  private Site site(int index) {
    return network.sites().get(index);
  }

  private Halt last() {
    return halts.get(halts.size() - 1);
  }

  double departure() {
    return halts.get(0).departure;
  }

  /**
   * It spares the wait at the first stop, changes no later time, and is within the depot's hours.
   */
  double latestDeparture() {
    double wait = stops == 0 ? 0 : halts.get(1).start - halts.get(1).arrival;
    return Math.max(departure(), Math.min(departure() + wait, site(vehicle.start()).close()));
  }

  double end() {
    return last().departure;
  }

  double timeOnTheRoad() {
    return end() - latestDeparture();
  }

  double distance() {
    return halts.stream().mapToDouble(Halt::leg).sum();
  }

  double cost() {
    return vehicle.fixedCost() + vehicle.distanceCost() * distance();
  }

  double mostOnBoard(int unit) {
    return halts.stream().mapToDouble(halt -> halt.onBoard[unit]).max().orElse(0);
  }
}
