package org.quench.space.plant;

/**
 * The kernel: the one place that knows when an operation can start. Whatever builds, changes,
 * bounds or draws a plant's schedule asks it. Each thread needs its own.
 *
 * <p>Its arguments are options, and {@link Plant#NONE} stands for one that is not there.
 */
public final class Timing {
  private final Plant plant;
  private final Placer placer;
  private final boolean hasDowntime;
  private final int[] calendars;
  private final long now;
  private final boolean hasParts;
  private long start;

  public Timing(Plant plant) {
    this.plant = plant;
    placer = new Placer(plant);
    hasDowntime = plant.hasDowntime();
    calendars = plant.crews().calendarOfOption;
    now = plant.commitments().now();
    hasParts = plant.arcs().hasParts();
  }

  /** The least time on the clock from the end of one operation to the start of its job's next. */
  public long lag(int earlier, int later) {
    return plant.waitAfter(plant.operation(earlier))
        + plant.transport(plant.machine(earlier), plant.machine(later));
  }

  /** When the job is there for an option, if its operation before ends then. */
  public long arrival(int option, int earlier, long earlierEnd) {
    return Math.max(
        now,
        earlier == Plant.NONE
            ? plant.release(plant.job(plant.operation(option)))
            : earlierEnd + lag(earlier, option));
  }

  /**
   * When what waits for a part can start, if that operation ends then. No transport comes on top.
   */
  public long afterPart(int operation, long end) {
    return end + plant.waitAfter(operation);
  }

  /**
   * When the job and all of its parts are there for an option, given each operation's option and
   * end.
   */
  public long arrival(int option, int[] options, long[] ends) {
    int operation = plant.operation(option);
    long arrival =
        operation == plant.firstOperation(plant.job(operation))
            ? arrival(option, Plant.NONE, 0)
            : arrival(option, options[operation - 1], ends[operation - 1]);
    if (hasParts) {
      for (int part : plant.arcs().parts(operation)) {
        arrival = Math.max(arrival, afterPart(part, ends[part]));
      }
    }
    return arrival;
  }

  /** How long the option's machine must be up and idle after the one before it there. */
  public long setup(int before, int option) {
    return before == Plant.NONE
        ? 0
        : plant.setup(plant.machine(option), plant.setupClass(before), plant.setupClass(option));
  }

  /**
   * When an option ends if it starts as early as the calendars allow. Whether enough of what it
   * needs is free then, only a {@link Floor} knows.
   *
   * @param before what its machine does before it, which ends at {@code free}
   */
  public long end(int option, int before, long free, long arrival) {
    long duration = plant.duration(option);
    if (duration == 0) {
      start = arrival;
      return arrival;
    }
    int calendar = calendars[option];
    long end;
    if (calendar == plant.machine(option) && before != Plant.NONE) {
      end = placer.end(calendar, free, setup(before, option), arrival, duration);
    } else {
      long ready = Math.max(arrival, setupEnd(before, free, option));
      end = placer.end(calendar, ready, 0, ready, duration);
    }
    start = placer.start();
    return end;
  }

  /** When the machine is ready for an option. A set-up needs the machine alone, and may pause. */
  public long setupEnd(int before, long free, int option) {
    long setup = setup(before, option);
    return setup == 0 ? free : afterUptime(plant.machine(option), free, setup);
  }

  /** When the option of the last call of {@link #end} starts. */
  public long start() {
    return start;
  }

  /** The same end, for a search that keeps set-ups and durations at hand. */
  public long endOn(int machine, long free, long setup, long arrival, long duration) {
    return hasDowntime && duration > 0
        ? placer.end(machine, free, setup, arrival, duration)
        : Math.max(free + setup, arrival) + duration;
  }

  /** How long an option could have worked from 0 until a time: a clock without nights. */
  public long uptime(int option, long time) {
    return hasDowntime ? placer.uptime(calendars[option], time) : time;
  }

  /** The first moment from this one on at which the machine is up. */
  public long nextUp(int machine, long from) {
    return afterUptime(machine, from, 1) - 1;
  }

  /** When the machine has been up for so long, at least a tick, across any stops. */
  public long afterUptime(int machine, long from, long uptime) {
    return placer.end(machine, from, uptime - 1, 0, 1);
  }
}
