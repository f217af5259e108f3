package org.quench.problem.flowshop.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.problem.Feasibility;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISearchScale;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Reading;
import org.quench.api.problem.Verdict;
import org.quench.io.BestKnownValues;
import org.quench.shop.checker.GivenSchedule;
import org.quench.shop.checker.ScheduleFile;
import org.quench.shop.model.Schedule;
import org.quench.shop.model.Shop;
import org.quench.shop.result.ShopSolution;
import org.quench.shop.result.TickScale;
import org.quench.shop.tables.ShopOptions;
import org.quench.space.flowshop.FlowShopSpace;

/** What a flow shop is to the launcher. */
final class FlowShopInstance implements IInstance<int[]> {
  private final FlowShop flow;
  private final Shop shop;
  private final ShopOptions options;
  private final String fingerprint;
  private final long leastTicks;

  FlowShopInstance(FlowShop flow, ShopOptions options) {
    this.flow = flow;
    this.options = options;
    shop = flow.shop();
    fingerprint = flow.fingerprint();
    leastTicks = LowerBound.of(flow.space());
  }

  @Override
  public String name() {
    return shop.name();
  }

  @Override
  public String summary() {
    return shop.summary();
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }

  @Override
  public Measure measure() {
    return Measure.minimise("makespan");
  }

  @Override
  public Feasibility feasibility() {
    return Feasibility.PROMISED;
  }

  @Override
  public Reading reading() {
    return shop.paperwork().reading();
  }

  @Override
  public FlowShopSpace space() {
    return flow.space();
  }

  @Override
  public IObjectiveFunction<int[]> newObjective() {
    return new Makespan(flow.space());
  }

  @Override
  public IRepresentationMapping<int[]> mapping() {
    return order -> solution(flow.schedule(order), order.clone());
  }

  @Override
  public double lowerBound() {
    return shop.clock().units(leastTicks);
  }

  @Override
  public Optional<ISearchScale> searchScale() {
    return TickScale.of(shop.clock(), leastTicks);
  }

  @Override
  public OptionalDouble bestKnown() {
    return BestKnownValues.find(FlowShopInstance.class, fingerprint);
  }

  @Override
  public Verdict check(ISource solutionFile) {
    GivenSchedule given = ScheduleFile.read(shop, options, solutionFile);
    return given.isWhole()
        ? FlowChecker.withOrder(given.verdict(), given.schedule(solutionFile.path()))
        : given.verdict();
  }

  /** A given schedule may have finer ticks than this shop. */
  private FlowShopSolution solution(Schedule schedule, int[] order) {
    long fineness = schedule.shop().clock().ticksPerUnit() / shop.clock().ticksPerUnit();
    return new FlowShopSolution(
        new ShopSolution(
            schedule,
            OptionalLong.of(leastTicks * fineness),
            reading().doubts(),
            FlowChecker::check),
        order);
  }
}
