package org.quench.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.Verdict;
import org.quench.io.Sources;
import org.quench.process.Progress;

/**
 * One solver's run on one job shop.
 *
 * @param improvements each better makespan, with its time
 * @param schedule the best schedule, as {@code quench check} reads it
 */
record Attempt(List<Progress> improvements, String schedule) {
  /** The makespan that the independent checker finds, which must be the one claimed. */
  long checkedMakespan(IInstance<?> instance) {
    Verdict verdict = instance.check(Sources.of(Path.of("schedule.csv"), schedule.getBytes(UTF_8)));
    if (!verdict.isValid() || verdict.value() > valueAt(Long.MAX_VALUE)) {
      throw new IllegalStateException("A wrong schedule for " + instance.name() + ": " + verdict);
    }
    return (long) verdict.value();
  }

  /** Infinity before the first schedule. */
  double valueAt(double millis) {
    return improvements.stream()
        .filter(found -> found.millis() <= millis)
        .mapToDouble(Progress::value)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
