package org.quench.space.route;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quench.api.component.Role;
import org.quench.space.permutation.IPathGuide;
import org.quench.space.permutation.PermutationSpace;
import org.quench.space.permutation.scratch.PerThread;
import org.quench.space.tour.Lazy;

/**
 * The plans of a network. A point orders the stops, which count from 0, and the vehicles, whose
 * kinds count on from there. Each vehicle serves the stops that follow it, and those before the
 * first are left out. The {@link Decoder} mends what breaks a rule, so every operator on
 * permutations works.
 */
public final class RouteSpace extends PermutationSpace {
  /** A larger plan would not recover from a hot start within seconds. */
  private static final int MOST_STOPS_FOR_FULL_HEAT = 400;

  private final Network network;
  private final int[] stops;
  private final int[] valueOf;
  private final Lazy<Terrain> terrain;
  private final PerThread<int[]> predecessors = new PerThread<>(this::create);

  public RouteSpace(Network network) {
    super(counts(network));
    this.network = network;
    stops = network.stops();
    valueOf = new int[network.sites().size()];
    for (int value = 0; value < stops.length; value++) {
      valueOf[stops[value]] = value;
    }
    terrain = new Lazy<>(() -> new Terrain(network));
  }

  private static int[] counts(Network network) {
    int stops = network.stops().length;
    return IntStream.concat(
            IntStream.range(0, stops).map(stop -> 1),
            network.vehicles().stream().mapToInt(vehicle -> Math.min(stops, vehicle.count())))
        .toArray();
  }

  public Network network() {
    return network;
  }

  public Terrain terrain() {
    return terrain.get();
  }

  /** How many vehicles of a kind a point has: no more than there are stops. */
  public int vehicles(int kind) {
    return count(stops.length + kind);
  }

  /** The routes that a point stands for. None is empty. */
  public List<Trip> trips(int[] point) {
    Decoder decoder = new Decoder(this);
    decoder.decode(point);
    return decoder.routing.trips();
  }

  /**
   * Writes any routes as a point. It passes over depots, a stop's second visit, and vehicles beyond
   * their count.
   */
  public void write(List<Trip> trips, int[] point) {
    int[] left = new int[values()];
    Arrays.setAll(left, this::count);
    int[] listed = new int[point.length];
    int length = 0;
    for (Trip trip : trips) {
      if (left[stops.length + trip.vehicle()] > 0) {
        left[stops.length + trip.vehicle()]--;
        listed[length++] = stops.length + trip.vehicle();
        for (int stop : trip.stops()) {
          if (!network.isDepot(stop) && left[valueOf[stop]] > 0) {
            left[valueOf[stop]]--;
            listed[length++] = valueOf[stop];
          }
        }
      }
    }
    int position = 0;
    for (int value = 0; value < left.length; value++) {
      Arrays.fill(point, position, position + left[value], value);
      position += left[value];
    }
    System.arraycopy(listed, 0, point, position, length);
  }

  /** How many stops follow something else in one point than in the other. */
  @Override
  public double distance(int[] a, int[] b) {
    int[] before = predecessors.get();
    for (int position = 0; position < a.length; position++) {
      before[a[position]] = position == 0 ? Terrain.NONE : a[position - 1];
    }
    int different = 0;
    for (int position = 0; position < b.length; position++) {
      int previous = position == 0 ? Terrain.NONE : b[position - 1];
      different += b[position] < stops.length && before[b[position]] != previous ? 1 : 0;
    }
    return different;
  }

  @Override
  public IPathGuide newPathGuide() {
    return new RouteGuide(terrain());
  }

  @Override
  public double priceOfHardRules() {
    return terrain().priceOfMissing;
  }

  /** Windows and pickups leave fewer places for a stop, and so need more heat and larger ruins. */
  private String auto() {
    boolean hasPickups = Arrays.stream(stops).anyMatch(network::onlyGives);
    boolean hasWindows =
        Arrays.stream(stops).anyMatch(stop -> Double.isFinite(network.sites().get(stop).close()));
    double heat =
        (hasPickups || hasWindows ? 8 : 3)
            * StrictMath.pow(Math.min(1, (double) MOST_STOPS_FOR_FULL_HEAT / stops.length), 0.75);
    int removed = hasPickups ? 20 : hasWindows ? 13 : 10;
    return String.format(
        Locale.ROOT,
        "rr(start=%.2f, end=%s, meetings=16, rebuilder=strings(removed=%d, longest=%d))",
        heat,
        hasPickups || hasWindows ? "0.06" : "0.025",
        removed,
        hasPickups || hasWindows ? 20 : 10);
  }

  @Override
  public Optional<String> defaultFor(Role role) {
    return switch (role) {
      case AUTO -> Optional.of(auto());
      case NULLARY -> Optional.of("cheapest-insertion");
      case UNARY -> Optional.of("reroute");
      case ENUMERABLE -> Optional.of("draws");
      case BINARY -> Optional.of("route-exchange");
      case MODEL -> Optional.of("pheromone");
      case NEIGHBOURHOOD -> Optional.empty();
    };
  }
}
