package org.quench.operator.plantpath.internal.window;

import java.util.Arrays;
import org.quench.space.plant.Need;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Stakes;
import org.quench.space.plant.Timetable;
import org.quench.space.plant.Timing;

/**
 * What a tick of delay would cost at each operation of a schedule's tail. A job's stake flows back
 * from its end to whatever each operation waits for, and is shared where several come close.
 */
final class Blame {
  /** In mean durations: what is ready this much sooner than the last has no share. */
  private static final double CLOSE = 3;

  /** A pin that is in danger counts as this many usual jobs. */
  static final double PIN = 50;

  final double[] ofOperation;

  /** For each machine, its first operation in the tail that can be delayed. */
  final int[] next;

  /** For a tick by which all of a resource is late at the tail's start. */
  final double[] ofResource;

  private final Plant plant;
  private final Timing timing;
  private final Timetable timetable;
  private final Need[][] needs;
  private final double[] scarcity;
  private final double close;

  Blame(PlantSpace space, Timetable timetable, Need[][] needs) {
    plant = space.plant();
    timing = new Timing(plant);
    this.timetable = timetable;
    this.needs = needs;
    close = CLOSE * space.score().meanDuration();
    ofOperation = new double[plant.operations()];
    next = new int[plant.machines()];
    ofResource = new double[plant.crews().resources().size()];
    scarcity = new double[ofResource.length];
    for (int option = 0; option < plant.options(); option++) {
      int operation = plant.operation(option);
      double work =
          (double) plant.duration(option)
              / (plant.firstOption(operation + 1) - plant.firstOption(operation));
      for (Need need : needs[option]) {
        scarcity[need.resource()] += work * shareOf(need);
      }
    }
    // Of several that an operation needs, it nearly always waits for the busiest.
    Arrays.setAll(scarcity, resource -> StrictMath.pow(1 + scarcity[resource], 4));
  }

  double shareOf(Need need) {
    return Math.min(
        1, (double) need.count() / plant.crews().resources().get(need.resource()).count());
  }

  /** Works it out for the operations from this position on. */
  void trace(Stakes stakes, int first) {
    Arrays.fill(ofOperation, 0);
    Arrays.fill(ofResource, 0);
    Arrays.fill(next, Plant.NONE);
    for (int position = plant.operations() - 1; position >= first; position--) {
      int operation = timetable.operationAt(position);
      if (plant.commitments().isPinned(operation) && timetable.slip(operation) == 0) {
        ofOperation[operation] = PIN * stakes.usualSlope();
        double slack =
            uptime(operation, timetable.start(operation))
                - uptime(operation, timetable.arrival(operation));
        blameJob(operation, ofOperation[operation] * closeness(slack));
      } else if (!plant.commitments().isFact(operation)) {
        gather(operation, stakes);
        passOn(operation);
      }
    }
  }

  private void gather(int operation, Stakes stakes) {
    int option = timetable.option(operation);
    int job = plant.job(operation);
    if (operation == plant.lastOperation(job)) {
      ofOperation[operation] += stakes.slope(job, timetable.end(operation)) / availability(option);
    }
    if (timetable.slip(operation) > 0) {
      ofOperation[operation] += PIN * stakes.usualSlope();
    }
    for (Need need : needs[option]) {
      double own = ofResource[need.resource()] * shareOf(need);
      ofResource[need.resource()] -= own;
      ofOperation[operation] += own;
    }
    if (plant.isQueued(option)) {
      next[plant.machine(option)] = operation;
    }
  }

  /** A delay of an hour's work is, on average, longer on the clock. */
  private double availability(int option) {
    return Math.max(0.1, plant.calendar(plant.machine(option)).availability());
  }

  private void passOn(int operation) {
    if (ofOperation[operation] == 0) {
      return;
    }
    int option = timetable.option(operation);
    int before = timetable.previousOnMachine(operation);
    double job = uptime(operation, timetable.arrival(operation));
    double machine =
        before == Plant.NONE
            ? Double.NEGATIVE_INFINITY
            : uptime(operation, timetable.end(before))
                + timing.setup(timetable.option(before), option);
    double ready = Math.max(job, machine);
    double start =
        needs[option].length > 0
            ? Math.max(ready, uptime(operation, timetable.start(operation)))
            : ready;
    double toPeople = start > ready ? 1 : 0;
    double toJob = closeness(start - job);
    double toMachine = closeness(start - machine);
    double share = ofOperation[operation] / (toPeople + toJob + toMachine);
    blameJob(operation, share * toJob);
    if (before != Plant.NONE) {
      ofOperation[before] += share * toMachine;
    }
    double scarcities = 0;
    for (Need need : needs[option]) {
      scarcities += scarcity[need.resource()];
    }
    for (Need need : needs[option]) {
      ofResource[need.resource()] += share * toPeople * scarcity[need.resource()] / scarcities;
    }
  }

  private void blameJob(int operation, double amount) {
    int last = Plant.NONE;
    for (int predecessor : plant.arcs().predecessors(operation)) {
      last =
          last == Plant.NONE || timetable.end(predecessor) > timetable.end(last)
              ? predecessor
              : last;
    }
    if (last != Plant.NONE) {
      ofOperation[last] += amount;
    }
  }

  private double closeness(double slack) {
    double near = Math.max(0, 1 - slack / close);
    return near * near;
  }

  private double uptime(int operation, long time) {
    return timing.uptime(timetable.option(operation), time);
  }
}
