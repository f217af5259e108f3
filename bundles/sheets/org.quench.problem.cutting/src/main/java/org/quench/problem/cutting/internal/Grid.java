package org.quench.problem.cutting.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quench.api.component.InputException;
import org.quench.sheet.model.Board;
import org.quench.sheet.model.Notation;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;
import org.quench.sheet.model.Piece;
import org.quench.sheet.model.Stock;
import org.quench.space.sheet.CutList;
import org.quench.space.sheet.CutSheet;

/** An order in the whole numbers of the search, and the way back. */
final class Grid {
  private static final BigDecimal LONGEST = BigDecimal.valueOf(CutList.LONGEST);
  private static final BigDecimal MOST_COST = BigDecimal.valueOf(1L << 50);

  /** A kind of stock in one material. */
  private record Kind(int stock, int material) {}

  private final Order order;
  private final List<Kind> kinds = new ArrayList<>();
  private final BigDecimal step;
  private final boolean isRounded;
  private final BigDecimal costStep;

  Grid(Order order) {
    this.order = order;
    int[] needed =
        order.parts().stream()
            .filter(part -> part.quantity() > 0)
            .mapToInt(Part::material)
            .distinct()
            .toArray();
    for (int index = 0; index < order.stock().size(); index++) {
      Stock stock = order.stock().get(index);
      for (int material : needed) {
        if (stock.count() > 0 && stock.isOf(material)) {
          kinds.add(new Kind(index, material));
        }
      }
    }
    List<BigDecimal> lengths = new ArrayList<>(List.of(order.saw().kerf()));
    order.parts().forEach(part -> lengths.addAll(List.of(part.width(), part.height())));
    order.stock().forEach(stock -> lengths.addAll(List.of(stock.width(), stock.height())));
    BigDecimal longest = Collections.max(lengths);
    BigDecimal exact = commonDivisor(lengths);
    isRounded = longest.compareTo(exact.multiply(LONGEST)) > 0;
    step =
        isRounded
            ? BigDecimal.ONE
                .scaleByPowerOfTen(longest.precision() - longest.scale())
                .divide(LONGEST)
            : exact;
    List<BigDecimal> costs = kinds.stream().map(kind -> order.cost(kind.stock)).toList();
    costStep = commonDivisor(costs);
    if (Collections.max(costs)
            .multiply(BigDecimal.valueOf(order.pieces()))
            .compareTo(costStep.multiply(MOST_COST))
        > 0) {
      throw new InputException(
          "The costs of the stock, or the areas that stand for them, have too many digits to be added up exactly. Round them.");
    }
  }

  private static BigDecimal commonDivisor(List<BigDecimal> numbers) {
    int scale = numbers.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    BigInteger divisor =
        numbers.stream()
            .map(number -> number.setScale(scale).unscaledValue())
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    return divisor.signum() == 0 ? BigDecimal.ONE : new BigDecimal(divisor, scale);
  }

  /** Whether the lengths have more digits than the search can hold. */
  boolean isRounded() {
    return isRounded;
  }

  /** Each of its plans is one of the order. */
  CutList forSearch() {
    return list(RoundingMode.CEILING, RoundingMode.FLOOR);
  }

  /** Each plan of the order is one of this. */
  CutList forBound() {
    return list(RoundingMode.FLOOR, RoundingMode.CEILING);
  }

  private CutList list(RoundingMode ofParts, RoundingMode ofSheets) {
    return new CutList(
        order.parts().stream()
            .map(
                part ->
                    new CutList.Part(
                        steps(part.width(), ofParts),
                        steps(part.height(), ofParts),
                        part.quantity(),
                        part.mayTurn(),
                        part.material()))
            .toList(),
        kinds.stream().map(kind -> stock(kind, ofSheets)).toList(),
        steps(order.saw().kerf(), ofParts),
        order.saw().isGuillotine());
  }

  private CutList.Stock stock(Kind kind, RoundingMode rounding) {
    Stock stock = order.stock().get(kind.stock);
    return new CutList.Stock(
        steps(stock.width(), rounding),
        steps(stock.height(), rounding),
        stock.count(),
        order.cost(kind.stock).divide(costStep).longValueExact(),
        kind.material);
  }

  private int steps(BigDecimal length, RoundingMode rounding) {
    return length.divide(step, 0, rounding).intValueExact();
  }

  /** The objective that the whole part of a search's value stands for. */
  double objective(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(Math.floor(value)).multiply(costStep).doubleValue()
        : value;
  }

  Board board(CutSheet sheet) {
    return new Board(
        kinds.get(sheet.stock()).stock,
        sheet.placements().stream()
            .sorted(
                Comparator.comparingInt(CutSheet.Placement::y)
                    .thenComparingInt(CutSheet.Placement::x))
            .map(this::piece)
            .toList());
  }

  private Piece piece(CutSheet.Placement spot) {
    Part part = order.parts().get(spot.part());
    return new Piece(
        spot.part(),
        length(spot.x()),
        length(spot.y()),
        spot.isTurned() ? part.height() : part.width(),
        spot.isTurned() ? part.width() : part.height());
  }

  private BigDecimal length(int steps) {
    return Notation.plain(step.multiply(BigDecimal.valueOf(steps)));
  }

  /** Of a sound board. Its pieces move down to whole steps, which keeps them apart. */
  Optional<CutSheet> sheet(Board board) {
    int kind = kinds.indexOf(new Kind(board.stock(), board.material(order)));
    return kind < 0
        ? Optional.empty()
        : Optional.of(
            new CutSheet(
                kind,
                board.pieces().stream()
                    .map(
                        piece ->
                            new CutSheet.Placement(
                                piece.part(),
                                steps(piece.x(), RoundingMode.FLOOR),
                                steps(piece.y(), RoundingMode.FLOOR),
                                !order
                                    .parts()
                                    .get(piece.part())
                                    .hasShape(piece.width(), piece.height())))
                    .toList()));
  }
}
