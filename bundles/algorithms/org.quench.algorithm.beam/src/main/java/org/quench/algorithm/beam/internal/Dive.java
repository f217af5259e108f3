package org.quench.algorithm.beam.internal;

import java.util.function.IntUnaryOperator;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.INullarySearchOperator;
import org.quench.api.IScoredPoint;
import org.quench.tree.ITree;

/** One thread's ways down a tree. Each child that is weighed counts as an evaluation. */
final class Dive<X> implements IScoredPoint<X> {
  /** Under a time limit the budget moves in steps, so a small share of it says little. */
  private static final double LEAST_MEASURED = 0.01;

  private final IBlackBoxProcess<X> process;
  private final ITree<X> tree;
  private final Shortlist children;
  private final X best;
  private final X point;
  private double bestValue;

  /** The evaluations of one node on each level from this one down. */
  private final long[] workBelow;

  Dive(IBlackBoxProcess<X> process, ITree<X> tree, INullarySearchOperator<X> nullary) {
    this.process = process;
    this.tree = tree;
    children = new Shortlist(tree.choices(0));
    best = process.space().create();
    point = process.space().create();
    bestValue = process.start(nullary, best);
    workBelow = new long[tree.depth() + 1];
    for (int level = tree.depth() - 1; level >= 0; level--) {
      workBelow[level] = workBelow[level + 1] + tree.choices(level);
    }
  }

  /** The width at which the levels from this one on would use the budget up to a share. */
  int affordable(int level, double share) {
    double used = process.budgetUsed();
    if (used < LEAST_MEASURED) {
      return tree.widest();
    }
    double evaluationsLeft = (share - used) / used * process.evaluations();
    return (int)
        Math.max(1, Math.min(tree.widest(), evaluationsLeft / Math.max(1, workBelow[level])));
  }

  /** Whether no node had to be left out, so that there is no better point. */
  boolean run(int variant, IntUnaryOperator widthOfLevel) {
    tree.restart(bestValue, variant);
    boolean sawAll = true;
    int nodes = 1;
    for (int level = 0; level < tree.depth() && nodes > 0; level++) {
      children.begin(widthOfLevel.applyAsInt(level + 1));
      for (int node = 0; node < nodes; node++) {
        children.parent = node;
        tree.branch(node, children);
        if (!pay(tree.choices(level))) {
          return false;
        }
      }
      nodes = children.finish();
      sawAll &= !children.hasDropped();
      tree.descend(children.parents, children.choices, nodes);
    }
    if (nodes > 0) {
      tree.write(0, point);
      double value = process.evaluate(point);
      if (value < bestValue) {
        process.space().copy(point, best);
        bestValue = value;
      }
    }
    return sawAll;
  }

  private boolean pay(int evaluations) {
    for (int paid = 0; paid < evaluations && !process.shouldTerminate(); paid++) {
      process.count(this);
    }
    return !process.shouldTerminate();
  }

  @Override
  public double value() {
    return bestValue;
  }

  @Override
  public X point() {
    return best;
  }
}
