package org.quench.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Clock;
import org.quench.analysis.data.Run;
import org.quench.analysis.data.Status;

/**
 * How one setup's runs did at reaching a target, on one clock.
 *
 * @param expectedEffort all that the runs spent until they met it or ended, divided by the
 *     successes; NaN for runs from a table, which does not say when they met it
 */
public record Attainment(int successes, double expectedEffort) {
  public static Attainment of(Cell cell, Clock clock, double target) {
    return ofEach(cell, clock, target).get(0);
  }

  /** The targets must fall. */
  public static List<Attainment> ofEach(Cell cell, Clock clock, double... targets) {
    if (cell.isImported()) {
      return DoubleStream.of(targets)
          .mapToObj(
              target ->
                  new Attainment(
                      (int) cell.runs().stream().filter(run -> run.value() <= target).count(),
                      Double.NaN))
          .toList();
    }
    double ofFailure = cell.fullEffort(clock);
    int[] successes = new int[targets.length];
    double[] spent = new double[targets.length];
    for (Run run : cell.runs()) {
      double[] efforts = run.progress().effortsFor(clock, targets);
      double all = run.status() == Status.FAILED ? ofFailure : clock.read(run.end());
      for (int index = 0; index < targets.length; index++) {
        boolean met = Double.isFinite(efforts[index]);
        successes[index] += met ? 1 : 0;
        spent[index] += met ? efforts[index] : all;
      }
    }
    return IntStream.range(0, targets.length)
        .mapToObj(
            index ->
                new Attainment(
                    successes[index],
                    successes[index] == 0
                        ? Double.POSITIVE_INFINITY
                        : spent[index] / successes[index]))
        .toList();
  }
}
