package org.quench.problem.qap.internal.table;

import java.util.List;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.problem.qap.internal.model.BaseCosts;
import org.quench.problem.qap.internal.model.Figures;

/** Keeps every layout's cost within the digits that a search counts exactly. */
final class Precision {
  /** Up to here, a cost keeps all its digits in a double. */
  private static final double MOST_TICKS = 1e15;

  private static final int MOST_DECIMALS = 9;

  private Precision() {}

  /** Rounds the endless decimals of formulas, and tells whether that has changed a distance. */
  static boolean fit(
      Figures flows, Figures distances, BaseCosts costs, Place file, Account account) {
    List<Figures> all = List.of(flows, distances, costs.amounts());
    int[] decimals = all.stream().mapToInt(Figures::decimals).toArray();
    // Each facility may pay a penalty that outweighs all else.
    double most =
        (flows.magnitudes().sum() * Math.max(1, distances.magnitudes().max().orElse(0))
                + distances.magnitudes().max().orElse(0)
                + costs.amounts().sumOfLargest())
            * (costs.forbidsAny() ? 2 * costs.forbidden().size() + 1 : 1);
    int kept = MOST_DECIMALS;
    while (kept >= 0
        && most
                * StrictMath.pow(
                    10,
                    Math.max(
                        Math.min(kept, decimals[0]) + Math.min(kept, decimals[1]),
                        Math.min(kept, decimals[2])))
            > MOST_TICKS) {
      kept--;
    }
    if (kept < 0) {
      throw InputException.of(
          Finding.at(
              file,
              "a layout's cost could pass 10^15, which is the limit. Use larger units, and write \"forbidden\" in place of a huge cost."));
    }
    List<String> words = List.of("flows", "distances", "costs");
    for (int index = 0; index < all.size(); index++) {
      if (decimals[index] > kept) {
        round(all.get(index), kept, words.get(index), file, account);
      }
    }
    return decimals[1] > kept;
  }

  private static void round(
      Figures figures, int decimals, String word, Place file, Account account) {
    double before = figures.magnitudes().filter(each -> each > 0).average().orElse(0);
    figures.round(decimals);
    account.assume("rounding", word + " to " + Quantities.format(decimals, "decimal"));
    if (before < StrictMath.pow(10, 2 - decimals)) {
      account.doubt(
          file,
          "the %s are rounded to %s, which changes them much, as a cost has only 15 digits. Use larger units for the large numbers."
              .formatted(word, Quantities.format(decimals, "decimal")));
    }
  }
}
