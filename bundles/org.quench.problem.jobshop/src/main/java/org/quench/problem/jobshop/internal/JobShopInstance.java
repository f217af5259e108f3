package org.quench.problem.jobshop.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.component.Role;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Verdict;
import org.quench.problem.jobshop.internal.search.Defaults;
import org.quench.problem.jobshop.internal.search.LowerBounds;
import org.quench.problem.jobshop.internal.search.Makespan;
import org.quench.space.shop.ShopSpace;

/** One job shop. */
record JobShopInstance(String name, ShopSpace space) implements IInstance<int[]> {
  public String summary() {
    return "";
  }

  public String fingerprint() {
    return Integer.toHexString(Long.hashCode(space.totalWork()));
  }

  public Measure measure() {
    return Measure.minimise("makespan");
  }

  public IObjectiveFunction<int[]> newObjective() {
    return new Makespan(space);
  }

  public double lowerBound() {
    return LowerBounds.strongest(space);
  }

  public Optional<String> defaultFor(Role role) {
    return Defaults.of(role, space);
  }

  public Verdict check(ISource file) {
    throw new UnsupportedOperationException();
  }

  public IRepresentationMapping<int[]> mapping() {
    return point ->
        new ISolution() {
          public Verdict check() {
            return new Verdict(new Makespan(space).evaluate(point), List.of());
          }

          public Map<String, Object> toJson() {
            return Map.of();
          }

          public String toLogText() {
            return "";
          }

          public List<Path> write(Path folder) {
            return List.of();
          }
        };
  }
}
