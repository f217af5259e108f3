package org.quench.itemlists;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.Faults;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Table;
import org.quench.table.Texts;
import org.quench.table.UnitNumbers;

/** Turns a table's rows into items. */
final class ItemRows {
  private static final Column QUANTITY = ItemColumns.QUANTITY;
  private static final Column CAPACITY = ItemColumns.CAPACITY;
  private static final Column MATERIAL = ItemColumns.MATERIAL;

  private final Table table;
  private final ItemColumns columns;
  private final ItemOptions options;
  private final Numbers numbers;
  private final UnitNumbers weights;
  private final UnitNumbers profits;
  private final UnitNumbers capacities;
  private final AmountDoubts doubts;
  private final Account account;

  /** The first material of each spelling, where spaces and dashes make no difference. */
  private final Map<String, Cell> spellings = new HashMap<>();

  private int withoutQuantity;

  ItemRows(Table table, ItemColumns columns, ItemOptions options, Account account) {
    this.table = table;
    this.columns = columns;
    this.options = options;
    this.account = account;
    numbers = new Numbers(table, options.table().decimal(), columns.numeric());
    weights = new UnitNumbers(numbers);
    profits = new UnitNumbers(numbers);
    capacities = new UnitNumbers(numbers);
    doubts = new AmountDoubts(table, columns, account);
  }

  Items read(String name, ColumnContent sizes) {
    BigDecimal capacity = options.capacity().orElseGet(this::capacity);
    Items items = new Items(name, capacity, columns.weight().name(), account);
    Mistakes mistakes = new Mistakes();
    table.forEachRow(mistakes, row -> add(row, items, mistakes.isEmpty()));
    mistakes.throwIfAny();
    if (items.count() == 0) {
      throw Faults.about(table.sheet().place(), "has no items. Add a row for each.");
    }
    if (table.has(CAPACITY) && options.hasCapacity()) {
      account.assume("capacity", "--capacity replaces that of the table");
    }
    if (table.has(QUANTITY) && withoutQuantity > 0) {
      account.assume("quantity", "1 in " + Quantities.format(withoutQuantity, "row") + " without");
    }
    if (table.has(MATERIAL)) {
      account.assume("materials", "each has its own bars, all of one capacity");
    }
    String unit = weights.unit().isEmpty() ? sizes.unit() : Texts.folded(weights.unit());
    items.measureIn(unit);
    tellUnit(unit);
    doubts.finish(items, Meanings.isLength(sizes));
    return items;
  }

  private void tellUnit(String unit) {
    String other = options.hasCapacity() ? "" : table.unit(CAPACITY).orElse(capacities.unit());
    if (!Meanings.isUnit(unit)) {
      return;
    }
    account.assume("unit", unit + ", for the capacity too");
    if (Meanings.isUnit(other) && !other.equalsIgnoreCase(unit)) {
      account.doubt(
          table.placeOfTitle(table.indexOf(CAPACITY)),
          "the capacity is in %s and the items are in %s, but nothing is converted. Give it in %2$s with --capacity."
              .formatted(other, unit),
          new Cure("capacity", ""));
    }
  }

  private void add(Row row, Items items, boolean sumIsKnown) {
    if (row.looksLikeTotal() && row.cell(columns.weight()).isEmpty()) {
      leaveOut(row);
      return;
    }
    BigDecimal amount = weights.read(row, columns.weight());
    if (row.looksLikeTotal() && (!sumIsKnown || doubts.isSum(amount, items))) {
      leaveOut(row);
      return;
    }
    Optional<BigDecimal> profit = columns.profit().map(column -> profits.read(row, column));
    long copies = Faults.inCell(row, QUANTITY, () -> copies(row));
    doubts.note(row, amount, copies, items);
    items.add(row.text(ItemColumns.NAME), amount, profit, copies);
    if (table.has(MATERIAL) && copies > 0) {
      Cell material = Faults.inCell(row, MATERIAL, () -> row.filled(MATERIAL));
      if (items.materials().add(material.text(), copies)) {
        doubtSpelling(row, material);
      }
    }
  }

  private void doubtSpelling(Row row, Cell material) {
    String bare =
        Texts.folded(material.text())
            .replaceAll("[ _-]|\\.$", "")
            .replaceAll("[×*х]", "x")
            .replace(',', '.');
    Cell other = spellings.putIfAbsent(bare, material);
    if (other != null) {
      account.doubt(
          table.place(row.number(), MATERIAL),
          "%s and %s are taken for two materials, which share no bar. If they are one, write them alike."
              .formatted(material.quoted(), other.quoted()));
    }
  }

  private void leaveOut(Row row) {
    account.assume("totals", "row " + row.number() + " is no item");
  }

  private long copies(Row row) {
    if (row.cell(QUANTITY).isEmpty()) {
      withoutQuantity++;
      return 1;
    }
    OptionalLong pieces = ColumnContent.pieces(row.cell(QUANTITY));
    if (pieces.isPresent()) {
      return pieces.getAsLong();
    }
    BigDecimal copies = numbers.likelyWhole().read(row, QUANTITY).stripTrailingZeros();
    if (copies.signum() < 0 || copies.scale() > 0) {
      throw new InputException(
          "quantity " + row.cell(QUANTITY).quoted() + " is no count. Write a whole number from 0.");
    }
    return copies.min(BigDecimal.valueOf(Items.MOST + 1)).longValue();
  }

  private BigDecimal capacity() {
    List<BigDecimal> given = new ArrayList<>();
    Mistakes mistakes = new Mistakes();
    if (table.has(CAPACITY)) {
      table.forEachRow(mistakes, row -> noteCapacity(row, given));
    }
    mistakes.throwIfAny();
    if (given.isEmpty()) {
      throw Faults.about(
          table.sheet().place(),
          "does not say what %s holds. Give it as --capacity AMOUNT, in the unit of the %ss."
              .formatted(columns.withProfit() ? "the knapsack" : "a bin", columns.weight().name()),
          new Cure("capacity", ""));
    }
    return given.get(0);
  }

  private void noteCapacity(Row row, List<BigDecimal> given) {
    if (row.cell(CAPACITY).isEmpty()) {
      return;
    }
    BigDecimal amount = ItemOptions.checked(capacities.read(row, CAPACITY));
    if (given.isEmpty()) {
      given.add(amount);
    } else if (amount.compareTo(given.get(0)) != 0 && !row.looksLikeTotal()) {
      throw InputException.of(
          Finding.at(
              table.place(row.number(), CAPACITY),
              "capacity %s differs from the %s above. There is one capacity: correct it, or give --capacity."
                  .formatted(Amounts.text(amount), Amounts.text(given.get(0))),
              new Cure("capacity", Amounts.text(amount))));
    }
  }
}
