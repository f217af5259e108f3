package org.quench.space.sheet;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.ToIntFunction;

/**
 * A layout that cuts from edge to edge can part. Its tree is written with each cut after its two
 * sides.
 */
final class CutTree extends Layout {
  private static final int SIDE_BY_SIDE = -1;
  private static final int STACKED = -2;

  /** What a survey works out for each node. A thread's trees share one. */
  static final class Measures {
    int[] width = {};
    int[] height = {};
    int[] roomAcross = {};
    int[] roomUp = {};

    /** Where each node's subtree begins. */
    int[] first = {};

    void reserve(int nodes) {
      if (width.length < nodes) {
        width = new int[2 * nodes];
        height = new int[2 * nodes];
        roomAcross = new int[2 * nodes];
        roomUp = new int[2 * nodes];
        first = new int[2 * nodes];
      }
    }
  }

  private final Measures measures;
  private int[] nodes = new int[16];

  CutTree(Pieces pieces, Measures measures) {
    super(pieces);
    this.measures = measures;
  }

  private int length() {
    return Math.max(0, 2 * size - 1);
  }

  @Override
  public int item(int index) {
    return nodes[leaf(index)];
  }

  private int leaf(int index) {
    int node = -1;
    for (int leaves = 0; leaves <= index; ) {
      leaves += nodes[++node] >= 0 ? 1 : 0;
    }
    return node;
  }

  private void reserve(int length) {
    if (nodes.length < length) {
      nodes = Arrays.copyOf(nodes, 2 * length);
    }
  }

  @Override
  void copyItems(Layout other) {
    reserve(length());
    System.arraycopy(((CutTree) other).nodes, 0, nodes, 0, length());
  }

  /** A place is twice a node, for beside it, and 1 more for above it. */
  @Override
  void insertItem(int item, int place) {
    if (size == 0) {
      nodes[0] = item;
      return;
    }
    int next = place / 2 + 1;
    reserve(length() + 2);
    System.arraycopy(nodes, next, nodes, next + 2, length() - next);
    nodes[next] = item;
    nodes[next + 1] = place % 2 == 0 ? SIDE_BY_SIDE : STACKED;
  }

  @Override
  void removeItem(int index) {
    if (size > 1) {
      int leaf = leaf(index);
      int parent = leaf + 1;
      for (int waiting = 0; nodes[parent] >= 0 || waiting > 1; parent++) {
        waiting += nodes[parent] >= 0 ? 1 : -1;
      }
      System.arraycopy(nodes, leaf + 1, nodes, leaf, parent - leaf - 1);
      System.arraycopy(nodes, parent + 1, nodes, parent - 1, length() - parent - 1);
    }
  }

  private void measure() {
    measures.reserve(length());
    int[] across = measures.width;
    int[] up = measures.height;
    int[] first = measures.first;
    for (int node = 0; node < length(); node++) {
      if (nodes[node] >= 0) {
        across[node] = pieces.width[nodes[node]];
        up[node] = pieces.height[nodes[node]];
        first[node] = node;
      } else {
        int a = first[node - 1] - 1;
        int b = node - 1;
        boolean isStacked = nodes[node] == STACKED;
        across[node] = isStacked ? Math.max(across[a], across[b]) : across[a] + across[b];
        up[node] = isStacked ? up[a] + up[b] : Math.max(up[a], up[b]);
        first[node] = first[a];
      }
    }
  }

  @Override
  void findGaps() {
    measure();
    int[] across = measures.width;
    int[] up = measures.height;
    int[] roomAcross = measures.roomAcross;
    int[] roomUp = measures.roomUp;
    int root = length() - 1;
    usedWidth = across[root];
    usedHeight = up[root];
    roomAcross[root] = width;
    roomUp[root] = height;
    for (int node = root; node >= 0; node--) {
      addGap(roomAcross[node] - across[node], roomUp[node], 2 * node);
      addGap(roomAcross[node], roomUp[node] - up[node], 2 * node + 1);
      if (nodes[node] < 0) {
        int a = measures.first[node - 1] - 1;
        int b = node - 1;
        boolean isStacked = nodes[node] == STACKED;
        roomAcross[a] = roomAcross[node] - (isStacked ? 0 : across[b]);
        roomAcross[b] = roomAcross[node] - (isStacked ? 0 : across[a]);
        roomUp[a] = roomUp[node] - (isStacked ? up[b] : 0);
        roomUp[b] = roomUp[node] - (isStacked ? up[a] : 0);
      }
    }
  }

  @Override
  void write(int[] point, int sheet) {
    measure();
    int[] x = new int[length()];
    int[] y = new int[length()];
    for (int node = length() - 1; node >= 0; node--) {
      if (nodes[node] >= 0) {
        Spots.put(point, nodes[node], sheet, kind, x[node], y[node]);
      } else {
        int a = measures.first[node - 1] - 1;
        x[a] = x[node];
        y[a] = y[node];
        x[node - 1] = x[node] + (nodes[node] == STACKED ? 0 : measures.width[a]);
        y[node - 1] = y[node] + (nodes[node] == STACKED ? measures.height[a] : 0);
      }
    }
  }

  /**
   * Any cut that fits may go first. A subtree of n items has 2n - 1 nodes, so its place is known at
   * once.
   */
  @Override
  boolean arrange(Box[] boxes) {
    reserve(length());
    Deque<int[]> waiting = new ArrayDeque<>();
    waiting.push(new int[] {0, boxes.length, 0});
    while (!waiting.isEmpty()) {
      int[] task = waiting.pop();
      int from = task[0];
      int to = task[1];
      int root = task[2] + 2 * (to - from) - 2;
      if (to - from == 1) {
        nodes[root] = boxes[from].item();
        continue;
      }
      int split = split(boxes, from, to, Box::left, Box::right);
      nodes[root] = split > from ? SIDE_BY_SIDE : STACKED;
      split = split > from ? split : split(boxes, from, to, Box::bottom, Box::top);
      if (split == from) {
        return false;
      }
      waiting.push(new int[] {from, split, task[2]});
      waiting.push(new int[] {split, to, task[2] + 2 * (split - from) - 1});
    }
    return true;
  }

  /** The first box beyond the cut near the middle, or {@code from} if there is no cut. */
  private static int split(
      Box[] boxes, int from, int to, ToIntFunction<Box> start, ToIntFunction<Box> end) {
    Arrays.sort(boxes, from, to, Comparator.comparingInt(start));
    int split = from;
    int reach = end.applyAsInt(boxes[from]);
    for (int index = from + 1; index < to && 2 * split < from + to; index++) {
      split = start.applyAsInt(boxes[index]) >= reach ? index : split;
      reach = Math.max(reach, end.applyAsInt(boxes[index]));
    }
    return split;
  }
}
