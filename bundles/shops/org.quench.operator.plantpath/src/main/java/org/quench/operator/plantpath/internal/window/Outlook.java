package org.quench.operator.plantpath.internal.window;

import org.quench.space.plant.Need;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Score;
import org.quench.space.plant.Stakes;
import org.quench.space.plant.Timetable;
import org.quench.space.plant.Timing;

/**
 * Stands in for all that comes after a window: a price on when each job, machine and resource
 * leaves it. The price rises with the delay, and is measured in working time.
 *
 * <p>The true objective gains only when every machine is done sooner. These prices pay for each
 * alone, so gains add up where an exact search would let them slip.
 */
public final class Outlook {
  /** In mean durations: how much sooner than it is needed something still earns for being early. */
  private static final double RAMP = 1.5;

  /**
   * In mean durations: so much idle time of a machine is a flaw of the tail, and no room to use.
   */
  private static final double FLAW = 1;

  /** How far a price is drawn to the mean, since the tail will change before its turn comes. */
  private static final double DOUBT = 0.5;

  /** A machine whose next job is late can often take another, so that costs less than its price. */
  private static final double WAITING_JOB = 0.7;

  private final Plant plant;
  private final Score score;
  private final Timing timing;
  private final Timetable timetable;
  private final Stakes open;
  private final Stakes done;
  private final Need[][] needs;
  private final Blame blame;
  private final double unit;
  private final boolean[] isBehind;

  /**
   * For an operation in the window: the option behind it that waits for it first, and its price.
   */
  private final int[] waiter;

  private final double[] waitsFrom;
  private final double[] priceOfWait;
  private final double[] priceOfSlip;

  /** The same for a machine. */
  private final int[] nextOption;

  private final double[] neededFrom;
  private final double[] priceOfMachine;
  private Stakes stakes;
  private double meanPrice;
  private double priceWithin;
  private long border;

  public Outlook(PlantSpace space, Timetable timetable) {
    plant = space.plant();
    score = space.score();
    timing = new Timing(plant);
    this.timetable = timetable;
    open = new Stakes(space, false);
    done = new Stakes(space, true);
    stakes = open;
    needs = plant.crews().needsOfOptions();
    blame = new Blame(space, timetable, needs);
    unit = score.meanDuration();
    isBehind = new boolean[plant.operations()];
    waiter = new int[plant.operations()];
    waitsFrom = new double[plant.operations()];
    priceOfWait = new double[plant.operations()];
    priceOfSlip = new double[plant.operations()];
    nextOption = new int[plant.machines()];
    neededFrom = new double[plant.machines()];
    priceOfMachine = new double[plant.machines()];
  }

  /** Sets the prices for a window of the timetable, which must be whole. */
  public void look(int from, int to) {
    stakes = score.ticks(timetable.value()) > 0 ? open : done;
    stakes.centreOn(timetable);
    blame.trace(stakes, to);
    for (int position = 0; position < isBehind.length; position++) {
      isBehind[timetable.operationAt(position)] = position >= to;
    }
    border = timetable.start(timetable.operationAt(Math.min(to, isBehind.length - 1)));
    priceMachines();
    double within = 0;
    for (int position = from; position < to; position++) {
      int operation = timetable.operationAt(position);
      priceOperation(operation);
      if (operation == plant.lastOperation(plant.job(operation))) {
        within += stakes.slope(plant.job(operation), timetable.end(operation));
      }
    }
    priceWithin = within / 2 / plant.machines();
  }

  private void priceMachines() {
    meanPrice = 0;
    for (int next : blame.next) {
      meanPrice += next == Plant.NONE ? 0 : blame.ofOperation[next] / plant.machines();
    }
    for (int machine = 0; machine < plant.machines(); machine++) {
      int next = blame.next[machine];
      nextOption[machine] = next == Plant.NONE ? Plant.NONE : timetable.option(next);
      priceOfMachine[machine] = next == Plant.NONE ? 0 : doubted(blame.ofOperation[next]);
      if (next != Plant.NONE) {
        int before = timetable.previousOnMachine(next);
        double start = timing.uptime(nextOption[machine], timetable.start(next));
        double ready =
            before == Plant.NONE
                ? 0
                : readyAfter(machine, timetable.option(before), timetable.end(before));
        neededFrom[machine] = Math.max(ready, start - FLAW * unit);
      }
    }
  }

  private double doubted(double price) {
    return (1 - DOUBT) * price + DOUBT * meanPrice;
  }

  private void priceOperation(int operation) {
    int first = Plant.NONE;
    for (int successor : plant.arcs().successors(operation)) {
      if (isBehind[successor]
          && !plant.commitments().isFact(successor)
          && (first == Plant.NONE || timetable.start(successor) < timetable.start(first))) {
        first = successor;
      }
    }
    priceOfSlip[operation] = timetable.slip(operation) > 0 ? Blame.PIN * stakes.usualSlope() : 0;
    waiter[operation] = first == Plant.NONE ? Plant.NONE : timetable.option(first);
    if (first != Plant.NONE) {
      long lag =
          plant.job(first) == plant.job(operation)
              ? timing.lag(timetable.option(operation), waiter[operation])
              : timing.afterPart(operation, 0);
      waitsFrom[operation] =
          timing.uptime(waiter[operation], Math.max(0, timetable.start(first) - lag));
      priceOfWait[operation] = WAITING_JOB * doubted(blame.ofOperation[first]);
    }
  }

  /** What a usual move in the window gains or loses. */
  public double scale() {
    return unit * (meanPrice + priceWithin + stakes.usualSlope());
  }

  /** About what a tick of a machine's time in the window is worth. */
  public double priceOfTime(int machine) {
    return priceOfMachine[machine] + priceWithin;
  }

  public double priceOfSetup() {
    return stakes.perSetupTick();
  }

  /** What an operation of the window costs by its end. */
  public double costOfEnd(int operation, long end) {
    int job = plant.job(operation);
    double cost = priceOfSlip[operation] * end;
    if (operation == plant.lastOperation(job)) {
      cost += stakes.cost(job, end);
    }
    if (waiter[operation] != Plant.NONE) {
      cost +=
          priceOfWait[operation]
              * pressure(timing.uptime(waiter[operation], end) - waitsFrom[operation]);
    }
    return cost;
  }

  /** What an option costs by holding its people and tools where the tail needs them. */
  public double costOfNeeds(int option, long end) {
    double price = 0;
    for (Need need : needs[option]) {
      price += blame.ofResource[need.resource()] * blame.shareOf(need);
    }
    if (price == 0) {
      return 0;
    }
    double beyond =
        timing.uptime(option, end) - timing.uptime(option, Math.max(0, border)) - unit / 2;
    return price * (pressure(beyond) - pressure(beyond - plant.duration(option)));
  }

  /** What a machine costs whose last option before the tail ends then. That may be none. */
  public double costOfMachine(int machine, int last, long end) {
    if (nextOption[machine] == Plant.NONE) {
      return 0;
    }
    return priceOfMachine[machine]
        * pressure((last == Plant.NONE ? 0 : readyAfter(machine, last, end)) - neededFrom[machine]);
  }

  /** The set-up from a machine's last option to the tail. */
  public long setupAfter(int machine, int last) {
    return nextOption[machine] == Plant.NONE ? 0 : timing.setup(last, nextOption[machine]);
  }

  private double readyAfter(int machine, int last, long end) {
    return timing.uptime(nextOption[machine], end) + timing.setup(last, nextOption[machine]);
  }

  /** Its slope is 1 where there is no delay. */
  private double pressure(double delay) {
    double into = Math.max(0, delay + RAMP * unit);
    return into * into / (2 * RAMP * unit);
  }
}
