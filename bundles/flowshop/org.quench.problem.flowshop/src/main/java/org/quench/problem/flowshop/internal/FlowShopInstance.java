package org.quench.problem.flowshop.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.problem.CleanTable;
import org.quench.api.problem.Feasibility;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISearchScale;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Reading;
import org.quench.api.problem.Start;
import org.quench.api.problem.Verdict;
import org.quench.io.BestKnownValues;
import org.quench.shop.checker.GivenSchedule;
import org.quench.shop.checker.ScheduleFile;
import org.quench.shop.model.Schedule;
import org.quench.shop.model.Shop;
import org.quench.shop.result.ShopSolution;
import org.quench.shop.result.TickScale;
import org.quench.shop.tables.CleanShop;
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
  public List<CleanTable> cleanTables() {
    return new CleanShop(shop).tables();
  }

  @Override
  public Map<String, String> cleanOptions() {
    return new CleanShop(shop).options(options);
  }

  @Override
  public Verdict check(ISource file) {
    return OrderFile.read(flow, file)
        .map(OrderFile::verdict)
        .orElseGet(
            () -> {
              GivenSchedule given = ScheduleFile.read(shop, options, file);
              return withOrder(given.withLateJobs(), given);
            });
  }

  private static Verdict withOrder(Verdict verdict, GivenSchedule given) {
    return given.isWhole() ? FlowChecker.withOrder(verdict, given.inOwnTicks()) : verdict;
  }

  @Override
  public Start<int[]> startFrom(ISource file) {
    Optional<OrderFile> listed = OrderFile.read(flow, file);
    if (listed.isPresent()) {
      return listed.get().start(file.path());
    }
    GivenSchedule given = ScheduleFile.read(shop, options, file);
    Verdict verdict = withOrder(given.verdict(), given);
    if (given.isEmpty()) {
      throw Start.refusal(file.path(), verdict);
    } else if (!given.isWhole()) {
      return Start.of(
          file.path(),
          Arrays.stream(given.order()).map(shop.space()::job).distinct().toArray(),
          verdict);
    }
    int[] order = FlowChecker.orderOf(given.inOwnTicks());
    return Start.of(file.path(), order, verdict)
        .withGiven(() -> solution(given.schedule(file.path()), order));
  }

  /** A given schedule may have finer ticks than this shop. */
  private FlowShopSolution solution(Schedule schedule, int[] order) {
    long fineness = schedule.shop().clock().ticksPerUnit() / shop.clock().ticksPerUnit();
    return new FlowShopSolution(
        new ShopSolution(
            schedule,
            OptionalLong.of(leastTicks * fineness),
            reading().doubts(),
            new FlowChecker()),
        order);
  }
}
