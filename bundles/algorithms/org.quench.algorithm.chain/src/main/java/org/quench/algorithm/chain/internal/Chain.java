package org.quench.algorithm.chain.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import org.osgi.service.component.annotations.Component;
import org.quench.api.Effort;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.IMetaheuristic;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.RealParameter;

/** One algorithm after another: the second goes on from the best point of the first. */
@Component(scope = PROTOTYPE)
public final class Chain<X> implements IMetaheuristic<X> {
  private final ComponentParameter<IMetaheuristic<X>> first =
      ComponentParameter.of("first", IMetaheuristic.class, "rs", "Begins the search.");
  private final RealParameter share =
      RealParameter.of("share", 0.1, 1e-6, 1, "The most of the budget that the first may use.")
          .tunedWithin(0.01, 0.9);
  private final IntegerParameter evaluations =
      IntegerParameter.of(
          "evaluations",
          "none",
          1,
          Long.MAX_VALUE,
          "The most evaluations that the first may make on a thread.");
  private final ComponentParameter<IMetaheuristic<X>> then =
      ComponentParameter.of("then", IMetaheuristic.class, "ea1p1", "Gets the rest of the budget.");
  private final ComponentParameter<INullarySearchOperator<X>> nullary =
      ComponentParameter.nullary();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "chain",
        "Runs one algorithm, and then another from its best point.",
        first,
        share,
        then,
        nullary,
        evaluations);
  }

  @Override
  public void solve(IBlackBoxProcess<X> process) {
    X point = process.space().create();
    double value = process.start(nullary.get(), point);
    if (!process.shouldTerminate()) {
      Effort effort =
          Effort.UNLIMITED
              .withShare(share.get())
              .withEvaluations(evaluations.orElse(Long.MAX_VALUE));
      value = process.refineTogether(first.get(), point, value, effort).value();
    }
    if (!process.shouldTerminate()) {
      process.refineTogether(then.get(), point, value, Effort.UNLIMITED);
    }
  }

  @Override
  public boolean endsByItself() {
    return then.get().endsByItself();
  }
}
