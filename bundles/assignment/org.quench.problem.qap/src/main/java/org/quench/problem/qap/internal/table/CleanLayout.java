package org.quench.problem.qap.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quench.api.problem.CleanTable;
import org.quench.points.LayoutSide;
import org.quench.problem.qap.internal.model.Figures;
import org.quench.problem.qap.internal.model.Layout;
import org.quench.problem.qap.internal.model.Site;
import org.quench.table.Column;

/** A layout as lists under the plain titles. */
public final class CleanLayout {
  private CleanLayout() {}

  public static List<CleanTable> tables(Layout layout) {
    List<CleanTable> tables = new ArrayList<>(List.of(table(LayoutSide.FLOWS, flows(layout))));
    if (layout.site().flatMap(Site::metric).isEmpty()) {
      tables.add(table(LayoutSide.DISTANCES, distances(layout)));
    }
    layout
        .site()
        .ifPresent(
            site ->
                tables.add(
                    table(
                        LayoutSide.PLACES,
                        IntStream.range(0, site.x().size())
                            .mapToObj(
                                place ->
                                    List.<Object>of(
                                        layout.places().get(place),
                                        site.x().get(place),
                                        site.y().get(place)))
                            .toList())));
    if (!layout.costs().areNone()) {
      tables.add(table(LayoutSide.COSTS, costs(layout)));
    }
    return tables;
  }

  /** What must be said beside the tables. */
  public static Map<String, String> options(Layout layout) {
    Map<String, String> options = new LinkedHashMap<>();
    if (layout.site().flatMap(Site::metric).equals(Optional.of(Site.Metric.RECTILINEAR))) {
      options.put("metric", "rectilinear");
    }
    if (layout.flows().isSymmetric() && !layout.costs().amounts().isZero()) {
      options.put("mirrored", "twice");
    }
    List<String> accepted = new ArrayList<>();
    if (Names.areAnyNear(layout.facilities())) {
      accepted.add(LayoutOptions.Doubt.NAMES.cure().value());
    }
    if (layout.distances().all().filter(distance -> distance.signum() == 0).count()
        > layout.places().size()) {
      accepted.add(LayoutOptions.Doubt.GAPS.cure().value());
    }
    if (!accepted.isEmpty()) {
      options.put("accept", String.join(",", accepted));
    }
    return options;
  }

  private static CleanTable table(LayoutSide side, List<List<Object>> rows) {
    return new CleanTable(
        side == LayoutSide.FLOWS ? "" : side.word(),
        LayoutColumns.of(side).stream().map(Column::name).toList(),
        rows);
  }

  /** A facility without any flow has one of 0, so that it is named. */
  private static List<List<Object>> flows(Layout layout) {
    List<String> names = layout.facilities();
    Figures flows = layout.flows();
    List<List<Object>> rows = new ArrayList<>();
    for (int from = 0; from < names.size(); from++) {
      boolean isNamed = false;
      for (int to = 0; to < names.size(); to++) {
        isNamed |= flows.get(from, to).signum() != 0 || flows.get(to, from).signum() != 0;
        if (flows.get(from, to).signum() != 0) {
          rows.add(List.of(names.get(from), names.get(to), flows.get(from, to)));
        }
      }
      if (!isNamed) {
        rows.add(List.of(names.get(from), names.get(from == 0 ? 1 : 0), 0));
      }
    }
    return rows;
  }

  private static List<List<Object>> distances(Layout layout) {
    List<String> names = layout.places();
    boolean isSymmetric = layout.distances().isSymmetric();
    List<List<Object>> rows = new ArrayList<>();
    for (int from = 0; from < names.size(); from++) {
      for (int to = isSymmetric ? from : 0; to < names.size(); to++) {
        if (from != to) {
          rows.add(List.of(names.get(from), names.get(to), layout.distances().get(from, to)));
        }
      }
    }
    return rows;
  }

  private static List<List<Object>> costs(Layout layout) {
    List<List<Object>> rows = new ArrayList<>();
    for (int facility = 0; facility < layout.facilities().size(); facility++) {
      for (int place = 0; place < layout.places().size(); place++) {
        rows.add(
            List.of(
                layout.facilities().get(facility),
                layout.places().get(place),
                layout.costs().allows(facility, place)
                    ? layout.costs().amounts().get(facility, place)
                    : Costs.FORBIDDEN));
      }
    }
    return rows;
  }
}
