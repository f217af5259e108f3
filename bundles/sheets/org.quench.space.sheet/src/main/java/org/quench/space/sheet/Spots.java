package org.quench.space.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How a point stores where each piece lies: five numbers a piece. */
final class Spots {
  static final int STRIDE = 5;

  /** The number of its sheet, below the number of pieces, or {@link #UNCUT}. */
  static final int SHEET = 0;

  static final int KIND = 1;
  static final int X = 2;
  static final int Y = 3;
  static final int TURNED = 4;
  static final int UNCUT = -1;

  private Spots() {}

  static int of(int[] point, int piece, int field) {
    return point[STRIDE * piece + field];
  }

  static int item(int[] point, int piece) {
    return 2 * piece + of(point, piece, TURNED);
  }

  static void clear(int[] point) {
    Arrays.setAll(point, index -> index % STRIDE == SHEET ? UNCUT : 0);
  }

  static void put(int[] point, int item, int sheet, int kind, int x, int y) {
    int first = STRIDE * (item / 2);
    point[first + SHEET] = sheet;
    point[first + KIND] = kind;
    point[first + X] = x;
    point[first + Y] = y;
    point[first + TURNED] = item % 2;
  }

  /** The pieces of each sheet that has any. */
  static List<int[]> bySheet(int[] point) {
    int pieces = point.length / STRIDE;
    int[] counts = new int[pieces];
    IntStream.range(0, pieces)
        .map(piece -> of(point, piece, SHEET))
        .filter(sheet -> sheet != UNCUT)
        .forEach(sheet -> counts[sheet]++);
    int[] none = {};
    int[][] sheets =
        Arrays.stream(counts)
            .mapToObj(count -> count == 0 ? none : new int[count])
            .toArray(int[][]::new);
    for (int piece = pieces - 1; piece >= 0; piece--) {
      int sheet = of(point, piece, SHEET);
      if (sheet != UNCUT) {
        sheets[sheet][--counts[sheet]] = piece;
      }
    }
    return Arrays.stream(sheets).filter(held -> held.length > 0).toList();
  }
}
