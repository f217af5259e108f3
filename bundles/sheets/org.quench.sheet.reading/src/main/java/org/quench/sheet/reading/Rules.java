package org.quench.sheet.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.sheet.model.Notation;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;
import org.quench.sheet.model.Saw;
import org.quench.sheet.model.Stock;
import org.quench.table.Mistakes;

/** What each reader says of the rules, and asks of the parts. */
final class Rules {
  private Rules() {}

  static void tell(Saw saw, List<Part> parts, Notation notation, Account account) {
    account.assume(
        "cuts",
        (saw.isGuillotine() ? "from edge to edge" : "free, not only from edge to edge")
            + (saw.kerf().signum() == 0
                ? ", and of no width (--kerf gives it)"
                : ", each " + notation.length(saw.kerf()) + " wide"));
    int fixed = parts.stream().filter(part -> !part.mayTurn()).mapToInt(Part::quantity).sum();
    int all = parts.stream().mapToInt(Part::quantity).sum();
    account.assume(
        "turning",
        fixed == 0
            ? "any part may be turned"
            : fixed == all
                ? "no part is turned"
                : fixed + " of " + Quantities.format(all, "part") + " must not be turned");
  }

  /** Refuses the parts that fit no sheet. */
  static void requireFit(Order order) {
    Mistakes mistakes = new Mistakes();
    for (int index = 0; index < order.parts().size(); index++) {
      Part part = order.parts().get(index);
      if (part.quantity() > 0
          && order.stock().stream()
              .noneMatch(
                  stock ->
                      stock.count() > 0
                          && stock.isOf(part.material())
                          && fits(part, stock, part.mayTurn()))) {
        mistakes.add(misfit(order, index));
      }
    }
    mistakes.throwIfAny();
  }

  private static boolean fits(Part part, Stock stock, boolean mayTurn) {
    return stock.holds(part.width(), part.height())
        || mayTurn && stock.holds(part.height(), part.width());
  }

  private static Finding misfit(Order order, int index) {
    Part part = order.parts().get(index);
    List<Stock> own = order.stock().stream().filter(stock -> stock.isOf(part.material())).toList();
    String material = order.materials().get(part.material());
    String fault =
        "part "
            + order.shown(index)
            + " fits no sheet"
            + (material.isEmpty() ? "" : " of " + SafeText.quoted(material));
    Optional<Stock> gone =
        own.stream().filter(stock -> fits(part, stock, part.mayTurn())).findFirst();
    if (gone.isPresent()) {
      return Finding.at(
          part.place(),
          "%s that is in stock: the count of %s is 0. Raise it."
              .formatted(fault, SafeText.quoted(gone.get().name())));
    }
    Optional<Stock> ifTurned =
        own.stream().filter(stock -> stock.count() > 0 && fits(part, stock, true)).findFirst();
    if (ifTurned.isPresent()) {
      return Finding.at(
          part.place(),
          "%s, as it must not be turned. Turned, it would fit %s. Let it turn, in its row or with --rotate yes, or add a larger sheet."
              .formatted(fault, size(order, ifTurned.get())),
          new Cure("rotate", "yes"));
    }
    return Finding.at(
        part.place(),
        fault
            + own.stream()
                .max(Comparator.comparing(Stock::area))
                .map(stock -> ", even if it is turned: the largest is " + size(order, stock))
                .orElse("")
            + ". Correct its size or its unit, or add a larger sheet.");
  }

  private static String size(Order order, Stock stock) {
    return order.notation().size(stock.width(), stock.height());
  }
}
