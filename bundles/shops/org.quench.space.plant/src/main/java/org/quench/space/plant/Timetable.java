package org.quench.space.plant;

import java.util.stream.Stream;

/**
 * The schedule that a point stands for. Each thread needs its own.
 *
 * <p>Pinned operations are reserved first. One whose start cannot be kept is placed like any other,
 * so the schedule breaks no rule but that pin.
 */
public final class Timetable {
  private static final int MOST_CHECKPOINTS = 16;
  private static final int LEAST_STRIDE = 16;

  private final Score score;
  private final Plant plant;
  private final Commitments commitments;
  final Floor floor;
  private final Sequence sequence;
  private final Tally tally;
  private final int[] pins;
  private final boolean[] isBroken;
  private final boolean isMachinesOnly;
  private final int stride;
  private Bookings[] checkpoints = {};
  private boolean hasBrokenPins;

  public Timetable(PlantSpace space) {
    score = space.score();
    plant = space.plant();
    commitments = plant.commitments();
    isMachinesOnly = plant.isMachinesOnly();
    floor = new Floor(plant);
    sequence = new Sequence(plant);
    tally = new Tally(plant, score.objective(), floor);
    pins = commitments.byStart(commitments::isPinned);
    isBroken = new boolean[plant.operations()];
    stride = Math.max(LEAST_STRIDE, plant.operations() / MOST_CHECKPOINTS + 1);
  }

  /** Makes it remember its way, so that a sequence that begins like its own is placed faster. */
  public Timetable withCheckpoints() {
    checkpoints =
        Stream.generate(() -> new Bookings(plant))
            .limit((plant.operations() - 1) / stride + 1)
            .toArray(Bookings[]::new);
    return this;
  }

  /** Becomes the schedule of this point. */
  public void follow(int[] point) {
    sequence.read(point);
    follow();
  }

  /** Becomes the schedule of its {@link #sequence()}, which the caller has changed. */
  public void follow() {
    for (int pin : pins) {
      isBroken[pin] = false;
    }
    hasBrokenPins = false;
    placeAll();
  }

  /**
   * The same, where the sequence differs only from some position on from that of a timetable with
   * checkpoints, which may be this one.
   */
  public void follow(Timetable like, int firstChanged) {
    boolean isAlike = !like.hasBrokenPins;
    for (int pin : pins) {
      isAlike &= sequence.options[pin] == like.floor.options[pin];
      isBroken[pin] = false;
    }
    hasBrokenPins = false;
    if (isAlike) {
      floor.resume(like.floor, like.checkpoints[firstChanged / stride]);
    }
    if (!isAlike || !placeFrom(firstChanged / stride * stride)) {
      placeAll();
    }
  }

  private void placeAll() {
    do {
      clear();
    } while (!placeFrom(0));
  }

  /** Leaves only the facts, and the pins that it has not given up. */
  void clear() {
    floor.clear();
    for (int pin : pins) {
      if (!isBroken[pin] && !floor.reserve(sequence.options[pin], commitments.start(pin))) {
        giveUp(pin);
      }
    }
  }

  private void giveUp(int pin) {
    isBroken[pin] = true;
    hasBrokenPins = true;
  }

  /** False if a reservation was in vain, since its job came too late. */
  private boolean placeFrom(int first) {
    boolean isSound = true;
    int[] order = sequence.order;
    for (int from = first; from < order.length; from += stride) {
      if (checkpoints.length > 0) {
        checkpoints[from / stride].copy(floor.bookings);
      }
      isSound &= place(from, Math.min(order.length, from + stride));
    }
    return isSound;
  }

  /** Places some positions of its sequence, and says the same. */
  boolean place(int from, int to) {
    if (isMachinesOnly) {
      floor.placeOnMachines(sequence, from, to);
      return true;
    }
    boolean isSound = true;
    for (int position = from; position < to; position++) {
      int operation = sequence.order[position];
      int option = sequence.options[operation];
      if (commitments.hold(operation) == Commitments.Hold.FREE) {
        floor.place(option, floor.arrival(option));
      } else if (!commitments.isFact(operation)) {
        isSound &= placePin(operation, option);
      }
    }
    return isSound;
  }

  private boolean placePin(int operation, int option) {
    long arrival = floor.arrival(option);
    if (!floor.isReserved(operation)) {
      floor.place(option, Math.max(arrival, commitments.start(operation)));
    } else if (arrival <= commitments.start(operation)) {
      floor.reach(operation);
    } else {
      giveUp(operation);
      return false;
    }
    return true;
  }

  public Sequence sequence() {
    return sequence;
  }

  /** The operation whose turn this is. Each comes after all that it waits for. */
  public int operationAt(int position) {
    return sequence.order[position];
  }

  public int option(int operation) {
    return floor.options[operation];
  }

  public long start(int operation) {
    return floor.starts[operation];
  }

  public long end(int operation) {
    return floor.ends[operation];
  }

  /** When the operation's job and its parts are there. */
  public long arrival(int operation) {
    return floor.arrival(option(operation));
  }

  /** The operation before it on its machine, or {@link Plant#NONE}. */
  public int previousOnMachine(int operation) {
    return floor.previous[operation];
  }

  /** What a machine does last of all that has been placed, or {@link Plant#NONE}. */
  public int lastOn(int machine) {
    return floor.bookings.last[machine];
  }

  /** How long after its pin the operation starts. It is 0 without one. */
  public long slip(int operation) {
    return isBroken[operation] ? start(operation) - commitments.start(operation) : 0;
  }

  /** Whether it has another machine, or another operation before it there, than it had earlier. */
  public boolean isChanged(int operation) {
    return tally.isChanged(operation);
  }

  public long makespan() {
    long makespan = 0;
    for (long end : floor.ends) {
      makespan = Math.max(makespan, end);
    }
    return makespan;
  }

  /** By how much its pins are missed in all. */
  public double slips() {
    double slips = 0;
    for (int index = 0; hasBrokenPins && index < pins.length; index++) {
      slips += slip(pins[index]);
    }
    return slips;
  }

  /** See {@link Score}. */
  public double value() {
    double slips = slips();
    double value = score.value(tally.measures());
    return slips == 0 ? value : score.withSlips(value, slips);
  }
}
