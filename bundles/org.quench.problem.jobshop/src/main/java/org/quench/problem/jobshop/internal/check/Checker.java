package org.quench.problem.jobshop.internal.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quench.api.problem.Verdict;
import org.quench.problem.jobshop.internal.check.Findings.Rule;
import org.quench.problem.jobshop.internal.model.Groups;
import org.quench.problem.jobshop.internal.model.Schedule;
import org.quench.problem.jobshop.internal.model.Shop;
import org.quench.space.shop.ShopSpace;

/** Holds claimed times against the rules of a job shop. It decodes nothing and trusts nothing. */
public final class Checker {
  private static final int ABSENT = -1;
  private static final int NOT_FROM_A_FILE = 0;

  private final Shop shop;
  private final ShopSpace space;
  private final Findings findings;
  private final int[] rows;
  private final boolean[] timed;
  private final long[] starts;
  private final long[] ends;

  Checker(Shop shop, Findings findings) {
    this.shop = shop;
    this.findings = findings;
    space = shop.space();
    rows = new int[space.operations()];
    timed = new boolean[rows.length];
    starts = new long[rows.length];
    ends = new long[rows.length];
    Arrays.fill(rows, ABSENT);
  }

  public static Verdict check(Schedule schedule) {
    Checker checker = new Checker(schedule.shop(), new Findings());
    for (int operation = 0; operation < checker.rows.length; operation++) {
      checker.claim(operation, NOT_FROM_A_FILE);
      checker.place(operation, schedule.start(operation), schedule.end(operation));
    }
    return checker.verdict();
  }

  /** Notes the row of an operation, and tells whether it is its first. */
  boolean claim(int operation, int row) {
    if (rows[operation] != ABSENT) {
      findings.add(
          Rule.REPEATED,
          () ->
              "row %s: %s is already in row %s. Keep one of them."
                  .formatted(row, shop.describe(operation), rows[operation]));
      return false;
    }
    rows[operation] = row;
    return true;
  }

  void place(int operation, long start, long end) {
    timed[operation] = true;
    starts[operation] = start;
    ends[operation] = end;
  }

  Verdict verdict() {
    for (int job = 0; job < space.jobs(); job++) {
      checkJob(job);
    }
    // An operation of duration 0 stands for a machine that its job skips.
    int[] working =
        IntStream.range(0, rows.length).filter(o -> timed[o] && space.duration(o) > 0).toArray();
    for (int[] queue : Groups.byTime(working, space.machines(), space::machine, o -> starts[o])) {
      checkMachine(queue);
    }
    return new Verdict(Arrays.stream(ends).max().orElseThrow(), findings.sentences());
  }

  private void checkJob(int job) {
    int previous = ABSENT;
    for (int next = space.firstOperation(job); next < space.firstOperation(job + 1); next++) {
      int operation = next;
      if (rows[operation] == ABSENT) {
        findings.add(Rule.MISSING, () -> shop.describe(operation) + " is missing.");
      } else if (timed[operation]) {
        checkTimes(operation, previous);
        previous = operation;
      }
    }
  }

  private void checkTimes(int operation, int previous) {
    long start = starts[operation];
    if (start < 0) {
      findings.add(Rule.NEGATIVE, () -> subject(operation) + " starts at " + start + ", before 0.");
    }
    if (ends[operation] - start != space.duration(operation)) {
      findings.add(
          Rule.DURATION,
          () ->
              "%s runs from %s to %s, but its duration is %s."
                  .formatted(
                      subject(operation), start, ends[operation], space.duration(operation)));
    }
    if (previous != ABSENT && start < ends[previous]) {
      findings.add(
          Rule.ORDER,
          () ->
              "%s starts at %s, before %s ends at %s."
                  .formatted(subject(operation), start, other(previous), ends[previous]));
    }
  }

  private void checkMachine(int[] queue) {
    int lastToEnd = ABSENT;
    for (int operation : queue) {
      int running = lastToEnd;
      if (running != ABSENT && starts[operation] < ends[running]) {
        findings.add(
            Rule.OVERLAP,
            () ->
                "%s starts on machine %s at %s, and overlaps %s, which runs there until %s."
                    .formatted(
                        subject(operation),
                        shop.machineOf(operation),
                        starts[operation],
                        other(running),
                        ends[running]));
      }
      if (running == ABSENT || ends[operation] > ends[running]) {
        lastToEnd = operation;
      }
    }
  }

  private String subject(int operation) {
    return (rows[operation] == NOT_FROM_A_FILE ? "" : "row " + rows[operation] + ": ")
        + shop.describe(operation);
  }

  private String other(int operation) {
    return shop.describe(operation)
        + (rows[operation] == NOT_FROM_A_FILE ? "" : " (row " + rows[operation] + ")");
  }
}
