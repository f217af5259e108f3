package org.quench.operator.plantpath.internal;

import java.util.random.RandomGenerator;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantSpace;

/** Tries one random change on a draft. */
final class Proposals {
  private static final double SHIFTS_JOB = 0.03;
  private static final double GOES_FURTHER = 0.6;
  private static final double TRADES = 0.4;
  private static final double SEEKS_KIN = 0.5;
  private static final double EXCHANGES = 0.15;
  private static final double BRINGS_RUN = 0.3;

  /** In mean durations. */
  private static final double MEAN_SHIFT = 2;

  private final Draft draft;
  private final Graph graph;
  private final Times times;
  private final Plant plant;
  private final Culprits culprits;
  private final double focus;
  private final double meanDuration;

  Proposals(PlantSpace space, Draft draft, double focus) {
    this.draft = draft;
    this.focus = focus;
    graph = draft.graph;
    times = draft.times;
    plant = space.plant();
    culprits = new Culprits(space, draft);
    meanDuration = space.score().meanDuration();
  }

  void attempt(RandomGenerator random) {
    boolean isFocused = random.nextDouble() < focus;
    int node =
        isFocused
            ? culprits.path[random.nextInt(culprits.trace(culprits.drawJob(random)))]
            : drawOperation(random);
    if (random.nextDouble() < SHIFTS_JOB) {
      shiftJob(plant.job(node), random);
      return;
    }
    int option =
        plant.firstOption(node)
            + random.nextInt(plant.firstOption(node + 1) - plant.firstOption(node));
    if (random.nextDouble() < TRADES) {
      trade(node, option, random);
      return;
    }
    int formerMachine = graph.machine[node];
    int formerBefore = graph.previous[node];
    int formerAfter = graph.next[node];
    int before = drawPlace(node, option, random);
    if (!draft.move(node, option, before)) {
      return;
    }
    double what = random.nextDouble();
    if (what < EXCHANGES) {
      exchange(
          random.nextBoolean() ? graph.previous[node] : graph.next[node],
          formerMachine,
          formerBefore);
    } else if (what < EXCHANGES + BRINGS_RUN) {
      bringAlong(node, formerAfter);
    }
  }

  private int drawOperation(RandomGenerator random) {
    int drawn = random.nextInt(graph.openTo - graph.openFrom);
    return graph.openTo - graph.openFrom == graph.size
        ? drawn
        : graph.order[graph.openFrom + drawn];
  }

  /**
   * Two operations take each other's places, which leaves all between them about where they are.
   */
  private void trade(int node, int option, RandomGenerator random) {
    int before = drawPlace(node, option, random);
    int other = random.nextBoolean() ? before : graph.nextWithout(before, node);
    int back = graph.isOperation(other) ? optionOn(other, graph.machine[node]) : -1;
    int formerBefore = graph.previous[node];
    if (back >= 0 && formerBefore != graph.none && draft.move(node, option, before)) {
      draft.move(other, back, formerBefore);
    }
  }

  private int drawPlace(int node, int option, RandomGenerator random) {
    int machine = plant.machine(option);
    boolean staysOn = machine == graph.machine[node] && graph.duration[node] > 0;
    int before =
        staysOn
            ? graph.previous[node]
            : draft.lastEndingBy(machine, times.end[node] - graph.duration[node] / 2, node);
    boolean later = random.nextBoolean();
    boolean seeksKin = plant.hasSetups() && random.nextDouble() < SEEKS_KIN;
    for (boolean goesOn =
            staysOn
                || random.nextDouble() < GOES_FURTHER
                || seeksKin && !joinsKin(node, option, before);
        goesOn; ) {
      int further = later ? graph.nextWithout(before, node) : graph.previous[before];
      if (!graph.isOpen(later ? further : before)) {
        break;
      }
      before = further;
      goesOn = seeksKin ? !joinsKin(node, option, before) : random.nextDouble() < GOES_FURTHER;
    }
    return before;
  }

  /** Whether the place is beside an operation of the same family. */
  private boolean joinsKin(int node, int option, int before) {
    int own = plant.setupClass(option);
    return graph.setupClass[before] == own
        || graph.setupClass[graph.nextWithout(before, node)] == own;
  }

  /** Another operation takes the place that has become free. */
  private void exchange(int node, int machine, int before) {
    if (graph.isOperation(node) && before != graph.none) {
      int option = optionOn(node, machine);
      if (option >= 0) {
        draft.move(node, option, before);
      }
    }
  }

  /** The rest of a run of one family follows its first operation. */
  private void bringAlong(int leader, int first) {
    int before = leader;
    for (int node = first;
        graph.isOperation(node)
            && node != leader
            && graph.setupClass[node] == graph.setupClass[leader]
            && graph.setupClass[node] != Plant.NO_SETUP; ) {
      int following = graph.next[node];
      int option = optionOn(node, graph.machine[leader]);
      if (option < 0 || graph.duration[before] == 0 || !draft.move(node, option, before)) {
        return;
      }
      before = node;
      node = following;
    }
  }

  private int optionOn(int node, int machine) {
    for (int option = plant.firstOption(node); option < plant.firstOption(node + 1); option++) {
      if (plant.machine(option) == machine) {
        return option;
      }
    }
    return -1;
  }

  /** Moves all of a job's operations by the same time, each on its own machine. */
  private void shiftJob(int job, RandomGenerator random) {
    long shift = (long) (meanDuration * (1 + random.nextExponential() * MEAN_SHIFT));
    int first = plant.firstOperation(job);
    int last = plant.lastOperation(job);
    boolean later = random.nextBoolean();
    for (int step = 0; step <= last - first; step++) {
      int node = later ? last - step : first + step;
      long time = times.end[node] + (later ? shift : -shift);
      if (graph.isOpen(node)) {
        draft.move(node, graph.option[node], draft.lastEndingBy(graph.machine[node], time, node));
      }
    }
  }
}
