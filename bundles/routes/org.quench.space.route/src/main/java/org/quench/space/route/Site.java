package org.quench.space.route;

import java.util.Arrays;

/**
 * A depot or a stop. Times count from any common zero.
 *
 * @param load what it receives, in each of the network's units
 * @param source the index of the site where that is picked up, or {@link #AT_THE_START}. If it is a
 *     depot, only vehicles that start there can serve this stop.
 * @param close the latest start of service, or infinity
 * @param penalty the cost of leaving it out, or infinity if it must be served
 */
public record Site(
    String name,
    double[] load,
    int source,
    double open,
    double close,
    double service,
    double penalty) {
  public static final int AT_THE_START = -1;

  public boolean hasLoad() {
    return Arrays.stream(load).anyMatch(amount -> amount != 0);
  }
}
