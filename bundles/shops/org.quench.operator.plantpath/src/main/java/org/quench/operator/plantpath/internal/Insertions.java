package org.quench.operator.plantpath.internal;

import org.quench.shop.search.Taboos;
import org.quench.space.plant.Plant;
import org.quench.space.plant.Timing;

/**
 * Lists the places to which an operation of a longest path can go, and estimates the longest path
 * through what each changes (after Mastrolilli and Gambardella 2000).
 */
final class Insertions {
  /** How many neighbours an operation may pass in one move. */
  private static final int REACH = 24;

  final MoveList moves = new MoveList();

  final Loads loads;

  private final Draft draft;
  private final Graph graph;
  private final Times times;
  private final Plant plant;
  private final Timing timing;
  private final Taboos taboos;
  private final boolean hasDowntime;
  private final long[] end;

  /** An operation's duration with the downtime that it now waits for. */
  private final long[] span;

  /** The longest path from an operation's start, and from its end along its job. */
  private final long[] tail;

  private final long[] jobTail;

  /** The path is listed from its end, so the search for a time on a machine only goes back. */
  private final int[] cursors;

  private double makespan;

  Insertions(Draft draft, Taboos taboos) {
    this.draft = draft;
    this.taboos = taboos;
    graph = draft.graph;
    times = draft.times;
    loads = new Loads(graph);
    cursors = new int[graph.plant.machines()];
    plant = graph.plant;
    timing = graph.timing;
    hasDowntime = plant.hasDowntime();
    end = times.end;
    span = new long[graph.none + 1];
    tail = new long[graph.none + 1];
    jobTail = new long[graph.none + 1];
  }

  void list(int[] path, int length) {
    updateTails();
    moves.clear();
    makespan = Math.max(1, end[path[0]]);
    for (int machine = 0; machine < cursors.length; machine++) {
      cursors[machine] = graph.previous[graph.head(machine)];
    }
    // Inside a block, the order matters only to set-ups and downtime.
    boolean orderMatters = plant.hasSetups() || plant.hasDowntime();
    for (int last = 0, first; last < length; last = first + 1) {
      first = last;
      while (first + 1 < length && graph.previous[path[first]] == path[first + 1]) {
        first++;
      }
      for (int index = last; index <= first; index++) {
        int node = path[index];
        boolean anywhere = orderMatters || index == first || index == last;
        if (graph.duration[node] > 0) {
          listLater(node, anywhere ? 1 : index - last, index - last);
          listEarlier(node, anywhere ? 2 : first - index, first - index);
        }
        listOtherOptions(node);
      }
    }
  }

  private void updateTails() {
    int[] order = graph.order;
    long[] setup = graph.setup;
    long[] lag = graph.lag;
    for (int at = order.length - 1; at >= 0; at--) {
      int node = order[at];
      int onMachine = graph.next[node];
      int inJob = graph.jobNext[node];
      // Without downtime nothing waits but for its job and its machine.
      long own =
          hasDowntime
              ? end[node] - Math.max(times.ready(node), end[graph.previous[node]] + setup[node])
              : graph.duration[node];
      long alongJob = lag[inJob] + tail[inJob];
      span[node] = own;
      jobTail[node] = alongJob;
      tail[node] = own + Math.max(alongJob, setup[onMachine] + tail[onMachine]);
    }
  }

  private long setup(int machine, int from, int to) {
    return plant.setup(machine, graph.setupClass[from], graph.setupClass[to]);
  }

  /** Whether surely no path leads from the operation's job successor to this node. */
  private boolean mayFollow(int node, int before) {
    int successor = graph.jobNext[node];
    return successor == graph.none
        || graph.position[before] < graph.position[successor]
        || before != successor
            && (end[before] - graph.duration[before] < end[successor]
                || tail[before] > tail[successor] - span[successor]);
  }

  /** Whether surely no path leads from this node to the operation's job predecessor. */
  private boolean mayPrecede(int node, int after) {
    int predecessor = graph.jobPrevious[node];
    return !graph.isOperation(after)
        || graph.position[after] > graph.position[predecessor]
        || after != predecessor
            && (end[predecessor] - graph.duration[predecessor] < end[after]
                || tail[predecessor] > tail[after] - span[after]);
  }

  private void listLater(int node, int fewest, int most) {
    int machine = graph.machine[node];
    int before = graph.previous[node];
    long free = end[before];
    long longest = 0;
    boolean forbidden = false;
    int passed = graph.next[node];
    for (int count = 1; count <= Math.min(most, REACH) && mayFollow(node, passed); count++) {
      free =
          timing.endOn(
              machine,
              free,
              setup(machine, before, passed),
              times.ready(passed),
              graph.duration[passed]);
      longest = Math.max(longest, free + jobTail[passed]);
      forbidden |= taboos.hasOrder(passed, node);
      before = passed;
      passed = graph.next[passed];
      if (count >= fewest) {
        long own =
            timing.endOn(
                machine,
                free,
                setup(machine, before, node),
                times.ready(node),
                graph.duration[node]);
        long rest = Math.max(jobTail[node], setup(machine, node, passed) + tail[passed]);
        moves.add(node, graph.option[node], before, Math.max(longest, own + rest), forbidden);
      }
    }
  }

  private void listEarlier(int node, int fewest, int most) {
    int machine = graph.machine[node];
    int after = graph.next[node];
    long behind = tail[after];
    long longest = 0;
    boolean forbidden = false;
    int passed = graph.previous[node];
    for (int count = 1; count <= Math.min(most, REACH) && mayPrecede(node, passed); count++) {
      behind = span[passed] + Math.max(jobTail[passed], setup(machine, passed, after) + behind);
      longest = Math.max(longest, times.ready(passed) + behind);
      forbidden |= taboos.hasOrder(node, passed);
      after = passed;
      passed = graph.previous[passed];
      if (count >= Math.max(2, fewest)) {
        long own =
            Math.max(end[passed] + setup(machine, passed, node), times.ready(node)) + span[node];
        long rest = Math.max(jobTail[node], setup(machine, node, after) + behind);
        moves.add(node, graph.option[node], passed, Math.max(longest, own + rest), forbidden);
      }
    }
  }

  private void listOtherOptions(int node) {
    for (int option = plant.firstOption(node); option < plant.firstOption(node + 1); option++) {
      if (option != graph.option[node]) {
        listBestPlace(node, option);
      }
    }
  }

  private void listBestPlace(int node, int option) {
    int machine = plant.machine(option);
    int predecessor = graph.jobPrevious[node];
    int successor = graph.jobNext[node];
    long duration = plant.duration(option);
    long ready =
        timing.arrival(
            option,
            graph.isOperation(predecessor) ? graph.option[predecessor] : Plant.NONE,
            end[predecessor]);
    long alongJob =
        successor == graph.none ? 0 : timing.lag(option, graph.option[successor]) + tail[successor];
    int own = plant.setupClass(option);
    long surcharge = loads.surcharge(node, option, makespan);
    long best = moves.bestAllowed - surcharge + 1;
    if (ready + duration + alongJob >= best) {
      return;
    }
    int place = graph.none;
    int before = draft.lastEndingBy(machine, end[predecessor], node, cursors[machine]);
    cursors[machine] = before;
    while (mayFollow(node, before)) {
      int after = graph.nextWithout(before, node);
      if (end[before] + duration + alongJob >= best) {
        break;
      }
      if (mayPrecede(node, after)) {
        long length =
            duration == 0
                ? ready + alongJob
                : timing.endOn(
                        machine,
                        end[before],
                        plant.setup(machine, graph.setupClass[before], own),
                        ready,
                        duration)
                    + Math.max(
                        alongJob, plant.setup(machine, own, graph.setupClass[after]) + tail[after]);
        if (length < best) {
          best = length;
          place = before;
        }
      }
      if (!graph.isOperation(after)) {
        break;
      }
      before = after;
    }
    if (place != graph.none) {
      moves.add(node, option, place, best + surcharge, taboos.hasOption(option));
    }
  }
}
