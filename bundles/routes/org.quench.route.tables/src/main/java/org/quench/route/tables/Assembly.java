package org.quench.route.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.points.RouteSide;
import org.quench.route.model.Dispatch;
import org.quench.space.route.IRoads;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;
import org.quench.table.Faults;
import org.quench.table.Sheet;
import org.quench.table.Table;

/** Reads the tables in the order in which they depend on each other, and makes the network. */
final class Assembly {
  private final Map<RouteSide, Sheet> sides;
  private final Notes notes;
  private final Times times;
  private final Stops stops;
  private final Fleet fleet;

  Assembly(Sheet places, Map<RouteSide, Sheet> sides, Notes notes) {
    this.sides = sides;
    this.notes = notes;
    times = new Times(notes);
    stops = new Stops(places, times, notes);
    fleet = new Fleet(side(RouteSide.VEHICLES), stops, times, notes);
  }

  private Optional<Sheet> side(RouteSide side) {
    return Optional.ofNullable(sides.get(side));
  }

  TableDispatch read(String name) {
    LegTables legs = readRows();
    Optional<Length> unit =
        legs.unit
            .or(stops::unit)
            .or(
                () ->
                    fleet.all.stream()
                        .flatMap(kind -> kind.speed().flatMap(Speed::length).stream())
                        .findFirst());
    notes.account.assume("distances", unit.map(known -> "in " + known.symbol()).orElse(""));
    Roads making = new Roads(stops, legs, unit, notes);
    IRoads roads = making.finish(side(RouteSide.DISTANCES).map(Sheet::place));
    fleet.all.stream()
        .filter(kind -> kind.speed().flatMap(Speed::per).isPresent())
        .findFirst()
        .ifPresent(kind -> times.noteUnit("the unit of the speed"));
    ShownTimes shown = times.settle();
    List<Site> sites = stops.all.stream().map(this::site).toList();
    LoadUnits loads = new LoadUnits(stops, fleet, notes);
    Speeds speeds = new Speeds(unit, times, notes);
    Speeds.Need need = making.needSpeed() ? needOf(sites, legs) : Speeds.Need.NOTHING;
    List<Vehicle> vehicles =
        fleet.all.stream()
            .map(kind -> vehicle(kind, loads.capacityOf(kind), speeds.of(kind, need), unit))
            .toList();
    notes.mistakes.throwIfAny();
    if (stops.all.stream().allMatch(stop -> stop.isDepot)) {
      throw Faults.about(
          stops.layout.table().sheet().place(),
          "has only depots. Add a row for each place that is to be served.");
    }
    tellOfMidnight(shown, sites, vehicles);
    Dispatch dispatch =
        new Dispatch(
            name,
            new Network(sites, vehicles, roads),
            false,
            stops.all.stream().map(Stop::place).toList(),
            loads.labels(),
            unit.map(Length::symbol).orElse(""),
            stops.all.stream().map(stop -> stop.point.map(this::position)).toList(),
            stops.areOnEarth(),
            shown,
            notes.account.reading(),
            particulars());
    return new TableDispatch(
        dispatch,
        new CleanRoutes(dispatch, shown, stops.unit().or(() -> unit).map(Length::symbol).orElse(""))
            ::tables,
        notes.cleanOptions());
  }

  /** A stop that must be reached "by 10:00" would else be served at night without a word. */
  private void tellOfMidnight(ShownTimes shown, List<Site> sites, List<Vehicle> vehicles) {
    if ((shown.areOfTheDay() || shown.zero().isPresent())
        && vehicles.stream().anyMatch(kind -> kind.open() + sites.get(kind.start()).open() == 0)) {
      notes.account.assume(
          "departure",
          "from 00:00; for a later one, give the vehicles an open, or add --start 07:00");
    }
  }

  private List<Dispatch.Particular> particulars() {
    Table places = stops.layout.table();
    List<String> titles = places.titles();
    return IntStream.range(0, titles.size())
        .filter(index -> !places.isKnown(index) && !titles.get(index).isEmpty())
        .mapToObj(
            index ->
                new Dispatch.Particular(
                    titles.get(index),
                    stops.all.stream().map(stop -> stop.row.cell(index).text()).toList()))
        .filter(column -> !column.cells().stream().allMatch(String::isEmpty))
        .toList();
  }

  private LegTables readRows() {
    Table places = stops.layout.table();
    if (stops.points.isEmpty() && side(RouteSide.DISTANCES).isEmpty()) {
      throw Faults.about(
          places.sheet().place(),
          "has no coordinates, and there are no distances. Add the columns x and y or latitude and longitude, name them with --column, or give --distances. Addresses are not looked up.",
          new Cure("column", ""),
          new Cure("distances", ""));
    }
    stops.read(side(RouteSide.DISTANCES).isEmpty());
    places.tell(notes.account);
    fleet.read();
    fleet.layout.ifPresent(layout -> layout.table().tell(notes.account));
    stops.check();
    new UnusedColumns(stops.layout, notes).ofPlaces(stops.points);
    fleet.layout.ifPresent(layout -> new UnusedColumns(layout, notes).ofVehicles());
    Stream.concat(Stream.of(stops.layout), fleet.layout.stream())
        .forEach(layout -> new TitleUnits(layout, notes).doubt());
    LegTables legs = new LegTables(stops, times, notes);
    Stream.of(RouteSide.DISTANCES, RouteSide.DURATIONS)
        .forEach(kind -> side(kind).ifPresent(sheet -> legs.read(kind, sheet)));
    return legs;
  }

  private Speeds.Need needOf(List<Site> sites, LegTables legs) {
    if (sites.stream().anyMatch(site -> Double.isFinite(site.close()))
        || fleet.all.stream().anyMatch(kind -> kind.window().close().isPresent())) {
      return Speeds.Need.WINDOWS;
    }
    return legs.hasDurations
            || sites.stream().anyMatch(site -> site.open() + site.service() > 0)
            || fleet.all.stream().anyMatch(kind -> kind.window().open().isPresent())
        ? Speeds.Need.ARRIVALS
        : Speeds.Need.NOTHING;
  }

  private Site site(Stop stop) {
    Window.Span span = stop.window.settle(times, notes);
    return new Site(
        stop.name,
        stop.load,
        stop.source.map(source -> source.index).orElse(Site.AT_THE_START),
        span.open(),
        span.close(),
        stop.service,
        stop.penalty);
  }

  private Vehicle vehicle(Fleet.Kind kind, double[] capacity, double speed, Optional<Length> unit) {
    Window.Span span = kind.window().settle(times, notes);
    return new Vehicle(
        kind.name(),
        kind.count(),
        capacity,
        kind.start().index,
        kind.end().map(end -> end.index).orElse(Vehicle.LAST_STOP),
        Math.max(times.start(), span.open()),
        span.close(),
        kind.fixedCost(),
        Length.convert(kind.distanceCost(), unit, fleet.unitOf(Columns.DISTANCE_COST)),
        speed,
        Length.convert(kind.range(), fleet.unitOf(Columns.RANGE), unit));
  }

  private Dispatch.Position position(double[] point) {
    return stops.areOnEarth()
        ? new Dispatch.Position(point[1], point[0])
        : new Dispatch.Position(point[0], point[1]);
  }
}
