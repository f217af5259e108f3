package org.quench.problem.binpacking.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Verdict;
import org.quench.io.BrokenRules;
import org.quench.itemlists.Amounts;
import org.quench.itemlists.ItemList;
import org.quench.itemlists.Items;
import org.quench.table.Column;
import org.quench.table.Csv;
import org.quench.table.Texts;

/** The solution file: a row for each item, with its bin. Any text may name a bin. */
record PackingTable(List<int[]> bins, Verdict verdict) {
  private static final Column BIN = Column.required("bin", "box,container,bar");

  static Path write(Path file, Items items, List<int[]> bins) throws IOException {
    boolean hasNames = items.hasNames();
    List<List<?>> rows = new ArrayList<>();
    rows.add(row(items, hasNames, "bin", "material", "item", "name", "size"));
    for (int bin = 1; bin <= bins.size(); bin++) {
      for (int item : bins.get(bin - 1)) {
        rows.add(
            row(
                items,
                hasNames,
                bin,
                items.materials().nameOf(item),
                item + 1,
                items.nameOf(item),
                Amounts.plain(items.weights().get(item))));
      }
    }
    return Csv.write(file, rows);
  }

  /** Without the cells that say nothing of these items. */
  private static List<Object> row(
      Items items,
      boolean hasNames,
      Object bin,
      String material,
      Object item,
      String name,
      Object size) {
    List<Object> cells = new ArrayList<>(List.of(bin, item, size));
    if (hasNames) {
      cells.add(2, name);
    }
    if (items.materials().areNamed()) {
      cells.add(1, material);
    }
    return cells;
  }

  static PackingTable read(Items items, ISource file) {
    BrokenRules broken = new BrokenRules();
    Map<String, IntStream.Builder> bins = new LinkedHashMap<>();
    List<String> labels = new ArrayList<>();
    new ItemList(items, broken)
        .read(
            file,
            List.of(BIN),
            (row, item) -> {
              if (!row.cell(BIN).isEmpty()) {
                String label = row.text(BIN);
                bins.computeIfAbsent(Texts.folded(label), key -> IntStream.builder()).add(item);
                if (bins.size() > labels.size()) {
                  labels.add(label);
                }
              }
            });
    List<int[]> contents = bins.values().stream().map(bin -> bin.build().toArray()).toList();
    return new PackingTable(contents, Checker.check(items, contents, labels::get, broken));
  }
}
