package org.quench.problem.routing.internal.reasons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quench.api.component.Finding;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.route.checker.Checker;
import org.quench.route.model.Dispatch;
import org.quench.route.model.Phrases;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;

/** Why a stop cannot be served even by a vehicle that has nothing else to do. It is immutable. */
public final class Obstacles {
  private static final int MOST_DOUBTS = 50;

  /** In the order in which they are tested. */
  private enum Rule {
    DEPOT,
    LOAD,
    WINDOW,
    HOURS,
    RANGE
  }

  private record Obstacle(Rule rule, double excess, Supplier<String> sentence) {}

  private final Dispatch dispatch;
  private final Network network;
  private final List<Site> sites;
  private final Phrases phrases;
  private final Map<Integer, Supplier<String>> found = new TreeMap<>();

  public Obstacles(Dispatch dispatch) {
    this.dispatch = dispatch;
    network = dispatch.network();
    sites = network.sites();
    phrases = new Phrases(dispatch);
    ShortCuts none = ShortCuts.none(network);
    ShortCuts shortCuts = ShortCuts.of(network);
    for (int stop : network.stops()) {
      if (ofFleet(stop, none).isPresent()) {
        ofFleet(stop, shortCuts).ifPresent(obstacle -> found.put(stop, obstacle.sentence));
      }
    }
  }

  /** Whole sentences, if the stop is hopeless. */
  public Optional<String> of(int stop) {
    if (!found.containsKey(stop)) {
      return Optional.empty();
    }
    int source = sites.get(stop).source();
    return found.containsKey(source)
        ? Optional.of(
            "Its load comes from " + phrases.site(source) + ", which no vehicle can serve.")
        : Optional.ofNullable(found.get(stop)).map(Supplier::get);
  }

  public boolean bars(int stop) {
    return found.containsKey(stop);
  }

  public List<Finding> doubts() {
    List<Finding> doubts = new ArrayList<>();
    for (int stop : found.keySet()) {
      boolean isLast = doubts.size() == MOST_DOUBTS - 1 && found.size() > MOST_DOUBTS;
      doubts.add(
          Finding.at(
              dispatch.rows().get(stop),
              phrases.name(stop)
                  + " cannot be served. "
                  + of(stop).orElseThrow()
                  + (isLast
                      ? " Nor can "
                          + Quantities.format(found.size() - MOST_DOUBTS, "more stop")
                          + "."
                      : "")));
      if (isLast) {
        break;
      }
    }
    return doubts;
  }

  /** Whether a vehicle of this kind could serve it on a direct trip of its own. */
  boolean suits(int stop, int kind) {
    return of(chain(stop), network.vehicles().get(kind), "", ShortCuts.none(network)).isEmpty();
  }

  /** That of the vehicle which comes nearest to serving it, if none does. */
  private Optional<Obstacle> ofFleet(int stop, ShortCuts ways) {
    List<Integer> chain = chain(stop);
    List<Vehicle> fleet = network.vehicles();
    boolean suitsAll = fleet.stream().allMatch(vehicle -> ofLoading(chain, vehicle).isEmpty());
    List<Obstacle> obstacles = new ArrayList<>();
    for (Vehicle vehicle : fleet) {
      Optional<Obstacle> obstacle =
          of(chain, vehicle, suitsAll ? "No vehicle" : "No vehicle that can take its load", ways);
      if (obstacle.isEmpty()) {
        return obstacle;
      }
      obstacles.add(obstacle.get());
    }
    return obstacles.stream()
        .max(
            Comparator.comparing(Obstacle::rule).thenComparingDouble(obstacle -> -obstacle.excess));
  }

  /** The stop, after the stops that its load depends on. */
  private List<Integer> chain(int stop) {
    List<Integer> chain = new ArrayList<>();
    for (int site = stop;
        site != Site.AT_THE_START && !network.isDepot(site);
        site = sites.get(site).source()) {
      chain.add(site);
    }
    Collections.reverse(chain);
    return chain;
  }

  private Optional<Obstacle> of(
      List<Integer> chain, Vehicle vehicle, String nobody, ShortCuts ways) {
    return ofLoading(chain, vehicle)
        .or(() -> ofTime(chain, vehicle, nobody, ways))
        .or(() -> ofRange(chain, vehicle, nobody, ways));
  }

  private Optional<Obstacle> ofLoading(List<Integer> chain, Vehicle vehicle) {
    int home = sites.get(chain.get(0)).source();
    if (home != Site.AT_THE_START && home != vehicle.start()) {
      return obstacle(
          Rule.DEPOT,
          0,
          () -> "No vehicle starts at " + phrases.site(home) + ", where its load is.");
    }
    for (int stop : chain) {
      for (int each = 0; each < network.units(); each++) {
        int unit = each;
        double load = sites.get(stop).load()[unit];
        double capacity = vehicle.capacity()[unit];
        if (load > capacity + Checker.TOLERANCE) {
          return obstacle(
              Rule.LOAD,
              1 - capacity / load,
              () ->
                  "Its load of %s is more than %s holds: %s."
                      .formatted(
                          phrases.load(load, unit),
                          holder(vehicle, home, load, unit),
                          phrases.load(capacity, unit)));
        }
      }
    }
    return Optional.empty();
  }

  /** With several units, another vehicle may hold this one and fail at the next. */
  private String holder(Vehicle vehicle, int home, double load, int unit) {
    boolean isAboveAll =
        network.vehicles().stream()
            .filter(other -> home == Site.AT_THE_START || home == other.start())
            .allMatch(
                other ->
                    other.capacity()[unit] <= vehicle.capacity()[unit]
                        && other.capacity()[unit] < load);
    return isAboveAll
        ? "the largest vehicle" + (home == Site.AT_THE_START ? "" : " at " + phrases.name(home))
        : "the best suited vehicle, " + SafeText.quoted(vehicle.name()) + ",";
  }

  private Optional<Obstacle> ofTime(
      List<Integer> chain, Vehicle vehicle, String nobody, ShortCuts ways) {
    int last = vehicle.start();
    double time = Math.max(vehicle.open(), sites.get(last).open());
    for (int stop : chain) {
      Site site = sites.get(stop);
      double start = Math.max(site.open(), time + ways.time(last, stop, vehicle));
      String after = network.isDepot(last) ? "" : " after the pickup at " + phrases.name(last);
      if (start > site.close() + Checker.TOLERANCE) {
        return obstacle(
            Rule.WINDOW,
            start - site.close(),
            () ->
                "%s can reach it in time: the earliest arrival%s is %s, and it closes at %s."
                    .formatted(nobody, after, phrases.moment(start), phrases.moment(site.close())));
      } else if (start > vehicle.close() + Checker.TOLERANCE) {
        return obstacle(
            Rule.HOURS,
            start - vehicle.close(),
            () ->
                "%s can serve it within its hours: service%s begins at %s at the earliest, and they end at %s."
                    .formatted(
                        nobody, after, phrases.moment(start), phrases.moment(vehicle.close())));
      }
      time = start + site.service();
      last = stop;
    }
    if (vehicle.end() == Vehicle.LAST_STOP) {
      return Optional.empty();
    }
    double back =
        Math.max(sites.get(vehicle.end()).open(), time + ways.time(last, vehicle.end(), vehicle));
    double latest = Math.min(vehicle.close(), sites.get(vehicle.end()).close());
    return back <= latest + Checker.TOLERANCE
        ? Optional.empty()
        : obstacle(
            Rule.HOURS,
            back - latest,
            () ->
                "%s can get back in time: it reaches %s at %s at the earliest, and must be there by %s."
                    .formatted(
                        nobody,
                        phrases.name(vehicle.end()),
                        phrases.moment(back),
                        phrases.moment(latest)));
  }

  private Optional<Obstacle> ofRange(
      List<Integer> chain, Vehicle vehicle, String nobody, ShortCuts ways) {
    if (vehicle.range() == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    double out =
        IntStream.range(0, chain.size())
            .mapToDouble(
                leg ->
                    ways.distance(leg == 0 ? vehicle.start() : chain.get(leg - 1), chain.get(leg)))
            .sum();
    double length =
        out
            + (vehicle.end() == Vehicle.LAST_STOP
                ? 0
                : ways.distance(chain.get(chain.size() - 1), vehicle.end()));
    return length <= vehicle.range() + Checker.TOLERANCE
        ? Optional.empty()
        : obstacle(
            Rule.RANGE,
            length - vehicle.range(),
            () ->
                "%s may drive so far: the shortest route to it is %s long, and the limit is %s."
                    .formatted(
                        nobody, phrases.distance(length), phrases.distance(vehicle.range())));
  }

  private static Optional<Obstacle> obstacle(Rule rule, double excess, Supplier<String> sentence) {
    return Optional.of(new Obstacle(rule, excess, sentence));
  }
}
