package org.quench.shop.orders;

import java.util.List;
import org.quench.table.Column;

/** The columns of orders and routings, with the titles that they usually go by. */
public final class Columns {
  private static final String STEPS =
      "operation, op, step, operation sequence, op seq, sequence, seq, routing step, process step, oper, task, stage, activity, vorgang, arbeitsgang, schritt, etape, operacion";

  public static final Column JOB =
      Column.required(
          "job",
          "work order, wo, production order, manufacturing order, shop order, job order, prod order, order, auftrag, auftrags, fertigungsauftrag, ordre, orden, pedido, commessa, lot, batch, part, product, project");
  public static final Column OPERATION = Column.optional("operation", STEPS);

  /** The next best title, for a table with both the number and the name of each operation. */
  static final Column STEP = new Column("step", false, OPERATION.wordings());

  public static final Column MACHINE =
      Column.required(
          "machine",
          "resource, work center, work centre, workstation, station, equipment, workplace, line, mach, wc, maschine, arbeitsplatz, ressource, maquina, macchina, machines, eligible machines, usable machines, possible machines, allowed machines");
  public static final Column DURATION =
      Column.required(
          "duration",
          "processing time, process time, proc time, run time, operation time, op time, machining time, work time, production time, processing, run, time, hours, minutes, mins, hrs, seconds, cycle time, dur, dauer, bearbeitungszeit, zeit, duree, duracion, durata, expected duration, planned duration");
  public static final Column RELEASE =
      Column.optional(
          "release",
          "release date, release time, release at,  earliest start, earliest start date, earliest, not before, ready, ready date, ready time, ready at, available, available from, arrival, arrival date, arrival time, freigabe");
  public static final Column DUE =
      Column.optional(
          "due",
          "due date, due time, due by, due at, due on, date due, deadline, delivery date, promised, promise date, promised date, need date, required date, ship date, liefertermin, termin, fällig, echeance");
  public static final Column WEIGHT =
      Column.optional(
          "weight",
          "job weight, priority weight, tardiness weight, importance, penalty, gewichtung, gewicht");
  public static final Column FAMILY =
      Column.optional(
          "family",
          "setup family, product family, part family, setup group, setup class, setup type, familie");

  static final Column WAIT =
      Column.optional(
          "wait", "wait after, cooling, cooling time, drying time, curing time, liegezeit");
  public static final Column PRODUCT =
      Column.required(
          "product",
          "article, item, part, material, sku, artikel, produkt, produit, producto, prodotto, teil");
  public static final Column QUANTITY =
      Column.optional(
          "quantity",
          "qty, order quantity, order qty, quantity ordered, qty ordered, planned quantity, pieces, pcs, lot size, batch size, menge, auftragsmenge, stückzahl, anzahl, quantité, cantidad, quantità");
  static final Column PER_PIECE =
      Column.optional(
          "per piece",
          "time per piece, per unit, time per unit, run time per piece, run time per unit, run per piece, run per unit, unit time, unit run time, piece time, min per piece, minutes per piece, min/pc, min/piece, sec per piece, seconds per piece, sec/pc, s/pc, hours per piece, h/pc, stückzeit, zeit je stück, zeit pro stück, temps unitaire");
  static final Column RATE =
      Column.optional(
          "rate",
          "run rate, production rate, pieces per hour, pieces an hour, pcs per hour, pcs/h, pcs/hr, pieces/h, units per hour, parts per hour, per hour, stück pro stunde, stk/h");
  static final Column SETUP =
      Column.optional("setup", "setup time, setup duration, rüstzeit, rüsten, temps de réglage");
  static final Column NEEDS =
      Column.optional(
          "needs",
          "requires, resources, resources needed, needed resources, required resources, resources required, benötigt, ressourcen");
  public static final Column AFTER =
      Column.optional("after", "predecessor, predecessors, depends on, waits for, vorgänger");
  public static final Column FIXED =
      Column.optional(
          "fixed",
          "fixed start, fixed at, pinned, pinned start, must start at, must start on, fixtermin, fester start");
  public static final Column STATUS =
      Column.optional(
          "status",
          "operation status, op status, state, order status, zustand, statut, estado, stato");
  static final Column REMAINING =
      Column.optional(
          "remaining",
          "remaining time, time remaining, remaining duration, time left, restzeit, restdauer");

  public static final List<Column> ORDERS =
      List.of(
          JOB, OPERATION, MACHINE, DURATION, RELEASE, DUE, WEIGHT, FAMILY, WAIT, PRODUCT, QUANTITY,
          PER_PIECE, RATE, SETUP, NEEDS, AFTER, FIXED, STATUS, REMAINING);

  /** Those that a flow shop can use. */
  public static final List<Column> OF_ROUTES =
      List.of(JOB, OPERATION, MACHINE, DURATION, DUE, PRODUCT, QUANTITY, PER_PIECE, RATE, SETUP);

  private Columns() {}
}
