package org.quench.analysis.data;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quench.log.RunLog;

/**
 * What a report keeps of a log, of the note of a failure, or of a table's row. Values are as a
 * search sees them.
 *
 * @param file its name within the source
 * @param seed as in the name of its log; a table's may be any text, or none
 * @param reached its last value, with any penalties. It is infinite for a failure, and NaN for
 *     another tool's run that is not feasible, whose penalties mean something else.
 * @param origin empty without a log, like the trace
 * @param imported whether it is a table's row
 */
public record Run(
    String file,
    String seed,
    Status status,
    double reached,
    Optional<Origin> origin,
    Trace trace,
    boolean imported,
    Effort lastImprovement,
    Effort end,
    Effort limit) {
  /** The feasible runs by their values, and then the others by their values with penalties. */
  public static final Comparator<Run> BEST_FIRST =
      Comparator.comparingDouble(Run::value).thenComparingDouble(Run::reached);

  public Run {
    // Sorting would tell -0.0 from 0.0.
    reached += 0.0;
  }

  static Run of(String file, RunLog log, Origin origin) {
    return new Run(
        file,
        text(log.seed()),
        log.isFeasible() ? Status.FEASIBLE : Status.INFEASIBLE,
        log.end().value(),
        Optional.of(origin),
        new Trace(log.trace()),
        false,
        Effort.of(log.lastImprovement()),
        Effort.of(log.end()),
        Effort.of(log.budget()));
  }

  static Run failed(String file, long seed) {
    return new Run(
        file,
        text(seed),
        Status.FAILED,
        Double.POSITIVE_INFINITY,
        Optional.empty(),
        new Trace(List.of()),
        false,
        Effort.UNKNOWN,
        Effort.UNKNOWN,
        Effort.UNKNOWN);
  }

  private static String text(long seed) {
    return "0x" + Long.toHexString(seed);
  }

  public boolean isFeasible() {
    return status == Status.FEASIBLE;
  }

  /** Its result, which is infinite unless it is feasible. */
  public double value() {
    return isFeasible() ? reached : Double.POSITIVE_INFINITY;
  }

  /** The improvements that count. A run that is not feasible has none, and so meets no target. */
  public Trace progress() {
    return isFeasible() ? trace : new Trace(List.of());
  }
}
