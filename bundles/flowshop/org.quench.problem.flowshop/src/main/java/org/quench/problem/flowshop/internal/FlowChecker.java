package org.quench.problem.flowshop.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quench.api.problem.Verdict;
import org.quench.io.BrokenRules;
import org.quench.io.SafeText;
import org.quench.shop.checker.Checker;
import org.quench.shop.model.Schedule;
import org.quench.shop.model.Shop;
import org.quench.shop.result.IShopRules;

/**
 * Holds a schedule's times against a job shop's rules, and against the one order of a flow shop.
 */
final class FlowChecker implements IShopRules {
  @Override
  public Verdict check(Schedule schedule) {
    return withOrder(Checker.check(schedule), schedule);
  }

  @Override
  public boolean allowsEdits() {
    return false;
  }

  @Override
  public String optionsForDueDates() {
    return "--problem jobshop --objective tardiness";
  }

  /** Adds the jobs that overtake others to a verdict on the remaining rules. */
  static Verdict withOrder(Verdict verdict, Schedule schedule) {
    Shop shop = schedule.shop();
    int machines = shop.space().firstOperation(1);
    int[] order = orderOf(schedule);
    BrokenRules overtakings = new BrokenRules();
    for (int place = 1; place < order.length; place++) {
      for (int step = 0; step < machines; step++) {
        int ahead = order[place - 1] * machines + step;
        int behind = order[place] * machines + step;
        // An overlap alone has been reported, but only of operations that take time.
        boolean isOverlap =
            schedule.works(ahead)
                && schedule.works(behind)
                && schedule.start(behind) >= schedule.start(ahead);
        if (schedule.start(behind) < schedule.end(ahead) && !isOverlap) {
          overtakings.add(
              "overtaking",
              () ->
                  SafeText.line(
                      "job %s follows job %s, but does not wait for it on machine %s. In a flow shop every machine takes the jobs in one order."
                          .formatted(
                              shop.jobOf(behind), shop.jobOf(ahead), shop.machineOf(behind))));
          break;
        }
      }
    }
    List<String> broken = new ArrayList<>(verdict.brokenRules());
    broken.addAll(overtakings.sentences());
    return new Verdict(verdict.value(), broken, verdict.remarks());
  }

  /**
   * The jobs by the first machine on which their times differ. If any order fits all machines, this
   * one does.
   */
  static int[] orderOf(Schedule schedule) {
    int machines = schedule.shop().space().firstOperation(1);
    Comparator<Integer> byTimes =
        Comparator.<Integer>comparingLong(schedule::start).thenComparingLong(schedule::end);
    return IntStream.range(0, schedule.shop().space().jobs())
        .boxed()
        .sorted(
            (one, other) -> {
              int sign = 0;
              for (int step = 0; step < machines && sign == 0; step++) {
                sign = byTimes.compare(one * machines + step, other * machines + step);
              }
              return sign;
            })
        .mapToInt(job -> job)
        .toArray();
  }
}
