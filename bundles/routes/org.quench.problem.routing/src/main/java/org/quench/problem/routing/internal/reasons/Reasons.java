package org.quench.problem.routing.internal.reasons;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quench.route.checker.Checker;
import org.quench.route.model.Dispatch;
import org.quench.route.model.Phrases;
import org.quench.route.model.RoutePlan;
import org.quench.space.route.Insertion;
import org.quench.space.route.Network;
import org.quench.space.route.Route;
import org.quench.space.route.Routing;
import org.quench.space.route.Site;
import org.quench.space.route.Terrain;

/**
 * Says why a plan leaves a stop out. It tries the stop on the plan's routes, and takes it off
 * again.
 */
public final class Reasons {
  private final Network network;
  private final Phrases phrases;
  private final Routing routing;
  private final Obstacles obstacles;

  public Reasons(Dispatch dispatch, Routing routing, Obstacles obstacles) {
    this.routing = routing;
    this.obstacles = obstacles;
    network = dispatch.network();
    phrases = new Phrases(dispatch);
  }

  public synchronized List<RoutePlan.Unserved> unserved() {
    return Arrays.stream(network.stops())
        .filter(stop -> routing.routeOf(stop) == Terrain.NONE)
        .mapToObj(
            stop ->
                new RoutePlan.Unserved(
                    stop,
                    of(stop),
                    !network.onlyGives(stop)
                        && network.sites().get(stop).penalty() == Double.POSITIVE_INFINITY))
        .toList();
  }

  /** Whole sentences, for a stop that is on no route. */
  public synchronized String of(int stop) {
    return obstacles.of(stop).orElseGet(() -> inThisPlan(stop));
  }

  private String inThisPlan(int stop) {
    int source = routing.terrain.source[stop];
    if (network.onlyGives(stop)) {
      return "It only gives loads to stops that are left out.";
    } else if (source != Terrain.NONE
        && !routing.terrain.isPickup[source]
        && routing.routeOf(source) == Terrain.NONE) {
      return "Its load comes from " + phrases.site(source) + ", which is left out.";
    }
    OptionalDouble price = priceOfServing(stop);
    double penalty = network.sites().get(stop).penalty();
    if (price.isPresent()) {
      String added = Phrases.number(price.getAsDouble());
      return penalty <= price.getAsDouble() + Checker.TOLERANCE
          ? "Its penalty of %s is %s the %s that serving it would add."
              .formatted(
                  Phrases.number(penalty),
                  Phrases.number(penalty).equals(added) ? "as much as" : "less than",
                  added)
          : "The search ended before it gave it a place, which would add "
              + added
              + ". Search for longer.";
    } else if (source != Terrain.NONE && routing.routeOf(source) != Terrain.NONE) {
      return "The vehicle that calls at "
          + phrases.site(source)
          + ", where its load is, has no room or no time left for it.";
    }
    return busyFleet(stop);
  }

  private OptionalDouble priceOfServing(int stop) {
    Insertion insertion = new Insertion(routing);
    insertion.begin(stop, Double.POSITIVE_INFINITY);
    for (int index = 0; index < routing.used.size(); index++) {
      insertion.consider(routing.routes[routing.used.get(index)]);
    }
    insertion.considerNewRoutes();
    double before = routing.cost();
    double penalty = network.sites().get(stop).penalty();
    routing.beginTrial();
    OptionalDouble price =
        insertion.make()
            ? OptionalDouble.of(routing.cost() - before + (Double.isFinite(penalty) ? penalty : 0))
            : OptionalDouble.empty();
    routing.undoTrial();
    return price;
  }

  private String busyFleet(int stop) {
    Site site = network.sites().get(stop);
    Set<Integer> kinds =
        IntStream.range(0, network.vehicles().size())
            .filter(kind -> obstacles.suits(stop, kind))
            .boxed()
            .collect(Collectors.toSet());
    List<Route> able =
        IntStream.range(0, routing.used.size())
            .mapToObj(index -> routing.routes[routing.used.get(index)])
            .filter(route -> kinds.contains(route.kind))
            .toList();
    if (able.isEmpty()) {
      return "No vehicle can serve it on a direct trip, and no route has a place for it on its way.";
    }
    String subject =
        able.size() == 1
            ? "The one vehicle that could serve it "
            : "The " + able.size() + " vehicles that could serve it ";
    boolean isLoadedAtStart = routing.terrain.source[stop] == Terrain.NONE;
    for (int each = 0; isLoadedAtStart && each < network.units(); each++) {
      int unit = each;
      double room = able.stream().mapToDouble(route -> room(route, unit)).max().orElseThrow();
      if (room + Checker.TOLERANCE < site.load()[unit]) {
        return subject
            + "%s full: its load is %s, and the most room left is %s."
                .formatted(
                    able.size() == 1 ? "is" : "are",
                    phrases.load(site.load()[unit], unit),
                    phrases.load(room, unit));
      }
    }
    boolean hasRange = able.stream().anyMatch(route -> Double.isFinite(route.vehicle.range()));
    return subject
        + (able.size() == 1 ? "has" : "have")
        + " too little room or "
        + (hasRange ? "range" : "time")
        + " left"
        + (Double.isFinite(site.close())
            ? " to be there by " + phrases.moment(site.close()) + "."
            : " for it.");
  }

  /** As it leaves its depot. */
  private double room(Route route, int unit) {
    double room = route.vehicle.capacity()[unit];
    for (int position = 1; position <= route.size(); position++) {
      room -=
          routing.terrain.source[route.stop(position)] == Terrain.NONE
              ? network.sites().get(route.stop(position)).load()[unit]
              : 0;
    }
    return Math.max(0, room);
  }
}
