package org.quench.operator.bothends.internal;

import org.quench.space.flowshop.FlowShopSpace;
import org.quench.space.flowshop.Lineup;

/** An order of which the beginning and the end are known. */
final class Node {
  /** The jobs at the front, then those that are not placed, then those at the back. */
  final int[] order;

  final Side front;
  final Side back;

  /** The work that is not placed, for each machine. */
  final int[] remaining;

  /** The jobs at one end. */
  static final class Side {
    /**
     * How long they take on each machine, counted from their end of the schedule, and how much of
     * that it is idle.
     */
    final int[] span;

    final int[] idle;
    int jobs;

    Side(int machines) {
      span = new int[machines];
      idle = new int[machines];
    }

    void copy(Side other) {
      System.arraycopy(other.span, 0, span, 0, span.length);
      System.arraycopy(other.idle, 0, idle, 0, idle.length);
      jobs = other.jobs;
    }
  }

  Node(FlowShopSpace shop) {
    order = shop.create();
    front = new Side(shop.machines());
    back = new Side(shop.machines());
    remaining = new int[shop.machines()];
  }

  void becomeChild(Node parent, int job, int[] times, boolean isAtFront) {
    System.arraycopy(parent.order, 0, order, 0, order.length);
    front.copy(parent.front);
    back.copy(parent.back);
    int position = front.jobs;
    while (order[position] != job) {
      position++;
    }
    int place = isAtFront ? front.jobs : order.length - 1 - back.jobs;
    order[position] = order[place];
    order[place] = job;
    Side side = isAtFront ? front : back;
    int[] before = (isAtFront ? parent.front : parent.back).span;
    if (isAtFront) {
      Lineup.append(before, times, side.span);
    } else {
      Lineup.prepend(before, times, side.span);
    }
    side.jobs++;
    for (int machine = 0; machine < times.length; machine++) {
      side.idle[machine] += side.span[machine] - before[machine] - times[machine];
      remaining[machine] = parent.remaining[machine] - times[machine];
    }
  }
}
