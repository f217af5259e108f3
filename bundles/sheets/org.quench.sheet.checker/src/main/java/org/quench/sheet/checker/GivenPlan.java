package org.quench.sheet.checker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Verdict;
import org.quench.io.BrokenRules;
import org.quench.io.SafeText;
import org.quench.sheet.model.Board;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Piece;
import org.quench.sheet.model.Stock;
import org.quench.table.Numbers;
import org.quench.table.Texts;

/** A plan from a file: the table that a run wrote, perhaps edited, or its JSON. */
public record GivenPlan(List<Board> boards, Verdict verdict) {
  /**
   * Reads and checks it.
   *
   * @throws InputException if it is no plan at all
   */
  public static GivenPlan read(Order order, ISource file, Numbers.Mark mark) {
    Map<String, List<Listed>> sheets = new LinkedHashMap<>();
    for (Listed piece : PlanJson.isOne(file) ? PlanJson.read(file) : PlanTable.read(file, mark)) {
      sheets.computeIfAbsent(Texts.folded(piece.sheet()), first -> new ArrayList<>()).add(piece);
    }
    Map<String, Integer> kinds = new HashMap<>();
    for (int kind = 0; kind < order.stock().size(); kind++) {
      kinds.putIfAbsent(PartFinder.key(order.stock().get(kind).name()), kind);
      kinds.put(order.stock().get(kind).name(), kind);
    }
    BrokenRules broken = new BrokenRules();
    PartFinder parts = new PartFinder(order);
    List<Board> boards = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (List<Listed> listed : sheets.values()) {
      int kind = order.stock().size() == 1 ? 0 : kindOf(listed, kinds, broken);
      List<Piece> pieces =
          kind < 0 ? List.of() : piecesOf(listed, order.stock().get(kind), parts, broken);
      if (!pieces.isEmpty()) {
        boards.add(new Board(kind, pieces));
        labels.add(SafeText.line(listed.get(0).sheet()));
      }
    }
    return new GivenPlan(boards, Checker.check(order, boards, labels::get, broken));
  }

  /** One of a sheet's rows may name its stock for all. It is -1 if there is no such stock. */
  private static int kindOf(List<Listed> listed, Map<String, Integer> kinds, BrokenRules broken) {
    Listed first =
        listed.stream().filter(piece -> !piece.stock().isEmpty()).findFirst().orElse(listed.get(0));
    String key = PartFinder.key(first.stock());
    int kind = kinds.getOrDefault(first.stock(), kinds.getOrDefault(key, -1));
    if (kind < 0) {
      broken.add(
          "unknown stock",
          () ->
              first.where()
                  + (key.isEmpty()
                      ? ": it names no stock."
                      : ": the stock has no " + SafeText.quoted(first.stock()) + "."));
    }
    listed.stream()
        .filter(piece -> !piece.stock().isEmpty() && !PartFinder.key(piece.stock()).equals(key))
        .findFirst()
        .ifPresent(
            other ->
                broken.add(
                    "unknown stock",
                    () ->
                        "%s: sheet %s is %s here, but %s above."
                            .formatted(
                                other.where(),
                                SafeText.line(other.sheet()),
                                SafeText.quoted(other.stock()),
                                SafeText.quoted(first.stock()))));
    return kind;
  }

  private static List<Piece> piecesOf(
      List<Listed> listed, Stock stock, PartFinder parts, BrokenRules broken) {
    List<Piece> pieces = new ArrayList<>();
    for (Listed piece : listed) {
      parts
          .find(piece, stock)
          .ifPresentOrElse(
              part -> pieces.add(piece.of(part)),
              () ->
                  broken.add(
                      "unknown part",
                      () ->
                          "%s: there is no part %s."
                              .formatted(
                                  piece.where(),
                                  piece.part().isEmpty()
                                      ? piece.number()
                                      : SafeText.quoted(piece.part()))));
    }
    return pieces;
  }
}
