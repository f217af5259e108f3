package org.quench.sheet.print;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quench.io.SafeText;
import org.quench.sheet.model.Board;
import org.quench.sheet.model.Notation;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;
import org.quench.sheet.model.Stock;

/** What a plan takes from the stock, and what it leaves. */
public final class Purchases {
  private static final int MOST_NAMED = 6;

  /**
   * The sheets of one kind and material.
   *
   * @param first one of them
   */
  record Lot(Board first, int count, double fill) {}

  private Purchases() {}

  /** A sheet's material and the name of its stock, as far as they say more than its size. */
  static String describe(Order order, Board board) {
    Stock stock = order.stock().get(board.stock());
    String material = order.materials().get(board.material(order));
    boolean isSize = stock.name().matches("sheet|[\\d.]+x[\\d.]+( \\(\\d+\\))?");
    if (isSize || material.contains(stock.name())) {
      return material;
    }
    return stock.name().contains(material) ? stock.name() : stock.name() + " (" + material + ")";
  }

  static List<Lot> lots(Order order, List<Board> boards) {
    Map<List<Integer>, Lot> lots = new LinkedHashMap<>();
    for (Board board : boards) {
      lots.merge(
          List.of(board.stock(), board.material(order)),
          new Lot(board, 1, board.fill(order)),
          (before, one) ->
              new Lot(
                  before.first,
                  before.count + 1,
                  (before.fill * before.count + one.fill) / (before.count + 1)));
    }
    return List.copyOf(lots.values());
  }

  /** How many of each part are not cut. */
  static int[] missing(Order order, List<Board> boards) {
    int[] missing = order.parts().stream().mapToInt(Part::quantity).toArray();
    boards.forEach(board -> board.pieces().forEach(piece -> missing[piece.part()]--));
    return missing;
  }

  static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  /** For a run's summary, by their headings. */
  public static Map<String, String> facts(Order order, List<Board> boards) {
    Map<String, String> facts = new LinkedHashMap<>();
    Notation notation = order.notation();
    facts.put(
        "sheets used",
        listed(
            lots(order, boards).stream()
                .map(lot -> lot.count + " of " + shortly(order, lot.first))
                .toList()));
    double parts =
        boards.stream()
            .flatMap(board -> board.pieces().stream())
            .mapToDouble(piece -> piece.area().doubleValue())
            .sum();
    double sheets =
        boards.stream()
            .mapToDouble(board -> order.stock().get(board.stock()).area().doubleValue())
            .sum();
    facts.put(
        "yield", boards.isEmpty() ? "" : percent(parts / sheets) + " of the sheets become parts");
    Diagram.of(order, boards).stream()
        .min(Comparator.comparingDouble(Diagram::fill))
        .ifPresent(
            emptiest ->
                new Sawing(emptiest, order.saw().kerf())
                    .offcuts.stream()
                        .findFirst()
                        .ifPresent(
                            offcut ->
                                facts.put(
                                    "offcut",
                                    notation.size(offcut.width(), offcut.height())
                                        + ", from sheet "
                                        + emptiest.first()
                                        + ", which is the emptiest")));
    int[] missing = missing(order, boards);
    facts.put(
        "not cut",
        listed(
            IntStream.range(0, missing.length)
                .filter(part -> missing[part] > 0)
                .mapToObj(part -> missing[part] + " of " + order.shown(part))
                .toList()));
    facts.values().removeIf(String::isEmpty);
    return facts;
  }

  private static String shortly(Order order, Board board) {
    String kind = describe(order, board);
    Stock stock = order.stock().get(board.stock());
    return kind.startsWith(stock.name())
            && order.stock().size() > 1
            && stock.material() != Stock.ANY
        ? SafeText.quoted(stock.name())
        : order.notation().size(stock.width(), stock.height())
            + (kind.isEmpty() ? "" : " (" + kind + ")");
  }

  private static String listed(List<String> all) {
    return String.join("; ", all.subList(0, Math.min(MOST_NAMED, all.size())))
        + (all.size() > MOST_NAMED ? "; and " + (all.size() - MOST_NAMED) + " more" : "");
  }
}
