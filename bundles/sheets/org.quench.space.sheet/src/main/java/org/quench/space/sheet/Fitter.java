package org.quench.space.sheet;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quench.space.permutation.scratch.IndexSet;

/** Finds the gap that a piece fits best, on the sheets that it is shown. */
public final class Fitter {
  private static final int NONE = -1;

  /** A first plan tries only so many of the newest sheets, so that it stays quick to build. */
  private static final int MOST_SHEETS_TRIED = 2000;

  private final Cutting cutting;
  private final Pieces pieces;
  private boolean goesByArea;
  private int blinkPeriod = Integer.MAX_VALUE;
  private int untilBlink = Integer.MAX_VALUE;
  private int piece;
  private double leastWaste;
  private int slot;
  private int item;
  private int place;

  public Fitter(Cutting cutting) {
    this.cutting = cutting;
    pieces = cutting.pieces;
  }

  /**
   * Says how to choose from now on.
   *
   * @param byArea whether the best gap is the smallest, or the one that is tightest on one side
   * @param period it overlooks every so many gaps that would be the best so far
   */
  public void choose(boolean byArea, int period, RandomGenerator random) {
    goesByArea = byArea;
    blinkPeriod = period;
    untilBlink = 1 + random.nextInt(period);
  }

  public void begin(int next) {
    piece = next;
    leastWaste = Double.POSITIVE_INFINITY;
    slot = NONE;
  }

  public void consider(int candidate) {
    Layout sheet = cutting.sheet(candidate);
    if (sheet.freeArea() >= pieces.area[piece]
        && pieces.stock(sheet.kind).material() == pieces.material[piece]) {
      sheet.survey();
      scan(candidate, sheet, 2 * piece);
      if (pieces.mayTurn[piece]) {
        scan(candidate, sheet, 2 * piece + 1);
      }
    }
  }

  /** Puts the piece in the best gap found, if there is one. */
  public boolean make() {
    if (slot != NONE) {
      cutting.put(slot, item, place);
    }
    return slot != NONE;
  }

  /** Puts the piece on a new sheet of a kind that it fits. */
  public void makeOnNewSheet(int kind) {
    consider(cutting.addSheet(kind));
    make();
  }

  /**
   * Places the uncut pieces in the order of a key, the largest first. A new sheet is of the kind
   * whose area is cheapest.
   */
  public void complete(double[] key) {
    IndexSet open = cutting.open;
    int[] order =
        IntStream.range(0, pieces.count)
            .filter(cutting.uncut::contains)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(next -> pieces.material[next])
                    .thenComparingDouble(next -> -key[next]))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int next : order) {
      begin(next);
      for (int index = Math.max(0, open.size() - MOST_SHEETS_TRIED); index < open.size(); index++) {
        consider(open.get(index));
      }
      if (!make()) {
        cheapestKind(
                kind -> pieces.fits(next, kind),
                kind -> (double) pieces.stock(kind).cost() / pieces.sheetArea(kind))
            .ifPresent(this::makeOnNewSheet);
      }
    }
    for (int used : IntStream.range(0, open.size()).map(open::get).toArray()) {
      Layout sheet = cutting.sheet(used);
      cheapestKind(
              kind ->
                  pieces.stock(kind).cost() < pieces.stock(sheet.kind).cost() && sheet.fitsOn(kind),
              kind -> pieces.stock(kind).cost())
          .ifPresent(kind -> cutting.changeKind(used, kind));
    }
  }

  private Optional<Integer> cheapestKind(IntPredicate suits, IntToDoubleFunction price) {
    return IntStream.range(0, pieces.kinds())
        .filter(cutting::isInStock)
        .filter(suits)
        .boxed()
        .min(
            Comparator.comparingDouble(price::applyAsDouble)
                .thenComparingLong(kind -> -pieces.sheetArea(kind)));
  }

  private void scan(int candidate, Layout sheet, int lying) {
    int[] gaps = sheet.gaps;
    int width = pieces.width[lying];
    int height = pieces.height[lying];
    for (int gap = 0; gap < sheet.gapsEnd; gap += 3) {
      int wider = gaps[gap] - width;
      int higher = gaps[gap + 1] - height;
      if ((wider | higher) >= 0) {
        double waste =
            goesByArea
                ? (double) gaps[gap] * gaps[gap + 1]
                : Math.min(wider, higher) + Math.max(wider, higher) * 0x1p-10;
        if (waste < leastWaste && (slot == NONE || !blinks())) {
          leastWaste = waste;
          slot = candidate;
          item = lying;
          place = gaps[gap + 2];
        }
      }
    }
  }

  private boolean blinks() {
    if (--untilBlink > 0) {
      return false;
    }
    untilBlink = blinkPeriod;
    return true;
  }
}
