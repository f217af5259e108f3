package org.quench.space.sheet;

import java.util.Arrays;

/**
 * The items on one sheet, by how they lie to each other and not by where. So all room that a sheet
 * has to spare can gather at the place where a further item goes.
 */
public abstract sealed class Layout permits CutTree, SequencePair {
  final Pieces pieces;
  int kind;
  int width;
  int height;
  int size;
  long covered;
  int usedWidth;
  int usedHeight;

  /**
   * The most room at each place for a further item, three numbers each: width, height, and which
   * place.
   */
  int[] gaps = new int[48];

  int gapsEnd;
  private long room;
  private boolean isSurveyed;

  Layout(Pieces pieces) {
    this.pieces = pieces;
  }

  public int kind() {
    return kind;
  }

  /** How many pieces it holds. */
  public int size() {
    return size;
  }

  public long freeArea() {
    return room - covered;
  }

  public double fill() {
    return (double) covered / room;
  }

  /** See {@link Pieces#spoiled}. */
  public double spoiled() {
    survey();
    return pieces.spoiled(kind, covered, usedWidth, usedHeight);
  }

  /** Whether its items could lie in the same way on a sheet of that kind. */
  public boolean fitsOn(int other) {
    survey();
    return pieces.stock(other).material() == pieces.stock(kind).material()
        && usedWidth <= pieces.sheetWidth(other)
        && usedHeight <= pieces.sheetHeight(other);
  }

  /** Neighbouring indices are mostly neighbours on the sheet. */
  public abstract int item(int index);

  final void setKind(int newKind) {
    kind = newKind;
    width = pieces.sheetWidth(kind);
    height = pieces.sheetHeight(kind);
    room = (long) width * height;
    isSurveyed = false;
  }

  final void clear(int newKind) {
    setKind(newKind);
    size = 0;
    covered = 0;
  }

  final void copy(Layout other) {
    setKind(other.kind);
    size = other.size;
    covered = other.covered;
    copyItems(other);
  }

  final void add(int item, int place) {
    insertItem(item, place);
    size++;
    covered += pieces.area[item / 2];
    isSurveyed = false;
  }

  final void remove(int index) {
    covered -= pieces.area[item(index) / 2];
    removeItem(index);
    size--;
    isSurveyed = false;
  }

  /** Takes these pieces as a point has them. False if that is no layout of this sort. */
  final boolean read(int[] point, int[] held) {
    clear(Spots.of(point, held[0], Spots.KIND));
    size = held.length;
    covered = Arrays.stream(held).mapToLong(piece -> pieces.area[piece]).sum();
    return arrange(
            Arrays.stream(held).mapToObj(piece -> Box.of(pieces, point, piece)).toArray(Box[]::new))
        && fitsOn(kind);
  }

  /** Brings the gaps and the used lengths up to date. */
  final void survey() {
    if (!isSurveyed) {
      gapsEnd = 0;
      if (size == 0) {
        usedWidth = 0;
        usedHeight = 0;
        addGap(width, height, 0);
      } else {
        findGaps();
      }
      isSurveyed = true;
    }
  }

  final void addGap(int gapWidth, int gapHeight, int place) {
    if (gapWidth >= pieces.shortestSide && gapHeight >= pieces.shortestSide) {
      if (gapsEnd == gaps.length) {
        gaps = Arrays.copyOf(gaps, 2 * gapsEnd);
      }
      gaps[gapsEnd++] = gapWidth;
      gaps[gapsEnd++] = gapHeight;
      gaps[gapsEnd++] = place;
    }
  }

  abstract void copyItems(Layout other);

  abstract void insertItem(int item, int place);

  abstract void removeItem(int index);

  abstract boolean arrange(Box[] boxes);

  abstract void findGaps();

  /** Writes its items, each as far to the left and down as the others let it go. */
  abstract void write(int[] point, int sheet);
}
