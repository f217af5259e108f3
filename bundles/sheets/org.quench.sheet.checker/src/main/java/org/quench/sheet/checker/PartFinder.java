package org.quench.sheet.checker;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.quench.io.SafeText;
import org.quench.sheet.model.Notation;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;
import org.quench.sheet.model.Stock;
import org.quench.table.Numbers;
import org.quench.table.Texts;

/** Finds the part that a listed piece is a copy of, also where parts share a name. */
final class PartFinder {
  private final Order order;
  private final Map<String, List<Integer>> byName = new HashMap<>();
  private final Map<String, List<Integer>> byNameAndSides = new HashMap<>();
  private final int[] found;

  PartFinder(Order order) {
    this.order = order;
    found = new int[order.parts().size()];
    for (int index = 0; index < found.length; index++) {
      Part part = order.parts().get(index);
      String name = key(order.nameOf(index));
      byName.computeIfAbsent(name, first -> new ArrayList<>()).add(index);
      List<Integer> alike =
          byNameAndSides.computeIfAbsent(
              name + sides(part.width(), part.height()), first -> new LinkedList<>());
      alike.add(part.mayTurn() ? alike.size() : 0, index);
    }
  }

  /** A spreadsheet drops the zeros of 007. */
  static String key(String name) {
    String folded = Texts.folded(SafeText.fromCell(name));
    return Numbers.isDigits(folded) ? Long.toString(Long.parseLong(folded)) : folded;
  }

  private static String sides(BigDecimal width, BigDecimal height) {
    return "\n" + Notation.plain(width.min(height)) + "x" + Notation.plain(width.max(height));
  }

  /** Empty if it names none. A number counts unless the name is that of other parts. */
  OptionalInt find(Listed piece, Stock stock) {
    String name = key(piece.part());
    List<Integer> namesakes = byName.getOrDefault(name, List.of());
    int number =
        piece.number() >= 1 && piece.number() <= found.length ? (int) piece.number() - 1 : -1;
    int part = number;
    if (!namesakes.isEmpty() && (number < 0 || !key(order.nameOf(number)).equals(name))) {
      part =
          likeliest(
              byNameAndSides.getOrDefault(
                  name + sides(piece.box().get(2), piece.box().get(3)),
                  new ArrayList<>(namesakes.subList(0, 1))),
              piece,
              stock);
    }
    if (part >= 0) {
      found[part]++;
    }
    return part < 0 ? OptionalInt.empty() : OptionalInt.of(part);
  }

  /** The parts that must not turn come first, since the others can take any piece. */
  private int likeliest(List<Integer> candidates, Listed piece, Stock stock) {
    int best = candidates.get(0);

    for (Iterator<Integer> each = candidates.iterator(); each.hasNext(); ) {
      int index = each.next();
      Part part = order.parts().get(index);
      if (found[index] >= part.quantity() && candidates.size() > 1) {
        each.remove();
        continue;
      }
      boolean isOfIt =
          stock.isOf(part.material())
              && (stock.material() != Stock.ANY
                  || key(order.materials().get(part.material())).equals(key(piece.material())));
      boolean liesSo = part.hasShape(piece.box().get(2), piece.box().get(3));
      if (isOfIt && (liesSo || part.mayTurn())) {
        return index;
      }
      best = isOfIt ? index : best;
    }
    return best;
  }
}
