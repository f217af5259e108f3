package org.quench.route.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quench.api.problem.Reading;
import org.quench.io.WholeFiles;
import org.quench.route.model.RoutePlan;
import org.quench.space.route.Network;
import org.quench.table.Csv;
import org.quench.table.Xlsx;
import org.quench.table.Xlsx.Page;

/** What a dispatcher gets of a plan: a workbook, the same as CSV, and a map. */
public final class RoutePapers {
  /** With more routes than this, the drivers share one sheet. */
  private static final int MOST_SHEETS = 250;

  private final RoutePlan plan;
  private final Fleet fleet;
  private final Overview overview;
  private final DriverRows rows;

  public RoutePapers(RoutePlan plan) {
    this.plan = plan;
    Network network = plan.dispatch().network();
    fleet = new Fleet(network);
    List<String> labels = fleet.labels(plan.trips());
    Wording words = new Wording(plan.dispatch());
    overview =
        new Overview(
            plan,
            IntStream.range(0, labels.size())
                .mapToObj(index -> new Journey(network, plan.trips().get(index), labels.get(index)))
                .toList(),
            words);
    rows = new DriverRows(plan.dispatch(), words);
  }

  /** From this, {@link RouteMap#draw} makes the map. */
  public String toLogText() {
    return Sketcher.of(overview).toLogText();
  }

  /** The files, to be written in this order. The workbook takes longest, and is begun at once. */
  public List<WholeFiles.IFile> files(Path folder, List<String> brokenRules) {
    List<List<List<Object>>> routes = overview.journeys().stream().map(rows::of).toList();
    return List.of(
        () -> Csv.write(folder.resolve("routes.csv"), list(routes)),
        WholeFiles.meanwhile(
            () -> Xlsx.write(folder.resolve("routes.xlsx"), pages(routes, brokenRules))),
        () ->
            WholeFiles.write(
                folder.resolve("routes.svg"),
                out -> out.write(RouteMap.of(plan.dispatch().name(), Sketcher.of(overview)))));
  }

  /** The stops left out come first, where they are not overlooked. */
  private List<List<?>> list(List<List<List<Object>>> routes) {
    List<List<?>> list = new ArrayList<>();
    list.add(rows.titles());
    Overview.requiredFirst(plan).forEach(stop -> list.add(rows.of(stop, fleet.nobody)));
    routes.forEach(list::addAll);
    return list;
  }

  private List<Page> pages(List<List<List<Object>>> routes, List<String> brokenRules) {
    List<Page> pages = new ArrayList<>(List.of(overview.ofRoutes(brokenRules.isEmpty())));
    if (!plan.unserved().isEmpty()) {
      pages.add(overview.ofStopsLeftOut());
    }
    if (routes.size() > MOST_SHEETS) {
      pages.add(new Page("routes", rows.titles(), routes.stream().flatMap(List::stream).toList()));
    } else {
      routes.forEach(route -> pages.add(ofDriver(route)));
    }
    pages.add(summary(brokenRules));
    return pages;
  }

  /**
   * Only its first row names the vehicle, so that a row pasted into another sheet belongs there.
   */
  private Page ofDriver(List<List<Object>> route) {
    List<List<Object>> own = route.stream().<List<Object>>map(ArrayList::new).toList();
    own.stream().skip(1).forEach(row -> row.set(0, ""));
    return new Page(route.get(0).get(0).toString(), rows.titles(), own).forPaper();
  }

  private Page summary(List<String> brokenRules) {
    Reading reading = plan.dispatch().reading();
    List<List<Object>> lines = new ArrayList<>();
    lines.add(List.of("cost", Wording.amount(overview.cost())));
    lines.add(List.of("feasible", brokenRules.isEmpty() ? "yes" : "no"));
    brokenRules.forEach(rule -> lines.add(List.of("broken rule", rule)));
    reading.assumptions().forEach((heading, text) -> lines.add(List.of(heading, text)));
    reading.doubts().forEach(doubt -> lines.add(List.of("doubt", doubt.message())));
    return new Page("summary", List.of("summary of", plan.dispatch().name()), lines).forPaper();
  }
}
