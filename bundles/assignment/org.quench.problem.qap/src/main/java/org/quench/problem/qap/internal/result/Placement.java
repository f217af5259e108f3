package org.quench.problem.qap.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Verdict;
import org.quench.io.BrokenRules;
import org.quench.io.SafeText;
import org.quench.io.WholeFiles;
import org.quench.problem.qap.internal.model.Layout;
import org.quench.problem.qap.internal.picture.PlanSvg;
import org.quench.problem.qap.internal.picture.SitePlan;

/**
 * A layout's solution in the forms in which it leaves a run.
 *
 * @param places that of each facility, from 0
 */
public record Placement(Layout layout, int[] places) implements ISolution {
  private static final int MOST_NAMED = 12;

  @Override
  public Verdict check() {
    return LayoutChecker.check(
        layout,
        IntStream.range(0, places.length)
            .mapToObj(facility -> new PlacementTable.Entry(facility, places[facility]))
            .toList(),
        new BrokenRules());
  }

  @Override
  public OptionalDouble valueWithoutPenalties() {
    return OptionalDouble.of(LayoutChecker.cost(layout, places).doubleValue());
  }

  @Override
  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("solution", IntStream.of(places).mapToObj(place -> place + 1).toList());
    json.put("layout", IntStream.range(0, places.length).mapToObj(this::entry).toList());
    json.put("emptyPlaces", emptyPlaces());
    return json;
  }

  private Map<String, String> entry(int facility) {
    Map<String, String> entry = new LinkedHashMap<>();
    entry.put("facility", layout.facilities().get(facility));
    entry.put("place", layout.places().get(places[facility]));
    return entry;
  }

  private List<String> emptyPlaces() {
    BitSet taken = new BitSet();
    IntStream.of(places).forEach(taken::set);
    return IntStream.range(0, layout.places().size())
        .filter(place -> !taken.get(place))
        .mapToObj(layout.places()::get)
        .toList();
  }

  @Override
  public String toLogText() {
    return plan().toLogText();
  }

  @Override
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    if (!layout.costs().amounts().isZero()) {
      facts.put(
          "made up of",
          "%s for the flows, and base costs of %s"
              .formatted(
                  LayoutChecker.sum(
                          places, facility -> LayoutChecker.flowCost(layout, places, facility))
                      .toPlainString(),
                  LayoutChecker.sum(
                          places, facility -> LayoutChecker.baseCost(layout, places, facility))
                      .toPlainString()));
    }
    List<String> empty = emptyPlaces();
    if (!empty.isEmpty()) {
      facts.put(
          "left empty",
          empty.stream()
              .limit(MOST_NAMED)
              .map(SafeText::quoted)
              .collect(
                  Collectors.joining(
                      ", ",
                      "",
                      empty.size() > MOST_NAMED
                          ? " and " + (empty.size() - MOST_NAMED) + " more"
                          : "")));
    }
    return facts;
  }

  @Override
  public List<Path> write(Path folder) throws IOException {
    WholeFiles.IContent picture = out -> out.write(PlanSvg.of(layout.name(), plan()));
    return WholeFiles.writeEach(
        List.of(
            () -> PlacementTable.write(folder.resolve("layout.csv"), layout, places),
            () -> WholeFiles.write(folder.resolve("layout.svg"), picture)));
  }

  private SitePlan plan() {
    return SitePlan.of(layout, places, LayoutChecker.cost(layout, places));
  }
}
