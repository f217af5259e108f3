package org.quench.operator.plantpath.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.quench.operator.plantpath.internal.window.IWindowSearch;
import org.quench.operator.plantpath.internal.window.MachineCosts;
import org.quench.operator.plantpath.internal.window.Outlook;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Timetable;

/** The search in a window of a plant that has only machines: a move costs what it reaches there. */
final class GraphWindow implements IWindowSearch {
  /** A move that adds work is not even scheduled if this share of its price exceeds the slack. */
  private static final double SURE_LOSS = 0.4;

  private static final int MOST_ATTEMPTS = 8;

  private final PlantSpace space;
  private final Outlook outlook;
  private final Draft draft;
  private final Graph graph;
  private final Times times;
  private final Proposals proposals;
  private final MachineCosts machines;
  private final int[] kept;

  /** What follows the window on each machine, or its head. */
  private final int[] following;

  private final double[] costs;
  private final double[] trialCosts;

  GraphWindow(PlantSpace space, Timetable timetable, Outlook outlook) {
    this.space = space;
    this.outlook = outlook;
    draft = new Draft(space, timetable);
    graph = draft.graph;
    times = draft.times;
    proposals = new Proposals(space, draft, 0);
    machines = new MachineCosts(outlook, space.plant().machines());
    kept = space.create();
    following = new int[space.plant().machines()];
    costs = new double[graph.size];
    trialCosts = new double[graph.size];
  }

  @Override
  public void open(int from, int to) {
    graph.openFrom = from;
    graph.openTo = to;
    Arrays.setAll(graph.priceOfTime, machine -> outlook.priceOfTime(machine));
    draft.load();
    space.copy(draft.point, kept);
    Arrays.setAll(following, graph::head);
    for (int position = graph.size - 1; position >= to; position--) {
      int node = graph.order[position];
      if (graph.duration[node] > 0) {
        following[graph.machine[node]] = node;
      }
    }
    for (int position = from; position < to; position++) {
      int node = graph.order[position];
      costs[node] = outlook.costOfEnd(node, times.end[node]);
    }
    machines.clear();
    keepMachines();
  }

  @Override
  public void step(double slack, RandomGenerator random) {
    for (int attempt = 0; attempt < MOST_ATTEMPTS && !draft.isChanged(); attempt++) {
      proposals.attempt(random);
    }
    if (SURE_LOSS * graph.pricedWork <= slack) {
      draft.finish();
      times.update(Double.POSITIVE_INFINITY);
      if (rise() <= slack) {
        keep();
        return;
      }
    }
    draft.rollBack(kept);
  }

  private double rise() {
    double rise = outlook.priceOfSetup() * graph.setups;
    for (int change = 0; change < times.changes; change++) {
      int node = times.changedNodes[change];
      trialCosts[change] = outlook.costOfEnd(node, times.end[node]);
      rise += trialCosts[change] - costs[node];
    }
    for (int machine = 0; machine < following.length; machine++) {
      int last = graph.previous[following[machine]];
      rise += machines.rise(machine, optionOf(last), times.end[last]);
    }
    return rise;
  }

  private void keep() {
    for (int change = 0; change < times.changes; change++) {
      costs[times.changedNodes[change]] = trialCosts[change];
    }
    for (int position = graph.firstChanged; position <= graph.lastChanged; position++) {
      kept[position] = draft.point[position];
    }
    keepMachines();
    draft.begin();
  }

  private void keepMachines() {
    for (int machine = 0; machine < following.length; machine++) {
      int last = graph.previous[following[machine]];
      machines.keep(machine, optionOf(last), times.end[last]);
    }
  }

  private int optionOf(int node) {
    return graph.isOperation(node) ? graph.option[node] : Plant.NONE;
  }

  @Override
  public void write(int[] point) {
    space.copy(draft.point, point);
  }
}
