package org.quench.algorithm.pr.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quench.api.Effort;
import org.quench.api.IBinarySearchOperator;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.IMetaheuristic;
import org.quench.api.INullarySearchOperator;
import org.quench.api.ISpace;
import org.quench.api.ITeam;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.RealParameter;

/**
 * Keeps a few good and different points. Again and again it takes a point between two of them,
 * improves it by a local search and offers it back. All threads share one population.
 */
@Component(scope = PROTOTYPE)
public final class PathRelinking<X> implements IMetaheuristic<X> {
  /** The budget share of a local search that would otherwise never end. */
  private static final double LOCAL_SHARE = 0.01;

  private final IntegerParameter size =
      IntegerParameter.of("size", 100, 1, 1000, "The most members that the population may have.");
  private final RealParameter breadth =
      RealParameter.of(
              "breadth",
              1.5,
              0,
              1000,
              "It grows until its size times the share of the budget used is this much.")
          .tunedWithin(0.2, 10);
  private final RealParameter diversity =
      RealParameter.of(
              "diversity",
              0.5,
              0,
              10,
              "The distance that members keep at first, relative to their mean. It falls to 0.")
          .tunedWithin(0, 1);
  private final IntegerParameter trials =
      IntegerParameter.of(
              "trials",
              1,
              1,
              1000,
              "How many points between two members it tries, of which the best goes on.")
          .tunedWithin(1, 10);
  private final IntegerParameter trialEvaluations =
      IntegerParameter.of(
              "trial-evaluations",
              350,
              1,
              Long.MAX_VALUE,
              "How long the local search tries each, if there are several.")
          .tunedWithin(20, 2000);
  private final ComponentParameter<IMetaheuristic<X>> local =
      ComponentParameter.of("local", IMetaheuristic.class, "hc2", "Improves each new point.");
  private final ComponentParameter<IBinarySearchOperator<X>> binary = ComponentParameter.binary();
  private final ComponentParameter<INullarySearchOperator<X>> nullary =
      ComponentParameter.nullary();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "pr",
        "Path relinking: a local search from points between the members of a small, diverse population.",
        size,
        breadth,
        diversity,
        local,
        binary,
        nullary,
        trials,
        trialEvaluations);
  }

  @Override
  public void solve(IBlackBoxProcess<X> process) {
    ISpace<X> space = process.space();
    ITeam team = process.team();
    Elite<X> elite =
        team.shared(
            Elite.class, () -> new Elite<>(space, size.getInt(), breadth.get(), diversity.get()));
    Effort effort =
        local.get().endsByItself() ? Effort.UNLIMITED : Effort.UNLIMITED.withShare(LOCAL_SHARE);
    List<X> parents = new ArrayList<>();
    X spare = space.create();
    while (!process.shouldTerminate()) {
      X child = space.create();
      double value =
          parents.isEmpty()
              ? process.start(nullary.get(), child)
              : breed(process, parents, child, spare);
      double improved = process.refine(local.get(), child, value, effort).value();
      double used = process.budgetUsed();
      team.inTurn(
          () -> {
            elite.offer(child, improved, used);
            elite.drawParents(parents, process.random());
          });
    }
  }

  /** A short search tells well enough which of several children a long one would take furthest. */
  private double breed(IBlackBoxProcess<X> process, List<X> parents, X child, X spare) {
    double best = Double.POSITIVE_INFINITY;
    for (int trial = 0;
        trial < trials.getInt() && (trial == 0 || !process.shouldTerminate());
        trial++) {
      binary.get().apply(parents.get(0), parents.get(1), spare, process.random());
      double value = process.evaluate(spare);
      if (trials.getInt() > 1) {
        value =
            process
                .refine(
                    local.get(),
                    spare,
                    value,
                    Effort.UNLIMITED.withEvaluations(trialEvaluations.get()))
                .value();
      }
      if (trial == 0 || value < best) {
        best = value;
        process.space().copy(spare, child);
      }
    }
    return best;
  }
}
