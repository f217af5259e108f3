package org.quench.operator.plantpath.internal;

import java.util.Arrays;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Timetable;

/** A tidy point with its schedule, on which a few moves can be tried and taken back. */
final class Draft {
  final Graph graph;
  final Times times;
  final int[] point;

  private final PlantSpace space;
  private final Plant plant;
  private final Timetable timetable;

  /**
   * For each move since {@link #begin()}: the operation, its former option, and its former
   * neighbours.
   */
  private int[] journal = new int[64];

  private int journalSize;

  Draft(PlantSpace space) {
    this(space, new Timetable(space));
  }

  Draft(PlantSpace space, Timetable timetable) {
    this.space = space;
    plant = space.plant();
    graph = new Graph(plant);
    times = new Times(space, graph);
    this.timetable = timetable;
    point = space.create();
  }

  void load(int[] source) {
    timetable.follow(source);
    load();
  }

  /** Becomes what its timetable is. */
  void load() {
    graph.load(timetable);
    times.load(timetable);
    space.write(graph.order, graph.option, point);
    begin();
  }

  /** Makes the present state the one that {@link #rollBack} returns to. */
  void begin() {
    journalSize = 0;
    times.keep();
    graph.clearChanges();
  }

  boolean isChanged() {
    return journalSize > 0;
  }

  /** See {@link Graph#move}. The point lags behind until {@link #finish()}. */
  boolean move(int node, int option, int before) {
    int formerOption = graph.option[node];
    int formerBefore = graph.previous[node];
    int formerAfter = graph.next[node];
    boolean stays =
        option == formerOption && (before == formerBefore || formerBefore == graph.none);
    if (before == node
        || stays
        || !isOpen(node, option, before)
        || !graph.move(node, option, before)) {
      return false;
    }
    if (journalSize == journal.length) {
      journal = Arrays.copyOf(journal, 2 * journalSize);
    }
    journal[journalSize++] = node;
    journal[journalSize++] = formerOption;
    journal[journalSize++] = formerBefore;
    journal[journalSize++] = formerAfter;
    return true;
  }

  private boolean isOpen(int node, int option, int before) {
    int after = graph.nextWithout(before, node);
    return graph.isOpen(node)
        && (plant.duration(option) == 0
            || graph.position[before] < graph.openTo
                && (!graph.isOperation(after) || graph.position[after] >= graph.openFrom));
  }

  /** Ends the moves. The times then need an update. */
  void finish() {
    for (int entry = 0; entry < journalSize; entry += 4) {
      int node = journal[entry];
      times.invalidate(node);
      times.invalidate(graph.next[node]);
      times.invalidate(graph.jobNext[node]);
      times.invalidate(journal[entry + 3]);
      listUnusedOptions(node);
    }
    for (int at = graph.firstChanged; at <= graph.lastChanged; at++) {
      point[at] = graph.option[graph.order[at]];
    }
  }

  /**
   * Takes back the finished moves.
   *
   * @param former the point as it was at {@link #begin()}
   */
  void rollBack(int[] former) {
    times.undo();
    for (int entry = journalSize - 4; entry >= 0; entry -= 4) {
      int node = journal[entry];
      graph.unlink(node);
      graph.link(node, journal[entry + 1], journal[entry + 2]);
      listUnusedOptions(node);
    }
    for (int at = graph.firstChanged; at <= graph.lastChanged; at++) {
      point[at] = former[at];
      graph.place(plant.operation(former[at]), at);
    }
    begin();
  }

  private void listUnusedOptions(int node) {
    int at = graph.size + plant.firstOption(node) - node;
    for (int option = plant.firstOption(node); option < plant.firstOption(node + 1); option++) {
      if (option != graph.option[node]) {
        point[at++] = option;
      }
    }
  }

  /** The last node of a machine, other than {@code node}, that ends by this time; or its head. */
  int lastEndingBy(int machine, long time, int node) {
    return lastEndingBy(machine, time, node, nearby(machine, node));
  }

  /** The same, searched from a node of that machine. */
  int lastEndingBy(int machine, long time, int node, int near) {
    int head = graph.head(machine);
    int found = near;
    while (found != head && (found == node || times.end[found] > time)) {
      found = graph.previous[found];
    }
    for (int after = graph.next[found];
        after != head && (after == node || times.end[after] <= time);
        after = graph.next[after]) {
      found = after == node ? found : after;
    }
    return found;
  }

  /**
   * The order roughly follows time, so it leads into a long ring sooner than the ring's head does.
   */
  private int nearby(int machine, int node) {
    int last = Math.max(0, graph.position[node] - 4 * plant.machines());
    for (int at = graph.position[node]; at >= last; at--) {
      int other = graph.order[at];
      if (graph.machine[other] == machine && graph.duration[other] > 0) {
        return other;
      }
    }
    return graph.head(machine);
  }
}
