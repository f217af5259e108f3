package org.quench.space.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.quench.api.ISpace;
import org.quench.api.component.Role;
import org.quench.space.permutation.scratch.IntLists;

/**
 * The plans of a cut list. A point says where each piece lies. Its operators see to it that none
 * overlap, and that the cuts can be made.
 *
 * <p>The search's value is the cost of the sheets, plus a price for each piece that is not cut,
 * plus a fraction below a half that grows as the emptiest sheet is spoiled.
 */
public final class SheetSpace implements ISpace<int[]> {
  /** The most that the emptiest sheet adds. */
  public static final double TIE = 0.49;

  private final Pieces pieces;
  private final IntToLongFunction leastCost;
  private final double priceOfUncut;

  /**
   * A space of at least one piece and one kind of sheet.
   *
   * @param leastCost for each material, a lower bound on the cost of its sheets. It is asked often.
   */
  public SheetSpace(CutList list, IntToLongFunction leastCost) {
    pieces = new Pieces(list);
    this.leastCost = leastCost;
    priceOfUncut =
        1
            + (double) pieces.count
                * list.stock().stream().mapToLong(CutList.Stock::cost).max().orElseThrow();
  }

  public Pieces pieces() {
    return pieces;
  }

  public long leastCost(int material) {
    return leastCost.applyAsLong(material);
  }

  /** The sheets of a point. Pieces that are on none did not fit the stock. */
  public List<CutSheet> sheets(int[] point) {
    return Spots.bySheet(point).stream()
        .map(
            held ->
                new CutSheet(
                    Spots.of(point, held[0], Spots.KIND),
                    Arrays.stream(held)
                        .mapToObj(
                            piece ->
                                new CutSheet.Placement(
                                    pieces.part[piece],
                                    Spots.of(point, piece, Spots.X),
                                    Spots.of(point, piece, Spots.Y),
                                    Spots.of(point, piece, Spots.TURNED) == 1))
                        .toList()))
        .toList();
  }

  /**
   * The point of some sheets that each keep the rules. Copies that nobody needs are left out, and
   * missing ones are placed.
   */
  public int[] pointOf(List<CutSheet> sheets) {
    int[] point = create();
    int[] next = new int[pieces.list.parts().size()];
    for (int piece = pieces.count - 1; piece >= 0; piece--) {
      next[pieces.part[piece]] = piece;
    }
    int placed = 0;
    for (CutSheet sheet : sheets) {
      int number = placed;
      for (CutSheet.Placement spot : sheet.placements()) {
        int piece = next[spot.part()];
        if (piece < pieces.count && pieces.part[piece] == spot.part()) {
          Spots.put(
              point,
              2 * piece + (spot.isTurned() ? 1 : 0),
              number,
              sheet.stock(),
              spot.x(),
              spot.y());
          next[spot.part()]++;
          placed++;
        }
      }
    }
    if (placed < pieces.count) {
      Cutting cutting = new Cutting(pieces);
      cutting.read(point);
      new Fitter(cutting).complete(Arrays.stream(pieces.area).asDoubleStream().toArray());
      cutting.write(point);
    }
    return point;
  }

  /** The search's value. */
  public double value(int[] point) {
    long cost = 0;
    int uncut = pieces.count;
    double leastFill = Double.POSITIVE_INFINITY;
    double spoiled = 0;
    for (int[] held : Spots.bySheet(point)) {
      int kind = Spots.of(point, held[0], Spots.KIND);
      long covered = 0;
      int right = 0;
      int top = 0;
      for (int piece : held) {
        Box box = Box.of(pieces, point, piece);
        covered += pieces.area[piece];
        right = Math.max(right, box.right());
        top = Math.max(top, box.top());
      }
      cost += pieces.stock(kind).cost();
      uncut -= held.length;
      double fill = (double) covered / pieces.sheetArea(kind);
      double own = pieces.spoiled(kind, covered, right, top);
      spoiled = fill < leastFill || fill == leastFill && own < spoiled ? own : spoiled;
      leastFill = Math.min(leastFill, fill);
    }
    return cost + uncut * priceOfUncut + TIE * spoiled;
  }

  @Override
  public double priceOfHardRules() {
    return priceOfUncut;
  }

  /** Nothing is cut in it. */
  @Override
  public int[] create() {
    int[] point = new int[Spots.STRIDE * pieces.count];
    Spots.clear(point);
    return point;
  }

  @Override
  public void copy(int[] source, int[] destination) {
    System.arraycopy(source, 0, destination, 0, source.length);
  }

  /** How many pieces lie differently on their sheets. */
  @Override
  public double distance(int[] a, int[] b) {
    return IntStream.range(0, pieces.count)
        .filter(
            piece ->
                !Arrays.equals(
                    a,
                    Spots.STRIDE * piece,
                    Spots.STRIDE * (piece + 1),
                    b,
                    Spots.STRIDE * piece,
                    Spots.STRIDE * (piece + 1)))
        .count();
  }

  @Override
  public int dimension() {
    return pieces.count;
  }

  @Override
  public Optional<String> fault(int[] point) {
    if (point.length != Spots.STRIDE * pieces.count) {
      return Optional.of("it has " + point.length + " numbers, not " + Spots.STRIDE * pieces.count);
    }
    return IntStream.range(0, pieces.count)
        .filter(piece -> !isOnASheetOrUncut(point, piece))
        .boxed()
        .findFirst()
        .map(piece -> "piece " + piece + " is off its sheet");
  }

  private boolean isOnASheetOrUncut(int[] point, int piece) {
    int sheet = Spots.of(point, piece, Spots.SHEET);
    int kind = Spots.of(point, piece, Spots.KIND);
    if (sheet < 0
        || sheet >= pieces.count
        || kind < 0
        || kind >= pieces.kinds()
        || Spots.of(point, piece, Spots.TURNED) >>> 1 != 0) {
      return sheet == Spots.UNCUT;
    }
    Box box = Box.of(pieces, point, piece);
    return (box.left() | box.bottom() | box.right() | box.top()) >= 0
        && box.right() <= pieces.sheetWidth(kind)
        && box.top() <= pieces.sheetHeight(kind);
  }

  @Override
  public String format(int[] point) {
    return Arrays.toString(point);
  }

  @Override
  public Optional<int[]> parse(String text) {
    return IntLists.parse(text).filter(point -> fault(point).isEmpty());
  }

  @Override
  public Optional<String> defaultFor(Role role) {
    return switch (role) {
      case AUTO ->
          Optional.of("rr(start=1, end=0.1, goals=0.85, patience=20000, rebuilder=cutouts)");
      case NULLARY -> Optional.of("best-gap");
      case UNARY -> Optional.of("recut");
      case ENUMERABLE -> Optional.of("draws");
      case BINARY -> Optional.of("sheet-exchange");
      case MODEL, NEIGHBOURHOOD -> Optional.empty();
    };
  }
}
