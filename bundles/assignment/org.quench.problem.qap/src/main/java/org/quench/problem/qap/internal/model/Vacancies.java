package org.quench.problem.qap.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Gives facilities places that they are allowed, and moves others aside where that is needed. */
public final class Vacancies {
  private static final int NONE = -1;

  private final BaseCosts costs;
  private final int[] placeOf;
  private final int[] holder;
  private final List<Integer> rivals = new ArrayList<>();

  /** All places are empty at first. */
  public Vacancies(BaseCosts costs, int places) {
    this.costs = costs;
    placeOf = new int[costs.forbidden().size()];
    holder = new int[places];
    Arrays.fill(placeOf, NONE);
    Arrays.fill(holder, NONE);
  }

  /** Does nothing if the facility has a place, or if this one is taken or forbidden. */
  public void tryToPut(int facility, int place) {
    if (placeOf[facility] == NONE && holder[place] == NONE && costs.allows(facility, place)) {
      placeOf[facility] = place;
      holder[place] = facility;
    }
  }

  /** Places all the others. If it cannot, it returns some that have too few places between them. */
  public List<Integer> placeTheRest() {
    for (int facility = 0; facility < placeOf.length; facility++) {
      if (placeOf[facility] == NONE && !makeRoomFor(facility)) {
        return rivals.stream().sorted().toList();
      }
    }
    return List.of();
  }

  /** Searches for the shortest chain of moves that ends on an empty place. */
  private boolean makeRoomFor(int newcomer) {
    int[] wantedBy = new int[holder.length];
    Arrays.fill(wantedBy, NONE);
    rivals.clear();
    rivals.add(newcomer);
    for (int next = 0; next < rivals.size(); next++) {
      for (int place = 0; place < holder.length; place++) {
        if (wantedBy[place] == NONE && costs.allows(rivals.get(next), place)) {
          wantedBy[place] = rivals.get(next);
          if (holder[place] == NONE) {
            moveUp(place, wantedBy);
            return true;
          }
          rivals.add(holder[place]);
        }
      }
    }
    return false;
  }

  private void moveUp(int empty, int[] wantedBy) {
    for (int place = empty; place != NONE; ) {
      int facility = wantedBy[place];
      int left = placeOf[facility];
      placeOf[facility] = place;
      holder[place] = facility;
      place = left;
    }
  }

  /** The place of each facility, and then the empty ones. */
  public int[] order() {
    return IntStream.concat(
            IntStream.of(placeOf),
            IntStream.range(0, holder.length).filter(place -> holder[place] == NONE))
        .toArray();
  }
}
