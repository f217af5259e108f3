package org.quench.operator.routebuilding.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.RealParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.space.route.Decoder;
import org.quench.space.route.Insertion;
import org.quench.space.route.Route;
import org.quench.space.route.RouteSpace;
import org.quench.space.route.Routing;
import org.quench.space.route.Terrain;
import org.quench.space.route.Vehicle;

/**
 * Builds routes from the outside in: the further a stop is from the depots, the sooner it gets its
 * cheapest place.
 */
@Component(scope = PROTOTYPE)
public final class CheapestInsertion implements INullarySearchOperator<int[]> {
  private static final int MOST_CENTRES = 8;

  private final SpaceSlot<RouteSpace> space = SpaceSlot.of(RouteSpace.class);
  private final RealParameter noise =
      RealParameter.of(
              "noise", 0.2, 0, 100, "How much the order varies, relative to a stop's distance.")
          .tunedWithin(0, 2);
  private @Nullable Decoder decoder;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "cheapest-insertion",
            "Puts one stop after another where it costs least, the furthest first.",
            noise)
        .on(space);
  }

  @Override
  public void apply(int[] destination, RandomGenerator random) {
    Decoder builder = decoder == null ? new Decoder(space.get()) : decoder;
    decoder = builder;
    Terrain terrain = builder.routing.terrain;
    int[] depots =
        terrain.network.vehicles().stream().mapToInt(Vehicle::start).distinct().toArray();
    double[] key = new double[terrain.root.length];
    for (int request : terrain.requests) {
      key[request] =
          -(1 + noise.get() * random.nextDouble())
              * Arrays.stream(depots)
                  .mapToDouble(depot -> terrain.distance(depot, request))
                  .min()
                  .orElse(0);
    }
    builder.routing.clear();
    Insertion insertion = new Insertion(builder.routing);
    Arrays.stream(terrain.requests)
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(
                    request -> Double.isFinite(terrain.worth[request]))
                .thenComparingInt(request -> terrain.depth[request])
                .thenComparingDouble(request -> key[request]))
        .forEach(request -> serve(builder, insertion, request));
    builder.write(destination);
  }

  private static void serve(Decoder builder, Insertion insertion, int request) {
    Routing routing = builder.routing;
    int routes = routing.used.size();
    if (routing.absent.contains(request)) {
      builder.serve(request);
    }
    if (routing.used.size() > routes) {
      gather(routing, insertion, request);
    }
  }

  /**
   * Fills a new route from around its first stop. Otherwise it would run along the rim of what is
   * not yet served.
   */
  private static void gather(Routing routing, Insertion insertion, int first) {
    Terrain terrain = routing.terrain;
    Route route = routing.routes[routing.routeOf(first)];
    Deque<Integer> centres = new ArrayDeque<>(List.of(first));
    for (int turn = 0; turn < MOST_CENTRES && !centres.isEmpty(); turn++) {
      for (int stop : terrain.neighbours()[centres.remove()]) {
        if (routing.absent.contains(stop) && terrain.worth[stop] >= terrain.worth[first]) {
          insertion.begin(stop, route.cost() / 2);
          insertion.consider(route);
          if (insertion.make()) {
            centres.add(stop);
          }
        }
      }
    }
  }
}
