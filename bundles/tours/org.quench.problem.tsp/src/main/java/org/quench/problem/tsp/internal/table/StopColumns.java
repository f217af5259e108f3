package org.quench.problem.tsp.internal.table;

import org.quench.api.component.Cure;
import org.quench.io.Account;
import org.quench.points.PointTable;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.ColumnContent.Kind;
import org.quench.table.LeftOver;
import org.quench.table.Table;
import org.quench.table.Vocabulary;

/** Doubts the unused columns of a table of points that ask for more than one short tour. */
final class StopColumns {
  private static final Vocabulary LOADS =
      new Vocabulary(
          "load, demand, weight, volume, quantity, qty, pallets, parcels, kg, capacity, ladung, bedarf, gewicht, menge, paletten, poids, demande, carga, peso");
  private static final Vocabulary WINDOWS =
      new Vocabulary(
          "open, opens, close, window, earliest, latest, ready, due, deadline, service time, service duration, zeitfenster, frühestens, spätestens");
  private static final Vocabulary TOURS =
      new Vocabulary(
          "day, weekday, driver, vehicle, truck, van, route, tour, tag, wochentag, fahrer, fahrzeug, jour, chauffeur, tournée, día, ruta");
  private static final Column HEIGHT = Column.optional("z", "z coordinate, z coord, pos z");

  private StopColumns() {}

  static void doubt(PointTable layout, Account account) {
    Table table = layout.table();
    for (LeftOver column : LeftOver.of(table, ColumnContent.of(table), account)) {
      ColumnContent content = column.content();
      Kind kind = content.kind();
      if (layout.doubtAsRival(column) || column.doubtStates("visited")) {
        continue;
      }
      if (kind == Kind.TIMES && !isAddress(column)
          || column.isTitled(WINDOWS)
              && (kind == Kind.DATES || content.isNumeric() && column.varies())) {
        doubtWithoutFleet(column, "the tour is the shortest, and keeps no times");
      } else if (column.isTitled(LOADS) && content.isNumeric()) {
        doubtWithoutFleet(column, "one tour visits all cities, whatever it has to carry");
      } else if (column.isTitled(TOURS)
          && column.varies()
          && content.values().size() < content.filled()
          && !content.hasMoreValues()) {
        column.doubt(": one tour visits all cities. Give each tour a table of its own.");
      } else if (!layout.isGlobe() && content.isTitled(HEIGHT) && column.varies()) {
        column.doubt(": distances are measured in x and y alone.");
      }
    }
  }

  private static void doubtWithoutFleet(LeftOver column, String consequence) {
    column
        .account()
        .doubt(
            column.content().place(),
            "%s is not used: %s. For routes that keep it, add a table of vehicles, or --fleet N and their --capacity. If it does not matter, say so with %s."
                .formatted(column.shown(), consequence, column.ignoring()),
            column.ignoring(),
            new Cure("fleet", ""));
  }

  /** A house's number 4d looks like four days. */
  private static boolean isAddress(LeftOver column) {
    return (column.isRemark() || column.content().isTitledAsNumbering())
        && column.content().values().stream().noneMatch(value -> value.cell().text().contains(":"));
  }
}
