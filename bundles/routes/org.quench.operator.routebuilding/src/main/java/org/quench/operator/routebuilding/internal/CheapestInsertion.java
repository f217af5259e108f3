package org.quench.operator.routebuilding.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.RealParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.space.route.Decoder;
import org.quench.space.route.RouteSpace;
import org.quench.space.route.Terrain;
import org.quench.space.route.Vehicle;

/**
 * Builds routes from the outside in: the further a stop is from the depots, the sooner it gets its
 * cheapest place.
 */
@Component(scope = PROTOTYPE)
public final class CheapestInsertion implements INullarySearchOperator<int[]> {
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
    Arrays.stream(terrain.requests)
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(
                    request -> Double.isFinite(terrain.worth[request]))
                .thenComparingInt(request -> terrain.depth[request])
                .thenComparingDouble(request -> key[request]))
        .forEach(builder::serve);
    builder.write(destination);
  }
}
