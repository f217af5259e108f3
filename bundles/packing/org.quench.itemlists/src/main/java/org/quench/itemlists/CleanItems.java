package org.quench.itemlists;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quench.api.problem.CleanTable;

/** Items as a table under the plain titles, which holds the capacity too. */
public final class CleanItems {
  private CleanItems() {}

  /** Equal items that follow each other share a row. */
  public static List<CleanTable> of(Items items) {
    boolean withProfit = items.profits().count() > 0;
    List<List<Object>> rows = new ArrayList<>();
    int first = 0;
    while (first < items.count()) {
      List<Object> row = cells(items, first, withProfit);
      int end = first + 1;
      while (end < items.count() && cells(items, end, withProfit).equals(row)) {
        end++;
      }
      row.add(end - first);
      row.add(first == 0 ? Amounts.plain(items.capacity()) : "");
      rows.add(row);
      first = end;
    }
    List<String> titles =
        new ArrayList<>(withProfit ? List.of("name", "weight", "profit") : List.of("name", "size"));
    if (items.materials().areNamed()) {
      titles.add(ItemColumns.MATERIAL.name());
    }
    titles.addAll(List.of("quantity", "capacity"));
    return List.of(new CleanTable("", titles, rows));
  }

  /** What must be said beside the table. */
  public static Map<String, String> options(Items items) {
    Map<String, String> options = new LinkedHashMap<>();
    if (items.materials().areNamed()) {
      options.put("column", ItemColumns.MATERIAL.cure(ItemColumns.MATERIAL.name()).value());
    }
    if (items.kerf().signum() > 0) {
      options.put("kerf", Amounts.text(items.kerf()));
    }
    return options;
  }

  private static List<Object> cells(Items items, int item, boolean withProfit) {
    List<Object> cells = new ArrayList<>();
    cells.add(items.nameOf(item));
    cells.add(Amounts.plain(items.weights().get(item)));
    if (withProfit) {
      cells.add(Amounts.plain(items.profits().get(item)));
    }
    if (items.materials().areNamed()) {
      cells.add(items.materials().nameOf(item));
    }
    return cells;
  }
}
