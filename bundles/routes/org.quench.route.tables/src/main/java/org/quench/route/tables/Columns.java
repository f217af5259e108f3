package org.quench.route.tables;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.points.MapColumns;
import org.quench.table.Column;

/** The columns of a dispatcher's tables, with the titles that they usually go by. */
final class Columns {
  private static final int MOST_LOADS = 9;
  private static final int LOADS_OFFERED = 3;
  private static final String OPENS =
      "opens, open time, opening time, earliest, earliest time, earliest arrival, earliest start, earliest delivery, ready, ready time, time window start, window start, tw start, tw open, window open, window from, time from, from time, open from, deliver from, start time, not before, frühestens, ouverture, apertura";
  private static final String CLOSES =
      "closes, closing, close time, closing time, latest, latest time, latest arrival, latest start, latest delivery, due, due time, due date, deadline, time window end, window end, tw end, tw close, window close, window to, time to, to time, open until, deliver by, until, end time, not after, spätestens, fermeture, cierre";
  private static final String WINDOWS =
      "time window, delivery window, opening hours, time slot, delivery slot, zeitfenster, öffnungszeiten, créneau, horario";

  static final Column NAME =
      Column.optional(
          "name",
          "stop name, customer name, client name, location name, site name, store name, stop, customer, client, place, location, site, store, shop, label, kunde, cliente, nom, nombre, nome, naam, id, node, point, order, address, adresse, city, town, ort");
  static final Column SOURCE =
      Column.optional(
          "from",
          "pickup from, pickup at, picked up at, pickup location, pickup place, collect from, origin, source, von");
  static final Column OPEN = Column.optional("open", OPENS);
  static final Column CLOSE = Column.optional("close", CLOSES);
  static final Column WINDOW = Column.optional("window", WINDOWS);
  static final Column SERVICE =
      Column.optional(
          "service",
          "service time, service duration, stop time, stop duration, unloading, unloading time, unload time, dwell time, time on site, handling time, duration, servicezeit, standzeit, entladezeit, dauer");
  static final Column PENALTY =
      Column.optional(
          "penalty",
          "penalty cost, drop penalty, carrier cost, carrier price, outsourcing cost, prize, strafkosten");
  static final List<Column> LOADS = List.copyOf(numbered("load"));

  /** Their titles are for {@link PointTable} to find. */
  static final List<Column> AXES =
      Stream.of(
              MapColumns.X,
              MapColumns.Y,
              MapColumns.LATITUDE,
              MapColumns.LONGITUDE,
              MapColumns.LATITUDE_FIRST,
              MapColumns.LONGITUDE_FIRST,
              MapColumns.X_AND_Y)
          .map(axis -> untitled(axis.name()))
          .toList();

  static final Column VEHICLE =
      Column.optional(
          "vehicle",
          "vehicle name, name, truck, van, fahrzeug, véhicule, vehículo, id, plate, vehicle type, type, driver");
  static final Column START =
      Column.optional(
          "start",
          "start location, start depot, start place, starts at, depot, home, base, warehouse, origin, from, standort");
  static final Column END =
      Column.optional(
          "end",
          "end location, end depot, end place, ends at, finish, return to, destination, to, ziel");
  static final Column COUNT =
      Column.optional(
          "count",
          "how many, number of vehicles, num vehicles, vehicles, quantity, qty, number available, anzahl");
  static final Column SHIFT_START =
      Column.optional(
          "open",
          "shift start, available from, departure, earliest departure, schichtbeginn, " + OPENS);
  static final Column SHIFT_END =
      Column.optional(
          "close",
          "shift end, available until, available to, back by, latest return, schichtende, "
              + CLOSES);
  static final Column SHIFT =
      Column.optional("window", "working hours, shift hours, arbeitszeit, " + WINDOWS);
  static final Column FIXED_COST =
      Column.optional(
          "fixed cost",
          "fixed costs, fixed, cost per day, daily cost, day rate, cost per route, fixkosten");
  static final Column DISTANCE_COST =
      Column.optional(
          "distance cost",
          "cost per km, cost km, km cost, per km, cost per mile, cost mile, per mile, cost per distance, variable cost, kosten pro km");
  static final Column SPEED =
      Column.optional(
          "speed",
          "average speed, avg speed, speed kmh, speed kph, speed kmph, speed mph, avg speed kmh, avg speed kmph, avg speed mph, average speed kmh, kmh, mph, geschwindigkeit, vitesse, velocidad");
  static final Column RANGE =
      Column.optional(
          "range",
          "max distance, maximum distance, max km, max miles, range miles, max distance miles, reichweite");
  static final List<Column> CAPACITIES = List.copyOf(numbered("capacity"));

  static final Column FROM =
      Column.required("from", "origin, source, start, from location, from place, von");
  static final Column TO =
      Column.required("to", "destination, target, end, to location, to place, nach");
  static final Column DISTANCE =
      Column.optional(
          "distance",
          "dist, km, miles, metres, meters, distance miles, distance mi, distance meters, distance metres, length, entfernung, distanz, distancia");
  static final Column DURATION =
      Column.optional(
          "duration",
          "travel time, driving time, drive time, time, minutes, min, seconds, hours, fahrzeit, dauer");

  static final List<Column> OF_PLACES =
      Stream.of(List.of(NAME), AXES, LOADS, List.of(SOURCE, OPEN, CLOSE, WINDOW, SERVICE, PENALTY))
          .flatMap(List::stream)
          .toList();
  static final List<Column> OF_VEHICLES =
      Stream.of(
              List.of(VEHICLE, START, END, COUNT),
              CAPACITIES,
              List.of(SHIFT_START, SHIFT_END, SHIFT, FIXED_COST, DISTANCE_COST, SPEED, RANGE))
          .flatMap(List::stream)
          .toList();
  static final List<Column> OF_LEGS = List.of(FROM, TO, DISTANCE, DURATION);

  private Columns() {}

  private static Column untitled(String name) {
    return new Column(name, false, List.of());
  }

  /** Their titles are for {@link LoadKind} to know. */
  private static List<Column> numbered(String name) {
    return IntStream.rangeClosed(1, MOST_LOADS)
        .mapToObj(number -> untitled(number == 1 ? name : name + " " + number))
        .toList();
  }

  /** Those that a front end offers for {@code --column}. */
  static List<Column> offered() {
    return Stream.of(
            named("", OF_PLACES), named("vehicles.", OF_VEHICLES), named("distances.", OF_LEGS))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Column> named(String prefix, List<Column> columns) {
    return columns.stream()
        .filter(
            each -> LOADS.indexOf(each) < LOADS_OFFERED && CAPACITIES.indexOf(each) < LOADS_OFFERED)
        .map(each -> untitled(prefix + each.name()))
        .toList();
  }
}
