package org.quench.analysis.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quench.api.component.Place;
import org.quench.api.problem.Reading;
import org.quench.io.Quantities;
import org.quench.io.SafeText;

/**
 * End results that a table gives, with values as their user knows them.
 *
 * @param file its name without the folder
 * @param measure what the title of the objective calls it
 * @param reading what each column was taken for, and the doubts
 */
public record ResultTable(String file, String measure, List<Entry> entries, Reading reading) {
  /**
   * A row.
   *
   * @param place of its objective
   * @param value as {@link Run#reached}, but not negated
   * @param maximised empty unless the table or the user says so
   */
  public record Entry(
      Place place,
      String instance,
      String setup,
      String seed,
      Status status,
      double value,
      Optional<Boolean> maximised,
      Effort lastImprovement,
      Effort end,
      Effort limit) {}

  /** Such as {@code other.csv: 30 runs; instance from "Problem", objective from "Cmax".} */
  public String account() {
    return reading.columns().stream()
        .filter(column -> column.role().isPresent())
        .map(column -> column.role().get() + " from " + SafeText.quoted(column.title()))
        .collect(
            Collectors.joining(
                ", ", file + ": " + Quantities.format(entries.size(), "row") + "; ", "."));
  }
}
