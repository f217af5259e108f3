package org.quench.space.plant;

import java.util.Arrays;

/** How many of a resource are free, as steps over time. */
final class Profile {
  private final Resource resource;
  private long[] times = new long[16];
  private int[] free = new int[16];
  private int size = 1;

  /** Up to here the repeating absences are taken off. */
  private long unrolled;

  /** The step of the last question. The next is usually near. */
  private int cursor;

  Profile(Resource resource) {
    this.resource = resource;
    times[1] = Long.MAX_VALUE;
    free[0] = resource.count();
    unrolled = resource.repeating().isEmpty() ? Long.MAX_VALUE : resource.calendar().repeatsFrom();
  }

  void takeSingleAbsences() {
    resource
        .single()
        .forEach(absence -> take(Math.max(0, absence.start()), absence.end(), absence.count()));
  }

  void copy(Profile source) {
    if (times.length <= source.size) {
      times = new long[source.times.length];
      free = new int[times.length];
    }
    size = source.size;
    System.arraycopy(source.times, 0, times, 0, size + 1);
    System.arraycopy(source.free, 0, free, 0, size);
    unrolled = source.unrolled;
    cursor = source.cursor;
  }

  /**
   * The start itself if so many are free until the end. Otherwise a later time, before which work
   * that lasts at least the duration cannot start.
   */
  long earliest(long start, long end, long duration, int count) {
    long earliest = start;
    long limit = end;
    unroll(limit);
    for (int step = locate(start); times[step] < limit; step++) {
      if (free[step] < count) {
        // An absence that is unrolled only now may make this very step longer.
        do {
          earliest = times[step + 1];
          limit = Math.max(limit, earliest + duration);
          unroll(limit);
        } while (times[step + 1] > earliest);
      }
    }
    return earliest;
  }

  /** Leaves nothing free before a time, so that a copy costs only what follows it. */
  void forgetBefore(long time) {
    unroll(time + 1);
    int first = split(locate(time), time);
    if (first > 0) {
      System.arraycopy(times, first, times, 1, size - first + 1);
      System.arraycopy(free, first, free, 1, size - first);
      size -= first - 1;
      free[0] = 0;
      cursor = 1;
    }
  }

  private void unroll(long until) {
    while (unrolled < until) {
      for (Absence absence : resource.repeating()) {
        take(unrolled + absence.start(), unrolled + absence.end(), absence.count());
      }
      unrolled += resource.calendar().period();
    }
  }

  void take(long start, long end, int count) {
    if (start >= end) {
      return;
    }
    int first = split(locate(start), start);
    int step = first;
    for (; times[step] < end; step++) {
      if (times[step + 1] > end) {
        split(step, end);
      }
      free[step] -= count;
    }
    // Work that follows other work without a gap would otherwise leave a step each time.
    if (first > 0 && free[first - 1] == free[first]) {
      System.arraycopy(times, first + 1, times, first, size - first);
      System.arraycopy(free, first + 1, free, first, --size - first);
      first--;
    }
    cursor = first;
  }

  private int locate(long time) {
    int step = cursor;
    while (times[step] > time) {
      step--;
    }
    while (times[step + 1] <= time) {
      step++;
    }
    cursor = step;
    return step;
  }

  /** Makes a step begin at a time within this one, and returns it. */
  private int split(int step, long time) {
    if (times[step] == time) {
      return step;
    }
    if (size + 2 > times.length) {
      times = Arrays.copyOf(times, 2 * times.length);
      free = Arrays.copyOf(free, times.length);
    }
    System.arraycopy(times, step + 1, times, step + 2, size - step);
    System.arraycopy(free, step, free, step + 1, size++ - step);
    times[step + 1] = time;
    return step + 1;
  }
}
