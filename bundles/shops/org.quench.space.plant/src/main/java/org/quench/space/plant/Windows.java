package org.quench.space.plant;

import java.util.Arrays;

/** The times in which a calendar is up, unrolled as far as they are needed. For one thread. */
final class Windows {
  /** So many windows are quicker to walk than to search. */
  private static final int NEARBY = 8;

  long[] from = new long[16];
  long[] until = new long[16];

  /** Whether no operation may cross the gap before a window. */
  boolean[] cut = new boolean[16];

  /** How long the calendar has been up before each window. */
  long[] upBefore = new long[16];

  private final Calendar calendar;
  private int size;
  private int nextSingle;
  private long nextRepeating;

  Windows(Calendar calendar) {
    this.calendar = calendar;
    nextRepeating = calendar.repeatsFrom() / calendar.period() * calendar.repeating().size();
    append(0);
  }

  /** The first window that ends after this time. The search begins at {@code near}. */
  int locate(long time, int near) {
    while (until[size - 1] <= time) {
      append(until[size - 1]);
    }
    int window = near;
    for (int step = 0; step < NEARBY; step++) {
      if (until[window] <= time) {
        window++;
      } else if (window > 0 && until[window - 1] > time) {
        window--;
      } else {
        return window;
      }
    }
    int found = Arrays.binarySearch(until, 0, size, time);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int after(int window) {
    if (window + 1 == size) {
      append(until[window]);
    }
    return window + 1;
  }

  private void append(long down) {
    if (size == from.length) {
      from = Arrays.copyOf(from, 2 * size);
      until = Arrays.copyOf(until, 2 * size);
      cut = Arrays.copyOf(cut, 2 * size);
      upBefore = Arrays.copyOf(upBefore, 2 * size);
    }
    long reached = down;
    while (Math.min(singleStart(), repeatingStart()) <= reached) {
      boolean isSingle = singleStart() <= repeatingStart();
      long start = isSingle ? singleStart() : repeatingStart();
      Stop stop =
          isSingle
              ? calendar.single().get(nextSingle++)
              : calendar.repeating().get((int) (nextRepeating++ % calendar.repeating().size()));
      reached = Math.max(reached, start + stop.end() - stop.start());
      cut[size] |= !stop.pause();
    }
    upBefore[size] = size == 0 ? 0 : upBefore[size - 1] + until[size - 1] - from[size - 1];
    from[size] = reached;
    until[size++] = Math.min(singleStart(), repeatingStart());
  }

  private long singleStart() {
    return nextSingle < calendar.single().size()
        ? calendar.single().get(nextSingle).start()
        : Long.MAX_VALUE;
  }

  private long repeatingStart() {
    int count = calendar.repeating().size();
    return count == 0
        ? Long.MAX_VALUE
        : nextRepeating / count * calendar.period()
            + calendar.repeating().get((int) (nextRepeating % count)).start();
  }
}
