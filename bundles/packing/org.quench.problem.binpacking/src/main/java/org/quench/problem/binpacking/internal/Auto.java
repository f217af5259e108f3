package org.quench.problem.binpacking.internal;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.quench.space.bins.BinSpace;

/** The setup for a list, from how many items and how many different sizes it has. */
final class Auto {
  /** Longer lists are searched in parts, and each part must get its turn. */
  private static final int MOST_FOR_PATIENCE = 5000;

  /** The linear programme has a row for each size, and takes the cube of their number to solve. */
  private static final int MOST_SIZES_FOR_PATTERNS = 400;

  private static final int MOST_SIZES_FOR_MANY_DIVES = 200;

  private static final int PATIENCE_OF_THE_OPENING = 2000;

  private Auto() {}

  /**
   * Trades come first and for as long as they gain, however small the budget: they settle most
   * lists in a moment, while patterns show nothing until their programme is solved.
   */
  static String of(BinSpace space) {
    List<BinSpace> materials = space.materials();
    IntSummaryStatistics sizes = materials.stream().mapToInt(BinSpace::sizes).summaryStatistics();
    boolean hasParts = materials.stream().anyMatch(each -> each.items() > MOST_FOR_PATIENCE);
    // The materials take turns, so each gets only its share of the steps.
    long patience = (hasParts ? 300L : 100_000L) * materials.size();
    long opening = (long) PATIENCE_OF_THE_OPENING * materials.size();
    if (sizes.getMin() > MOST_SIZES_FOR_PATTERNS) {
      return trades(patience, ", nullary=first-fit");
    }
    String patterns = "tabu(neighbourhood=patterns, patience=1e15, rounds=1)";
    double share = sizes.getMax() > MOST_SIZES_FOR_MANY_DIVES ? 0.5 : 0.9;
    String both = "chain(first=%s, share=%s, then=%s)";
    String rest =
        both.formatted(
            trades(patience, ", rounds=1"),
            0.1,
            both.formatted(patterns, share, trades(patience, "")));
    return "chain(first=%s, share=1, then=%s, nullary=first-fit)"
        .formatted(trades(Math.min(patience, opening), ", rounds=1"), rest);
  }

  private static String trades(long patience, String more) {
    return "tabu(tenure=2, patience=" + patience + more + ")";
  }
}
