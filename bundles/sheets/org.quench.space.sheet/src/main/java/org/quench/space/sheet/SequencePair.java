package org.quench.space.sheet;

import java.util.Arrays;
import java.util.function.BiPredicate;

/**
 * Any layout, as two orders of its items (Murata et al. 1996). An item that comes before another in
 * both is left of it. One that comes before it in the second alone is below it.
 */
final class SequencePair extends Layout {
  /**
   * For each pair of places in the two orders, how far the items on each side reach. A thread's
   * layouts share one.
   */
  static final class Reaches {
    int[] left = {};
    int[] right = {};
    int[] below = {};
    int[] above = {};

    void reserve(int cells) {
      if (left.length < cells) {
        left = new int[2 * cells];
        right = new int[2 * cells];
        below = new int[2 * cells];
        above = new int[2 * cells];
      }
    }
  }

  private final Reaches reaches;

  /** The first order, and each one's place in the second. */
  private int[] items = new int[8];

  private int[] ranks = new int[8];

  SequencePair(Pieces pieces, Reaches reaches) {
    super(pieces);
    this.reaches = reaches;
  }

  @Override
  public int item(int index) {
    return items[index];
  }

  private void reserve(int count) {
    if (items.length < count) {
      items = Arrays.copyOf(items, 2 * count);
      ranks = Arrays.copyOf(ranks, 2 * count);
    }
  }

  @Override
  void copyItems(Layout other) {
    reserve(size);
    System.arraycopy(((SequencePair) other).items, 0, items, 0, size);
    System.arraycopy(((SequencePair) other).ranks, 0, ranks, 0, size);
  }

  @Override
  void insertItem(int item, int place) {
    int index = place / (size + 1);
    int rank = place % (size + 1);
    reserve(size + 1);
    for (int other = 0; other < size; other++) {
      ranks[other] += ranks[other] >= rank ? 1 : 0;
    }
    System.arraycopy(items, index, items, index + 1, size - index);
    System.arraycopy(ranks, index, ranks, index + 1, size - index);
    items[index] = item;
    ranks[index] = rank;
  }

  @Override
  void removeItem(int index) {
    int rank = ranks[index];
    System.arraycopy(items, index + 1, items, index, size - index - 1);
    System.arraycopy(ranks, index + 1, ranks, index, size - index - 1);
    for (int other = 0; other < size - 1; other++) {
      ranks[other] -= ranks[other] > rank ? 1 : 0;
    }
  }

  private void measure() {
    int side = size + 1;
    reaches.reserve(side * side);
    int[] left = reaches.left;
    int[] right = reaches.right;
    int[] below = reaches.below;
    int[] above = reaches.above;
    for (int column = 0; column < side; column++) {
      left[column] = 0;
      above[column] = 0;
      right[size * side + column] = 0;
      below[size * side + column] = 0;
    }
    for (int index = 0; index < size; index++) {
      extend(
          left,
          above,
          index * side,
          (index + 1) * side,
          ranks[index],
          pieces.width[items[index]],
          pieces.height[items[index]]);
      int back = size - 1 - index;
      extend(
          below,
          right,
          (back + 1) * side,
          back * side,
          ranks[back],
          pieces.height[items[back]],
          pieces.width[items[back]]);
    }
  }

  /**
   * The next row of two tables: one counts the item for the ranks above its own, and the other for
   * the rest.
   */
  private void extend(
      int[] earlier, int[] later, int row, int next, int rank, int earlierLength, int laterLength) {
    int earlierReach = earlier[row + rank] + earlierLength;
    int laterReach = later[row + rank + 1] + laterLength;
    for (int column = 0; column <= size; column++) {
      earlier[next + column] = Math.max(earlier[row + column], column > rank ? earlierReach : 0);
      later[next + column] = Math.max(later[row + column], column > rank ? 0 : laterReach);
    }
  }

  /** A place is left out if the one next to it has at least its room both ways. */
  @Override
  void findGaps() {
    measure();
    int side = size + 1;
    int[] across = reaches.left;
    int[] up = reaches.below;
    usedWidth = across[side * side - 1];
    usedHeight = up[size];
    for (int cell = 0; cell < side * side; cell++) {
      across[cell] = width - across[cell] - reaches.right[cell];
      up[cell] = height - up[cell] - reaches.above[cell];
    }
    for (int row = 0, cell = 0; row < side; row++) {
      for (int column = 0; column < side; column++, cell++) {
        if (Math.min(across[cell], up[cell]) >= pieces.shortestSide
            && !(column > 0 && covers(cell - 1, cell, 0)
                || row > 0 && covers(cell - side, cell, 0)
                || column < size && covers(cell + 1, cell, 1)
                || row < size && covers(cell + side, cell, 1))) {
          addGap(across[cell], up[cell], cell);
        }
      }
    }
  }

  private boolean covers(int other, int cell, int margin) {
    int wider = reaches.left[other] - reaches.left[cell];
    int higher = reaches.below[other] - reaches.below[cell];
    return (wider | higher) >= margin;
  }

  @Override
  void write(int[] point, int sheet) {
    measure();
    for (int index = 0; index < size; index++) {
      int cell = index * (size + 1) + ranks[index];
      Spots.put(
          point, items[index], sheet, kind, reaches.left[cell], reaches.below[cell + size + 1]);
    }
  }

  @Override
  boolean arrange(Box[] boxes) {
    reserve(size);
    int[] first =
        order(boxes, (a, b) -> a.isLeftOf(b) && !a.isBelow(b) || b.isBelow(a) && !b.isLeftOf(a));
    int[] second =
        order(boxes, (a, b) -> a.isLeftOf(b) && !b.isBelow(a) || a.isBelow(b) && !b.isLeftOf(a));
    for (int box = 0; box < size; box++) {
      items[first[box]] = boxes[box].item();
      ranks[first[box]] = second[box];
    }
    return true;
  }

  /** Each box's place in an order in which none comes after one that it must precede. */
  private static int[] order(Box[] boxes, BiPredicate<Box, Box> precedes) {
    int[] waitsFor = new int[boxes.length];
    for (int box = 0; box < boxes.length; box++) {
      for (Box other : boxes) {
        waitsFor[box] += precedes.test(other, boxes[box]) ? 1 : 0;
      }
    }
    int[] places = new int[boxes.length];
    for (int place = 0; place < boxes.length; place++) {
      int next = 0;
      for (int box = 1; box < boxes.length; box++) {
        next = waitsFor[box] < waitsFor[next] ? box : next;
      }
      places[next] = place;
      waitsFor[next] = Integer.MAX_VALUE;
      for (int box = 0; box < boxes.length; box++) {
        waitsFor[box] -= precedes.test(boxes[next], boxes[box]) ? 1 : 0;
      }
    }
    return places;
  }
}
