package org.quench.problem.cutting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/**
 * Dual feasible functions: other measures for lengths, under which all that fits side by side into
 * a room adds up to 1 at most.
 */
final class Scales {
  private static final int FINEST_ROUNDING = 5;

  private Scales() {}

  /**
   * About so many of them. The first is the plain share of the room.
   *
   * @param lengths those that will be measured, from which the thresholds are taken
   */
  static List<LongToDoubleFunction> of(long room, long[] lengths, int most) {
    List<LongToDoubleFunction> scales = new ArrayList<>();
    scales.add(length -> (double) length / room);
    for (int parts = 2; parts <= FINEST_ROUNDING; parts++) {
      scales.add(rounding(room, parts));
    }
    long[] thresholds =
        Arrays.stream(lengths)
            .map(length -> 2 * length > room ? room - length + 1 : length)
            .filter(length -> length > 0 && 2 * length <= room)
            .distinct()
            .sorted()
            .toArray();
    int taken = Math.min(thresholds.length, Math.max(0, most - scales.size()) / 2);
    for (int index = 1; index <= taken; index++) {
      long threshold = thresholds[(int) ((long) index * thresholds.length / taken) - 1];
      scales.add(
          length ->
              length > room - threshold ? 1 : length < threshold ? 0 : (double) length / room);
      scales.add(counting(room, threshold));
    }
    return scales;
  }

  /** Fekete and Schepers': with 2 parts, what is longer than half counts as the whole. */
  private static LongToDoubleFunction rounding(long room, int parts) {
    return length ->
        length * parts % room == 0
            ? (double) length / room
            : Math.floorDiv(length * parts, room) / (parts - 1.0);
  }

  /** Carlier, Clautiaux and Moukrim's: how many lengths of the threshold it takes the room of. */
  private static LongToDoubleFunction counting(long room, long threshold) {
    double whole = Math.floorDiv(room, threshold);
    return length ->
        2 * length == room
            ? 0.5
            : 2 * length < room
                ? Math.floorDiv(length, threshold) / whole
                : 1 - Math.floorDiv(room - length, threshold) / whole;
  }
}
