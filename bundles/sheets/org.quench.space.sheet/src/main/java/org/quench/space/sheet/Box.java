package org.quench.space.sheet;

/** An item where a point has it. */
record Box(int item, int left, int bottom, int right, int top) {
  static Box of(Pieces pieces, int[] point, int piece) {
    int item = Spots.item(point, piece);
    int x = Spots.of(point, piece, Spots.X);
    int y = Spots.of(point, piece, Spots.Y);
    return new Box(item, x, y, x + pieces.width[item], y + pieces.height[item]);
  }

  boolean isLeftOf(Box other) {
    return right <= other.left;
  }

  boolean isBelow(Box other) {
    return top <= other.bottom;
  }
}
