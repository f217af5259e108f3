package org.quench.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Clock;
import org.quench.analysis.data.Instance;

/** Holds what the runs from tables were given against the budget of the logs, or of each other. */
final class ImportedBudgets {
  /** A tool overruns its limit a little, and one that is stopped from outside falls short of it. */
  private static final double TOLERANCE = 1.2;

  private ImportedBudgets() {}

  /** Findings in the form that {@link Audit} takes. */
  static List<String> on(Instance instance) {
    List<Cell> imported = instance.cells().stream().filter(Cell::isImported).toList();
    Optional<Cell> standard =
        Stream.concat(
                instance.cells().stream().filter(cell -> !cell.origins().isEmpty()),
                imported.stream().filter(cell -> !clocksOf(cell).isEmpty()))
            .findFirst();
    return standard.isEmpty()
        ? List.of()
        : imported.stream()
            .flatMap(cell -> finding(cell, standard.get(), instance).stream())
            .toList();
  }

  private static Optional<String> finding(Cell cell, Cell standard, Instance instance) {
    List<Clock> common = clocksOf(standard).stream().filter(clocksOf(cell)::contains).toList();
    if (common.isEmpty()) {
      return Optional.of(
          "Unknown budget: %s had %s, and the table does not tell the same of %s. Make sure that the two are comparable."
              .formatted(
                  standard.setup(), given(standard, clocksOf(standard).get(0)), cell.setup()));
    }
    if (common.stream()
        .anyMatch(
            clock ->
                !hadLess(cell, standard, clock, instance)
                    && !hadLess(standard, cell, clock, instance))) {
      return Optional.empty();
    }
    Clock clock = common.get(0);
    return Optional.of(
        "Unequal budgets: %s for %s; %s for %s. The end results may not be comparable."
            .formatted(given(standard, clock), standard.setup(), given(cell, clock), cell.setup()));
  }

  /** Runs that all end on the best value may have stopped because they had it. */
  private static boolean hadLess(Cell cell, Cell other, Clock clock, Instance instance) {
    boolean mayHaveStopped =
        Double.isNaN(cell.limit(clock)) && cell.values().max() <= instance.best();
    return !mayHaveStopped && cell.fullEffort(clock) * TOLERANCE < other.fullEffort(clock);
  }

  /** Those that limited its logged runs, or those of which its table tells. */
  private static List<Clock> clocksOf(Cell cell) {
    return Stream.of(Clock.values())
        .filter(
            clock -> !Double.isNaN(cell.isImported() ? cell.fullEffort(clock) : cell.limit(clock)))
        .toList();
  }

  private static String given(Cell cell, Clock clock) {
    return (Double.isNaN(cell.limit(clock)) ? "up to " : "") + clock.format(cell.fullEffort(clock));
  }
}
