package org.quench.shop.result;

import org.quench.api.problem.Verdict;
import org.quench.shop.checker.Checker;
import org.quench.shop.model.Schedule;

/** What a kind of shop asks of a schedule. The defaults are those of a job shop. */
public interface IShopRules {
  IShopRules JOB_SHOP = new IShopRules() {};

  default Verdict check(Schedule schedule) {
    return Checker.check(schedule);
  }

  /** Whether single operations can be moved, pinned and planned again. */
  default boolean allowsEdits() {
    return true;
  }

  /** The options that make a plan follow its due dates. */
  default String optionsForDueDates() {
    return "--objective tardiness";
  }
}
