package org.quench.problem.cutting.internal;

import java.util.Comparator;
import java.util.List;

/** A lower bound on the cost of whole sheets that together have some capacity. */
final class Purchase {
  /** Covers the rounding of sums of doubles, always to the bound's loss. */
  static final double MARGIN = 1e-9;

  /** Each sheet of a kind holds so much. */
  record Offer(double capacity, long cost, int count) {}

  private final List<Offer> offers;
  private final long known;
  private int stepsLeft;
  private double cheapest = Double.POSITIVE_INFINITY;

  private Purchase(List<Offer> offers, long known, int steps) {
    this.offers =
        offers.stream()
            .filter(offer -> offer.capacity > 0)
            .sorted(Comparator.comparingDouble(offer -> offer.cost / offer.capacity))
            .toList();
    this.known = known;
    stepsLeft = steps;
  }

  /**
   * The bound, or the known one if that is as high. It is also that if the offers do not suffice.
   *
   * @param steps after so many, it falls back on buying fractions of sheets
   */
  static long leastCost(List<Offer> offers, double need, long known, int steps) {
    Purchase purchase = new Purchase(offers, known, steps);
    double least = need * (1 - MARGIN) - MARGIN;
    purchase.search(0, least, 0);
    double bound =
        purchase.stepsLeft > 0
            ? purchase.cheapest
            : Math.ceil(purchase.inFractions(0, least) * (1 - MARGIN));
    return Double.isFinite(bound) ? Math.max(known, (long) bound) : known;
  }

  private void search(int index, double need, double spent) {
    if (need <= 0) {
      cheapest = Math.min(cheapest, spent);
      return;
    } else if (index == offers.size()) {
      return;
    }
    Offer offer = offers.get(index);
    long most = (long) Math.min(offer.count, Math.ceil(need / offer.capacity));
    for (long taken = most; taken >= 0 && cheapest > known && --stepsLeft > 0; taken--) {
      double rest = need - taken * offer.capacity;
      double cost = spent + (double) taken * offer.cost;
      if (cost + inFractions(index + 1, rest) * (1 - MARGIN) < cheapest) {
        search(index + 1, rest, cost);
      } else if (rest > 0) {
        // With fewer of the best offer, the fractions only get dearer.
        return;
      }
    }
  }

  private double inFractions(int first, double need) {
    double cost = 0;
    double rest = need;
    for (int index = first; index < offers.size() && rest > 0; index++) {
      Offer offer = offers.get(index);
      cost += Math.min(offer.count, rest / offer.capacity) * offer.cost;
      rest -= offer.count * offer.capacity;
    }
    return rest > 0 ? Double.POSITIVE_INFINITY : cost;
  }
}
