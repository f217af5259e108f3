package org.quench.problem.cutting.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.problem.CleanTable;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISearchScale;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Reading;
import org.quench.api.problem.Start;
import org.quench.api.problem.Verdict;
import org.quench.io.BestKnownValues;
import org.quench.io.Quantities;
import org.quench.sheet.checker.Checker;
import org.quench.sheet.checker.GivenPlan;
import org.quench.sheet.model.Board;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;
import org.quench.sheet.model.Stock;
import org.quench.sheet.reading.CleanOrder;
import org.quench.sheet.reading.CuttingOptions;
import org.quench.space.sheet.Cutting;
import org.quench.space.sheet.SheetSpace;

/** An order as a search sees it. */
final class CuttingInstance implements IInstance<int[]> {
  private final Order order;

  private final CuttingOptions options;
  private final String fingerprint;
  private final Grid grid;
  private final long leastCost;
  private final SheetSpace space;

  CuttingInstance(Order order, CuttingOptions options) {
    this.options = options;
    this.order = order;

    fingerprint = order.fingerprint();
    grid = new Grid(order);
    long[] bounds = LowerBound.of(grid.forBound(), order.materials().size());
    leastCost = Arrays.stream(bounds).sum();
    space = new SheetSpace(grid.forSearch(), material -> bounds[material]);
  }

  @Override
  public String name() {
    return order.name();
  }

  @Override
  public String summary() {
    Stock first = order.stock().get(0);
    long materials = order.parts().stream().mapToInt(Part::material).distinct().count();
    return Quantities.format(order.pieces(), "part")
        + (materials > 1 ? " of " + materials + " materials, " : ", ")
        + (order.stock().size() == 1
            ? "sheets of " + order.notation().size(first.width(), first.height())
            : order.stock().size() + " kinds of sheet");
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }

  @Override
  public Measure measure() {
    return order.measure();
  }

  @Override
  public Reading reading() {
    return order.reading();
  }

  @Override
  public List<CleanTable> cleanTables() {
    return CleanOrder.tables(order);
  }

  @Override
  public Map<String, String> cleanOptions() {
    return CleanOrder.options(order);
  }

  @Override
  public OptionalDouble bestKnown() {
    return BestKnownValues.find(CuttingInstance.class, fingerprint);
  }

  @Override
  public SheetSpace space() {
    return space;
  }

  @Override
  public IObjectiveFunction<int[]> newObjective() {
    return space::value;
  }

  @Override
  public IRepresentationMapping<int[]> mapping() {
    return point ->
        CuttingPlan.sorted(order, space.sheets(point).stream().map(grid::board).toList());
  }

  @Override
  public double lowerBound() {
    return grid.objective(leastCost);
  }

  @Override
  public Optional<ISearchScale> searchScale() {
    return Optional.of(new WholeCosts(grid, leastCost));
  }

  @Override
  public Verdict check(ISource solutionFile) {
    return given(solutionFile).verdict();
  }

  private GivenPlan given(ISource file) {
    return GivenPlan.read(order, options.decoded(file), options.decimal());
  }

  @Override
  public Start<int[]> startFrom(ISource solutionFile) {
    GivenPlan given = given(solutionFile);
    if (given.boards().isEmpty()) {
      throw Start.refusal(solutionFile.path(), given.verdict());
    }
    List<Board> sound =
        given.boards().stream().filter(board -> Checker.isSound(order, board)).toList();
    Start<int[]> start = Start.of(solutionFile.path(), pointOf(sound), given.verdict());
    return sound.size() == given.boards().size()
        ? start.withGiven(() -> new CuttingPlan(order, sound))
        : start;
  }

  /** Sheets that the stock lacks are left out, and the parts that are then missing are placed. */
  private int[] pointOf(List<Board> boards) {
    int[] used = new int[order.stock().size()];
    int[] point =
        space.pointOf(
            boards.stream()
                .filter(board -> used[board.stock()]++ < order.stock().get(board.stock()).count())
                .flatMap(board -> grid.sheet(board).stream())
                .toList());
    if (!grid.isRounded()) {
      return point;
    }
    // Rounded up, the pieces of a sheet may no longer fit. The search's own reading drops such
    // sheets.
    Cutting cutting = new Cutting(space.pieces());
    cutting.read(point);
    cutting.write(point);
    return space.pointOf(space.sheets(point));
  }

  /** No plan is at its bound, so a run goes on for a larger offcut. */
  private record WholeCosts(Grid grid, double lowerBound) implements ISearchScale {
    @Override
    public double objective(double searchValue) {
      return grid.objective(searchValue);
    }
  }
}
