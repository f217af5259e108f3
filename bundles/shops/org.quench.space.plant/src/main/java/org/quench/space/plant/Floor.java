package org.quench.space.plant;

import static org.quench.space.plant.Plant.NONE;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A schedule as it grows, one operation after another. Each goes behind the last on its machine,
 * around the reservations there, and into the first gap that its resources have. Each thread needs
 * its own.
 */
public final class Floor {
  final int[] options;
  final long[] starts;
  final long[] ends;

  /** For each operation, the one before it on its machine. */
  final int[] previous;

  final Bookings bookings;

  private final Plant plant;
  private final Crews crews;
  private final Timing timing;
  private final boolean isMachinesOnly;
  private final Bookings past;
  private final boolean[] reserved;
  private final int[] reservedAfter;
  private final int[] lastReserved;

  /** Where the option of the last call of {@link #end} would go: before this reservation. */
  private int aheadOf = NONE;

  public Floor(Plant plant) {
    this(plant, plant.commitments().byStart(plant.commitments()::isFact));
  }

  /** On which even the facts are not in the way. */
  static Floor empty(Plant plant) {
    return new Floor(plant, new int[0]);
  }

  private Floor(Plant plant, int[] facts) {
    this.plant = plant;
    crews = plant.crews();
    isMachinesOnly = plant.isMachinesOnly();
    timing = new Timing(plant);
    options = new int[plant.operations()];
    starts = new long[options.length];
    ends = new long[options.length];
    previous = new int[options.length];
    reserved = new boolean[options.length];
    reservedAfter = new int[options.length];
    lastReserved = new int[plant.machines()];
    bookings = new Bookings(plant);
    Stream.of(bookings.profiles).forEach(Profile::takeSingleAbsences);
    Arrays.stream(facts).forEach(this::addFact);
    past = new Bookings(plant);
    past.copy(bookings);
    clear();
  }

  private void addFact(int operation) {
    int option = plant.firstOption(operation);
    record(option, plant.commitments().start(operation), plant.commitments().end(operation));
    if (plant.isQueued(option) && ends[operation] > starts[operation]) {
      append(operation);
    }
  }

  /** Goes back to the facts alone. */
  public void clear() {
    bookings.copy(past);
    Arrays.fill(reserved, false);
    Arrays.fill(lastReserved, NONE);
  }

  /**
   * Keeps a start for an option, whatever its job does until then. Reservations are made by rising
   * start, and before anything is placed.
   *
   * @return false, with nothing changed, if it cannot start then
   */
  public boolean reserve(int option, long start) {
    int operation = plant.operation(option);
    int machine = plant.machine(option);
    int last = plant.isQueued(option) ? lastReserved[machine] : NONE;
    int before = last != NONE || !plant.isQueued(option) ? last : bookings.last[machine];
    long end =
        fit(
            option,
            before,
            last != NONE ? ends[last] : bookings.free[machine],
            Math.max(start, plant.commitments().now()));
    if (timing.start() != start) {
      return false;
    }
    record(option, start, end);
    reserved[operation] = true;
    if (plant.isQueued(option)) {
      if (last == NONE) {
        bookings.nextReserved[machine] = operation;
      } else {
        reservedAfter[last] = operation;
      }
      reservedAfter[operation] = NONE;
      lastReserved[machine] = operation;
    }
    return true;
  }

  public boolean isReserved(int operation) {
    return reserved[operation];
  }

  /** When the job and its parts are there for an option. They must all have been placed. */
  public long arrival(int option) {
    return timing.arrival(option, options, ends);
  }

  /** When an option would end if it came next, from this time on. Nothing is booked. */
  public long end(int option, long from) {
    if (isMachinesOnly) {
      int last = bookings.last[plant.machine(option)];
      return timing.end(
          option, last == NONE ? NONE : options[last], bookings.free[plant.machine(option)], from);
    }
    return endAmongOthers(option, from);
  }

  private long endAmongOthers(int option, long from) {
    if (!plant.isQueued(option)) {
      return fit(option, NONE, 0, from);
    }
    int machine = plant.machine(option);
    long end = fit(option, bookings.last[machine], bookings.free[machine], from);
    for (aheadOf = bookings.nextReserved[machine];
        aheadOf != NONE && timing.setupEnd(option, end, options[aheadOf]) > starts[aheadOf];
        aheadOf = reservedAfter[aheadOf]) {
      end = fit(option, aheadOf, ends[aheadOf], from);
    }
    return end;
  }

  /** When the option of the last call of {@link #end} would start. */
  public long start() {
    return timing.start();
  }

  private long fit(int option, int before, long free, long from) {
    long end =
        before == NONE
            ? timing.end(option, NONE, 0, from)
            : timing.end(option, options[before], free, from);
    int first = crews.firstNeeds[option];
    int count = plant.duration(option) == 0 ? 0 : crews.firstNeeds[option + 1] - first;
    for (int need = 0, agreed = 0; agreed < count; need = need + 1 == count ? 0 : need + 1) {
      long earliest =
          bookings.profiles[crews.neededResources[first + need]].earliest(
              timing.start(), end, plant.duration(option), crews.neededCounts[first + need]);
      if (earliest == timing.start()) {
        agreed++;
      } else {
        end = timing.end(option, NONE, 0, earliest);
        agreed = timing.start() == earliest && end == earliest + plant.duration(option) ? 1 : 0;
      }
    }
    return end;
  }

  /** Books an option as early as it can go from this time on, and returns its end. */
  public long place(int option, long from) {
    long end = end(option, from);
    record(option, timing.start(), end);
    if (plant.isQueued(option)) {
      int machine = plant.machine(option);
      while (bookings.nextReserved[machine] != aheadOf) {
        passReservation(machine);
      }
      append(plant.operation(option));
    }
    return end;
  }

  /**
   * The same as placing each operation on its arrival, but faster, where there are only machines.
   */
  void placeOnMachines(Sequence sequence, int from, int to) {
    int[] last = bookings.last;
    long[] free = bookings.free;
    for (int position = from; position < to; position++) {
      int operation = sequence.order[position];
      int option = sequence.options[operation];
      int machine = plant.machine(option);
      long duration = plant.duration(option);
      long arrival =
          operation == plant.firstOperation(plant.job(operation))
              ? timing.arrival(option, NONE, 0)
              : ends[operation - 1] + timing.lag(options[operation - 1], option);
      int before = duration == 0 ? NONE : last[machine];
      long end =
          timing.end(option, before == NONE ? NONE : options[before], free[machine], arrival);
      options[operation] = option;
      starts[operation] = timing.start();
      ends[operation] = end;
      previous[operation] = before;
      if (duration > 0) {
        last[machine] = operation;
        free[machine] = end;
      }
    }
  }

  /** Lets nothing more go before a reserved operation on its machine. */
  void reach(int operation) {
    int machine = plant.machine(options[operation]);
    while (plant.isQueued(options[operation])
        && bookings.nextReserved[machine] != NONE
        && starts[bookings.nextReserved[machine]] <= starts[operation]) {
      passReservation(machine);
    }
  }

  private void passReservation(int machine) {
    append(bookings.nextReserved[machine]);
    bookings.nextReserved[machine] = reservedAfter[bookings.nextReserved[machine]];
  }

  private void append(int operation) {
    int machine = plant.machine(options[operation]);
    previous[operation] = bookings.last[machine];
    bookings.last[machine] = operation;
    bookings.free[machine] = Math.max(bookings.free[machine], ends[operation]);
  }

  private void record(int option, long start, long end) {
    int operation = plant.operation(option);
    options[operation] = option;
    starts[operation] = start;
    ends[operation] = end;
    previous[operation] = NONE;
    for (int need = crews.firstNeeds[option]; need < crews.firstNeeds[option + 1]; need++) {
      bookings.profiles[crews.neededResources[need]].take(
          Math.max(0, start), end, crews.neededCounts[need]);
    }
  }

  /** Becomes another floor as it was at a checkpoint. What was placed after that is stale. */
  void resume(Floor source, Bookings checkpoint) {
    bookings.copy(checkpoint);
    if (source != this) {
      System.arraycopy(source.options, 0, options, 0, options.length);
      System.arraycopy(source.starts, 0, starts, 0, options.length);
      System.arraycopy(source.ends, 0, ends, 0, options.length);
      System.arraycopy(source.previous, 0, previous, 0, options.length);
      System.arraycopy(source.reserved, 0, reserved, 0, options.length);
      System.arraycopy(source.reservedAfter, 0, reservedAfter, 0, options.length);
    }
  }

  /** Takes over where and when another floor has an operation. */
  void copy(Floor source, int operation) {
    options[operation] = source.options[operation];
    starts[operation] = source.starts[operation];
    ends[operation] = source.ends[operation];
  }

  /** Of an operation that is a fact, or has been reserved or placed. So are its start and end. */
  public int optionOf(int operation) {
    return options[operation];
  }

  public long startOf(int operation) {
    return starts[operation];
  }

  public long endOf(int operation) {
    return ends[operation];
  }
}
