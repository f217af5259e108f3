package org.quench.algorithm.beam.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import org.osgi.service.component.annotations.Component;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.IMetaheuristic;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.RealParameter;
import org.quench.tree.ITree;

/**
 * Iterative beam search: ever wider dives down a tree. The last one fits its width to the budget
 * that is left.
 */
@Component(scope = PROTOTYPE)
public final class BeamSearch<X> implements IMetaheuristic<X> {
  /** A dive that is not finished gives nothing, so the last one aims to end by this share. */
  private static final double LAST_END = 0.96;

  private final RealParameter growth =
      RealParameter.of("growth", 4, 1.1, 100, "How much wider each dive is than the last.")
          .tunedWithin(2, 10);
  private final ComponentParameter<ITree<X>> tree =
      ComponentParameter.of(
          "tree",
          ITree.class,
          "both-ends",
          "Builds points step by step, and says which steps look good.");
  private final ComponentParameter<INullarySearchOperator<X>> nullary =
      ComponentParameter.nullary();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "beam",
        "Beam search: builds many points side by side, and keeps the most promising at each step.",
        growth,
        tree,
        nullary);
  }

  @Override
  public void solve(IBlackBoxProcess<X> process) {
    Dive<X> dive = new Dive<>(process, tree.get(), nullary.get());
    double width = 1;
    while (!process.shouldTerminate()) {
      boolean isLast = dive.affordable(0, LAST_END) < width * (1 + growth.get());
      int planned = (int) Math.min(width, tree.get().widest());
      boolean sawAll = dive.run(level -> isLast ? dive.affordable(level, LAST_END) : planned);
      if (sawAll || isLast || planned < width - 1) {
        return;
      }
      width *= growth.get();
    }
  }

  @Override
  public boolean endsByItself() {
    return true;
  }
}
