package org.quench.space.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.quench.space.permutation.scratch.IndexSet;

/**
 * All routes, as one thread changes them. The changes since {@link #beginTrial} can be taken back.
 */
public final class Routing {
  public final Terrain terrain;

  /** One for each vehicle. Those of a kind lie side by side. */
  public final Route[] routes;

  /** The open routes that have stops, and for each kind those that have none. */
  public final IndexSet used;

  public final IndexSet[] spare;

  /** The requests that are on no route, and that this thread may serve. */
  public final IndexSet absent;

  /** The routes that the trial has changed. */
  public final IndexSet touched;

  private final int[] routeOf;
  private final List<Route> backups = new ArrayList<>();
  private final IndexSet moved;
  private final int[] formerRouteOf;
  private boolean isOnTrial;
  private double cost;
  private double formerCost;
  private int missing;
  private int formerMissing;

  public Routing(RouteSpace space) {
    terrain = space.terrain();
    routeOf = new int[terrain.nowhere];
    formerRouteOf = new int[routeOf.length];
    spare = new IndexSet[terrain.network.vehicles().size()];
    List<Route> all = new ArrayList<>();
    for (int kind = 0; kind < spare.length; kind++) {
      int end = all.size() + space.vehicles(kind);
      spare[kind] = new IndexSet(all.size(), end);
      while (all.size() < end) {
        all.add(new Route(terrain, routeOf, all.size(), kind));
      }
    }
    routes = all.toArray(Route[]::new);
    used = new IndexSet(0, routes.length);
    touched = new IndexSet(0, routes.length);
    absent = new IndexSet(0, routeOf.length);
    moved = new IndexSet(0, routeOf.length);
    clear();
  }

  /** Empties and opens every route. */
  public void clear() {
    Arrays.fill(routeOf, Terrain.NONE);
    for (Route route : routes) {
      if (route.size > 0) {
        route.set(routeOf, 0, 0);
      }
    }
    open(slot -> true, stop -> true);
  }

  /** Confines all changes to these routes and absent requests, and ends a trial. */
  public void open(IntPredicate slots, IntPredicate requests) {
    isOnTrial = false;
    used.clear();
    absent.clear();
    Arrays.stream(spare).forEach(IndexSet::clear);
    cost = 0;
    missing = 0;
    for (Route route : routes) {
      route.isOpen = slots.test(route.slot);
      cost += route.cost();
      if (route.isOpen) {
        (route.size > 0 ? used : spare[route.kind]).add(route.slot);
      }
    }
    for (int request : terrain.requests) {
      if (routeOf[request] == Terrain.NONE) {
        charge(request, 1);
        if (requests.test(request)) {
          absent.add(request);
        }
      }
    }
  }

  /** The slot of a stop's route, or {@link Terrain#NONE}. */
  public int routeOf(int stop) {
    return routeOf[stop];
  }

  /** The routes' costs and the penalties. */
  public double cost() {
    return cost;
  }

  /** How many stops are left out although they must be served. */
  public int missing() {
    return missing;
  }

  /** By how much the trial has raised the {@link #cost}. */
  public double addedCost() {
    return cost - formerCost;
  }

  /** How many more are {@link #missing} than before the trial. */
  public int addedMissing() {
    return missing - formerMissing;
  }

  public void beginTrial() {
    isOnTrial = true;
    touched.clear();
    moved.clear();
    formerCost = cost;
    formerMissing = missing;
  }

  public void undoTrial() {
    for (int index = 0; index < moved.size(); index++) {
      int stop = moved.get(index);
      routeOf[stop] = formerRouteOf[stop];
      list(stop);
    }
    for (int index = 0; index < touched.size(); index++) {
      Route route = routes[touched.get(index)];
      route.copy(backups.get(index));
      list(route);
    }
    cost = formerCost;
    missing = formerMissing;
  }

  public void insert(Route route, int after, int stop) {
    boolean wasEmpty = route.size == 0;
    change(route);
    move(stop, route.slot);
    route.insert(after, stop);
    cost += route.cost();
    if (wasEmpty) {
      list(route);
    }
  }

  /**
   * Takes a stop off its route, with all who get loads from it, and a pickup that nobody needs any
   * more. The route must then {@link #closeGaps}.
   *
   * @param lifted gets the requests among them
   */
  public void lift(int stop, IndexSet lifted) {
    if (routeOf[stop] == Terrain.NONE) {
      return;
    }
    move(stop, Terrain.NONE);
    if (!terrain.isPickup[stop]) {
      lifted.add(stop);
    }
    if (terrain.hasPickups) {
      for (int receiver : terrain.receivers[stop]) {
        lift(receiver, lifted);
      }
      int source = terrain.source[stop];
      if (source != Terrain.NONE && terrain.isPickup[source] && !isNeeded(source)) {
        lift(source, lifted);
      }
    }
  }

  /** False if the route now breaks a limit. */
  public boolean closeGaps(Route route) {
    change(route);
    return settled(route, route.closeGaps());
  }

  /**
   * Gives a route these stops, each after its source. Its former stops that no other route has
   * taken become absent.
   *
   * @return false if it now breaks a limit
   */
  public boolean assign(Route route, int[] stops, int from, int count) {
    change(route);
    for (int position = 1; position <= route.size; position++) {
      if (routeOf[route.sites[position]] == route.slot) {
        move(route.sites[position], Terrain.NONE);
      }
    }
    boolean isAtHome = true;
    for (int index = from; index < from + count; index++) {
      move(stops[index], route.slot);
      isAtHome &=
          terrain.home[stops[index]] == Terrain.NONE
              || terrain.home[stops[index]] == route.vehicle.start();
    }
    return settled(route, route.set(stops, from, count)) && isAtHome;
  }

  /** The routes that have stops, open or not. */
  public List<Trip> trips() {
    List<Trip> trips = new ArrayList<>();
    for (Route route : routes) {
      if (route.size > 0) {
        trips.add(new Trip(route.kind, route.stops()));
      }
    }
    return trips;
  }

  private boolean isNeeded(int pickup) {
    for (int receiver : terrain.receivers[pickup]) {
      if (routeOf[receiver] != Terrain.NONE) {
        return true;
      }
    }
    return false;
  }

  private void change(Route route) {
    if (isOnTrial && touched.add(route.slot)) {
      if (backups.size() < touched.size()) {
        backups.add(new Route(terrain, routeOf, route.slot, route.kind));
      }
      backups.get(touched.size() - 1).copy(route);
    }
    cost -= route.cost();
  }

  private boolean settled(Route route, boolean isSound) {
    cost += route.cost();
    list(route);
    return isSound;
  }

  private void move(int stop, int slot) {
    int former = routeOf[stop];
    if (isOnTrial && moved.add(stop)) {
      formerRouteOf[stop] = former;
    }
    routeOf[stop] = slot;
    if (former == Terrain.NONE || slot == Terrain.NONE) {
      charge(stop, slot == Terrain.NONE ? 1 : -1);
      list(stop);
    }
  }

  private void charge(int stop, int times) {
    if (terrain.penalty[stop] == Double.POSITIVE_INFINITY) {
      missing += times;
    } else {
      cost += times * terrain.penalty[stop];
    }
  }

  private void list(int stop) {
    if (routeOf[stop] != Terrain.NONE) {
      absent.remove(stop);
    } else if (!terrain.isPickup[stop]) {
      absent.add(stop);
    }
  }

  private void list(Route route) {
    (route.size > 0 ? used : spare[route.kind]).add(route.slot);
    (route.size > 0 ? spare[route.kind] : used).remove(route.slot);
  }
}
