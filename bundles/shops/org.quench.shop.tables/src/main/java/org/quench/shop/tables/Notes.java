package org.quench.shop.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.io.SafeText;
import org.quench.shop.draft.Listing;
import org.quench.shop.orders.Columns;
import org.quench.shop.orders.Line;
import org.quench.shop.orders.Operation;
import org.quench.shop.orders.OrderBook;
import org.quench.shop.orders.Orders;
import org.quench.table.Column;
import org.quench.table.Table;
import org.quench.table.Texts;
import org.quench.time.Clock;
import org.quench.time.Timescale;
import org.quench.time.Unit;

/** Tells a planner how the tables were understood, so that nothing is dropped in silence. */
record Notes(ShopTables tables, OrderBook book, boolean isFlowShop) {
  /** The notes that a reading gives as its columns. */
  static final Set<String> ABOUT_COLUMNS = Set.of("columns", "other columns");

  Map<String, String> of(List<Operation> operations, Clock clock, Timescale scale, Pairs pairs) {
    Map<String, String> notes = new LinkedHashMap<>();
    notes.put("unit", clock.unit().map(Unit::symbol).orElse(""));
    notes.put("time zero", clock.hasDates() ? clock.moment(0) : "");
    notes.put(
        "dates",
        scale.dateAlone().map(time -> "a date alone means 00:00, as in " + time).orElse(""));
    notes.put("side tables", tables.sideTablesUsed());
    notes.put("other sheets", Listing.ending(tables.sheetsNotRead(), " (not read)"));
    notes.put(
        "columns",
        Stream.of(book.orders, book.steps)
            .distinct()
            .flatMap(this::columns)
            .distinct()
            .collect(Collectors.joining(", ")));
    notes.put(
        "other columns",
        Listing.ending(
            Listing.of(
                Stream.of(book.ofOrders, book.ofSteps)
                    .distinct()
                    .flatMap(each -> each.otherTitles().stream())
                    .map(SafeText::quoted)),
            " (only copied to the schedule)"));
    notes.put("set-ups", Listing.ending(pairs.unusedFamilies(), ": in no order, so not needed"));

    notes.put(
        "rounded", scale.rounded().map(time -> "up to 4 decimals, such as " + time).orElse(""));
    notes.put(
        "no duration",
        Listing.ending(
            Listing.of(instant(operations).map(line -> "row " + line.row()).distinct()),
            isFlowShop
                ? ": 0, but the job waits for its turn at the machine"
                : ": 0, so the machine is skipped"));
    boolean hasDues = book.orders.jobs.stream().anyMatch(job -> !job.dues.isEmpty());
    notes.put(
        "due dates",
        isFlowShop && hasDues ? "only reported: a flow shop ends as early as it can" : "");
    notes.put(
        "encoding",
        tables.isEncodingAssumed
            ? "read as Windows-1252; if names look wrong, name another with --encoding"
            : "");
    notes.values().removeIf(String::isEmpty);
    return notes;
  }

  private static Stream<Line> instant(List<Operation> operations) {
    return operations.stream()
        .flatMap(operation -> operation.options().stream())
        .filter(line -> line.ticks() == 0);
  }

  /** Those whose titles are not their names. */
  private Stream<String> columns(Orders orders) {
    Table table = orders.table;
    List<String> renamed = new ArrayList<>();
    for (Column column : Columns.ORDERS) {
      int index = table.indexOf(column == Columns.OPERATION ? orders.step : column);
      String name =
          column == Columns.JOB && orders != book.orders ? Columns.PRODUCT.name() : column.name();
      if (index >= 0 && !Texts.letters(table.titles().get(index)).startsWith(Texts.letters(name))) {
        renamed.add(name + " is " + SafeText.quoted(table.titles().get(index)));
      }
    }
    return renamed.stream();
  }
}
