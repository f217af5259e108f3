package org.quench.tuning;

import org.quench.launcher.Setup;

/** Watches a tuning. Its methods are called from several threads. */
public interface ITuningMonitor {
  ITuningMonitor NONE = new ITuningMonitor() {};

  /** Called at least ten times a second, with the share of the budget that is used. */
  default void progress(double used, int runs, int setups) {}

  /** A run failed, and ranks last. It is told for the first such run of a setup. */
  default void failed(Setup setup, String reason) {}

  /** Asked often. Once true, the tuning ends soon with the best setup so far. */
  default boolean isCancelled() {
    return false;
  }
}
