package org.quench.sheet.checker;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quench.api.problem.Verdict;
import org.quench.io.BrokenRules;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.sheet.model.Board;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;
import org.quench.sheet.model.Piece;
import org.quench.sheet.model.Stock;

/** The rules of a plan, in the user's own numbers. */
public final class Checker {
  private static final int PIECES_NAMED = 5;

  private final Order order;
  private final BrokenRules broken;

  private Checker(Order order, BrokenRules broken) {
    this.order = order;
    this.broken = broken;
  }

  public static Verdict check(Order order, List<Board> boards) {
    return check(order, boards, board -> Integer.toString(board + 1), new BrokenRules());
  }

  /**
   * Adds to the rules that are already known to be broken.
   *
   * @param label what a message calls the sheet of an index
   */
  static Verdict check(
      Order order, List<Board> boards, IntFunction<String> label, BrokenRules broken) {
    Checker checker = new Checker(order, broken);
    int[] used = new int[order.stock().size()];
    int[] cut = new int[order.parts().size()];
    BigDecimal cost = BigDecimal.ZERO;
    for (int index = 0; index < boards.size(); index++) {
      Board board = boards.get(index);
      checker.checkBoard(board, label.apply(index));
      used[board.stock()]++;
      board.pieces().forEach(piece -> cut[piece.part()]++);
      cost = cost.add(order.cost(board.stock()));
    }
    IntStream.range(0, used.length)
        .forEach(kind -> checker.checkStock(order.stock().get(kind), used[kind]));
    IntStream.range(0, cut.length).forEach(part -> checker.checkQuantity(part, cut[part], used));
    return new Verdict(cost.doubleValue(), broken.sentences());
  }

  /** Whether a sheet keeps the rules that concern it alone. */
  public static boolean isSound(Order order, Board board) {
    BrokenRules broken = new BrokenRules();
    new Checker(order, broken).checkBoard(board, "");
    return broken.sentences().isEmpty();
  }

  private void checkBoard(Board board, String label) {
    List<Piece> pieces = board.pieces();
    pieces.forEach(piece -> checkPiece(piece, board, label));
    Clearance clearance = new Clearance(pieces, order.saw().kerf());
    List<int[]> clashes = clearance.clashes();
    for (int[] pair : clashes) {
      broken.add(
          "overlap",
          () ->
              "On sheet %s, %s and %s overlap%s."
                  .formatted(
                      label,
                      shown(pieces.get(pair[0])),
                      shown(pieces.get(pair[1])),
                      order.saw().kerf().signum() == 0
                          ? ""
                          : ", or leave no room for a cut of "
                              + order.notation().length(order.saw().kerf())));
    }
    List<Integer> locked =
        clashes.isEmpty() && order.saw().isGuillotine() ? clearance.interlocked() : List.of();
    if (!locked.isEmpty()) {
      broken.add(
          "uncuttable sheet",
          () ->
              "On sheet %s, no cut from edge to edge parts %s%s."
                  .formatted(
                      label,
                      locked.stream()
                          .limit(PIECES_NAMED)
                          .map(piece -> shown(pieces.get(piece)))
                          .collect(Collectors.joining(", ")),
                      locked.size() > PIECES_NAMED ? " and others" : ""));
    }
  }

  private void checkPiece(Piece piece, Board board, String label) {
    Part part = order.parts().get(piece.part());
    Stock stock = order.stock().get(board.stock());
    Supplier<String> subject = () -> "On sheet " + label + ", " + shown(piece);
    if (!part.hasShape(piece.width(), piece.height())) {
      if (!part.hasShape(piece.height(), piece.width())) {
        broken.add(
            "wrong size",
            () ->
                "%s is %s, and not %s."
                    .formatted(
                        subject.get(),
                        order.notation().size(piece.width(), piece.height()),
                        order.notation().size(part.width(), part.height())));
      } else if (!part.mayTurn()) {
        broken.add("turned part", () -> subject.get() + " is turned, which it must not be.");
      }
    }
    if (piece.x().signum() < 0
        || piece.y().signum() < 0
        || !stock.holds(piece.x().add(piece.width()), piece.y().add(piece.height()))) {
      broken.add(
          "overhang",
          () ->
              "%s reaches over the edge of the sheet, which is %s."
                  .formatted(subject.get(), order.notation().size(stock.width(), stock.height())));
    }
    int material = stock.material() == Stock.ANY ? board.material(order) : stock.material();
    if (part.material() != material) {
      broken.add(
          "wrong material",
          () ->
              "%s is of %s, but the sheet is of %s."
                  .formatted(
                      subject.get(),
                      SafeText.quoted(order.materials().get(part.material())),
                      SafeText.quoted(order.materials().get(material))));
    }
  }

  private void checkStock(Stock stock, int used) {
    if (used > stock.count()) {
      broken.add(
          "shortage",
          () ->
              "The plan takes %s of %s, but the stock has %s."
                  .formatted(
                      Quantities.format(used, "sheet"),
                      SafeText.quoted(stock.name()),
                      stock.count()));
    }
  }

  private void checkQuantity(int index, int cut, int[] used) {
    Part part = order.parts().get(index);
    if (cut > part.quantity()) {
      broken.add(
          "surplus part",
          () ->
              "Part %s is cut %s, but the list asks for %s."
                  .formatted(order.shown(index), Quantities.format(cut, "time"), part.quantity()));
    } else if (cut < part.quantity()) {
      broken.add(
          "missing part",
          () ->
              "%s: %s of %s of part %s %s not cut%s"
                  .formatted(
                      part.place(),
                      part.quantity() - cut,
                      part.quantity(),
                      order.shown(index),
                      part.quantity() - cut == 1 ? "is" : "are",
                      hasRunOut(part, used)
                          ? ", as the stock has run out. Add sheets to it."
                          : "."));
    }
  }

  private boolean hasRunOut(Part part, int[] used) {
    return IntStream.range(0, used.length)
        .allMatch(
            kind -> {
              Stock stock = order.stock().get(kind);
              boolean fits =
                  stock.holds(part.width(), part.height())
                      || part.mayTurn() && stock.holds(part.height(), part.width());
              return !fits || !stock.isOf(part.material()) || used[kind] >= stock.count();
            });
  }

  private String shown(Piece piece) {
    String name = order.parts().get(piece.part()).name();
    return "part %s at x %s, y %s"
        .formatted(
            name.isEmpty() ? order.nameOf(piece.part()) : SafeText.quoted(name),
            order.notation().number(piece.x()),
            order.notation().number(piece.y()));
  }
}
