package org.quench.space.route;

import java.util.Arrays;

/**
 * One vehicle's stops, with what an insertion needs to know. Position 0 is its start, the stops
 * follow, and then its end. Leg i leaves position i.
 */
public final class Route {
  /** Below a checker's tolerance, and above what sums lose to rounding. */
  static final double TOLERANCE = 1e-7;

  public final int slot;
  public final int kind;
  public final Vehicle vehicle;

  final double pace;
  final double distanceForACost;
  final double[] capacity;
  int size;
  int[] sites = new int[2];
  double[] legs = new double[2];
  double length;

  /** When it leaves each position at the earliest, and when it may arrive there at the latest. */
  double[] leaving = new double[2];

  double[] latest = new double[2];

  /**
   * The load of each unit on each leg. Without pickups the first leg is the fullest, and the only
   * one kept.
   */
  double[] aboard;

  /**
   * What it has to spare of the first unit, as a quick test. With pickups that says nothing, and is
   * infinity.
   */
  double room;

  /** False while another thread works on it. */
  boolean isOpen = true;

  private final Terrain terrain;
  private final int[] routeOf;
  private final int end;
  private final double latestEnd;

  Route(Terrain terrain, int[] routeOf, int slot, int kind) {
    this.terrain = terrain;
    this.routeOf = routeOf;
    this.slot = slot;
    this.kind = kind;
    vehicle = terrain.network.vehicles().get(kind);
    capacity = vehicle.capacity();
    pace = 1 / vehicle.speed();
    distanceForACost = 1 / vehicle.distanceCost();
    aboard = new double[2 * terrain.units];
    if (vehicle.end() == Vehicle.LAST_STOP) {
      end = terrain.nowhere;
      latestEnd = Double.POSITIVE_INFINITY;
    } else {
      end = vehicle.end();
      latestEnd = terrain.open[end] > vehicle.close() ? Double.NEGATIVE_INFINITY : closeOf(end);
    }
    sites[0] = vehicle.start();
    leaving[0] = Math.max(vehicle.open(), terrain.open[vehicle.start()]);
    set(sites, 0, 0);
  }

  public int size() {
    return size;
  }

  /** From 1 to its size. */
  public int stop(int position) {
    return sites[position];
  }

  public int positionOf(int stop) {
    int position = 1;
    while (sites[position] != stop) {
      position++;
    }
    return position;
  }

  public int[] stops() {
    return Arrays.copyOfRange(sites, 1, size + 1);
  }

  public boolean isOpen() {
    return isOpen;
  }

  /** False only if it has no room for a load of this much in the first unit. */
  public boolean mayTake(double load) {
    return load <= room;
  }

  public double cost() {
    return size == 0 ? 0 : vehicle.fixedCost() + vehicle.distanceCost() * length;
  }

  double closeOf(int site) {
    return terrain.close[site] < vehicle.close() ? terrain.close[site] : vehicle.close();
  }

  boolean hasRoom(int leg, int stop) {
    int units = terrain.units;
    for (int unit = 0; unit < units; unit++) {
      if (aboard[leg * units + unit] + terrain.loads[stop * units + unit]
          > capacity[unit] + TOLERANCE) {
        return false;
      }
    }
    return true;
  }

  /** Takes these stops, and says whether it keeps its limits with them. */
  boolean set(int[] stops, int from, int count) {
    reserve(count);
    size = count;
    System.arraycopy(stops, from, sites, 1, count);
    sites[size + 1] = end;
    for (int leg = 0; leg <= size; leg++) {
      legs[leg] = terrain.distance(sites[leg], sites[leg + 1]);
    }
    return measure();
  }

  /**
   * Drops the stops that are no longer its own. A short cut can be the longer way, so it may then
   * break its limits.
   */
  boolean closeGaps() {
    int kept = 0;
    boolean isAfterGap = false;
    for (int position = 1; position <= size + 1; position++) {
      int site = sites[position];
      if (position > size || routeOf[site] == slot) {
        legs[kept] = isAfterGap ? terrain.distance(sites[kept], site) : legs[position - 1];
        sites[++kept] = site;
        isAfterGap = false;
      } else {
        isAfterGap = true;
      }
    }
    size = kept - 1;
    return measure();
  }

  void insert(int after, int stop) {
    reserve(size + 1);
    int moved = ++size - after;
    System.arraycopy(sites, after + 1, sites, after + 2, moved);
    System.arraycopy(legs, after + 1, legs, after + 2, moved - 1);
    sites[after + 1] = stop;
    length -= legs[after];
    legs[after] = terrain.distance(sites[after], stop);
    legs[after + 1] = terrain.distance(stop, sites[after + 2]);
    length += legs[after] + legs[after + 1];
    if (terrain.hasPickups) {
      weigh();
    } else {
      for (int unit = 0; unit < terrain.units; unit++) {
        aboard[unit] += terrain.loads[stop * terrain.units + unit];
      }
      room -= terrain.firstLoad(stop);
    }
    if (terrain.isTimed) {
      System.arraycopy(leaving, after + 1, leaving, after + 2, moved - 1);
      System.arraycopy(latest, after + 1, latest, after + 2, moved);
      timeForwards(after + 1, after + 1);
      timeBackwards(after + 1, after + 1);
    }
  }

  void copy(Route other) {
    reserve(other.size);
    size = other.size;
    length = other.length;
    room = other.room;
    System.arraycopy(other.sites, 0, sites, 0, size + 2);
    System.arraycopy(other.legs, 0, legs, 0, size + 1);
    System.arraycopy(
        other.aboard, 0, aboard, 0, (terrain.hasPickups ? size + 1 : 1) * terrain.units);
    if (terrain.isTimed) {
      System.arraycopy(other.leaving, 0, leaving, 0, size + 1);
      System.arraycopy(other.latest, 0, latest, 0, size + 2);
    }
  }

  private boolean measure() {
    legs[0] = size == 0 ? 0 : legs[0];
    double sum = 0;
    for (int leg = 0; leg <= size; leg++) {
      sum += legs[leg];
    }
    length = sum;
    boolean isSound = weigh() && length <= vehicle.range() + 2 * TOLERANCE;
    if (terrain.isTimed) {
      latest[size + 1] = latestEnd;
      timeBackwards(size, 1);
      isSound &=
          timeForwards(1, size)
              && (size == 0 || leaving[size] + duration(size) <= latestEnd + 2 * TOLERANCE);
    }
    return isSound;
  }

  private boolean weigh() {
    boolean fits = true;
    int units = terrain.units;
    for (int unit = 0; unit < units; unit++) {
      double load = 0;
      for (int position = 1; position <= size; position++) {
        load +=
            terrain.source[sites[position]] == Terrain.NONE
                ? terrain.loads[sites[position] * units + unit]
                : 0;
      }
      aboard[unit] = load;
      fits &= load <= capacity[unit] + 2 * TOLERANCE;
      for (int position = 1; terrain.hasPickups && position <= size; position++) {
        load -= terrain.loads[sites[position] * units + unit];
        for (int receiver : terrain.receivers[sites[position]]) {
          load += routeOf[receiver] == slot ? terrain.loads[receiver * units + unit] : 0;
        }
        aboard[position * units + unit] = load;
        fits &= load <= capacity[unit] + 2 * TOLERANCE;
      }
    }
    room =
        units == 0 || terrain.hasPickups
            ? Double.POSITIVE_INFINITY
            : capacity[0] + TOLERANCE - aboard[0];
    return fits;
  }

  /** Beyond {@code lastChanged}, it ends at the first time that stays as it was. */
  private boolean timeForwards(int from, int lastChanged) {
    boolean isPunctual = true;
    for (int position = from; position <= size; position++) {
      int stop = sites[position];
      double arrival = leaving[position - 1] + duration(position - 1);
      double start = arrival > terrain.open[stop] ? arrival : terrain.open[stop];
      isPunctual &= start <= closeOf(stop) + 2 * TOLERANCE;
      double departure = start + terrain.service[stop];
      if (position > lastChanged && departure == leaving[position]) {
        break;
      }
      leaving[position] = departure;
    }
    return isPunctual;
  }

  private void timeBackwards(int from, int firstChanged) {
    for (int position = from; position > 0; position--) {
      int stop = sites[position];
      double forNext = latest[position + 1] - duration(position) - terrain.service[stop];
      double arrival = forNext < closeOf(stop) ? forNext : closeOf(stop);
      if (position < firstChanged && arrival == latest[position]) {
        break;
      }
      latest[position] = arrival;
    }
  }

  double duration(int leg) {
    return terrain.duration(sites[leg], sites[leg + 1], legs[leg], pace);
  }

  private void reserve(int stops) {
    if (sites.length < stops + 2) {
      int positions = 2 * stops + 2;
      sites = Arrays.copyOf(sites, positions);
      legs = Arrays.copyOf(legs, positions);
      leaving = Arrays.copyOf(leaving, positions);
      latest = Arrays.copyOf(latest, positions);
      aboard = Arrays.copyOf(aboard, (terrain.hasPickups ? positions : 1) * terrain.units);
    }
  }
}
