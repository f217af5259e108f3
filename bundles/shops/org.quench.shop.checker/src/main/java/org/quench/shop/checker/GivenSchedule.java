package org.quench.shop.checker;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.Verdict;
import org.quench.io.SafeText;
import org.quench.shop.model.Groups;
import org.quench.shop.model.Lateness;
import org.quench.shop.model.Schedule;
import org.quench.shop.model.Shop;

/** What a schedule file says, with the verdict on it. It may be of use although it breaks rules. */
public final class GivenSchedule {
  /** With one of these, the file does not say of each operation where and when it is done. */
  private static final List<Findings.Rule> UNCLEAR =
      List.of(
          Findings.Rule.UNREADABLE,
          Findings.Rule.UNKNOWN,
          Findings.Rule.REPEATED,
          Findings.Rule.CONTRADICTION,
          Findings.Rule.MISSING,
          Findings.Rule.MACHINE,
          Findings.Rule.NEEDS);

  private static final int LATE_JOBS_NAMED = 50;

  private final Shop shop;
  private final Claims claims;
  private final Findings findings;
  private final Verdict verdict;

  GivenSchedule(Shop shop, Claims claims, Findings findings, Verdict verdict) {
    this.shop = shop;
    this.claims = claims;
    this.findings = findings;
    this.verdict = verdict;
  }

  public Verdict verdict() {
    return verdict;
  }

  /** The verdict, with a remark that names the late jobs. */
  public Verdict withLateJobs() {
    if (!isWhole() || !shop.hasDueDates()) {
      return verdict;
    }
    Totals totals = new Totals(new Evidence(shop, claims));
    String late =
        Lateness.line(
            shop,
            shop.clock().finer(claims.fineness),
            job -> totals.lateness(job).longValue(),
            LATE_JOBS_NAMED);
    List<String> remarks = new ArrayList<>(verdict.remarks());
    if (!late.isEmpty()) {
      remarks.add("late jobs: " + late);
    }
    return new Verdict(verdict.value(), verdict.brokenRules(), remarks);
  }

  /** Whether it places none of the shop's operations. */
  public boolean isEmpty() {
    return Arrays.stream(claims.options).allMatch(option -> option == Claims.ABSENT);
  }

  /** Whether it places each operation once, so that it can be drawn and written as it is. */
  public boolean isWhole() {
    return UNCLEAR.stream().noneMatch(findings::has)
        && operations()
            .allMatch(
                o ->
                    (claims.starts[o] >= 0 || shop.isFact(o))
                        && claims.ends[o] >= claims.starts[o]);
  }

  /** The option of each operation: the file's, and otherwise the quickest. */
  public int[] options() {
    return operations().map(o -> isPlaced(o) ? claims.options[o] : quickest(o)).toArray();
  }

  private int quickest(int operation) {
    return IntStream.range(shop.firstOption(operation), shop.firstOption(operation + 1))
        .reduce((one, other) -> shop.duration(other) < shop.duration(one) ? other : one)
        .orElseThrow();
  }

  /**
   * The operations by their starts, and each job's in their own order. One that the file lacks
   * stays with the rest of its job, and a job that it lacks comes last.
   */
  public int[] order() {
    long[] times = new long[claims.options.length];
    for (int job = 0; job < shop.space().jobs(); job++) {
      int first = shop.space().firstOperation(job);
      int end = shop.space().firstOperation(job + 1);
      long time =
          IntStream.range(first, end)
              .filter(this::isPlaced)
              .mapToLong(o -> claims.starts[o])
              .findFirst()
              .orElse(Long.MAX_VALUE);
      for (int operation = first; operation < end; operation++) {
        time = isPlaced(operation) ? Math.max(time, claims.starts[operation]) : time;
        times[operation] = time;
      }
    }
    return Groups.byTime(operations().toArray(), 1, operation -> 0, operation -> times[operation])[
        0];
  }

  /**
   * The schedule with the file's own times, if it {@link #isWhole}.
   *
   * @throws InputException if they have fractions, and the shop is a benchmark, whose times are
   *     whole
   */
  public Schedule schedule(Path file) {
    Shop fitting = shop;
    if (claims.fineness > 1) {
      fitting =
          shop.paperwork()
              .finer()
              .orElseThrow(
                  () ->
                      InputException.of(
                          Finding.at(
                              Place.of(file),
                              "it has times with fractions, but a schedule of "
                                  + SafeText.line(shop.name())
                                  + " is written in whole numbers. Round them.")))
              .apply(shop.clock().finer(claims.fineness).ticksPerUnit());
    }
    return Schedule.of(fitting, claims.options, claims.starts, claims.ends);
  }

  /**
   * If it {@link #isWhole}: its times in ticks that may be finer than the shop's, to compare them
   * with each other.
   */
  public Schedule inOwnTicks() {
    return Schedule.of(shop, claims.options, claims.starts, claims.ends);
  }

  private boolean isPlaced(int operation) {
    return claims.options[operation] != Claims.ABSENT;
  }

  private IntStream operations() {
    return IntStream.range(0, claims.options.length);
  }
}
