package org.quench.operator.facilityswaps.internal;

import java.util.stream.IntStream;
import org.quench.space.assignment.AssignmentSpace;
import org.quench.space.assignment.AssignmentSpace.Term;

/**
 * What each swap among some facilities, its members, would add to the cost. A swap updates it in
 * constant time for each entry, in loops over plain rows that the compiler turns into vector code.
 */
final class ChangeTable {
  private final AssignmentSpace space;
  private final int[] point;
  private final int[] members;

  /** The members' locations at the last fill. They are known by their index here, as sites. */
  private final int[] locations;

  private final int[] siteOf;

  /** What a member would pay at a site, if all others stayed where they are. */
  private final long[][] rent;

  /** For members i and j, where j is less than i. */
  private final long[][] change;

  private final long[] byMember;
  private final long[] bySite;
  private final long[] atOwnSite;
  private final long[] gathered;

  /** A table that follows, and moves, the caller's {@code point}. */
  ChangeTable(AssignmentSpace space, int[] point, int[] members) {
    this.space = space;
    this.point = point;
    this.members = members;
    int size = members.length;
    locations = new int[size];
    siteOf = new int[size];
    rent = new long[size][size];
    change = IntStream.range(0, size).mapToObj(long[]::new).toArray(long[][]::new);
    byMember = new long[size];
    bySite = new long[size];
    atOwnSite = new long[size];
    gathered = new long[point.length];
  }

  /** Computes everything anew, after the point or the members have changed. */
  void fill() {
    for (int i = 0; i < members.length; i++) {
      locations[i] = point[members[i]];
      siteOf[i] = i;
    }
    for (int i = 0; i < members.length; i++) {
      for (int site = 0; site < members.length; site++) {
        rent[i][site] = space.baseCost(members[i], locations[site]);
      }
    }
    for (int index = 0; index < space.terms().size(); index++) {
      addRents(space.terms().get(index));
    }
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j < i; j++) {
        recompute(i, j);
      }
    }
  }

  /** The changes of this member's swaps with each member before it. */
  long[] row(int member) {
    return change[member];
  }

  /** Makes the swap of members r and s. */
  void swap(int r, int s) {
    for (int index = 0; index < space.terms().size(); index++) {
      shift(space.terms().get(index), r, s);
    }
    int site = siteOf[r];
    siteOf[r] = siteOf[s];
    siteOf[s] = site;
    point[members[r]] = locations[siteOf[r]];
    point[members[s]] = locations[site];
    for (int other = 0; other < members.length; other++) {
      if (other != r) {
        recompute(Math.max(other, r), Math.min(other, r));
      }
      if (other != s) {
        recompute(Math.max(other, s), Math.min(other, s));
      }
    }
  }

  private void addRents(Term term) {
    for (int site = 0; site < members.length; site++) {
      long[] distances = term.distance()[locations[site]];
      for (int k = 0; k < point.length; k++) {
        gathered[k] = distances[point[k]];
      }
      for (int i = 0; i < members.length; i++) {
        rent[i][site] += product(term.flow()[members[i]], gathered);
      }
    }
  }

  private void shift(Term term, int r, int s) {
    for (int i = 0; i < members.length; i++) {
      long[] flows = term.flow()[members[i]];
      long[] distances = term.distance()[locations[i]];
      byMember[i] = flows[members[r]] - flows[members[s]];
      bySite[i] = distances[point[members[s]]] - distances[point[members[r]]];
    }
    for (int i = 0; i < members.length; i++) {
      atOwnSite[i] = bySite[siteOf[i]];
      if (byMember[i] != 0) {
        addMultiple(rent[i], bySite, byMember[i]);
      }
      subtractProducts(change[i], byMember, byMember[i], atOwnSite, atOwnSite[i]);
    }
  }

  private void recompute(int i, int j) {
    long[] ofI = rent[i];
    long[] ofJ = rent[j];
    long moved = ofI[siteOf[j]] - ofI[siteOf[i]] + ofJ[siteOf[i]] - ofJ[siteOf[j]];
    change[i][j] = moved + space.interplay(point, members[i], members[j]);
  }

  private static long product(long[] x, long[] y) {
    long sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += x[k] * y[k];
    }
    return sum;
  }

  private static void addMultiple(long[] row, long[] x, long factor) {
    for (int k = 0; k < row.length; k++) {
      row[k] += factor * x[k];
    }
  }

  private static void subtractProducts(long[] row, long[] x, long ownX, long[] y, long ownY) {
    for (int k = 0; k < row.length; k++) {
      row[k] -= (x[k] - ownX) * (y[k] - ownY);
    }
  }
}
