package org.quench.operator.plantpath.internal.sequence;

import java.util.random.RandomGenerator;
import org.quench.operator.plantpath.internal.window.IWindowSearch;
import org.quench.operator.plantpath.internal.window.MachineCosts;
import org.quench.operator.plantpath.internal.window.Outlook;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Section;
import org.quench.space.plant.Timetable;
import org.quench.space.plant.Timing;

/** The search in a window of a plant with any rules: a move is placed up to the window's end. */
public final class SequenceWindow implements IWindowSearch {
  private static final int MOST_ATTEMPTS = 8;

  private final Plant plant;
  private final Timing timing;
  private final Outlook outlook;
  private final Timetable kept;
  private final Timetable trial;
  private final Section section;
  private final Edit edit;
  private final Choices choices;
  private final MachineCosts machines;
  private final double[] costs;
  private int end;

  public SequenceWindow(PlantSpace space, Timetable timetable, Outlook outlook) {
    plant = space.plant();
    timing = new Timing(plant);
    this.outlook = outlook;
    kept = timetable;
    section = new Section(space, kept);
    trial = section.trial();
    edit = new Edit(plant, kept.sequence(), trial.sequence());
    choices = new Choices(space, kept, edit, 0);
    machines = new MachineCosts(outlook, plant.machines());
    costs = new double[plant.operations()];
  }

  @Override
  public void open(int from, int to) {
    end = to;
    section.open(from, to);
    choices.narrow(from, to);
    edit.reset();
    edit.takeBack();
    for (int position = from; position < to; position++) {
      int operation = kept.operationAt(position);
      costs[operation] = cost(operation, kept);
    }
    machines.clear();
    keepMachines();
  }

  @Override
  public void step(double slack, RandomGenerator random) {
    for (int attempt = 0; attempt < MOST_ATTEMPTS && !edit.isChanged(); attempt++) {
      choices.attempt(random);
    }
    int first = edit.firstChanged();
    if (edit.isChanged() && section.place(first) && rise(first) <= slack) {
      keep(first);
    } else {
      edit.takeBack();
    }
  }

  private double rise(int first) {
    double rise = 0;
    for (int position = first; position < end; position++) {
      int operation = trial.operationAt(position);
      rise += isMoved(operation) ? cost(operation, trial) - costs[operation] : 0;
    }
    for (int machine = 0; machine < plant.machines(); machine++) {
      int last = trial.lastOn(machine);
      rise += machines.rise(machine, optionOf(last, trial), endOf(last, trial));
    }
    double price = outlook.priceOfSetup();
    return price == 0 ? rise : rise + price * (setups(trial, first) - setups(kept, first));
  }

  private long setups(Timetable timetable, int first) {
    long sum = 0;
    for (int position = first; position < end; position++) {
      int operation = timetable.operationAt(position);
      sum +=
          timing.setup(
              optionOf(timetable.previousOnMachine(operation), timetable),
              timetable.option(operation));
    }
    for (int machine = 0; machine < plant.machines(); machine++) {
      sum += outlook.setupAfter(machine, optionOf(timetable.lastOn(machine), timetable));
    }
    return sum;
  }

  private void keep(int first) {
    for (int position = first; position < end; position++) {
      int operation = trial.operationAt(position);
      if (isMoved(operation)) {
        costs[operation] = cost(operation, trial);
      }
    }
    edit.keep();
    section.keep(first);
    keepMachines();
  }

  private void keepMachines() {
    for (int machine = 0; machine < plant.machines(); machine++) {
      int last = kept.lastOn(machine);
      machines.keep(machine, optionOf(last, kept), endOf(last, kept));
    }
  }

  private boolean isMoved(int operation) {
    return trial.end(operation) != kept.end(operation)
        || trial.option(operation) != kept.option(operation);
  }

  private double cost(int operation, Timetable timetable) {
    long done = timetable.end(operation);
    return outlook.costOfEnd(operation, done)
        + outlook.costOfNeeds(timetable.option(operation), done);
  }

  private static int optionOf(int operation, Timetable timetable) {
    return operation == Plant.NONE ? Plant.NONE : timetable.option(operation);
  }

  private static long endOf(int operation, Timetable timetable) {
    return operation == Plant.NONE ? 0 : timetable.end(operation);
  }

  @Override
  public void write(int[] point) {
    kept.sequence().write(point);
  }
}
