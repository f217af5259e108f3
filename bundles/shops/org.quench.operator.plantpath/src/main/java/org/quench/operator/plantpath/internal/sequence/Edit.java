package org.quench.operator.plantpath.internal.sequence;

import org.quench.space.plant.Plant;
import org.quench.space.plant.Sequence;

/**
 * A copy of a sequence in which operations move, and take along what must stay before or behind
 * them.
 */
final class Edit {
  final int[] order;
  final int[] options;
  final int[] positions;

  private final Plant plant;
  private final Sequence original;
  private final Sequence copy;
  private final int[] dragged;

  /** An operation or a machine is marked if it holds the number of the present move. */
  private final long[] operationMarks;

  private final long[] machineMarks;
  private long move;
  private int first;
  private int last;

  Edit(Plant plant, Sequence original, Sequence copy) {
    this.plant = plant;
    this.original = original;
    this.copy = copy;
    order = copy.order;
    options = copy.options;
    positions = new int[order.length];
    dragged = new int[order.length];
    operationMarks = new long[order.length];
    machineMarks = new long[plant.machines()];
  }

  /** Follows an original that has changed. */
  void reset() {
    copy.copy(original);
    first = 0;
    last = order.length - 1;
  }

  void takeBack() {
    for (int position = first; position <= last; position++) {
      int operation = original.order[position];
      put(operation, position);
      options[operation] = original.options[operation];
    }
    first = order.length;
    last = -1;
  }

  /** Makes the original like the copy. */
  void keep() {
    for (int position = first; position <= last; position++) {
      original.order[position] = order[position];
      original.options[order[position]] = options[order[position]];
    }
    first = order.length;
    last = -1;
  }

  boolean isChanged() {
    return last >= 0;
  }

  int firstChanged() {
    return Math.min(first, order.length - 1);
  }

  void use(int operation, int option) {
    if (option != options[operation]) {
      options[operation] = option;
      changed(positions[operation], positions[operation]);
    }
  }

  /**
   * Moves an operation past the one at a position.
   *
   * @param keepsQueues whether what it takes along also keeps its place on its machine
   * @return false, with nothing changed, if the one at the position would have to come along
   */
  boolean move(int operation, int to, boolean keepsQueues) {
    int from = positions[operation];
    int step = to < from ? -1 : 1;
    int count = 0;
    operationMarks[operation] = ++move;
    for (int position = from; position != to + step; position += step) {
      int other = order[position];
      boolean isQueued = keepsQueues && other != operation && plant.isQueued(options[other]);
      if (operationMarks[other] == move
          || isQueued && machineMarks[plant.machine(options[other])] == move) {
        operationMarks[other] = move;
        dragged[count++] = other;
        for (int tied :
            step < 0 ? plant.arcs().predecessors(other) : plant.arcs().successors(other)) {
          operationMarks[tied] = move;
        }
        if (isQueued) {
          machineMarks[plant.machine(options[other])] = move;
        }
      }
    }
    if (operationMarks[order[to]] == move) {
      return false;
    }
    int free = from;
    for (int position = from; position != to + step; position += step) {
      if (operationMarks[order[position]] != move) {
        put(order[position], free);
        free += step;
      }
    }
    for (int index = 0; index < count; index++, free += step) {
      put(dragged[index], free);
    }
    changed(Math.min(from, to), Math.max(from, to));
    return true;
  }

  private void put(int operation, int position) {
    order[position] = operation;
    positions[operation] = position;
  }

  private void changed(int from, int to) {
    first = Math.min(first, from);
    last = Math.max(last, to);
  }
}
