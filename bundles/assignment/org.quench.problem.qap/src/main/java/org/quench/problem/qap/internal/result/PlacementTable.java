package org.quench.problem.qap.internal.result;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Verdict;
import org.quench.io.BrokenRules;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.problem.qap.internal.model.Figures;
import org.quench.problem.qap.internal.model.Layout;
import org.quench.problem.qap.internal.table.LayoutColumns;
import org.quench.problem.qap.internal.table.Names;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Csv;
import org.quench.table.Matrix;
import org.quench.table.Mistakes;
import org.quench.table.Row;
import org.quench.table.Table;

/** The solution file: a row for each facility, with its place. Its other columns are for people. */
public record PlacementTable(List<Entry> entries, Verdict verdict) {
  /** What one row says. */
  public record Entry(int facility, int place) {}

  static Path write(Path file, Layout layout, int[] places) throws IOException {
    boolean hasCosts = !layout.costs().amounts().isZero();
    List<Object> titles = new ArrayList<>(List.of("facility", "place"));
    layout.site().ifPresent(site -> titles.addAll(List.of("x", "y")));
    titles.addAll(hasCosts ? List.of("flow cost", "base cost") : List.of("flow cost"));
    List<List<Object>> rows = new ArrayList<>(List.of(titles));
    for (int facility = 0; facility < places.length; facility++) {
      int place = places[facility];
      List<Object> row =
          new ArrayList<>(List.of(layout.facilities().get(facility), layout.places().get(place)));
      layout
          .site()
          .ifPresent(site -> row.addAll(List.of(site.x().get(place), site.y().get(place))));
      row.add(LayoutChecker.flowCost(layout, places, facility));
      if (hasCosts) {
        row.add(LayoutChecker.baseCost(layout, places, facility));
      }
      rows.add(row);
    }
    return Csv.write(file, rows);
  }

  /** A row without a facility stands for an empty place. */
  public static PlacementTable read(Layout layout, ISource file) {
    BrokenRules broken = new BrokenRules();
    Lookup facilities = new Lookup(layout.facilities(), LayoutColumns.FACILITY, broken);
    Lookup places = new Lookup(layout.places(), LayoutColumns.PLACE, broken);
    List<Entry> entries = new ArrayList<>();
    Mistakes mistakes = new Mistakes();
    Table.of(file, List.of(LayoutColumns.FACILITY, LayoutColumns.PLACE))
        .forEachRow(
            mistakes,
            row -> {
              Optional<Integer> facility = facilities.find(row);
              Optional<Integer> place = places.find(row);
              if (facility.isPresent() && place.isPresent()) {
                entries.add(new Entry(facility.get(), place.get()));
              }
            });
    mistakes.throwIfAny();
    return new PlacementTable(entries, LayoutChecker.check(layout, entries, broken));
  }

  /** Finds the names of one column. */
  private static final class Lookup {
    private final List<String> names;
    private final Column column;
    private final BrokenRules broken;
    private final Map<String, Integer> byKey = new HashMap<>();

    Lookup(List<String> names, Column column, BrokenRules broken) {
      this.names = names;
      this.column = column;
      this.broken = broken;
      IntStream.range(0, names.size())
          .forEach(index -> byKey.put(Names.key(names.get(index)), index));
    }

    Optional<Integer> find(Row row) {
      Cell cell = row.cell(column);
      if (cell.isEmpty()) {
        return Optional.empty();
      }
      Optional<Integer> found =
          Optional.ofNullable(byKey.get(Names.key(cell.text()))).or(() -> asNumber(cell.text()));
      if (found.isEmpty() && !Matrix.isDash(cell) && !row.looksLikeTotal()) {
        broken.add(
            "unknown name",
            () ->
                "Row %s: there is no %s %s.%s"
                    .formatted(
                        row.number(),
                        column.name(),
                        cell.quoted(),
                        SafeText.line(Suggestions.didYouMean(cell.text(), names))));
      }
      return found;
    }

    /** A spreadsheet saves the name 007 as 7, and 1.10 as 1.1 or 1,1. */
    private Optional<Integer> asNumber(String text) {
      Optional<BigDecimal> number = numberOf(text);
      List<Integer> equal =
          IntStream.range(0, names.size())
              .filter(index -> number.isPresent() && numberOf(names.get(index)).equals(number))
              .boxed()
              .toList();
      return equal.size() == 1 ? Optional.of(equal.get(0)) : Optional.empty();
    }

    private static Optional<BigDecimal> numberOf(String text) {
      return text.matches("-?\\d{1,18}([.,]\\d{1,18})?")
          ? Optional.of(Figures.plain(new BigDecimal(text.replace(',', '.'))))
          : Optional.empty();
    }
  }
}
