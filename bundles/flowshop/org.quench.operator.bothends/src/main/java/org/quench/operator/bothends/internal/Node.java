package org.quench.operator.bothends.internal;

import org.quench.space.flowshop.FlowShopSpace;
import org.quench.space.flowshop.Lineup;

/**
 * An order of which the beginning and the end are known. Side 0 is the front, and side 1 the back.
 */
final class Node {
  /** The jobs at the front, then those that are not placed, then those at the back. */
  final int[] order;

  /**
   * For each side, how long its jobs take on each machine and how much of that is idle. Machines
   * count in the order in which a side's jobs meet them, which at the back is backwards.
   */
  final int[][] span;

  final int[][] idle;

  /** The sum of {@link Guide#credit} over the placed jobs. */
  double credit;

  Node(FlowShopSpace shop) {
    order = shop.create();
    span = new int[2][shop.machines()];
    idle = new int[2][shop.machines()];
  }

  /**
   * Becomes the parent with one more job.
   *
   * @param position where that job is in the parent's order
   * @param place where it goes
   */
  void becomeChild(Node parent, int side, int position, int place, int[] times) {
    System.arraycopy(parent.order, 0, order, 0, order.length);
    order[position] = parent.order[place];
    order[place] = parent.order[position];
    System.arraycopy(parent.span[1 - side], 0, span[1 - side], 0, times.length);
    System.arraycopy(parent.idle[1 - side], 0, idle[1 - side], 0, times.length);
    Lineup.append(parent.span[side], times, span[side]);
    for (int machine = 0; machine < times.length; machine++) {
      idle[side][machine] =
          parent.idle[side][machine]
              + span[side][machine]
              - parent.span[side][machine]
              - times[machine];
    }
  }
}
