package org.quench.operator.bothends.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.flowshop.FlowShopSpace;
import org.quench.tree.ITree;

/**
 * Builds a flow shop's order from its beginning and its end in turn (after Libralesso et al. 2022).
 */
@Component(scope = PROTOTYPE)
public final class BothEnds implements ITree<int[]> {
  /** For the nodes of two levels, on each thread. */
  private static final int MOST_BYTES = 64 << 20;

  private static final int BYTES_OF_HEADERS = 160;

  private final SpaceSlot<FlowShopSpace> space = SpaceSlot.of(FlowShopSpace.class);
  private List<Node> nodes = new ArrayList<>();
  private List<Node> next = new ArrayList<>();
  private @Nullable Guide guide;
  private int[] least = {};
  private int level;
  private double cutoff;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "both-ends",
            "Builds a flow shop's order from its beginning and its end, with little idle time.")
        .on(space);
  }

  @Override
  public void prepare() {

    least = new int[space.get().machines()];
  }

  private Guide guide() {
    return Objects.requireNonNull(guide);
  }

  @Override
  public int depth() {
    return space.get().jobs();
  }

  @Override
  public int choices(int depth) {
    return depth() - depth;
  }

  @Override
  public int widest() {
    return Math.max(
        1, MOST_BYTES / 2 / (BYTES_OF_HEADERS + Integer.BYTES * (depth() + 4 * least.length)));
  }

  @Override
  public void restart(double best, int variant) {
    nodes.clear();
    nodes.add(new Node(space.get()));
    level = 0;
    cutoff = best;
    guide = new Guide(space.get(), Taste.of(variant));
    guide().fit(nodes.get(0), level);
  }

  /** A choice is a position in the node's order. */
  @Override
  public void branch(int index, IChildren children) {
    Guide rule = guide();
    Node node = nodes.get(index);
    int side = level % 2;
    int bound = 0;
    for (int machine = 0; machine < least.length; machine++) {
      least[machine] = rule.least(node, side, machine);
      bound = Math.max(bound, least[machine]);
    }
    double own = rule.of(node) + rule.weightOfBound * bound;
    for (int position = (level + 1) / 2; position < depth() - level / 2; position++) {
      int job = node.order[position];
      double base = own - rule.bonus(side, job);
      double rise =
          rise(
              node.span[side],
              rule.times[side][job],
              rule.weight[side],
              bound,
              children.threshold() - base);
      children.offer(position, (float) (base + rise));
    }
  }

  /** What a job adds to the guide. Most are given up after a few machines, at the limit. */
  private double rise(int[] span, int[] times, double[] weight, int formerBound, double limit) {
    double rise = 0;
    int bound = formerBound;
    int time = 0;
    for (int machine = 0; machine < times.length; machine++) {
      int wait = Math.max(0, time - span[machine]);
      time = Math.max(time, span[machine]) + times[machine];
      bound = Math.max(bound, least[machine] + wait);
      rise += weight[machine] * wait;
      if (rise >= limit) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return bound >= cutoff
        ? Double.POSITIVE_INFINITY
        : rise + guide().weightOfBound * (bound - formerBound);
  }

  @Override
  public void descend(int[] parents, int[] choices, int count) {
    int side = level % 2;
    int place = side == 0 ? level / 2 : depth() - 1 - level / 2;
    while (next.size() < count) {
      next.add(new Node(space.get()));
    }
    for (int index = 0; index < count; index++) {
      Node parent = nodes.get(parents[index]);
      int job = parent.order[choices[index]];
      next.get(index).becomeChild(parent, side, choices[index], place, guide().times[side][job]);
      next.get(index).credit = parent.credit + guide().credit(side, job);
    }
    List<Node> former = nodes;
    nodes = next;
    next = former;
    if (++level < depth() && count > 0) {
      guide().fit(nodes.get(0), level);
    }
  }

  @Override
  public void write(int node, int[] destination) {
    space.get().copy(nodes.get(node).order, destination);
  }
}
