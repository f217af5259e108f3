package org.quench.space.plant;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Walks along the calendars for {@link Timing}. Each thread needs its own. */
final class Placer {
  private final Windows[] windows;
  private final int[] cursor;

  /** Each calendar's window at its cursor: most operations fit there, and need no search. */
  private final long[] upFrom;

  private final long[] upUntil;
  private long start;

  Placer(Plant plant) {
    List<Calendar> calendars = plant.crews().calendars;
    Map<Calendar, Windows> shared = new HashMap<>();
    windows =
        IntStream.range(0, calendars.size())
            .mapToObj(each -> plant.isInUse(each) ? calendars.get(each) : Calendar.ALWAYS_UP)
            .map(calendar -> shared.computeIfAbsent(calendar, Windows::new))
            .toArray(Windows[]::new);
    cursor = new int[windows.length];
    upFrom = Arrays.stream(windows).mapToLong(each -> each.from[0]).toArray();
    upUntil = Arrays.stream(windows).mapToLong(each -> each.until[0]).toArray();
  }

  /**
   * When an operation of a duration above 0 ends.
   *
   * @param calendar its number in {@link Crews}, which for a machine alone is that of the machine
   * @param free when the machine can begin the set-up
   * @param ready when the job is there
   */
  long end(int calendar, long free, long setup, long ready, long duration) {
    long earliest = Math.max(free + setup, ready);
    if ((setup == 0 ? earliest : free) >= upFrom[calendar]
        && earliest + duration <= upUntil[calendar]) {
      start = earliest;
      return earliest + duration;
    }
    return endAroundStops(calendar, setup == 0 ? earliest : free, setup, ready, duration);
  }

  /** When the operation of the last call of {@link #end} starts. */
  long start() {
    return start;
  }

  /** How long a calendar is up from 0 until a time. */
  long uptime(int calendar, long time) {
    Windows up = windows[calendar];
    int window = up.locate(time, cursor[calendar]);
    cursor[calendar] = window;
    return up.upBefore[window] + Math.max(0, time - up.from[window]);
  }

  private long endAroundStops(int calendar, long free, long setup, long ready, long duration) {
    Windows up = windows[calendar];
    int window = up.locate(free, cursor[calendar]);
    long time = Math.max(free, up.from[window]);
    long left = setup;
    while (up.until[window] - time < left) {
      left -= up.until[window] - time;
      window = up.after(window);
      time = up.from[window];
    }
    time = Math.max(time + left, ready);
    if (time >= up.until[window]) {
      window = up.locate(time, window);
      time = Math.max(time, up.from[window]);
    }
    start = time;
    left = duration;
    while (up.until[window] - time < left) {
      left -= up.until[window] - time;
      window = up.after(window);
      time = up.from[window];
      if (up.cut[window]) {
        start = time;
        left = duration;
      }
    }
    cursor[calendar] = window;
    upFrom[calendar] = up.from[window];
    upUntil[calendar] = up.until[window];
    return time + left;
  }
}
