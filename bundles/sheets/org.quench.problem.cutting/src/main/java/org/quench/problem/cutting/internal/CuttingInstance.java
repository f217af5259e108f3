package org.quench.problem.cutting.internal;

import java.util.Arrays;
import java.util.Optional;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.problem.Feasibility;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISearchScale;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Reading;
import org.quench.io.Quantities;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;
import org.quench.sheet.model.Stock;
import org.quench.space.sheet.SheetSpace;

/** An order as a search sees it. */
final class CuttingInstance implements IInstance<int[]> {
  private final Order order;

  private final String fingerprint;
  private final Grid grid;
  private final long leastCost;
  private final SheetSpace space;

  CuttingInstance(Order order) {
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

  /** Stock that is limited can run out. */
  @Override
  public Feasibility feasibility() {
    boolean isEndless = order.stock().stream().allMatch(stock -> stock.count() == Stock.UNLIMITED);
    return isEndless && !grid.isRounded() ? Feasibility.PROMISED : Feasibility.SOUGHT;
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

  /** No plan is at its bound, so a run goes on for a larger offcut. */
  private record WholeCosts(Grid grid, double lowerBound) implements ISearchScale {
    @Override
    public double objective(double searchValue) {
      return grid.objective(searchValue);
    }
  }
}
