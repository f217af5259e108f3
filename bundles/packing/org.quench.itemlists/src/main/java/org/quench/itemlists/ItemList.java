package org.quench.itemlists;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.io.BrokenRules;
import org.quench.io.SafeText;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.Texts;

/**
 * A solution's table, in which each row names an item by its number or by its name. Its weights and
 * profits are for the reader: those of the instance count.
 */
public final class ItemList {
  private static final Column ITEM = Column.optional("item", "number,no");
  private static final Column NAME = Column.optional("name", "item name");

  private static final Column MATERIAL = Column.optional("material", "");

  private final Items items;
  private final BrokenRules broken;
  private final Map<String, Deque<Integer>> byName = new HashMap<>();
  private final BitSet listed = new BitSet();

  /** Notes each row that names no item in {@code broken}. */
  public ItemList(Items items, BrokenRules broken) {
    this.items = items;
    this.broken = broken;
    for (int item = 0; item < items.count(); item++) {
      if (!items.nameOf(item).isEmpty()) {
        byName.computeIfAbsent(key(items.nameOf(item)), key -> new ArrayDeque<>(1)).add(item);
        if (items.materials().areNamed()) {
          byName
              .computeIfAbsent(
                  key(items.nameOf(item), items.materials().nameOf(item)),
                  key -> new ArrayDeque<>(1))
              .add(item);
        }
      }
    }
  }

  /** Tells namesakes of different materials apart. */
  private static String key(String name, String material) {
    return key(name) + "\n" + key(material);
  }

  private static String key(String name) {
    return Texts.folded(SafeText.fromCell(name));
  }

  /**
   * Visits each row with its item.
   *
   * @param others the further columns that the table must have
   */
  public void read(ISource file, List<Column> others, ObjIntConsumer<Row> action) {
    List<Column> columns =
        Stream.concat(
                others.stream(),
                items.materials().areNamed()
                    ? Stream.of(ITEM, NAME, MATERIAL)
                    : Stream.of(ITEM, NAME))
            .toList();
    Table table = Table.best(Sheet.allOf(file), columns);
    if (!table.has(ITEM) && !table.has(NAME)) {
      throw Faults.about(
          Place.of(file.path()),
          "has no column called item or name. Give the table that solve wrote.");
    }
    table.requireColumns("");
    Mistakes mistakes = new Mistakes();
    table.forEachRow(mistakes, row -> itemOf(row).ifPresent(item -> visit(row, item, action)));
    mistakes.throwIfAny();
  }

  private void visit(Row row, int item, ObjIntConsumer<Row> action) {
    listed.set(item);
    action.accept(row, item);
  }

  private OptionalInt itemOf(Row row) {
    String number = row.text(ITEM).replaceFirst("[.,]0+$", "");
    if (Numbers.isDigits(number)) {
      return numbered(Long.parseLong(number), row);
    }
    String name = row.text(NAME).isEmpty() ? row.text(ITEM) : row.text(NAME);
    Deque<Integer> namesakes = byName.get(key(name, row.text(MATERIAL)));
    namesakes = namesakes == null ? byName.get(key(name)) : namesakes;
    if (namesakes != null) {
      while (namesakes.size() > 1 && listed.get(namesakes.getFirst())) {
        namesakes.removeFirst();
      }
      return OptionalInt.of(namesakes.getFirst());
    }
    if (row.looksLikeTotal()) {
      return OptionalInt.empty();
    }
    return unknown(
        row,
        name.isEmpty() ? "it names no item." : "there is no item " + SafeText.quoted(name) + ".");
  }

  private OptionalInt numbered(long number, Row row) {
    if (number < 1 || number > items.count()) {
      return unknown(
          row, "there is no item %s. They go from 1 to %s.".formatted(number, items.count()));
    }
    int item = (int) number - 1;
    String name = key(row.text(NAME));
    // A spreadsheet rewrites names such as 007, so only another item's name is a contradiction.
    if (byName.containsKey(name) && !name.equals(key(items.nameOf(item)))) {
      return unknown(
          row,
          "item %s is not %s. Correct one of the two cells, or empty it."
              .formatted(items.shown(item), row.cell(NAME).quoted()));
    }
    return OptionalInt.of(item);
  }

  private OptionalInt unknown(Row row, String fault) {
    broken.add("unknown item", () -> "Row " + row.number() + ": " + fault);
    return OptionalInt.empty();
  }
}
