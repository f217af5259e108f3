package org.quench.problem.binpacking.internal;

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
    int patience = space.items() > MOST_FOR_PATIENCE ? 300 : 100_000;
    if (space.sizes() > MOST_SIZES_FOR_PATTERNS) {
      return trades(patience, ", nullary=first-fit");
    }
    String patterns = "tabu(neighbourhood=patterns, patience=1e15, rounds=1)";
    double share = space.sizes() > MOST_SIZES_FOR_MANY_DIVES ? 0.5 : 0.9;
    String both = "chain(first=%s, share=%s, then=%s)";
    String rest =
        both.formatted(
            trades(patience, ", rounds=1"),
            0.1,
            both.formatted(patterns, share, trades(patience, "")));
    return "chain(first=%s, share=1, then=%s, nullary=first-fit)"
        .formatted(trades(Math.min(patience, PATIENCE_OF_THE_OPENING), ", rounds=1"), rest);
  }

  private static String trades(int patience, String more) {
    return "tabu(tenure=2, patience=" + patience + more + ")";
  }
}
