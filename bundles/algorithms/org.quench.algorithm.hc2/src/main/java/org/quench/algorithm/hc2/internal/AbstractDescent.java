package org.quench.algorithm.hc2.internal;

import org.quench.api.IBlackBoxProcess;
import org.quench.api.IEnumerableOperator;
import org.quench.api.IMetaheuristic;
import org.quench.api.INullarySearchOperator;
import org.quench.api.IWalk;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;

/** Moves to the first strictly better neighbour, until there is none. */
abstract class AbstractDescent<X> implements IMetaheuristic<X> {
  private final ComponentParameter<IEnumerableOperator<X>> unary =
      ComponentParameter.<X>enumerable().withFallback("draws");
  private final ComponentParameter<INullarySearchOperator<X>> nullary =
      ComponentParameter.nullary();

  final Declaration declare(String name, String help) {
    return Declaration.of(name, help, unary, nullary);
  }

  final void descend(IBlackBoxProcess<X> process) {
    IWalk<X> walk = process.walk(unary.get());
    walk.restart(nullary.get());
    boolean improved = true;
    while (improved && !process.shouldTerminate()) {
      improved = walk.stepToFirstBetter();
    }
  }
}
