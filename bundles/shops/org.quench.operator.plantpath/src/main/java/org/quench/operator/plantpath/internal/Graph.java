package org.quench.operator.plantpath.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quench.space.plant.Plant;
import org.quench.space.plant.Timetable;
import org.quench.space.plant.Timing;

/**
 * A plant's schedule as a graph that can be changed in place: each machine's operations in a ring,
 * and one order of them all in which none comes before what it waits for.
 *
 * <p>The nodes are the operations, then a head for each machine's ring, then the release of each
 * job, and last {@link #none}.
 */
final class Graph {
  final Plant plant;
  final Timing timing;
  final int size;
  final int none;
  final int[] order;
  final int[] position;
  final int[] option;
  final int[] machine;
  final int[] setupClass;
  final int[] previous;
  final int[] next;
  final int[] jobPrevious;
  final int[] jobNext;
  final long[] duration;

  /** The set-up and the job's lag before each operation. */
  final long[] setup;

  final long[] lag;

  /** The positions whose operations, or their options, changed since {@link #clearChanges()}. */
  int firstChanged;

  int lastChanged;

  /** Only the operations at these positions move, and nothing behind them is scheduled. */
  int openFrom;

  int openTo;

  /** The durations on each machine, added up. */
  final long[] work;

  /** A price for each machine's time, and by how much moves have raised its priced work. */
  final double[] priceOfTime;

  double pricedWork;

  /** By how much moves have raised the sum of the set-ups. */
  long setups;

  private final boolean[] marked;
  private final int[] postponed;

  Graph(Plant plant) {
    this.plant = plant;
    timing = new Timing(plant);
    size = plant.operations();
    openTo = size;
    none = size + plant.machines() + plant.jobs();
    order = new int[size];
    option = new int[size];
    postponed = new int[size];
    work = new long[plant.machines()];
    priceOfTime = new double[plant.machines()];
    position = new int[none + 1];
    machine = new int[none + 1];
    setupClass = new int[none + 1];
    previous = new int[none + 1];
    next = new int[none + 1];
    duration = new long[none + 1];
    setup = new long[none + 1];
    lag = new long[none + 1];
    marked = new boolean[none + 1];
    jobPrevious = IntStream.range(0, size).map(node -> node - 1).toArray();
    jobNext = IntStream.range(0, size).map(node -> node + 1).toArray();
    for (int job = 0; job < plant.jobs(); job++) {
      jobPrevious[plant.firstOperation(job)] = release(job);
      jobNext[plant.lastOperation(job)] = none;
    }
    Arrays.fill(position, -1);
  }

  int head(int ofMachine) {
    return size + ofMachine;
  }

  int release(int job) {
    return size + plant.machines() + job;
  }

  boolean isOperation(int node) {
    return node < size;
  }

  /** What would follow {@code before} on its machine if {@code node} were not there. */
  int nextWithout(int before, int node) {
    return next[before] == node ? next[node] : next[before];
  }

  void load(Timetable timetable) {
    Arrays.fill(work, 0);
    for (int each = 0; each < plant.machines(); each++) {
      previous[head(each)] = head(each);
      next[head(each)] = head(each);
    }
    for (int at = 0; at < size; at++) {
      int node = timetable.operationAt(at);
      order[at] = node;
      position[node] = at;
      link(node, timetable.option(node), previous[head(plant.machine(timetable.option(node)))]);
    }
    clearChanges();
  }

  /** Whether it is an operation that may move. */
  boolean isOpen(int node) {
    return position[node] >= openFrom && position[node] < openTo;
  }

  void clearChanges() {
    firstChanged = size;
    lastChanged = -1;
    pricedWork = 0;
    setups = 0;
  }

  /** Takes the operation off its machine. */
  void unlink(int node) {
    int before = previous[node];
    int after = next[node];
    if (before != none) {
      next[before] = after;
      previous[after] = before;
      long former = setup[node] + setup[after];
      setup[after] = plant.setup(machine[node], setupClass[before], setupClass[after]);
      addWork(machine[node], setup[after] - former, -duration[node]);
    }
  }

  /** Gives an unlinked operation an option, and a place after a node of that machine. */
  void link(int node, int newOption, int before) {
    int on = plant.machine(newOption);
    option[node] = newOption;
    machine[node] = on;
    setupClass[node] = plant.setupClass(newOption);
    duration[node] = plant.duration(newOption);
    if (isOperation(jobPrevious[node])) {
      lag[node] = timing.lag(option[node - 1], newOption);
    }
    if (jobNext[node] != none) {
      lag[node + 1] = timing.lag(newOption, option[node + 1]);
    }
    if (duration[node] == 0) {
      previous[node] = none;
      next[node] = none;
      setup[node] = 0;
      return;
    }
    int after = next[before];
    previous[node] = before;
    next[node] = after;
    next[before] = node;
    previous[after] = node;
    setup[node] = plant.setup(on, setupClass[before], setupClass[node]);
    long former = setup[after];
    setup[after] = plant.setup(on, setupClass[node], setupClass[after]);
    addWork(on, setup[node] + setup[after] - former, duration[node]);
  }

  private void addWork(int on, long moreSetup, long moreDuration) {
    work[on] += moreDuration;
    setups += moreSetup;
    pricedWork += priceOfTime[on] * (moreSetup + moreDuration);
  }

  /**
   * Moves an operation behind another node of the option's machine.
   *
   * @return false, with nothing changed, if the operation would then wait for itself
   */
  boolean move(int node, int newOption, int before) {
    int oldOption = option[node];
    int oldBefore = previous[node];
    unlink(node);
    link(node, newOption, before);
    boolean isSound =
        position[previous[node]] > position[node]
            ? putAhead(previous[node], node)
            : !isOperation(next[node])
                || position[next[node]] > position[node]
                || putAhead(node, next[node]);
    if (isSound) {
      changed(position[node], position[node]);
    } else {
      unlink(node);
      link(node, oldOption, oldBefore);
    }
    return isSound;
  }

  /** Mends the order for a new arc: what waits for {@code late} goes behind {@code early}. */
  private boolean putAhead(int early, int late) {
    int from = position[late];
    int to = position[early];
    int count = 0;
    marked[late] = true;
    postponed[count++] = late;
    for (int at = from + 1; at <= to; at++) {
      int node = order[at];
      if (marked[previous[node]] | marked[jobPrevious[node]]) {
        marked[node] = true;
        postponed[count++] = node;
      }
    }
    boolean isCycle = marked[early];
    if (!isCycle) {
      int free = from;
      for (int at = from; at <= to; at++) {
        if (!marked[order[at]]) {
          place(order[at], free++);
        }
      }
      for (int index = 0; index < count; index++) {
        place(postponed[index], free++);
      }
      changed(from, to);
    }
    for (int index = 0; index < count; index++) {
      marked[postponed[index]] = false;
    }
    return !isCycle;
  }

  void place(int node, int at) {
    order[at] = node;
    position[node] = at;
  }

  private void changed(int from, int to) {
    firstChanged = Math.min(firstChanged, from);
    lastChanged = Math.max(lastChanged, to);
  }
}
