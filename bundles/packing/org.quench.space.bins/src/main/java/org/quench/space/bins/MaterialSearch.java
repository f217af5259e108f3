package org.quench.space.bins;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** The search of one material, which writes its best packing into a section of the whole point. */
final class MaterialSearch {
  private static final int STEPS_OF_A_TURN = 50;

  final IBinMoves moves;

  /** How many steps it may make before the next material's turn. */
  long turn;

  /** What its section costs in the whole space. */
  long cost;

  private final BinSpace whole;
  private final BinSpace own;
  private final int firstItem;
  private final int from;
  private double best;
  private boolean hasParts;

  /** Its section begins at {@code from}, and holds a point of its own space and a divider. */
  MaterialSearch(BinSpace whole, BinSpace own, int firstItem, int from, IBinMoves moves) {
    this.whole = whole;
    this.own = own;
    this.firstItem = firstItem;
    this.from = from;
    this.moves = moves;
  }

  /** Where the dividers run out, bins run together, which never takes more of them. */
  void reset(List<int[]> bins, int[] point, RandomGenerator random) {
    int[] start = own.create();
    Arrays.fill(start, own.divider());
    int dividers = own.count(own.divider());
    int position = 0;
    for (int[] bin : bins) {
      for (int item : bin) {
        start[position++] = item - firstItem;
      }
      position += dividers-- > 0 ? 1 : 0;
    }
    moves.reset(start, random);
    turn = STEPS_OF_A_TURN;
    hasParts = true;
    best = moves.value();
    write(point);
  }

  /** Whether a bin may yet be saved in a part that is left. */
  boolean isOpen() {
    return hasParts && best > own.fewestBins();
  }

  void nextPart() {
    hasParts = hasParts && moves.nextPart();
  }

  /** Makes the move, and tells whether it has changed the point. */
  boolean make(int move, int tenure, int[] point) {
    moves.make(move, tenure);
    double value = moves.value();
    if (value <= best) {
      moves.keep();
    }
    if (value >= best) {
      return false;
    }
    best = value;
    write(point);
    return true;
  }

  private void write(int[] point) {
    int[] packing = moves.point();
    for (int at = 0; at < packing.length; at++) {
      point[from + at] = packing[at] == own.divider() ? whole.divider() : firstItem + packing[at];
    }
    point[from + packing.length] = whole.divider();
    cost = whole.cost(point, from, from + packing.length);
  }
}
