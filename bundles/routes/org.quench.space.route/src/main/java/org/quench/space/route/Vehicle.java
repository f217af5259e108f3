package org.quench.space.route;

/**
 * A kind of vehicle. A limit that it does not have is infinity.
 *
 * @param count at least 1, or {@link #UNLIMITED}
 * @param start the index of a site
 * @param end the index of a site, or {@link #LAST_STOP}
 * @param close by when it must be at its end, and by when each service must have begun
 * @param speed distance for each unit of time, on legs whose duration is not given
 * @param range the longest distance of a route
 */
public record Vehicle(
    String name,
    int count,
    double[] capacity,
    int start,
    int end,
    double open,
    double close,
    double fixedCost,
    double distanceCost,
    double speed,
    double range) {
  public static final int UNLIMITED = Integer.MAX_VALUE;
  public static final int LAST_STOP = -1;
}
