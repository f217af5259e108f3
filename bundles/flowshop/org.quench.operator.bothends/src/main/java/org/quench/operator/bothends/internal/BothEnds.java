package org.quench.operator.bothends.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.flowshop.FlowShopSpace;
import org.quench.tree.ITree;

/**
 * Builds a flow shop's order from both ends (Libralesso et al. 2022). Each node grows at the end
 * that has fewer children. Idle time guides it at first, and the bound more and more.
 */
@Component(scope = PROTOTYPE)
public final class BothEnds implements ITree<int[]> {
  /** For the numbers of two levels, on each thread. */
  private static final int MOST_BYTES = 64 << 20;

  private static final int BYTES_OF_HEADERS = 200;
  private static final double IDLE = 1;
  private static final double OTHER_IDLE = 0.3;

  private final SpaceSlot<FlowShopSpace> space = SpaceSlot.of(FlowShopSpace.class);
  private List<Node> nodes = new ArrayList<>();
  private List<Node> next = new ArrayList<>();
  private Weighing atFront = new Weighing(0);
  private Weighing atBack = new Weighing(0);

  /** The times of the jobs that some node has yet to place, a column each. */
  private float[][] times = {};

  private int[] columnOf = {};
  private int columns;
  private int level;
  private float cutoff;
  private float idleWeight;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "both-ends",
            "Builds a flow shop's order from its beginning and its end, with little idle time.")
        .on(space);
  }

  @Override
  public void prepare() {
    atFront = new Weighing(depth());
    atBack = new Weighing(depth());
    times = new float[space.get().machines()][depth()];
    columnOf = new int[depth()];
  }

  @Override
  public int depth() {
    return space.get().jobs();
  }

  @Override
  public int choices(int depth) {
    return 2 * (depth() - depth);
  }

  @Override
  public int widest() {
    return Math.max(
        1, MOST_BYTES / 2 / (BYTES_OF_HEADERS + Integer.BYTES * (depth() + 5 * times.length)));
  }

  @Override
  public void restart(double best, int variant) {
    FlowShopSpace shop = space.get();
    Node root = new Node(shop);
    Arrays.setAll(
        root.remaining,
        machine -> IntStream.range(0, depth()).map(job -> shop.timesOf(job)[machine]).sum());
    if (nodes.isEmpty()) {
      nodes.add(root);
    } else {
      nodes.set(0, root);
    }
    level = 0;
    cutoff = (float) best;
    idleWeight =
        (float)
            (IDLE
                * StrictMath.pow(OTHER_IDLE, variant % 2 == 0 ? -variant / 2 : (variant + 1) / 2));
    listColumns(1);
  }

  @Override
  public void branch(int index, IChildren children) {
    Node node = nodes.get(index);
    atFront.weigh(node, true, times, columns);
    atBack.weigh(node, false, times, columns);
    int first = node.front.jobs;
    int end = depth() - node.back.jobs;
    int moreAtFront = 0;
    double higherAtFront = 0;
    for (int position = first; position < end; position++) {
      float front = atFront.bound[columnOf[node.order[position]]];
      float back = atBack.bound[columnOf[node.order[position]]];
      moreAtFront += (front < cutoff ? 1 : 0) - (back < cutoff ? 1 : 0);
      higherAtFront += (front < cutoff ? front : 0) - (back < cutoff ? back : 0);
    }
    boolean isAtFront =
        moreAtFront < 0
            || moreAtFront == 0 && (higherAtFront > 0 || higherAtFront == 0 && level % 2 == 0);
    Weighing chosen = isAtFront ? atFront : atBack;
    float placed = (level + 1f) / depth();
    float weight = (1 - placed) * idleWeight;
    for (int position = first; position < end; position++) {
      int job = node.order[position];
      float bound = chosen.bound[columnOf[job]];
      if (bound < cutoff) {
        children.offer(
            2 * job + (isAtFront ? 0 : 1),
            bound * (placed + weight * chosen.idleShare[columnOf[job]]));
      }
    }
  }

  @Override
  public void descend(int[] parents, int[] choices, int count) {
    while (next.size() < count) {
      next.add(new Node(space.get()));
    }
    for (int index = 0; index < count; index++) {
      int job = choices[index] / 2;
      next.get(index)
          .becomeChild(
              nodes.get(parents[index]), job, space.get().timesOf(job), choices[index] % 2 == 0);
    }
    List<Node> former = nodes;
    nodes = next;
    next = former;
    level++;
    listColumns(count);
  }

  @Override
  public void write(int node, int[] destination) {
    space.get().copy(nodes.get(node).order, destination);
  }

  /** The nodes of a level share most of their past, so few columns are of no use to one of them. */
  private void listColumns(int count) {
    Arrays.fill(columnOf, -1);
    columns = 0;
    for (Node node : nodes.subList(0, count)) {
      for (int position = node.front.jobs; position < depth() - node.back.jobs; position++) {
        int job = node.order[position];
        if (columnOf[job] < 0) {
          for (int machine = 0; machine < times.length; machine++) {
            times[machine][columns] = space.get().timesOf(job)[machine];
          }
          columnOf[job] = columns++;
        }
      }
    }
  }
}
