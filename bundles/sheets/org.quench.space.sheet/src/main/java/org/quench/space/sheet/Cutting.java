package org.quench.space.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.quench.space.permutation.scratch.IndexSet;

/**
 * All sheets, as one thread changes them. The changes since {@link #beginTrial} can be taken back.
 */
public final class Cutting {
  /** Finding a sequence pair's gaps takes the square of its items. */
  private static final int MOST_IN_A_SEQUENCE_PAIR = 128;

  public final Pieces pieces;

  /** The slots that hold a sheet. */
  public final IndexSet open;

  /** The pieces that are on no sheet. */
  public final IndexSet uncut;

  /** The slots that the trial has changed. */
  public final IndexSet touched;

  private final Supplier<Layout> maker;
  private final Layout blank;
  private final Layout[] sheets;
  private final Layout[] former;
  private final List<Layout> unused = new ArrayList<>();
  private final IndexSet vacant;
  private final IndexSet moved;
  private final boolean[] wasUncut;
  private final int[] inUse;
  private long cost;

  public Cutting(Pieces pieces) {
    this.pieces = pieces;
    CutTree.Measures measures = new CutTree.Measures();
    SequencePair.Reaches reaches = new SequencePair.Reaches();
    boolean isTree = pieces.list.isGuillotine() || pieces.mostOnASheet() > MOST_IN_A_SEQUENCE_PAIR;
    maker = () -> isTree ? new CutTree(pieces, measures) : new SequencePair(pieces, reaches);
    blank = maker.get();
    sheets = new Layout[pieces.count];
    former = new Layout[pieces.count];
    Arrays.fill(sheets, blank);
    open = new IndexSet(0, pieces.count);
    vacant = new IndexSet(0, pieces.count);
    uncut = new IndexSet(0, pieces.count);
    touched = new IndexSet(0, pieces.count);
    moved = new IndexSet(0, pieces.count);
    wasUncut = new boolean[pieces.count];
    inUse = new int[pieces.kinds()];
    clear();
  }

  public void clear() {
    beginTrial();
    while (open.size() > 0) {
      recycle(replace(open.get(0), blank));
    }
    vacant.clear();
    uncut.clear();
    for (int index = pieces.count - 1; index >= 0; index--) {
      vacant.add(index);
      uncut.add(index);
    }
  }

  /** Goes to a point. A sheet that breaks a rule, or is not in stock, leaves its pieces uncut. */
  public void read(int[] point) {
    clear();
    for (int[] held : Spots.bySheet(point)) {
      Layout sheet = take();
      if (sheet.read(point, held) && isInStock(sheet.kind)) {
        replace(vacant.get(vacant.size() - 1), sheet);
        Arrays.stream(held).forEach(uncut::remove);
      } else {
        recycle(sheet);
      }
    }
  }

  public void write(int[] point) {
    Spots.clear(point);
    for (int index = 0; index < open.size(); index++) {
      sheets[open.get(index)].write(point, index);
    }
  }

  /** It holds nothing if the slot is not open. */
  public Layout sheet(int slot) {
    return sheets[slot];
  }

  /** What a touched slot held before the trial. */
  public Layout formerSheet(int slot) {
    return former[slot];
  }

  public long cost() {
    return cost;
  }

  public boolean isInStock(int kind) {
    return inUse[kind] < pieces.stock(kind).count();
  }

  public void beginTrial() {
    for (int index = 0; index < touched.size(); index++) {
      recycle(former[touched.get(index)]);
    }
    touched.clear();
    moved.clear();
  }

  public void undoTrial() {
    for (int index = 0; index < touched.size(); index++) {
      recycle(replace(touched.get(index), former[touched.get(index)]));
    }
    for (int index = 0; index < moved.size(); index++) {
      setUncut(moved.get(index), wasUncut[moved.get(index)]);
    }
    touched.clear();
  }

  /**
   * Takes an item off a sheet, which goes back to the stock if it was the last. Returns the piece.
   */
  public int lift(int slot, int index) {
    Layout sheet = changing(slot);
    int piece = sheet.item(index) / 2;
    sheet.remove(index);
    move(piece, true);
    if (sheet.size == 0) {
      recycle(replace(slot, blank));
    }
    return piece;
  }

  /** Takes a sheet from the stock, and gives its slot. It must get an item at once. */
  public int addSheet(int kind) {
    int slot = vacant.get(vacant.size() - 1);
    if (touched.add(slot)) {
      former[slot] = blank;
    }
    Layout sheet = take();
    sheet.clear(kind);
    replace(slot, sheet);
    return slot;
  }

  public void changeKind(int slot, int kind) {
    Layout sheet = changing(slot);
    replace(slot, blank);
    sheet.setKind(kind);
    replace(slot, sheet);
  }

  void put(int slot, int item, int place) {
    changing(slot).add(item, place);
    move(item / 2, false);
  }

  /** A copy takes the changes, so that the original keeps its gaps in case it comes back. */
  private Layout changing(int slot) {
    if (touched.add(slot)) {
      former[slot] = sheets[slot];
      sheets[slot] = take();
      sheets[slot].copy(former[slot]);
    }
    return sheets[slot];
  }

  private Layout replace(int slot, Layout sheet) {
    Layout old = sheets[slot];
    count(old, -1);
    count(sheet, 1);
    sheets[slot] = sheet;
    (sheet == blank ? vacant : open).add(slot);
    (sheet == blank ? open : vacant).remove(slot);
    return old;
  }

  private void count(Layout sheet, int times) {
    if (sheet != blank) {
      inUse[sheet.kind] += times;
      cost += times * pieces.stock(sheet.kind).cost();
    }
  }

  private void move(int piece, boolean isUncut) {
    if (moved.add(piece)) {
      wasUncut[piece] = !isUncut;
    }
    setUncut(piece, isUncut);
  }

  private void setUncut(int piece, boolean isUncut) {
    if (isUncut) {
      uncut.add(piece);
    } else {
      uncut.remove(piece);
    }
  }

  private Layout take() {
    return unused.isEmpty() ? maker.get() : unused.remove(unused.size() - 1);
  }

  private void recycle(Layout sheet) {
    if (sheet != blank) {
      unused.add(sheet);
    }
  }
}
