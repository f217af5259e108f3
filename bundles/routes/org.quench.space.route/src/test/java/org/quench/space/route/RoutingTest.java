package org.quench.space.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quench.space.permutation.scratch.IndexSet;
import org.quench.space.tour.Places;

/** Holds the quick changes of routes against routes that are worked out anew. */
class RoutingTest {
  private static final int SITES = 20;
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final SplittableRandom random = new SplittableRandom(1);

  /** Streets on a grid, where going up costs extra. */
  private record Hill(int[] x, int[] y, int climb) implements IRoads {
    @Override
    public double distance(int from, int to) {
      return Math.abs(x[to] - x[from])
          + Math.abs(y[to] - y[from])
          + climb * Math.max(0, y[to] - y[from]);
    }

    @Override
    public boolean isSymmetric() {
      return climb == 0;
    }

    @Override
    public Optional<Places> layout() {
      return Optional.empty();
    }
  }

  @Test
  void anInsertionIsTheCheapestThatFitsAndIsUndoneExactly() {
    int served = 0;
    int refused = 0;
    for (int round = 0; round < 40; round++) {
      RouteSpace space = new RouteSpace(network(round % 2 == 0, round % 4 < 2));
      Routing routing = new Routing(space);
      Routing plain = new Routing(space);
      Insertion insertion = new Insertion(routing);
      for (int step = 0; step < 100; step++) {
        List<Object> before = state(routing);
        routing.beginTrial();
        int request = routing.terrain.requests[random.nextInt(routing.terrain.requests.length)];
        if (routing.absent.contains(request)) {
          Route route = routing.routes[random.nextInt(routing.routes.length)];
          double cheapest = cheapest(routing, plain, route, request);
          insertion.begin(request, NO_LIMIT);
          insertion.consider(route);
          assertThat(insertion.make() ? route.cost() : NO_LIMIT).isEqualTo(cheapest);
          served += insertion.hasPlace() ? 1 : 0;
          refused += insertion.hasPlace() ? 0 : 1;
        } else if (random.nextBoolean()) {
          Route route = routing.routes[routing.routeOf(request)];
          routing.lift(request, new IndexSet(0, SITES));
          assertThat(routing.closeGaps(route)).isTrue();
        }
        assertAddsUp(routing, plain);
        if (random.nextInt(4) == 0) {
          routing.undoTrial();
          assertThat(state(routing)).isEqualTo(before);
        }
      }
    }
    assertThat(Math.min(served, refused)).isGreaterThan(500);
  }

  private static void assertAddsUp(Routing routing, Routing plain) {
    plain.clear();
    for (Route route : routing.routes) {
      assertThat(plain.assign(plain.routes[route.slot], route.stops(), 0, route.size)).isTrue();
    }
    assertThat(routing.cost()).isCloseTo(plain.cost(), within(1e-9));
    assertThat(routing.missing()).isEqualTo(plain.missing());
  }

  /** The route's least cost with the request, and with its pickup if that is on no route. */
  private static double cheapest(Routing routing, Routing plain, Route route, int request) {
    int source = routing.terrain.source[request];
    Stream<List<Integer>> orders = Stream.of(Arrays.stream(route.stops()).boxed().toList());
    if (source != Terrain.NONE
        && routing.terrain.isPickup[source]
        && routing.routeOf(source) == Terrain.NONE) {
      orders = orders.flatMap(order -> with(order, source));
    }
    return orders
        .flatMap(order -> with(order, request))
        .filter(
            order ->
                source == Terrain.NONE || order.subList(0, order.indexOf(request)).contains(source))
        .mapToDouble(order -> cost(plain, route.slot, order))
        .min()
        .orElse(NO_LIMIT);
  }

  private static Stream<List<Integer>> with(List<Integer> order, int stop) {
    return IntStream.rangeClosed(0, order.size())
        .mapToObj(
            position -> {
              List<Integer> longer = new ArrayList<>(order);
              longer.add(position, stop);
              return longer;
            });
  }

  private static double cost(Routing plain, int slot, List<Integer> order) {
    plain.clear();
    int[] stops = order.stream().mapToInt(Integer::intValue).toArray();
    return plain.assign(plain.routes[slot], stops, 0, stops.length)
        ? plain.routes[slot].cost()
        : NO_LIMIT;
  }

  private static List<Object> state(Routing routing) {
    return List.of(
        routing.cost(),
        routing.missing(),
        IntStream.range(0, SITES)
            .mapToObj(site -> List.of(routing.routeOf(site), routing.absent.contains(site)))
            .toList(),
        Stream.of(routing.routes)
            .map(
                route ->
                    List.of(
                        Arrays.toString(route.stops()),
                        route.length,
                        route.room,
                        routing.used.contains(route.slot),
                        routing.spare[route.kind].contains(route.slot)))
            .toList());
  }

  /** Sites 0 and 1 are depots. Loads come from any earlier site, and some stops only give. */
  private Network network(boolean hasPickups, boolean isTimed) {
    List<Site> sites = new ArrayList<>();
    for (int site = 0; site < SITES; site++) {
      boolean hasLoad = site > 5;
      int open = site > 1 && isTimed ? random.nextInt(100) : 0;
      sites.add(
          new Site(
              "S" + site,
              new double[] {hasLoad ? random.nextInt(1, 6) : 0, hasLoad ? random.nextInt(3) : 0},
              hasLoad && random.nextInt(3) > 0
                  ? random.nextInt(hasPickups ? Math.min(site, 8) : 2)
                  : Site.AT_THE_START,
              open,
              site > 1 && isTimed ? open + random.nextInt(20, 120) : NO_LIMIT,
              site > 1 ? random.nextInt(6) : 0,
              random.nextBoolean() ? NO_LIMIT : random.nextInt(50)));
    }
    double close = isTimed ? 200 : NO_LIMIT;
    return new Network(
        sites,
        List.of(
            new Vehicle("van", 2, new double[] {12, 4}, 0, 1, 5, close, 10, 1, 2, 130),
            new Vehicle(
                "truck",
                1,
                new double[] {20, 7},
                1,
                Vehicle.LAST_STOP,
                0,
                close,
                0,
                2,
                1,
                NO_LIMIT)),
        new Hill(
            random.ints(SITES, 0, 20).toArray(),
            random.ints(SITES, 0, 20).toArray(),
            random.nextInt(2)));
  }
}
