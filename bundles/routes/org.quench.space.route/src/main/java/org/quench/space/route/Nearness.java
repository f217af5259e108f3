package org.quench.space.route;

import java.util.Arrays;
import java.util.Optional;
import org.quench.space.tour.KdTree;
import org.quench.space.tour.Places;
import org.quench.space.tour.Shortlist;

/** Finds the stops near each stop. */
final class Nearness implements KdTree.ISearch {
  private static final int WIDTH = 80;
  private static final int MOST_STOPS_FOR_ALL_PAIRS = 2500;

  private final Places places;
  private final Shortlist nearest;
  private int centre;

  private Nearness(Places places, Shortlist nearest) {
    this.places = places;
    this.nearest = nearest;
  }

  static int[][] lists(Terrain terrain) {
    int[] stops = terrain.stops;
    int width = Math.min(WIDTH, stops.length - 1);
    int[][] lists = new int[terrain.nowhere][0];
    Shortlist nearest = new Shortlist(width);
    Optional<Places> layout = terrain.network.roads().layout();
    if (layout.isPresent() && stops.length > MOST_STOPS_FOR_ALL_PAIRS) {
      KdTree tree = new KdTree(layout.get(), stops);
      Nearness search = new Nearness(layout.get(), nearest);
      for (int slot = 0; slot < stops.length; slot++) {
        search.centre = tree.city(slot);
        tree.search(slot, search);
        lists[search.centre] = emptied(nearest, width);
      }
      return lists;
    }
    for (int index = 0; index < stops.length; index++) {
      int stop = stops[index];
      // Each begins elsewhere, so that ties do not all go to the same stops.
      for (int step = 1; step < stops.length; step++) {
        int other = stops[(index + step) % stops.length];
        double there = terrain.distance(stop, other);
        nearest.offer(
            other, terrain.isSymmetric ? there : Math.min(there, terrain.distance(other, stop)));
      }
      lists[stop] = emptied(nearest, width);
    }
    return lists;
  }

  private static int[] emptied(Shortlist nearest, int width) {
    int[] list = new int[width];
    Arrays.setAll(list, nearest::city);
    nearest.clear();
    return list;
  }

  @Override
  public boolean wants(int node, double squaredGap) {
    return nearest.admits(squaredGap);
  }

  @Override
  public void offer(int city) {
    nearest.offer(city, places.squaredDistance(centre, city));
  }
}
