package org.quench.operator.plantpath.internal.window;

import java.util.Arrays;

/** The outlook's cost of each machine, which is worked out anew only where a trial differs. */
public final class MachineCosts {
  private final Outlook outlook;
  private final int[] options;
  private final long[] ends;
  private final double[] costs;

  public MachineCosts(Outlook outlook, int machines) {
    this.outlook = outlook;
    options = new int[machines];
    ends = new long[machines];
    costs = new double[machines];
  }

  /** Forgets what it knew, for new prices. */
  public void clear() {
    Arrays.fill(ends, Long.MIN_VALUE);
  }

  /** Notes a machine's last option before the tail, and its end. */
  public void keep(int machine, int last, long end) {
    costs[machine] = cost(machine, last, end);
    options[machine] = last;
    ends[machine] = end;
  }

  /** How much more it would cost with these. */
  public double rise(int machine, int last, long end) {
    return cost(machine, last, end) - costs[machine];
  }

  private double cost(int machine, int last, long end) {
    return end == ends[machine] && last == options[machine]
        ? costs[machine]
        : outlook.costOfMachine(machine, last, end);
  }
}
