package org.quench.route.checker;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quench.api.problem.Verdict;
import org.quench.io.BrokenRules;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.route.model.Dispatch;
import org.quench.route.model.GivenRoutes;
import org.quench.route.model.Phrases;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Trip;
import org.quench.space.route.Vehicle;

/** Drives each route stop by stop. It is used once. */
public final class Checker {
  public static final double TOLERANCE = 1e-6;

  /** A dispatcher must hear of each, and yet a terminal is no place for thousands. */
  private static final int MOST_MISSING_NAMED = 200;

  private final Network network;
  private final List<Site> sites;
  private final Phrases phrases;
  private final List<String> labels;
  private final BrokenRules broken = new BrokenRules();

  /** For each site, the number from 1 of the route that has served it, or 0. */
  private final int[] servedBy;

  private BigDecimal parts = BigDecimal.ZERO;

  private Checker(Dispatch dispatch, List<String> labels) {
    this.labels = labels;
    network = dispatch.network();
    sites = network.sites();
    phrases = new Phrases(dispatch);
    servedBy = new int[sites.size()];
  }

  /**
   * The verdict, whose value counts nothing for a stop that must be served and is not.
   *
   * @param reason why such a stop is left out, or nothing
   */
  public static Verdict check(Dispatch dispatch, List<Trip> trips, IntFunction<String> reason) {
    return new Checker(dispatch, List.of()).verdict(trips, reason);
  }

  /** The same for a file's routes, which go by its names for them. */
  public static Verdict check(Dispatch dispatch, GivenRoutes given, IntFunction<String> reason) {
    return new Checker(dispatch, given.labels()).verdict(given.trips(), reason);
  }

  /** The legs of a route, added from the first to the last. */
  public static double length(Network network, Trip trip) {
    Vehicle vehicle = network.vehicles().get(trip.vehicle());
    double length = 0;
    int last = vehicle.start();
    for (int site : way(vehicle, trip.stops())) {
      length += network.roads().distance(last, site);
      last = site;
    }
    return length;
  }

  private static int[] way(Vehicle vehicle, int[] stops) {
    return vehicle.end() == Vehicle.LAST_STOP || stops.length == 0
        ? stops
        : IntStream.concat(Arrays.stream(stops), IntStream.of(vehicle.end())).toArray();
  }

  private Verdict verdict(List<Trip> trips, IntFunction<String> reason) {
    int[] used = new int[network.vehicles().size()];
    for (int index = 0; index < trips.size(); index++) {
      Trip trip = trips.get(index);
      if (trip.stops().length > 0) {
        used[trip.vehicle()]++;
        drive(trip, index + 1);
      }
    }
    for (int kind = 0; kind < used.length; kind++) {
      int count = network.vehicles().get(kind).count();
      if (used[kind] > count) {
        String sentence =
            "%s routes need a vehicle%s, but the fleet has %s."
                .formatted(used[kind], used.length > 1 ? " " + phrases.vehicle(kind) : "", count);
        broken.add("overused vehicle", () -> sentence);
      }
    }
    List<String> rules = new ArrayList<>(broken.sentences());
    rules.addAll(leftOut(reason));
    return new Verdict(parts.doubleValue() / Network.PARTS_OF_A_COST, rules);
  }

  private List<String> leftOut(IntFunction<String> reason) {
    List<String> rules = new ArrayList<>();
    int missing = 0;
    for (int stop : network.stops()) {
      if (servedBy[stop] > 0 || network.onlyGives(stop)) {
        continue;
      } else if (Double.isFinite(sites.get(stop).penalty())) {
        charge(sites.get(stop).penalty());
      } else if (missing++ < MOST_MISSING_NAMED) {
        rules.add((phrases.site(stop) + " is not served. " + reason.apply(stop)).strip());
      }
    }
    if (missing > MOST_MISSING_NAMED) {
      rules.add(
          "... and " + Quantities.format(missing - MOST_MISSING_NAMED, "more unserved stop") + ".");
    }
    return rules;
  }

  private void drive(Trip trip, int number) {
    Vehicle vehicle = network.vehicles().get(trip.vehicle());
    String route =
        route(number)
            + (labels.isEmpty() && network.vehicles().size() > 1
                ? " (" + phrases.vehicle(trip.vehicle()) + ")"
                : "");
    for (int stop : trip.stops()) {
      visit(stop, vehicle, number, route);
    }
    for (int unit = 0; unit < network.units(); unit++) {
      weigh(trip.stops(), vehicle, unit, route);
    }
    time(trip.stops(), vehicle, route);
    double length = length(network, trip);
    if (length > vehicle.range() + TOLERANCE) {
      broken.add(
          "long route",
          () ->
              "%s is %s long, but the limit is %s."
                  .formatted(route, phrases.distance(length), phrases.distance(vehicle.range())));
    }
    charge(vehicle.fixedCost() + vehicle.distanceCost() * length);
  }

  private String route(int number) {
    return labels.isEmpty() ? "route " + number : SafeText.quoted(labels.get(number - 1));
  }

  private void visit(int stop, Vehicle vehicle, int number, String route) {
    int source = sites.get(stop).source();
    if (network.isDepot(stop)) {
      broken.add(
          "visit to a depot",
          () ->
              "%s calls at %s, where vehicles only start or end."
                  .formatted(route, phrases.site(stop)));
    } else if (servedBy[stop] > 0) {
      broken.add(
          "repeated stop",
          () ->
              "%s serves %s, which %s has served already."
                  .formatted(route, phrases.site(stop), route(servedBy[stop])));
    } else if (source != Site.AT_THE_START
        && source != vehicle.start()
        && (network.isDepot(source) || servedBy[source] != number)) {
      broken.add(
          "missed pickup",
          () ->
              "%s reaches %s without its load, which is picked up at %s."
                  .formatted(route, phrases.site(stop), phrases.site(source)));
    }
    servedBy[stop] = number;
  }

  private void weigh(int[] stops, Vehicle vehicle, int unit, String route) {
    Map<Integer, Double> taken = new HashMap<>();
    for (int stop : stops) {
      int source = sites.get(stop).source();
      taken.merge(
          source == Site.AT_THE_START ? vehicle.start() : source,
          sites.get(stop).load()[unit],
          Double::sum);
    }
    double aboard = taken.getOrDefault(vehicle.start(), 0.0);
    for (int stop : stops) {
      if (aboard > vehicle.capacity()[unit] + TOLERANCE) {
        String load = phrases.load(aboard, unit);
        broken.add(
            "overloaded route",
            () ->
                "%s carries %s on the way to %s, but holds %s."
                    .formatted(
                        route,
                        load,
                        phrases.site(stop),
                        phrases.load(vehicle.capacity()[unit], unit)));
        return;
      }
      aboard +=
          (network.isDepot(stop) ? 0 : taken.getOrDefault(stop, 0.0))
              - sites.get(stop).load()[unit];
    }
  }

  private void time(int[] stops, Vehicle vehicle, String route) {
    int last = vehicle.start();
    double time = Math.max(vehicle.open(), sites.get(last).open());
    for (int next : way(vehicle, stops)) {
      Site site = sites.get(next);
      double given = network.roads().duration(last, next);
      double start =
          Math.max(
              site.open(),
              time
                  + (Double.isNaN(given)
                      ? network.roads().distance(last, next) / vehicle.speed()
                      : given));
      if (start > site.close() + TOLERANCE) {
        broken.add(
            "late stop",
            () ->
                "%s reaches %s at %s, but that closes at %s."
                    .formatted(
                        route,
                        phrases.site(next),
                        phrases.moment(start),
                        phrases.moment(site.close())));
      } else if (start > vehicle.close() + TOLERANCE) {
        broken.add(
            "overlong day",
            () ->
                "%s is at %s at %s, but its hours end at %s."
                    .formatted(
                        route,
                        phrases.site(next),
                        phrases.moment(start),
                        phrases.moment(vehicle.close())));
        return;
      }
      time = start + site.service();
      last = next;
    }
  }

  private void charge(double cost) {
    parts = parts.add(new BigDecimal(Math.rint(cost * Network.PARTS_OF_A_COST)));
  }
}
