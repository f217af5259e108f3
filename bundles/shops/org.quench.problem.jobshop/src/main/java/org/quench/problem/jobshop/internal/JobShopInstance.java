package org.quench.problem.jobshop.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.component.Role;
import org.quench.api.problem.ISearchScale;
import org.quench.api.problem.Reading;
import org.quench.problem.jobshop.internal.search.Defaults;
import org.quench.problem.jobshop.internal.search.LowerBounds;
import org.quench.problem.jobshop.internal.search.Makespan;
import org.quench.shop.model.Schedule;
import org.quench.shop.model.SharedRoute;
import org.quench.shop.model.Shop;
import org.quench.shop.result.TickScale;
import org.quench.shop.tables.ShopOptions;
import org.quench.space.shop.ShopSpace;

/** A plain job shop, as a search sees it. */
final class JobShopInstance extends ShopInstance {

  private final long leastTicks;

  JobShopInstance(Shop shop, ShopOptions options) {
    super(shop, options, shop.clock().ticksPerUnit());
    leastTicks = LowerBounds.strongest(shop.space());
  }

  @Override
  public Reading reading() {
    Reading read = super.reading();
    ShopSpace routes = shop.space();
    if (routes.jobs() < 2
        || routes.firstOperation(1) < 2
        || SharedRoute.firstStray(routes).isPresent()) {
      return read;
    }
    Map<String, String> assumptions = new LinkedHashMap<>(read.assumptions());
    assumptions.put(
        "one route", "jobs may overtake each other. If none can, add --problem flowshop");
    return new Reading(read.columns(), assumptions, read.doubts());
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
    return point -> solution(Schedule.of(shop, point));
  }

  @Override
  int[] pointOf(int[] order, int[] chosen) {
    return Arrays.stream(order).map(shop.space()::job).toArray();
  }

  @Override
  OptionalLong leastMakespan() {
    return OptionalLong.of(leastTicks);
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
  public Optional<String> defaultFor(Role role) {
    return Defaults.of(role, shop.space());
  }
}
