package org.quench.problem.jobshop.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.component.Role;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Verdict;
import org.quench.problem.jobshop.internal.check.ScheduleCsv;
import org.quench.problem.jobshop.internal.model.Schedule;
import org.quench.problem.jobshop.internal.model.Shop;
import org.quench.problem.jobshop.internal.search.Defaults;
import org.quench.problem.jobshop.internal.search.LowerBounds;
import org.quench.problem.jobshop.internal.search.Makespan;
import org.quench.space.shop.ShopSpace;

/** One job shop, as a search sees it. */
final class JobShopInstance implements IInstance<int[]> {
  private final Shop shop;
  private final String fingerprint;
  private final long lowerBound;

  JobShopInstance(Shop shop) {
    this.shop = shop;
    fingerprint = Fingerprint.of(shop.space());
    lowerBound = LowerBounds.strongest(shop.space());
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
  public ShopSpace space() {
    return shop.space();
  }

  @Override
  public IObjectiveFunction<int[]> newObjective() {
    return new Makespan(shop.space());
  }

  @Override
  public IRepresentationMapping<int[]> mapping() {
    return point -> new JobShopSolution(new Schedule(shop, point), lowerBound);
  }

  @Override
  public double lowerBound() {
    return lowerBound;
  }

  @Override
  public OptionalDouble bestKnown() {
    return BestKnown.of(fingerprint);
  }

  @Override
  public Optional<String> defaultFor(Role role) {
    return Defaults.of(role, shop.space());
  }

  @Override
  public Verdict check(ISource solutionFile) {
    return ScheduleCsv.check(shop, solutionFile);
  }
}
