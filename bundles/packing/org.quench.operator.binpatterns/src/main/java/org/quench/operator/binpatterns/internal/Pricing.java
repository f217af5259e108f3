package org.quench.operator.binpatterns.internal;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Finds the pattern that is worth the most at given prices, by dynamic programming. A pattern says
 * how many items of each size a bin holds. If the table would be too large, the sizes are rounded
 * up to a coarser step, so that a pattern still fits.
 */
final class Pricing {
  private static final int MOST_CELLS = 4_000_000;
  private static final int WIDEST = 100_000;
  private static final double LARGEST_WORTH = 1 << 30;

  private final int[] widths;
  private final int room;

  /** For each number of lots and each room, the most that they are worth. */
  private final int[][] worth;

  /** A lot is 1, 2, 4 or more items of one size, so that lots add up to any count. */
  private final int[] lotSizes;

  private final int[] lotCounts;

  Pricing(long[] sizes, int[] demands, long capacity) {
    int lots = 1;
    long divisor = 0;
    for (int size = 0; size < sizes.length; size++) {
      long most = Math.min(demands[size], capacity / Math.max(1, sizes[size]));
      lots += Long.SIZE - Long.numberOfLeadingZeros(sizes[size] == 0 ? demands[size] : most);
      divisor = BigInteger.valueOf(divisor).gcd(BigInteger.valueOf(sizes[size])).longValue();
    }
    long exact = Math.max(1, divisor);
    long step =
        exact * Math.max(1, (capacity / exact - 1) / Math.min(WIDEST, MOST_CELLS / lots) + 1);
    room = (int) Math.max(1, capacity / step);
    widths =
        Arrays.stream(sizes)
            .mapToInt(size -> (int) Math.min(room, (size + step - 1) / step))
            .toArray();
    worth = new int[lots][room + 1];
    lotSizes = new int[lots];
    lotCounts = new int[lots];
  }

  /** How many items of this size a pattern may hold. */
  int most(int size, int demand) {
    return widths[size] == 0 ? demand : Math.min(demand, room / widths[size]);
  }

  /** Writes the best pattern within the demands. */
  void findBest(double[] prices, int[] demands, int[] pattern) {
    double scale = LARGEST_WORTH / ceiling(prices, demands);
    int lots = 0;
    for (int size = 0; size < widths.length; size++) {
      int left = prices[size] * scale >= 1 ? most(size, demands[size]) : 0;
      for (int count = 1; left > 0; left -= count, count = Math.min(left, 2 * count)) {
        lotSizes[lots] = size;
        lotCounts[lots] = count;
        addLot(
            worth[lots],
            worth[lots + 1],
            count * widths[size],
            (int) (count * prices[size] * scale));
        lots++;
      }
    }
    Arrays.fill(pattern, 0);
    for (int lot = lots - 1, free = room; lot >= 0; lot--) {
      if (worth[lot + 1][free] != worth[lot][free]) {
        pattern[lotSizes[lot]] += lotCounts[lot];
        free -= lotCounts[lot] * widths[lotSizes[lot]];
      }
    }
  }

  /** No pattern is worth more. */
  private double ceiling(double[] prices, int[] demands) {
    double densest = 0;
    double free = 1;
    for (int size = 0; size < widths.length; size++) {
      if (widths[size] == 0) {
        free += Math.max(0, prices[size]) * demands[size];
      } else if (demands[size] > 0) {
        densest = Math.max(densest, prices[size] / widths[size]);
      }
    }
    return free + densest * room;
  }

  /** The shift is a copy, since the compiler makes vector code only of loops over one index. */
  private static void addLot(int[] before, int[] after, int width, int gain) {
    System.arraycopy(before, 0, after, 0, width);
    System.arraycopy(before, 0, after, width, before.length - width);
    for (int free = width; free < after.length; free++) {
      int lead = after[free] + gain - before[free];
      after[free] = before[free] + (lead & ~(lead >> 31));
    }
  }
}
