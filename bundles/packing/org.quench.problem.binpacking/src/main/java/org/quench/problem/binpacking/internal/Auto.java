package org.quench.problem.binpacking.internal;

import org.quench.space.bins.BinSpace;

/** The setup for a list, from how many items and how many different sizes it has. */
final class Auto {
  /** Longer lists are searched in parts, and each part must get its turn. */
  private static final int MOST_FOR_PATIENCE = 5000;

  /** The linear programme has a row for each size, and takes the cube of their number to solve. */
  private static final int MOST_SIZES_FOR_PATTERNS = 400;

  private static final int MOST_SIZES_FOR_MANY_DIVES = 200;

  private Auto() {}

  /** Trades come first, since they settle most lists in a moment. */
  static String of(BinSpace space) {
    String trades =
        "tabu(tenure=2, patience=" + (space.items() > MOST_FOR_PATIENCE ? 300 : 100_000);
    if (space.sizes() > MOST_SIZES_FOR_PATTERNS) {
      return trades + ", nullary=first-fit)";
    }
    String patterns = "tabu(neighbourhood=patterns, patience=1e15, rounds=1)";
    double share = space.sizes() > MOST_SIZES_FOR_MANY_DIVES ? 0.5 : 0.9;
    return "chain(first=%s, rounds=1), then=chain(first=%s, share=%s, then=%s)), nullary=first-fit)"
        .formatted(trades, patterns, share, trades);
  }
}
