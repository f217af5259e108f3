package org.quench.operator.plantdispatch.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quench.operator.plantdispatch.internal.Weights.Weight;

/**
 * Puts the orders in a row for a plant that is taken as one machine. That settles what no small
 * move of a schedule changes: which orders are given up, and when the whole plant changes family.
 */
final class RoughPlan {
  /** How many orders one call may look at, which takes about as long as a few schedules. */
  private static final int EFFORT = 1_000_000;

  private static final int MOST_MOVES_AN_ORDER = 10;
  private static final double MOVES_RUN = 0.05;

  /** The model is rough, so an order that is only just on time counts a little. */
  private static final double CAUTION = 0.03;

  private final Orders orders;
  private final int count;
  private final double[] work;
  private final double[] release;
  private final double[] due;
  private final double changeover;
  private final double margin;
  private int[] row;
  private int[] trial;

  /**
   * For each place: the end of its order, that order's cost, and what a delay from there on costs.
   */
  private final double[] ends;

  private final double[] costs;
  private final double[] slopes;
  private double total;

  RoughPlan(Orders orders, Weights weights, int[] start) {
    this.orders = orders;
    count = orders.count;
    work = Arrays.stream(orders.work).map(each -> each * (1 + weights.get(Weight.DRAG))).toArray();
    margin = 2.5 * Arrays.stream(orders.length).reduce(0, Double::sum) / count;
    due =
        IntStream.range(0, count)
            .mapToDouble(
                order ->
                    orders.due[order]
                        - weights.get(Weight.TRANSIT) * (0.2 * margin + 0.5 * orders.length[order]))
            .toArray();
    changeover = weights.get(Weight.CHANGEOVER);
    release =
        Arrays.stream(orders.release)
            .map(each -> each - weights.get(Weight.HEAD_START) * margin)
            .toArray();
    row = start.clone();
    trial = new int[count];
    ends = new double[count];
    costs = new double[count];
    slopes = new double[count + 1];
  }

  int[] row() {
    return row;
  }

  /** When each job's order is done, in working time. */
  double[] targets() {
    double[] times = new double[count];
    for (int place = 0; place < count; place++) {
      times[row[place]] = ends[place];
    }
    return orders.ofJobs(times);
  }

  /** The first order that is left takes along those of its family among the next so many. */
  void batch(int reach) {
    boolean[] isTaken = new boolean[count];
    int written = 0;
    for (int first = 0; first < count; first++) {
      for (int place = first;
          place < Math.min(count, first + reach) && (place > first || !isTaken[first]);
          place++) {
        if (!isTaken[place] && orders.family[row[place]] == orders.family[row[first]]) {
          isTaken[place] = true;
          trial[written++] = row[place];
        }
      }
    }
    swapRows();
  }

  /** Moves orders, and parts of a family's run, each to its best place. */
  void improve(RandomGenerator random) {
    measure();
    for (int move = Math.min(MOST_MOVES_AN_ORDER * count, EFFORT / count); move > 0; move--) {
      int from = random.nextInt(count);
      int to = from + 1;
      if (orders.setups.length > 1 && random.nextDouble() < MOVES_RUN) {
        int sides = 1 + random.nextInt(3);
        while (sides != 1 && from > 0 && isKin(from - 1, from)) {
          from--;
        }
        while (sides != 2 && to < count && isKin(to - 1, to)) {
          to++;
        }
      }
      tryMove(from, to, bestGap(from, to));
    }
  }

  private boolean isKin(int place, int other) {
    return orders.family[row[place]] == orders.family[row[other]];
  }

  /** The place before which a block seems best off. Waits for releases are left out. */
  private int bestGap(int from, int to) {
    double size = ends[to - 1] - ends[from] + work[row[from]];
    double closing = setup(from - 1, to) - setup(from - 1, from) - setup(to - 1, to);
    double own = 0;
    for (int place = from; place < to; place++) {
      own += costs[place];
    }
    int best = from;
    double lowest = 0;
    double passed = 0;
    for (int gap = to + 1; gap <= count; gap++) {
      double end = ends[gap - 1] - size + closing;
      passed += cost(row[gap - 1], end) - costs[gap - 1];
      if (to - from == 1 || gap == count || !isKin(gap - 1, gap)) {
        double opening = setupsAdded(from, to, gap);
        double rise =
            passed
                + (closing + opening) * slopes[gap]
                + blockCost(from, to, end + setup(gap - 1, from))
                - own;
        best = rise < lowest ? gap : best;
        lowest = Math.min(lowest, rise);
      }
    }
    passed = 0;
    for (int gap = from - 1; gap >= 0 && ends[gap] >= release[row[from]]; gap--) {
      passed += cost(row[gap], ends[gap] + size) - costs[gap];
      if (to - from == 1 || gap == 0 || !isKin(gap - 1, gap)) {
        double opening = setupsAdded(from, to, gap);
        double begin = (gap == 0 ? 0 : ends[gap - 1]) + setup(gap - 1, from);
        double rise =
            passed
                + opening * (slopes[gap] - slopes[from] + slopes[to])
                + closing * slopes[to]
                + blockCost(from, to, begin)
                - own;
        best = rise < lowest ? gap : best;
        lowest = Math.min(lowest, rise);
      }
    }
    return best;
  }

  private double setupsAdded(int from, int to, int gap) {
    return setup(gap - 1, from) + setup(to - 1, gap) - setup(gap - 1, gap);
  }

  private double blockCost(int from, int to, double begin) {
    double time = begin;
    double sum = 0;
    for (int place = from; place < to; place++) {
      time += work[row[place]];
      sum += cost(row[place], time);
    }
    return sum;
  }

  private void tryMove(int from, int to, int gap) {
    if (gap == from) {
      return;
    }
    int size = to - from;
    System.arraycopy(row, 0, trial, 0, count);
    if (gap < from) {
      System.arraycopy(row, gap, trial, gap + size, from - gap);
    } else {
      System.arraycopy(row, to, trial, from, gap - to);
    }
    System.arraycopy(row, from, trial, gap < from ? gap : gap - size, size);
    double former = total;
    swapRows();
    measure();
    if (total > former) {
      swapRows();
      measure();
    }
  }

  private void swapRows() {
    int[] former = row;
    row = trial;
    trial = former;
  }

  private void measure() {
    double time = 0;
    total = 0;
    for (int place = 0; place < count; place++) {
      int order = row[place];
      time = Math.max(time + setup(place - 1, place), release[order]) + work[order];
      ends[place] = time;
      costs[place] = cost(order, time);
      total += costs[place];
    }
    total += orders.perTickOfAll * time;
    slopes[count] = orders.perTickOfAll;
    for (int place = count - 1; place >= 0; place--) {
      int order = row[place];
      slopes[place] =
          slopes[place + 1]
              + orders.perTick[order]
              + (ends[place] > due[order] ? orders.perLateTick[order] : 0);
    }
  }

  private double setup(int place, int next) {
    return place < 0 || next >= count
        ? 0
        : changeover * orders.setups[orders.family[row[place]]][orders.family[row[next]]];
  }

  private double cost(int order, double end) {
    double late = end - due[order];
    double cost = orders.perTick[order] * end;
    if (late > -margin) {
      cost +=
          CAUTION
              * (orders.perLateTick[order] * (late + margin)
                  + orders.forBeingLate[order] * Math.min(1, late / margin + 1));
    }
    return late > 0 ? cost + orders.perLateTick[order] * late + orders.forBeingLate[order] : cost;
  }
}
