package org.quench.operator.plantpath.internal.sequence;

import org.quench.space.plant.Plant;
import org.quench.space.plant.Timetable;

/** Sorts a timetable's sequence by the starts, so that neighbours in it are neighbours in time. */
public final class StartOrder {
  private final Plant plant;
  private final long[] keys;
  private final int[] ranks;

  public StartOrder(Plant plant) {
    this.plant = plant;
    keys = new long[plant.operations()];
    ranks = new int[plant.operations()];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[plant.arcs().order()[rank]] = rank;
    }
  }

  public void sort(Timetable timetable) {
    readKeys(timetable);
    timetable.sequence().sortBy(keys);
  }

  /** The same order, faster where the sequence nearly has it. */
  void restore(Timetable timetable) {
    restore(timetable, 0, keys.length);
  }

  /** The same within some positions. */
  public void restore(Timetable timetable, int from, int to) {
    readKeys(timetable);
    int[] order = timetable.sequence().order;
    for (int position = from + 1; position < to; position++) {
      int operation = order[position];
      int hole = position;
      for (; hole > from && isBefore(operation, order[hole - 1]); hole--) {
        order[hole] = order[hole - 1];
      }
      order[hole] = operation;
    }
  }

  private boolean isBefore(int operation, int other) {
    return keys[operation] < keys[other]
        || keys[operation] == keys[other] && ranks[operation] < ranks[other];
  }

  private void readKeys(Timetable timetable) {
    // A fact may have begun before what it should wait for.
    boolean mayBeEarly = !plant.commitments().areNone();
    for (int operation : timetable.sequence().order) {
      keys[operation] = timetable.start(operation);
      if (mayBeEarly) {
        for (int predecessor : plant.arcs().predecessors(operation)) {
          keys[operation] = Math.max(keys[operation], keys[predecessor]);
        }
      }
    }
  }
}
