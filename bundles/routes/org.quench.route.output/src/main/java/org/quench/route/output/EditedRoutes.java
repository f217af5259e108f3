package org.quench.route.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.io.Account;
import org.quench.io.BrokenRules;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.route.model.Dispatch;
import org.quench.route.model.GivenRoutes;
import org.quench.route.output.Fleet.Driver;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Trip;
import org.quench.space.route.Vehicle;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.Texts;

/**
 * Reads the CSV file or the workbook back, as a person may have edited it. Only the columns {@code
 * vehicle}, {@code order} and {@code stop} count. It judges no rule of the routes.
 */
public final class EditedRoutes {
  private static final Column VEHICLE = Column.optional("vehicle", "route,driver");
  private static final Column ORDER = Column.optional("order", "sequence,position");
  private static final Column STOP = Column.required("stop", "name,customer");
  private static final List<Column> COLUMNS = List.of(VEHICLE, ORDER, STOP);

  private record Visit(int site, Optional<BigDecimal> order, Place place) {}

  private record Visits(String label, List<Visit> all) {}

  private final Network network;
  private final Fleet fleet;
  private final Names sites;
  private final Map<Driver, Visits> visits = new LinkedHashMap<>();
  private final Map<Driver, String> sheetsOfDrivers = new HashMap<>();
  private final Mistakes mistakes = new Mistakes();
  private final BrokenRules unknown = new BrokenRules();
  private final BrokenRules remarks = new BrokenRules();
  private final List<Trip> trips = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();

  /** Whose the rows are that name no vehicle. */
  private String current = "";

  private EditedRoutes(Network network) {
    this.network = network;
    fleet = new Fleet(network);
    sites = new Names(network.sites().stream().map(Site::name).toList());
  }

  /**
   * The routes, without the rows that name a stop or a vehicle that the instance does not have.
   *
   * @throws InputException if the file holds no routes, or cannot be understood
   */
  public static GivenRoutes read(Dispatch dispatch, ISource file) {
    return new EditedRoutes(dispatch.network()).read(file);
  }

  private GivenRoutes read(ISource file) {
    List<Table> tables = tablesOf(file);
    if (tables.isEmpty() && !isOfNoRoutes(file)) {
      throw Faults.about(
          Place.of(file.path()),
          "holds no routes. They need the columns vehicle and stop, as in the routes.csv that solve writes.");
    }
    tables.forEach(this::read);
    mistakes.throwIfAny();
    visits.forEach(this::arrange);
    Sheet.allOf(file).stream()
        .filter(sheet -> sheet.name().equals(Overview.NAME))
        .forEach(sheet -> compareOverview(sheet.table(COLUMNS)));
    return new GivenRoutes(
        trips, unknown.sentences(), OptionalDouble.empty(), labels, remarks.sentences());
  }

  /** Whether it is a workbook, or a text with the columns of routes. */
  public static boolean isOne(ISource file) {
    return Sheet.isWorkbook(file) || !tablesOf(file).isEmpty();
  }

  /** The workbook of a plan that leaves every stop out has no driver's sheet. */
  private static boolean isOfNoRoutes(ISource file) {
    return Sheet.allOf(file).stream().map(Sheet::name).toList().contains(Overview.LEFT_OUT);
  }

  private static List<Table> tablesOf(ISource file) {
    return Sheet.allOf(file).stream()
        .map(sheet -> sheet.table(COLUMNS))
        .filter(table -> Stream.of(VEHICLE, ORDER, STOP).filter(table::has).count() > 1)
        .toList();
  }

  private void read(Table table) {
    table.requireColumns("");
    List<Row> rows = new ArrayList<>();
    table.forEachRow(mistakes, rows::add);
    Optional<String> owner = ownerOf(table, rows);
    current = "";
    Numbers numbers = new Numbers(table, Numbers.Mark.AUTO, List.of(ORDER));
    for (Row row : rows) {
      current = row.cell(VEHICLE).isEmpty() ? owner.orElse(current) : row.text(VEHICLE);
      if (!row.cell(STOP).isEmpty() && !fleet.isNobody(current)) {
        mistakes.attempt(row, () -> read(row, numbers));
      }
    }
    Account account = new Account();
    table.tell(account);
    account.reading().doubts().forEach(doubt -> remarks.add("doubt", doubt::message));
  }

  /**
   * The driver whose own sheet this is: the only one at its depots, or else the one in its name.
   */
  private Optional<String> ownerOf(Table table, List<Row> rows) {
    String sheet = table.sheet().name();
    List<String> named =
        rows.stream()
            .filter(this::isDepot)
            .map(row -> row.text(VEHICLE))
            .filter(label -> !label.isEmpty())
            .distinct()
            .toList();
    if (sheet.isEmpty() || named.size() > 1) {
      return Optional.empty();
    }
    Optional<String> owner =
        named.stream()
            .findFirst()
            .or(() -> Optional.of(sheet).filter(name -> fleet.find(name).isPresent()));
    owner
        .flatMap(fleet::find)
        .ifPresent(
            driver -> {
              String other = sheetsOfDrivers.putIfAbsent(driver, sheet);
              if (other != null) {
                mistakes.add(
                    Finding.at(
                        table.sheet().place(),
                        "it is for the same vehicle as the sheet %s. Give it another under \"vehicle\", or delete it."
                            .formatted(SafeText.quoted(other))));
              }
            });
    return owner;
  }

  private boolean isDepot(Row row) {
    return sites.find(row.text(STOP)).filter(network::isDepot).isPresent();
  }

  private void read(Row row, Numbers numbers) {
    Optional<Integer> site = sites.find(row.text(STOP));
    Place place = row.table().place(row.number());
    boolean isFrame =
        List.of(DriverRows.START, DriverRows.END).contains(Texts.folded(row.text(ORDER)));
    if (isFrame && (site.isEmpty() || isDepot(row))) {
      compareDepot(row, site, place);
      return;
    } else if (site.isEmpty() && row.looksLikeTotal()) {
      return;
    } else if (current.isEmpty()) {
      throw new InputException("it names no vehicle. Fill one in, or write " + fleet.nobody + ".");
    }
    String label = current;
    Optional<Driver> driver = fleet.find(label);
    if (site.isEmpty()) {
      unknown.add(
          "unknown stop",
          () ->
              lacks(
                  place,
                  "stop",
                  row.text(STOP),
                  network.sites().stream().map(Site::name).toList()));
    } else if (driver.isEmpty()) {
      unknown.add("unknown vehicle", () -> lacks(place, "vehicle", label, fleet.names()));
    } else {
      Optional<BigDecimal> order =
          row.cell(ORDER).isEmpty() || isFrame
              ? Optional.empty()
              : Optional.of(Faults.inCell(row, ORDER, () -> numbers.read(row, ORDER)));
      visits
          .computeIfAbsent(driver.get(), key -> new Visits(label, new ArrayList<>()))
          .all
          .add(new Visit(site.get(), order, place));
    }
  }

  /** A route begins and ends where its vehicle does, whatever its first and last rows say. */
  private void compareDepot(Row row, Optional<Integer> written, Place place) {
    boolean isStart = Texts.folded(row.text(ORDER)).equals(DriverRows.START);
    String label = current;
    fleet
        .find(label)
        .map(driver -> network.vehicles().get(driver.kind()))
        .map(vehicle -> isStart ? vehicle.start() : vehicle.end())
        .filter(depot -> !written.equals(Optional.of(depot)))
        .ifPresent(
            depot ->
                remarks.add(
                    "such depot",
                    () ->
                        "%s: %s %s at %s, and not at %s. The vehicles' table counts."
                            .formatted(
                                place,
                                SafeText.quoted(label),
                                isStart ? "starts" : "ends",
                                depot == Vehicle.LAST_STOP
                                    ? "its last stop"
                                    : SafeText.quoted(network.sites().get(depot).name()),
                                SafeText.quoted(row.text(STOP)))));
  }

  /** A vehicle that was changed there alone must not be passed over in silence. */
  private void compareOverview(Table overview) {
    Set<Driver> unlisted = new HashSet<>(visits.keySet());
    unlisted.addAll(sheetsOfDrivers.keySet());
    overview.forEachRow(
        new Mistakes(),
        row -> {
          if (fleet
              .find(row.text(VEHICLE))
              .filter(driver -> !unlisted.remove(driver))
              .isPresent()) {
            remarks.add(
                "such row",
                () ->
                    overview.place(row.number())
                        + ": this row fits no driver's sheet. Only those sheets count.");
          }
        });
  }

  private static String lacks(Place place, String kind, String name, List<String> known) {
    return place
        + ": there is no "
        + kind
        + " "
        + SafeText.quoted(name)
        + "."
        + SafeText.line(Suggestions.didYouMean(name, known));
  }

  /** The numbers give the order, and a row without one follows the row above it. */
  private void arrange(Driver driver, Visits route) {
    Map<BigDecimal, List<Visit>> byOrder = new TreeMap<>();
    List<Visit> ordered = new ArrayList<>();
    List<Visit> group = ordered;
    for (Visit visit : route.all) {
      group =
          visit
              .order
              .map(order -> byOrder.computeIfAbsent(order, key -> new ArrayList<>()))
              .orElse(group);
      group.add(visit);
    }
    byOrder.values().forEach(ordered::addAll);
    IntStream.range(0, ordered.size())
        .filter(index -> ordered.get(index) != route.all.get(index))
        .findFirst()
        .ifPresent(
            index ->
                remarks.add(
                    "such route",
                    () ->
                        "%s: the rows of %s do not stand in the order of their numbers, and the numbers count. To go by the rows, clear the column \"order\"."
                            .formatted(route.all.get(index).place, SafeText.quoted(route.label))));
    int first = network.isDepot(ordered.get(0).site) ? 1 : 0;
    int end = ordered.size() - (network.isDepot(ordered.get(ordered.size() - 1).site) ? 1 : 0);
    if (first < end) {
      labels.add(route.label);
      trips.add(
          new Trip(
              driver.kind(), ordered.subList(first, end).stream().mapToInt(Visit::site).toArray()));
    }
  }
}
