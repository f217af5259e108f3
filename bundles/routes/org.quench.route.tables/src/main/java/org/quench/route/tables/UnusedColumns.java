package org.quench.route.tables;

import java.util.List;
import java.util.Optional;
import org.quench.api.component.Cure;
import org.quench.points.PointTable;
import org.quench.table.ColumnContent;
import org.quench.table.LeftOver;
import org.quench.table.Vocabulary;

/** Doubts the unused columns that look like a rule, or like one of the columns that are read. */
record UnusedColumns(Layout layout, Notes notes) {
  private static final Vocabulary RULES =
      new Vocabulary(
          "skill, priority, prio, urgent, max, maximum, limit, break, lunch, rest, overtime, sequence, requires, required, requirement, allowed, restriction, access, compatible, temperature, frozen, chilled, refrigerated, cooling, hazardous, adr, lift, liftgate, crane, equipment, trips, reload, territory, optional, mandatory, available, priorität, pause, kühlung, prioridad, priorité");
  private static final Vocabulary PICKUPS =
      new Vocabulary("pickup, pick, collect, return, abholung");
  private static final Vocabulary TOURS =
      new Vocabulary(
          "day, weekday, driver, vehicle, truck, van, route, tour, depot, warehouse, to, destination, tag, fahrer, fahrzeug");
  private static final Vocabulary HARMLESS =
      new Vocabulary(
          "price, value, revenue, invoice, eur, usd, gbp, cod, year, floor, postcode, plz, preis, umsatz, baujahr");

  void ofPlaces(Optional<PointTable> points) {
    for (LeftOver column : columns()) {
      ColumnContent content = column.content();
      if (points.filter(each -> each.doubtAsRival(column)).isPresent()
          || !column.isTitled(RULES) && column.doubtStates("served")) {
        continue;
      }
      if (column.isTitled(PICKUPS)
          || !column.isRemark()
              && content.values().stream()
                  .anyMatch(
                      value ->
                          value.cell().text().length() < 12 && PICKUPS.isIn(value.cell().text()))) {
        doubt(
            column,
            ": each load comes from its vehicle's start, or from the place that the column from names.");
      } else if (column.isTitled(TOURS)
          && !content.isTitledAsNumbering()
          && (column.varies() || content.filled() < content.rows())) {
        doubt(column, ": one plan serves all rows, and any vehicle may serve any of them.");
      } else {
        ofAny(column);
      }
    }
  }

  void ofVehicles() {
    for (LeftOver column : columns()) {
      ColumnContent content = column.content();
      if (!column.isTitled(RULES)
          && content.kind() == ColumnContent.Kind.STATES
          && (column.varies() || content.filled() < content.rows())) {
        doubt(
            column,
            ": every vehicle may drive, and serve any stop. Give those that may not the count 0.");
      } else if (!layout.table().has(Columns.START)
          && !content.isNumeric()
          && column.isTitled(new Vocabulary("location, place, city, address, site, hub"))) {
        doubt(
            column,
            ": all vehicles start at the first place. Name another start with --column vehicles.start=TITLE.");
      } else {
        ofAny(column);
      }
    }
  }

  void ofLegs() {
    columns().forEach(this::ofAny);
  }

  private List<LeftOver> columns() {
    return layout.leftOver().stream()
        .filter(content -> content.filled() > 0)
        .map(content -> new LeftOver(layout.table(), content, notes.account))
        .toList();
  }

  private void ofAny(LeftOver column) {
    ColumnContent content = column.content();
    boolean isLabel =
        content.isTitledAsNumbering()
            || column.isTitled(HARMLESS)
            || column.isRemark()
                && !column.isTitled(new Vocabulary("time, date, size, amount, weight, quantity"));
    boolean isWindow =
        content.values().stream()
            .anyMatch(value -> value.cell().text().matches("\\d\\d?:\\d\\d.*"));
    if (column.isTitled(RULES)) {
      doubt(column, ": the routes keep no such rule.");
    } else if (isWindow
        || !isLabel
            && (content.kind() == ColumnContent.Kind.TIMES
                || content.kind() == ColumnContent.Kind.DATES && column.varies())) {
      doubt(column, ", but looks like times or dates. To use it, name its role with --column.");
    } else if (!isLabel
        && content.isNumeric()
        && !(content.isRunning() && content.rows() > 3)
        && content.values().stream().anyMatch(value -> !value.cell().text().equals("0"))) {
      doubt(column, ", but holds numbers. To use it, name its role with --column.");
    }
  }

  private void doubt(LeftOver column, String text) {
    Cure cure = layout.ignoring(column.content().index());
    notes.account.doubt(
        column.content().place(),
        "%s is not used%s If it does not matter, say so with %s."
            .formatted(column.shown(), text, cure),
        cure);
  }
}
