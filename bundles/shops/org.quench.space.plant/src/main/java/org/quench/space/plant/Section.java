package org.quench.space.plant;

import java.util.stream.Stream;

/**
 * Tries changes to some positions of a timetable's sequence, and places nothing behind them. So the
 * timetable is right only up to there, until it next follows a sequence. For one thread.
 */
public final class Section {
  private static final int CHECKPOINTS = 8;

  private final Commitments commitments;
  private final Timetable kept;
  private final Timetable trial;
  private final Bookings[] checkpoints;
  private int from;
  private int to;
  private int stride;

  /** Up to this position the trial's times are those that are kept. */
  private int agreed;

  public Section(PlantSpace space, Timetable kept) {
    commitments = space.plant().commitments();
    this.kept = kept;
    trial = new Timetable(space);
    checkpoints =
        Stream.generate(() -> new Bookings(space.plant()))
            .limit(CHECKPOINTS)
            .toArray(Bookings[]::new);
  }

  /** The timetable whose sequence the caller changes, within the section. */
  public Timetable trial() {
    return trial;
  }

  /** Turns to some positions of the timetable, which must be whole and sorted by its starts. */
  public void open(int first, int end) {
    from = first;
    to = end;
    stride = (to - from - 1) / CHECKPOINTS + 1;
    long begin = kept.start(kept.operationAt(Math.max(0, 2 * from - to)));
    for (int position = from; position < to; position++) {
      begin = Math.min(begin, kept.start(kept.operationAt(position)));
    }
    kept.clear();
    kept.place(0, from);
    if (2 * from > to && begin > 0) {
      for (Profile profile : kept.floor.bookings.profiles) {
        profile.forgetBefore(begin);
      }
    }
    placeKept(0);
    trial.floor.resume(kept.floor, checkpoints[0]);
    agreed = to;
  }

  private void placeKept(int checkpoint) {
    for (int index = checkpoint, at = from + index * stride; at < to; at += stride) {
      checkpoints[index++].copy(kept.floor.bookings);
      kept.place(at, Math.min(to, at + stride));
    }
  }

  /**
   * Places the trial, which differs from this position on.
   *
   * @return false if it misses a pin that was kept, or gives it another option
   */
  public boolean place(int firstChanged) {
    int checkpoint = (firstChanged - from) / stride;
    int begin = from + checkpoint * stride;
    for (; agreed < begin; agreed++) {
      trial.floor.copy(kept.floor, kept.operationAt(agreed));
    }
    agreed = begin;
    for (int position = firstChanged; position < to && !commitments.areNone(); position++) {
      int operation = trial.operationAt(position);
      if (kept.floor.isReserved(operation)
          && trial.sequence().options[operation] != kept.option(operation)) {
        return false;
      }
    }
    trial.floor.resume(trial.floor, checkpoints[checkpoint]);
    return trial.place(begin, to);
  }

  /** Follows the kept timetable's sequence, which the caller has made that of the trial. */
  public void keep(int firstChanged) {
    int checkpoint = (firstChanged - from) / stride;
    kept.floor.resume(kept.floor, checkpoints[checkpoint]);
    placeKept(checkpoint);
    agreed = to;
  }
}
