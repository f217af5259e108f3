package org.quench.problem.qap.internal.model;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * What each facility costs at each place, and where it may not be.
 *
 * @param forbidden for each facility, its forbidden places. Their amounts are 0
 */
public record BaseCosts(Figures amounts, List<BitSet> forbidden) {
  /** Each is allowed everywhere, at no cost. */
  public static BaseCosts free(int facilities, int places) {
    return new BaseCosts(
        new Figures(facilities, places), Stream.generate(BitSet::new).limit(facilities).toList());
  }

  public boolean allows(int facility, int place) {
    return !forbidden.get(facility).get(place);
  }

  public boolean forbidsAny() {
    return forbidden.stream().anyMatch(places -> !places.isEmpty());
  }

  /** Whether they make no difference. */
  public boolean areNone() {
    return !forbidsAny() && amounts.isZero();
  }
}
