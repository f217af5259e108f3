package org.quench.problem.jobshop.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.quench.api.problem.CleanTable;
import org.quench.api.problem.Feasibility;
import org.quench.api.problem.IInstance;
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
import org.quench.shop.tables.CleanShop;
import org.quench.shop.tables.ShopOptions;

/** What a shop is to the launcher, whichever space it is searched in. */
abstract sealed class ShopInstance implements IInstance<int[]>
    permits JobShopInstance, PlantInstance {
  final Shop shop;
  private final ShopOptions options;
  private final String fingerprint;

  /** These two are set while it is read, and never after. */
  private Optional<Start<int[]>> start = Optional.empty();

  private Shop shown;

  ShopInstance(Shop shop, ShopOptions options, long scale) {
    this.shop = shop;
    shown = shop;
    this.options = options;
    fingerprint = Fingerprints.of(shop, scale);
  }

  /** A plain shop gets the fast search, from whatever file it came. */
  static ShopInstance of(Shop shop, ShopOptions options) {
    return shop.isPlain() ? new JobShopInstance(shop, options) : PlantInstance.read(shop, options);
  }

  final void startAt(Start<int[]> given) {
    start = Optional.of(given);
  }

  /** Has its schedules written as those of the same shop that knows an earlier one. */
  final void showAs(Shop withEarlier) {
    shown = withEarlier;
  }

  @Override
  public Optional<Start<int[]>> start() {
    return start;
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
  public Feasibility feasibility() {
    boolean hasPins = shop.plant().filter(plant -> plant.commitments().hasPins()).isPresent();
    return hasPins ? Feasibility.SOUGHT : Feasibility.PROMISED;
  }

  @Override
  public Measure measure() {
    return Measure.minimise(shop.terms().objective().measure());
  }

  @Override
  public Reading reading() {
    return shop.paperwork().reading();
  }

  @Override
  public List<CleanTable> cleanTables() {
    boolean isProject = shop.paperwork().table().isEmpty() && !shop.isNamed(0);
    return isProject ? List.of() : new CleanShop(shop).tables();
  }

  @Override
  public Map<String, String> cleanOptions() {
    return new CleanShop(shop).options(options);
  }

  @Override
  public OptionalDouble bestKnown() {
    return BestKnownValues.find(ShopInstance.class, fingerprint);
  }

  @Override
  public Verdict check(ISource solutionFile) {
    return ScheduleFile.read(shop, options, solutionFile).withLateJobs();
  }

  @Override
  public Start<int[]> startFrom(ISource solutionFile) {
    Path file = solutionFile.path();
    GivenSchedule given = ScheduleFile.read(shop, options, solutionFile);
    if (given.isEmpty()) {
      throw Start.refusal(file, given.verdict());
    }
    Start<int[]> start = Start.of(file, pointOf(given.order(), given.options()), given.verdict());
    return given.isWhole() ? start.withGiven(() -> solution(given.schedule(file))) : start;
  }

  /**
   * The point that does the operations in this order, each by its option and as early as it can.
   */
  abstract int[] pointOf(int[] order, int[] chosen);

  /** The makespan's lower bound in ticks, if that is the objective. */
  abstract OptionalLong leastMakespan();

  /** A given schedule may have finer ticks than this shop. */
  final ShopSolution solution(Schedule schedule) {
    long fineness = schedule.shop().clock().ticksPerUnit() / shop.clock().ticksPerUnit();
    return new ShopSolution(
        shown == shop ? schedule : schedule.in(shown),
        leastMakespan().stream().map(ticks -> ticks * fineness).findAny(),
        reading().doubts());
  }
}
