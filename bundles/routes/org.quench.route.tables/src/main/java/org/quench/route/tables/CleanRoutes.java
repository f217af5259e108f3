package org.quench.route.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quench.api.problem.CleanTable;
import org.quench.points.RouteSide;
import org.quench.route.model.Dispatch;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;

/**
 * A routing instance as tables under the plain titles.
 *
 * @param axisUnit that of x and y, or nothing
 */
record CleanRoutes(Dispatch dispatch, ShownTimes times, String axisUnit) {
  /** The columns of one table. One that stays empty is left out, unless it is to be kept. */
  private static final class Builder<T> {
    private final List<T> things;
    private final List<String> titles = new ArrayList<>();
    private final List<List<Object>> rows = new ArrayList<>();

    Builder(List<T> things) {
      this.things = things;
      things.forEach(thing -> rows.add(new ArrayList<>()));
    }

    void keep(String title, Function<T, Object> cell) {
      titles.add(title);
      IntStream.range(0, rows.size())
          .forEach(row -> rows.get(row).add(cell.apply(things.get(row))));
    }

    void add(String title, Function<T, Object> cell) {
      if (things.stream().anyMatch(thing -> !cell.apply(thing).equals(""))) {
        keep(title, cell);
      }
    }

    CleanTable table(String kind) {
      return new CleanTable(kind, titles, rows);
    }
  }

  List<CleanTable> tables() {
    List<CleanTable> tables = new ArrayList<>(List.of(places(), vehicles()));
    if (dispatch.network().roads() instanceof GivenRoads roads) {
      tables.add(legs(roads));
    }
    return tables;
  }

  /** Empty for no limit. */
  static Object number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
        : "";
  }

  private Site site(int index) {
    return dispatch.network().sites().get(index);
  }

  private Object moment(double time) {
    return Double.isFinite(time) ? times.cell(time) : "";
  }

  private CleanTable places() {
    Builder<Integer> table =
        new Builder<>(IntStream.range(0, dispatch.positions().size()).boxed().toList());
    table.keep("name", index -> site(index).name());
    boolean isOnEarth = dispatch.isOnEarth();
    table.add(
        isOnEarth ? "latitude" : LoadUnits.titled("x", axisUnit),
        index -> coordinate(index, !isOnEarth));
    table.add(
        isOnEarth ? "longitude" : LoadUnits.titled("y", axisUnit),
        index -> coordinate(index, isOnEarth));
    IntStream.range(0, dispatch.network().units())
        .forEach(
            unit ->
                table.keep(
                    LoadUnits.titled("load", dispatch.loadUnits().get(unit)),
                    index -> number(site(index).load()[unit])));
    table.add(
        "from",
        index ->
            site(index).source() == Site.AT_THE_START ? "" : site(site(index).source()).name());
    table.add(
        times.titled("open"), index -> site(index).open() == 0 ? "" : moment(site(index).open()));
    table.add(times.titled("close"), index -> moment(site(index).close()));
    table.add(
        times.titled("service"),
        index -> site(index).service() == 0 ? "" : number(site(index).service()));
    table.add("penalty", index -> number(site(index).penalty()));
    return table.table("");
  }

  private Object coordinate(int site, boolean isX) {
    return number(
        dispatch.positions().get(site).map(at -> isX ? at.x() : at.y()).orElse(Double.NaN));
  }

  private CleanTable vehicles() {
    Builder<Vehicle> table = new Builder<>(dispatch.network().vehicles());
    table.keep("vehicle", Vehicle::name);
    table.keep("start", vehicle -> site(vehicle.start()).name());
    table.keep(
        "end", vehicle -> vehicle.end() == Vehicle.LAST_STOP ? "none" : site(vehicle.end()).name());
    table.keep(
        "count",
        vehicle -> vehicle.count() == Vehicle.UNLIMITED ? "unlimited" : number(vehicle.count()));
    IntStream.range(0, dispatch.network().units())
        .forEach(
            unit ->
                table.keep(
                    LoadUnits.titled("capacity", dispatch.loadUnits().get(unit)),
                    vehicle -> number(vehicle.capacity()[unit])));
    table.add(
        times.titled("open"),
        vehicle -> vehicle.open() == 0 && times.zero().isEmpty() ? "" : moment(vehicle.open()));
    table.add(times.titled("close"), vehicle -> moment(vehicle.close()));
    table.keep("fixed cost", vehicle -> number(vehicle.fixedCost()));
    table.keep("distance cost", vehicle -> number(vehicle.distanceCost()));
    String perHour = dispatch.distanceUnit().isEmpty() ? "per h" : dispatch.distanceUnit() + "/h";
    table.keep(
        LoadUnits.titled("speed", times.areMinutes() ? perHour : ""),
        vehicle -> number(times.areMinutes() ? Cells.tidy(60 * vehicle.speed()) : vehicle.speed()));
    table.add("range", vehicle -> number(vehicle.range()));
    return table.table(RouteSide.VEHICLES.word());
  }

  private CleanTable legs(GivenRoads roads) {
    List<int[]> pairs = new ArrayList<>();
    roads.forEachWritten((from, to) -> pairs.add(new int[] {from, to}));
    Builder<int[]> table = new Builder<>(pairs);
    table.keep("from", pair -> site(pair[0]).name());
    table.keep("to", pair -> site(pair[1]).name());
    table.keep(
        LoadUnits.titled("distance", dispatch.distanceUnit()),
        pair -> number(roads.distance(pair[0], pair[1])));
    table.add(times.titled("duration"), pair -> number(roads.duration(pair[0], pair[1])));
    return table.table(RouteSide.DISTANCES.word());
  }
}
