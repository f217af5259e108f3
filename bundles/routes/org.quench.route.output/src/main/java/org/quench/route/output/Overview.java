package org.quench.route.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quench.route.model.RoutePlan;
import org.quench.route.model.RoutePlan.Unserved;
import org.quench.space.route.Network;
import org.quench.table.Xlsx.Page;

/** The dispatcher's own sheets: the routes' totals, and the stops left out. */
record Overview(RoutePlan plan, List<Journey> journeys, Wording words) {
  static final String NAME = "overview";
  static final String LEFT_OUT = "left out";

  double cost() {
    return sum(Journey::cost) + penalties();
  }

  private double penalties() {
    return plan.unserved().stream().mapToDouble(this::penalty).sum();
  }

  private double penalty(Unserved stop) {
    Network network = plan.dispatch().network();
    return stop.isRequired() || network.onlyGives(stop.site())
        ? 0
        : network.sites().get(stop.site()).penalty();
  }

  private double sum(ToDoubleFunction<Journey> part) {
    return journeys.stream().mapToDouble(part).sum();
  }

  Page ofRoutes(boolean isFeasible) {
    List<String> titles =
        new ArrayList<>(List.of("vehicle", "stops", words.ofDistance("distance"), "cost"));
    if (words.hasTimes) {
      titles.addAll(List.of(words.ofSpans(), "earliest departure", "latest departure", "end"));
    }
    titles.addAll(words.ofLoads("most on board"));
    titles.addAll(words.ofLoads("capacity"));
    List<List<Object>> rows = new ArrayList<>(journeys.stream().map(this::row).toList());
    int served = journeys.stream().mapToInt(journey -> journey.stops).sum();
    if (!plan.unserved().isEmpty()) {
      rows.add(List.of(LEFT_OUT, plan.unserved().size(), "", Wording.amount(penalties())));
    }
    rows.add(
        List.of(
            "total",
            served + plan.unserved().size(),
            Wording.amount(sum(Journey::distance)),
            Wording.amount(cost()),
            words.span(sum(Journey::timeOnTheRoad))));
    if (!isFeasible) {
      rows.add(List.of("NOT FEASIBLE: see the sheet \"summary\""));
    }
    rows.replaceAll(
        row ->
            Stream.concat(row.stream(), Stream.<Object>generate(() -> ""))
                .limit(titles.size())
                .toList());
    return new Page(NAME, titles, rows).forPaper();
  }

  private List<Object> row(Journey journey) {
    List<Object> row =
        new ArrayList<>(
            List.of(
                journey.label,
                journey.stops,
                Wording.amount(journey.distance()),
                Wording.amount(journey.cost())));
    if (words.hasTimes) {
      row.add(words.span(journey.timeOnTheRoad()));
      DoubleStream.of(journey.departure(), journey.latestDeparture(), journey.end())
          .mapToObj(words::moment)
          .forEach(row::add);
    }
    row.addAll(words.loads(journey::mostOnBoard));
    row.addAll(words.loads(unit -> journey.vehicle.capacity()[unit]));
    return row;
  }

  Page ofStopsLeftOut() {
    List<String> titles =
        new ArrayList<>(
            List.of(
                "stop",
                "reason",
                "penalty",
                plan.dispatch().isPublished() ? "line in your file" : "row in your file"));
    if (words.hasWindows) {
      titles.add("window");
    }
    titles.addAll(words.ofLoads("load"));
    return new Page(LEFT_OUT, titles, requiredFirst(plan).stream().map(this::row).toList())
        .forPaper();
  }

  static List<Unserved> requiredFirst(RoutePlan plan) {
    return plan.unserved().stream()
        .sorted(Comparator.comparing(stop -> !stop.isRequired()))
        .toList();
  }

  private List<Object> row(Unserved stop) {
    OptionalInt line = plan.dispatch().rows().get(stop.site()).line();
    List<Object> row =
        new ArrayList<>(
            List.of(
                words.name(stop.site()),
                stop.reason(),
                stop.isRequired() ? "must be served" : Wording.amount(penalty(stop)),
                line.isPresent() ? line.getAsInt() : ""));
    if (words.hasWindows) {
      row.add(words.window(stop.site()));
    }
    row.addAll(
        words.loads(unit -> plan.dispatch().network().sites().get(stop.site()).load()[unit]));
    return row;
  }
}
