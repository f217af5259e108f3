package org.quench.operator.plantpath.internal.sequence;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quench.space.plant.Commitments;
import org.quench.space.plant.Earlier;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Timetable;

/** Tries one random change on a sequence. */
final class Choices {
  private static final double SHIFTS_JOB = 0.08;
  private static final double SHIFTS_FAR = 0.2;
  private static final double RESTORES = 0.2;
  private static final double GOES_FURTHER = 0.55;
  private static final double KEEPS_QUEUES = 0.6;
  private static final double MACHINE_ALONE = 0.4;
  private static final double SEEKS_KIN = 0.4;
  private static final double TRADES = 0.3;

  /** In mean durations. */
  private static final double MEAN_SHIFT = 2;

  /** How far along the sequence a rival is looked for, for each machine. */
  private static final int REACH = 12;

  private final Plant plant;
  private final Timetable timetable;
  private final Edit edit;
  private final Holdups holdups;
  private final double focus;
  private final double meanDuration;
  private final int reach;
  private final int[] movable;
  private final int[] previousInEarlier;
  private final int[] optionInEarlier;

  /** Only the operations at these positions move. */
  private int openFrom;

  private int openTo;

  Choices(PlantSpace space, Timetable timetable, Edit edit, double focus) {
    this.timetable = timetable;
    this.edit = edit;
    this.focus = focus;
    plant = space.plant();
    openTo = plant.operations();
    holdups = new Holdups(space, timetable, edit);
    meanDuration = space.score().meanDuration();
    reach = REACH * (plant.machines() + plant.crews().resources().size());
    movable =
        IntStream.range(0, plant.operations())
            .filter(operation -> plant.settledOption(operation) == Plant.NONE)
            .toArray();
    Commitments commitments = plant.commitments();
    previousInEarlier = commitments.previousInEarlier(plant);
    optionInEarlier =
        IntStream.range(0, previousInEarlier.length)
            .map(
                operation -> commitments.earlier(operation).map(Earlier::option).orElse(Plant.NONE))
            .toArray();
  }

  /** Keeps the moves within some positions. None of them then aims at the earlier schedule. */
  void narrow(int from, int to) {
    openFrom = from;
    openTo = to;
  }

  private boolean isNarrowed() {
    return openTo - openFrom < edit.order.length;
  }

  private boolean isOpen(int position) {
    return position >= openFrom && position < openTo;
  }

  private boolean isMovable(int operation) {
    return plant.settledOption(operation) == Plant.NONE && isOpen(edit.positions[operation]);
  }

  void attempt(RandomGenerator random) {
    if (movable.length == 0) {
      return;
    } else if (previousInEarlier.length > 0 && !isNarrowed() && random.nextDouble() < RESTORES) {
      restoreOne(random);
      return;
    }
    int operation =
        random.nextDouble() < focus
            ? holdups.chain[random.nextInt(holdups.trace(random))]
            : isNarrowed()
                ? edit.order[openFrom + random.nextInt(openTo - openFrom)]
                : movable[random.nextInt(movable.length)];
    if (!isMovable(operation)) {
      return;
    } else if (random.nextDouble() < SHIFTS_JOB) {
      shiftJob(plant.job(operation), random);
      return;
    }
    int former = edit.options[operation];
    int formerPosition = edit.positions[operation];
    int option =
        plant.firstOption(operation)
            + random.nextInt(plant.firstOption(operation + 1) - plant.firstOption(operation));
    edit.use(operation, option);
    boolean trades = random.nextDouble() < TRADES;
    if (option == former || trades || random.nextDouble() < GOES_FURTHER) {
      int rival = pass(operation, random);
      if (rival != Plant.NONE && trades && isMovable(rival)) {
        takePlace(rival, former, formerPosition);
      }
    }
  }

  /** Moves the operation past some that compete with it, and returns the last of those. */
  private int pass(int operation, RandomGenerator random) {
    int option = edit.options[operation];
    int step = random.nextBoolean() ? 1 : -1;
    boolean seeksKin =
        plant.hasSetups() && plant.isQueued(option) && random.nextDouble() < SEEKS_KIN;
    boolean isOnMachine =
        seeksKin
            || plant.isQueued(option)
                && (!plant.crews().needsAny(option) || random.nextDouble() < MACHINE_ALONE);
    int rival = Plant.NONE;
    int left = reach;
    for (int position = edit.positions[operation] + step;
        isOpen(position) && left-- > 0;
        position += step) {
      int other = edit.options[edit.order[position]];
      if (isOnMachine
          ? plant.machine(other) == plant.machine(option) && plant.isQueued(other)
          : plant.compete(option, other)) {
        if (seeksKin && rival != Plant.NONE && plant.setupClass(other) == plant.setupClass(option)
            || plant.commitments().isFact(edit.order[position])) {
          break;
        }
        rival = edit.order[position];
        left = reach;
        if (!seeksKin && random.nextDouble() >= GOES_FURTHER) {
          break;
        }
      }
    }
    return rival != Plant.NONE
            && edit.move(operation, edit.positions[rival], random.nextDouble() < KEEPS_QUEUES)
        ? rival
        : Plant.NONE;
  }

  /** The rival goes where the operation was, and gets its machine or its people if it can. */
  private void takePlace(int rival, int option, int position) {
    for (int own = plant.firstOption(rival); own < plant.firstOption(rival + 1); own++) {
      if (own != edit.options[rival]
          && plant.machine(own) == plant.machine(option)
          && (!plant.crews().needsAny(own) || plant.crews().compete(own, option))) {
        edit.use(rival, own);
        break;
      }
    }
    edit.move(rival, position, false);
  }

  /** Moves all of a job's operations by the same time. */
  private void shiftJob(int job, RandomGenerator random) {
    long span =
        timetable.start(timetable.operationAt(openTo - 1))
            - (openFrom == 0
                ? plant.commitments().now()
                : timetable.start(timetable.operationAt(openFrom)));
    long shift =
        (long)
            (random.nextDouble() < SHIFTS_FAR
                ? span * random.nextDouble()
                : meanDuration * (1 + random.nextExponential() * MEAN_SHIFT));
    int first = plant.firstOperation(job);
    int last = plant.lastOperation(job);
    boolean later = random.nextBoolean();
    for (int step = 0; step <= last - first; step++) {
      int operation = later ? last - step : first + step;
      int to =
          positionAt(
              Math.max(
                  plant.commitments().now(),
                  timetable.start(operation) + (later ? shift : -shift)));
      int from = edit.positions[operation];
      while (isMovable(operation)
          && (later ? to > from : to < from)
          && !edit.move(operation, to, false)) {
        to += later ? -1 : 1;
      }
    }
  }

  /** Where the operations that start from this time on begin. */
  private int positionAt(long time) {
    int low = openFrom;
    int high = openTo - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (timetable.start(timetable.operationAt(middle)) < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Puts a changed operation back where the earlier schedule had it. */
  private void restoreOne(RandomGenerator random) {
    int offset = random.nextInt(movable.length);
    for (int index = 0; index < movable.length; index++) {
      int operation = movable[(offset + index) % movable.length];
      if (timetable.isChanged(operation) && optionInEarlier[operation] != Plant.NONE) {
        restore(operation, random);
        return;
      }
    }
  }

  private void restore(int operation, RandomGenerator random) {
    edit.use(operation, optionInEarlier[operation]);
    int before = previousInEarlier[operation];
    int machine = plant.machine(optionInEarlier[operation]);
    if (before != Plant.NONE && isMovable(before) && optionInEarlier[before] != Plant.NONE) {
      edit.use(before, optionInEarlier[before]);
    }
    int from = edit.positions[operation];
    int anchor = before == Plant.NONE ? -1 : edit.positions[before];
    if (anchor > from) {
      boolean goesItself = random.nextBoolean();
      edit.move(goesItself ? operation : before, goesItself ? anchor : from, true);
      return;
    }
    for (int position = anchor + 1; position < from; position++) {
      int other = edit.order[position];
      if (plant.machine(edit.options[other]) == machine && isMovable(other)) {
        edit.move(operation, position, true);
        return;
      }
    }
  }
}
