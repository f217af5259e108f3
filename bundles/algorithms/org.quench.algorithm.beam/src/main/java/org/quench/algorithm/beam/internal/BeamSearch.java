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

  /** How many of the tree's guides each thread tries. The one that did best leads its last dive. */
  private static final int GUIDES = 2;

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
    int first = GUIDES * process.team().index();
    int leader = first;
    for (double width = 1; isWorthATrial(dive, width); width *= growth.get()) {
      int planned = (int) width;
      for (int variant = first; variant < first + GUIDES; variant++) {
        double before = dive.value();
        if (process.shouldTerminate() || dive.run(variant, level -> planned)) {
          return;
        }
        leader = dive.value() < before ? variant : leader;
      }
    }
    if (!process.shouldTerminate()) {
      dive.run(leader, level -> dive.affordable(level, LAST_END));
    }
  }

  /** Whether a wider dive than these could still follow. */
  private boolean isWorthATrial(Dive<X> dive, double width) {
    return dive.affordable(0, LAST_END) >= width * (GUIDES + growth.get());
  }

  @Override
  public boolean endsByItself() {
    return true;
  }
}
