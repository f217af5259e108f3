package org.quench.space.route;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.quench.space.permutation.IPathGuide;

/**
 * Leads an ant to a near stop that its vehicle can still serve, and to the next vehicle when there
 * is none.
 */
final class RouteGuide implements IPathGuide {
  private static final double UNFIT = 1e-6;
  private static final double NEXT_VEHICLE = 1e-3;

  private final Terrain terrain;
  private final double[] load;
  private final double typicalLeg;
  private @Nullable Vehicle vehicle;
  private int last;
  private double time;

  RouteGuide(Terrain terrain) {
    this.terrain = terrain;
    load = new double[terrain.units];
    int depot = terrain.network.vehicles().get(0).start();
    typicalLeg =
        Double.MIN_NORMAL
            + Arrays.stream(terrain.stops)
                    .mapToDouble(stop -> terrain.distance(depot, stop))
                    .average()
                    .orElse(0)
                / StrictMath.sqrt(terrain.stops.length);
  }

  @Override
  public void restart() {
    vehicle = null;
  }

  @Override
  public void append(int value) {
    Vehicle current = vehicle;
    if (value >= terrain.stops.length) {
      Vehicle next = terrain.network.vehicles().get(value - terrain.stops.length);
      vehicle = next;
      last = next.start();
      time = Math.max(next.open(), terrain.open[last]);
      Arrays.fill(load, 0);
    } else if (current != null) {
      int stop = terrain.stops[value];
      time = startAt(stop, current) + terrain.service[stop];
      last = stop;
      Arrays.setAll(load, unit -> load[unit] + terrain.loads[stop * load.length + unit]);
    }
  }

  @Override
  public void rate(int[] values, int count, double[] desirability) {
    Vehicle current = vehicle;
    for (int index = 0; index < count; index++) {
      desirability[index] =
          values[index] >= terrain.stops.length
              ? NEXT_VEHICLE
              : current == null ? UNFIT : rate(terrain.stops[values[index]], current);
    }
  }

  private double rate(int stop, Vehicle current) {
    double start = startAt(stop, current);
    boolean fits = start <= Math.min(terrain.close[stop], current.close());
    for (int unit = 0; unit < load.length; unit++) {
      fits &= load[unit] + terrain.loads[stop * load.length + unit] <= current.capacity()[unit];
    }
    return fits
        ? Math.max(UNFIT, typicalLeg / (typicalLeg + (start - time) * current.speed()))
        : UNFIT;
  }

  private double startAt(int stop, Vehicle current) {
    return Math.max(
        terrain.open[stop],
        time + terrain.duration(last, stop, terrain.distance(last, stop), 1 / current.speed()));
  }
}
