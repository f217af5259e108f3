package org.quench.sheet.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.quench.sheet.model.Board;
import org.quench.sheet.model.Notation;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;
import org.quench.sheet.model.Piece;
import org.quench.sheet.model.Stock;

/**
 * Equal sheets that follow each other in a plan.
 *
 * @param first the number of the first of them, from 1
 * @param stock what they are, such as the stock's name and the material
 * @param grain the axis that their grain runs along, or {@link #NO_GRAIN}
 */
record Diagram(int first, int count, String stock, Area sheet, int grain, List<Tile> tiles) {
  static final int NO_GRAIN = -1;

  /**
   * A piece.
   *
   * @param part its index in the cut list
   * @param name empty if it has none
   * @param isFixed whether it must not be turned
   */
  record Tile(int part, String name, Area area, boolean isFixed) {
    /** A, B, ..., AA: letters, since cuts have numbers. I and O would look like digits. */
    String key() {
      String letters = "ABCDEFGHJKLMNPQRSTUVWXYZ";
      StringBuilder key = new StringBuilder();
      for (int rest = part + 1; rest > 0; rest = (rest - 1) / letters.length()) {
        key.insert(0, letters.charAt((rest - 1) % letters.length()));
      }
      return key.toString();
    }
  }

  static List<Diagram> of(Order order, List<Board> boards) {
    Stock largest = Collections.max(order.stock(), Comparator.comparing(Stock::area));
    int grain = order.isByLength() || largest.width().compareTo(largest.height()) >= 0 ? 0 : 1;
    List<Diagram> diagrams = new ArrayList<>();
    int first = 0;
    while (first < boards.size()) {
      Board board = boards.get(first);
      int end = first + 1;
      while (end < boards.size() && boards.get(end).equals(board)) {
        end++;
      }
      List<Tile> tiles =
          board.pieces().stream()
              .map(piece -> tile(order.parts().get(piece.part()), piece))
              .toList();
      Stock stock = order.stock().get(board.stock());
      diagrams.add(
          new Diagram(
              first + 1,
              end - first,
              Purchases.describe(order, board),
              new Area(BigDecimal.ZERO, BigDecimal.ZERO, stock.width(), stock.height()),
              tiles.stream().anyMatch(Tile::isFixed) ? grain : NO_GRAIN,
              tiles));
      first = end;
    }
    return diagrams;
  }

  private static Tile tile(Part part, Piece piece) {
    return new Tile(
        piece.part(),
        part.name(),
        new Area(piece.x(), piece.y(), piece.width(), piece.height()),
        !part.mayTurn());
  }

  /** Such as "Sheets 3 to 5". */
  String numbers() {
    return count == 1
        ? "Sheet " + first
        : "Sheets " + first + (count == 2 ? " and " : " to ") + (first + count - 1);
  }

  /** Such as "oak, 2800 x 2070 mm". */
  String kind(Notation notation) {
    return (stock.isEmpty() ? "" : stock + ", ") + notation.size(sheet.width(), sheet.height());
  }

  double fill() {
    return tiles.stream().mapToDouble(tile -> tile.area.size()).sum() / sheet.size();
  }
}
