package org.quench.problem.qap.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.component.Role;
import org.quench.api.problem.CleanTable;
import org.quench.api.problem.Feasibility;
import org.quench.api.problem.Fingerprint;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISearchScale;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Reading;
import org.quench.api.problem.Start;
import org.quench.api.problem.Verdict;
import org.quench.problem.qap.internal.model.BaseCosts;
import org.quench.problem.qap.internal.model.Layout;
import org.quench.problem.qap.internal.model.Vacancies;
import org.quench.problem.qap.internal.result.Placement;
import org.quench.problem.qap.internal.result.PlacementTable;
import org.quench.problem.qap.internal.table.CleanLayout;
import org.quench.problem.qap.internal.table.LayoutOptions;
import org.quench.space.assignment.AssignmentSpace;

/**
 * A layout as a search sees it: in whole ticks, and with a facility without flows for each place
 * that stays empty.
 */
final class LayoutInstance implements IInstance<int[]> {
  private final Layout layout;
  private final Reading reading;
  private final LayoutOptions options;
  private final AssignmentSpace space;
  private final String fingerprint;
  private final Ticks scale;

  private record Ticks(int decimals, double lowerBound) implements ISearchScale {
    @Override
    public double objective(double ticks) {
      return BigDecimal.valueOf((long) ticks, decimals).doubleValue();
    }
  }

  LayoutInstance(Layout layout, Reading reading, LayoutOptions options) {
    this.layout = layout;
    this.reading = reading;
    this.options = options;
    int size = layout.places().size();
    int decimals = layout.decimals();
    int ofDistances = layout.distances().decimals();
    long[][] flows = layout.flows().ticks(decimals - ofDistances, size);
    long[][] distances = layout.distances().ticks(ofDistances, size);
    long[][] costs =
        layout.costs().areNone() ? new long[0][] : layout.costs().amounts().ticks(decimals, size);
    if (layout.costs().forbidsAny()) {
      forbid(layout.costs(), costs, penalty(flows, distances, costs));
    }
    space = new AssignmentSpace(flows, distances, costs);
    Fingerprint hash =
        new Fingerprint().add("layout").add(layout.facilities().size()).add(decimals);
    Stream.of(flows, distances, costs).flatMap(Arrays::stream).forEach(hash::add);
    fingerprint = hash.finish();
    scale = new Ticks(decimals, LowerBound.of(space));
  }

  /** More than the costs of any two layouts differ by. */
  private static long penalty(long[][] flows, long[][] distances, long[][] costs) {
    long longest = Stream.of(distances).flatMapToLong(LongStream::of).max().orElse(0);
    long spread = longest * Stream.of(flows).flatMapToLong(LongStream::of).map(Math::abs).sum();
    for (long[] row : costs) {
      spread += LongStream.of(row).max().orElse(0) - LongStream.of(row).min().orElse(0);
    }
    return spread + 1;
  }

  private static void forbid(BaseCosts given, long[][] costs, long penalty) {
    for (int facility = 0; facility < given.forbidden().size(); facility++) {
      long[] row = costs[facility];
      given.forbidden().get(facility).stream().forEach(place -> row[place] = penalty);
    }
  }

  @Override
  public String name() {
    return layout.name();
  }

  @Override
  public String summary() {
    return String.format(
        Locale.ROOT,
        "%,d facilities, %,d places",
        layout.facilities().size(),
        layout.places().size());
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }

  @Override
  public Feasibility feasibility() {
    return layout.costs().forbidsAny() ? Feasibility.SOUGHT : Feasibility.PROMISED;
  }

  @Override
  public Reading reading() {
    return reading;
  }

  @Override
  public List<CleanTable> cleanTables() {
    return CleanLayout.tables(layout);
  }

  @Override
  public Map<String, String> cleanOptions() {
    return CleanLayout.options(layout);
  }

  @Override
  public Measure measure() {
    return Measure.minimise("cost");
  }

  @Override
  public AssignmentSpace space() {
    return space;
  }

  @Override
  public IObjectiveFunction<int[]> newObjective() {
    return new Cost(space);
  }

  @Override
  public IRepresentationMapping<int[]> mapping() {
    return point -> new Placement(layout, Arrays.copyOf(point, layout.facilities().size()));
  }

  @Override
  public double lowerBound() {
    return scale.objective(scale.lowerBound());
  }

  @Override
  public Optional<ISearchScale> searchScale() {
    return Optional.of(scale);
  }

  @Override
  public Optional<String> defaultFor(Role role) {
    return role == Role.AUTO ? Optional.of(Auto.of(space)) : space.defaultFor(role);
  }

  @Override
  public Verdict check(ISource solutionFile) {
    return PlacementTable.read(layout, options.decoded(solutionFile)).verdict();
  }

  /** A facility whose place is missing, taken or forbidden gets one that it is allowed. */
  @Override
  public Start<int[]> startFrom(ISource solutionFile) {
    PlacementTable given = PlacementTable.read(layout, options.decoded(solutionFile));
    if (given.entries().isEmpty()) {
      throw Start.refusal(solutionFile.path(), given.verdict());
    }
    Vacancies vacancies = new Vacancies(layout.costs(), layout.places().size());
    given.entries().forEach(entry -> vacancies.tryToPut(entry.facility(), entry.place()));
    vacancies.placeTheRest();
    return Start.of(solutionFile.path(), vacancies.order(), given.verdict());
  }
}
