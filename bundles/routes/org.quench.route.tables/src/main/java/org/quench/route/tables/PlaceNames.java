package org.quench.route.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Row;
import org.quench.table.Texts;

/** Finds the places that other cells name. Rows of one name are orders for one place. */
final class PlaceNames {
  /** A suggestion takes a look at every name. */
  private static final int MOST_SUGGESTIONS = 20;

  private final Map<String, List<Stop>> exact = new HashMap<>();
  private final Map<String, Set<String>> spellings = new HashMap<>();
  private final Layout layout;
  private final Notes notes;
  private int suggestions;

  PlaceNames(Layout layout, Notes notes) {
    this.layout = layout;
    this.notes = notes;
  }

  /** A stop under this name, with a number if that is taken. */
  Stop add(Row row, String name, int loads) {
    List<Stop> alike = exact.computeIfAbsent(name, fresh -> new ArrayList<>(1));
    String own = name;
    for (int number = alike.size() + 1; !alike.isEmpty() && exact.containsKey(own); number++) {
      own = name + " #" + number;
    }
    Stop stop = new Stop(row, own, loads);
    if (!alike.isEmpty()) {
      notes.doubt(
          Question.NAMES,
          stop.place(Columns.NAME),
          "%s is in row %s too. This row is a stop of its own, %s, which another vehicle may serve. For one visit, add up the rows.",
          SafeText.quoted(name),
          alike.get(0).row.number(),
          stop);
      exact.put(own, new ArrayList<>(List.of(stop)));
    }
    alike.add(stop);
    spellings.computeIfAbsent(Texts.nameKey(name), key -> new HashSet<>(2)).add(name);
    return stop;
  }

  /** The rows of that name. Letter case counts only where it tells two names apart. */
  List<Stop> all(String name) {
    List<Stop> found = exact.get(name);
    if (found != null) {
      return found;
    }
    Set<String> near = spellings.getOrDefault(Texts.nameKey(name), Set.of());
    return near.size() == 1 ? all(near.iterator().next()) : List.of();
  }

  /** The one place that a cell names. */
  Stop one(Row row, Column column) {
    Cell cell = row.filled(column);
    List<Stop> found = all(cell.text());
    if (found.size() == 1) {
      return found.get(0);
    }
    if (!found.isEmpty()) {
      throw new InputException(
          "%s %s could be row %s or row %s of the places. Give them different names."
              .formatted(
                  column.name(),
                  cell.quoted(),
                  found.get(0).row.number(),
                  found.get(1).row.number()));
    }
    String fault = column.name() + " " + cell.quoted() + " names no place.";
    Optional<Cure> cure = otherNames(cell.text());
    throw InputException.of(
        cure.isPresent()
            ? Finding.of(
                fault + " If the places go by another column, give " + cure.get() + ".", cure.get())
            : Finding.of(
                fault
                    + suggestion(cell.text())
                    + " Correct it, or give it a row among the places."));
  }

  /** The option that names the places by the unused column which has this text. */
  Optional<Cure> otherNames(String text) {
    return suggestions >= MOST_SUGGESTIONS
        ? Optional.empty()
        : layout.leftOver().stream()
            .filter(content -> content.hasMoreValues() || content.values().size() == content.rows())
            .filter(
                content ->
                    exact.values().stream()
                        .anyMatch(
                            alike -> alike.get(0).row.cell(content.index()).text().equals(text)))
            .findFirst()
            .map(content -> layout.taking(Columns.NAME, content.index()));
  }

  String suggestion(String text) {
    return suggestions++ < MOST_SUGGESTIONS
        ? SafeText.line(Suggestions.didYouMean(text, exact.keySet()))
        : "";
  }
}
