package org.quench.space.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cut list in flat arrays, with an entry for each copy of a part. Pieces and sheets are all
 * larger by the kerf, so that a search need not know of it. An item is a piece as it lies: twice
 * its number, and 1 more if it is turned.
 */
public final class Pieces {
  public final CutList list;
  public final int count;
  public final int[] part;
  public final int[] material;
  public final long[] area;
  public final boolean[] mayTurn;

  /** By item. */
  public final int[] width;

  public final int[] height;

  /** No gap that is narrower is of use. */
  final int shortestSide;

  Pieces(CutList list) {
    this.list = list;
    List<CutList.Part> parts = list.parts();
    part =
        IntStream.range(0, parts.size())
            .flatMap(index -> IntStream.range(0, parts.get(index).quantity()).map(copy -> index))
            .toArray();
    count = part.length;
    material = new int[count];
    area = new long[count];
    mayTurn = new boolean[count];
    width = new int[2 * count];
    height = new int[2 * count];
    for (int piece = 0; piece < count; piece++) {
      CutList.Part shape = parts.get(part[piece]);
      width[2 * piece] = shape.width() + list.kerf();
      height[2 * piece] = shape.height() + list.kerf();
      width[2 * piece + 1] = height[2 * piece];
      height[2 * piece + 1] = width[2 * piece];
      material[piece] = shape.material();
      area[piece] = (long) width[2 * piece] * height[2 * piece];
      mayTurn[piece] = shape.mayTurn() && shape.width() != shape.height();
    }
    shortestSide = Arrays.stream(width).min().orElse(0);
  }

  public int kinds() {
    return list.stock().size();
  }

  public CutList.Stock stock(int kind) {
    return list.stock().get(kind);
  }

  public int sheetWidth(int kind) {
    return stock(kind).width() + list.kerf();
  }

  public int sheetHeight(int kind) {
    return stock(kind).height() + list.kerf();
  }

  public long sheetArea(int kind) {
    return (long) sheetWidth(kind) * sheetHeight(kind);
  }

  public boolean fits(int piece, int kind) {
    return material[piece] == stock(kind).material()
        && (lies(2 * piece, kind) || mayTurn[piece] && lies(2 * piece + 1, kind));
  }

  /**
   * How much of a sheet is lost to further use, from 0 to 1: its pieces, and what lies outside the
   * largest offcut.
   */
  public double spoiled(int kind, long covered, int usedWidth, int usedHeight) {
    double offcut =
        Math.max(
            1 - (double) usedWidth / sheetWidth(kind), 1 - (double) usedHeight / sheetHeight(kind));
    return ((double) covered / sheetArea(kind) + 1 - offcut) / 2;
  }

  /** No sheet holds more, to judge by their areas. */
  int mostOnASheet() {
    long room = IntStream.range(0, kinds()).mapToLong(this::sheetArea).max().orElse(0);
    int held = 0;
    for (long size : Arrays.stream(area).sorted().toArray()) {
      room -= size;
      if (room < 0) {
        break;
      }
      held++;
    }
    return held;
  }

  private boolean lies(int item, int kind) {
    return width[item] <= sheetWidth(kind) && height[item] <= sheetHeight(kind);
  }
}
