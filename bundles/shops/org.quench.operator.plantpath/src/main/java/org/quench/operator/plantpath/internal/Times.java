package org.quench.operator.plantpath.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Score;
import org.quench.space.plant.Timetable;
import org.quench.space.plant.Timing;

/** When each operation of a graph ends. After a change only what it reaches is scheduled anew. */
final class Times {
  final long[] end;
  long jobCosts;

  /** The operations whose ends have changed since {@link #keep()}. */
  final int[] changedNodes;

  int changes;

  private final long[] formerEnds;

  private final Score score;
  private final Plant plant;
  private final Graph graph;
  private final Timing timing;

  /** A bit for each position whose operation must be scheduled anew. */
  private final long[] stale;

  /** Behind this position, no stale operation can end sooner than it did. */
  private int lastHope;

  private final int[] lastOperations;

  private long formerJobCosts;

  Times(PlantSpace space, Graph graph) {
    score = space.score();
    this.graph = graph;
    plant = space.plant();
    timing = graph.timing;
    end = new long[graph.none + 1];
    stale = new long[(graph.size >> 6) + 1];
    lastOperations = IntStream.range(0, plant.jobs()).map(plant::lastOperation).toArray();
    changedNodes = new int[graph.size];
    formerEnds = new long[graph.size];
    for (int job = 0; job < plant.jobs(); job++) {
      end[graph.release(job)] = plant.release(job);
    }
  }

  void load(Timetable timetable) {
    for (int node = 0; node < graph.size; node++) {
      end[node] = timetable.end(node);
    }
    jobCosts = 0;
    for (int job = 0; job < plant.jobs(); job++) {
      jobCosts += score.jobCost(job, end[plant.lastOperation(job)]);
    }
  }

  /** When the job is at the operation's machine. */
  long ready(int node) {
    return end[graph.jobPrevious[node]] + graph.lag[node];
  }

  /** Whether the operation waits for its machine rather than for its job. */
  boolean waitsForMachine(int node) {
    return graph.isOperation(graph.previous[node])
        && end[graph.previous[node]] + graph.setup[node] >= ready(node);
  }

  /** Notes that what a node waits for has changed. The order must be final. */
  void invalidate(int node) {
    invalidate(node, true);
  }

  private void invalidate(int node, boolean mayGain) {
    if (graph.isOpen(node)) {
      int at = graph.position[node];
      stale[at >> 6] |= 1L << at;
      lastHope = Math.max(lastHope, mayGain ? at : 0);
    }
  }

  /** False if it gives up, since the value must end above the cutoff. Another call goes on. */
  boolean update(double cutoff) {
    long bearable = Math.max(0, (long) cutoff);
    for (int word = graph.openFrom >> 6; word <= graph.openTo >> 6; word++) {
      for (long bits = stale[word]; bits != 0; bits = stale[word]) {
        int at = (word << 6) + Long.numberOfTrailingZeros(bits);
        if (jobCosts > bearable && at > lastHope) {
          return false;
        }
        stale[word] = bits & (bits - 1);
        reschedule(graph.order[at]);
      }
    }
    return true;
  }

  private void reschedule(int node) {
    long former = end[node];
    long now =
        timing.endOn(
            graph.machine[node],
            end[graph.previous[node]],
            graph.setup[node],
            ready(node),
            graph.duration[node]);
    if (now != former) {
      end[node] = now;
      changedNodes[changes] = node;
      formerEnds[changes++] = former;
      invalidate(graph.next[node], now < former);
      if (graph.jobNext[node] != graph.none) {
        invalidate(node + 1, now < former);
      } else if (!score.isMakespan()) {
        int job = plant.job(node);
        jobCosts += score.jobCost(job, now) - score.jobCost(job, former);
      }
    }
  }

  /** Makes the present times those that {@link #undo()} returns to. */
  void keep() {
    Arrays.fill(stale, graph.openFrom >> 6, (graph.openTo >> 6) + 1, 0);
    lastHope = 0;
    changes = 0;
    formerJobCosts = jobCosts;
  }

  void undo() {
    while (changes > 0) {
      end[changedNodes[--changes]] = formerEnds[changes];
    }
    jobCosts = formerJobCosts;
  }

  long makespan() {
    long makespan = 0;
    for (int last : lastOperations) {
      makespan = Math.max(makespan, end[last]);
    }
    return makespan;
  }

  double value() {
    return score.value(jobCosts, makespan());
  }
}
