package org.quench.operator.routebuilding.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IBinarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.route.Decoder;
import org.quench.space.route.RouteSpace;
import org.quench.space.route.Terrain;
import org.quench.space.route.Trip;

/** Selective route exchange (after Nagata and Kobayashi 2010). */
@Component(scope = PROTOTYPE)
public final class RouteExchange implements IBinarySearchOperator<int[]> {
  private final SpaceSlot<RouteSpace> space = SpaceSlot.of(RouteSpace.class);
  private @Nullable Decoder decoder;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "route-exchange",
            "Gives one parent the other's routes around a random stop, and finds places for what is left over.")
        .on(space);
  }

  @Override
  public void apply(int[] first, int[] second, int[] destination, RandomGenerator random) {
    Decoder builder = decoder == null ? new Decoder(space.get()) : decoder;
    decoder = builder;
    Terrain terrain = builder.routing.terrain;
    int centre = terrain.stops[random.nextInt(terrain.stops.length)];
    builder.decode(second);
    List<Trip> donated = builder.routing.trips();
    double[] gaps =
        donated.stream()
            .mapToDouble(
                trip ->
                    Arrays.stream(trip.stops())
                        .mapToDouble(stop -> terrain.distance(centre, stop))
                        .min()
                        .orElse(0))
            .toArray();
    List<Trip> child =
        IntStream.range(0, gaps.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> gaps[index]))
            .limit(1 + random.nextInt(gaps.length / 2 + 1))
            .map(donated::get)
            .collect(Collectors.toCollection(ArrayList::new));
    BitSet served = new BitSet();
    child.forEach(trip -> Arrays.stream(trip.stops()).forEach(served::set));
    builder.decode(first);
    List<Trip> own = builder.routing.trips();
    own.sort(
        Comparator.comparingDouble(
            trip ->
                Arrays.stream(trip.stops()).filter(served::get).count()
                    / (double) trip.stops().length));
    child.addAll(own.subList(0, Math.max(0, own.size() - child.size())));
    space.get().write(child, destination);
    builder.decode(destination);
    builder.write(destination);
  }
}
