package org.quench.problem.routing.internal.bound;

import org.quench.route.model.ICrowFlight;
import org.quench.space.route.IRoads;
import org.quench.space.route.Network;
import org.quench.space.tour.KdTree;
import org.quench.space.tour.Places;
import org.quench.space.tour.Shortlist;

/**
 * The shortest legs at each stop, each taken in its shorter direction. No other leg there is
 * shorter than the last listed.
 */
final class ShortLegs implements KdTree.ISearch {
  private static final int ALL_LEGS = 200_000;
  private static final int LEAST_WIDTH = 10;
  private static final int MOST_WIDTH = 100;

  final int width;

  /** By site and then by rank. */
  final int[] others;

  final double[] lengths;

  private final IRoads roads;
  private final Shortlist nearest;
  private final Places places;
  private int centre;

  ShortLegs(Network network) {
    int[] stops = network.stops();
    roads = network.roads();
    places = roads.layout().orElse(new Places(1, new double[0]));
    width =
        Math.min(
            stops.length - 1, Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, ALL_LEGS / stops.length)));
    others = new int[network.sites().size() * width];
    lengths = new double[others.length];
    nearest = new Shortlist(width);
    if (roads instanceof ICrowFlight) {
      KdTree tree = new KdTree(places, stops);
      for (int slot = 0; slot < stops.length; slot++) {
        centre = tree.city(slot);
        tree.search(slot, this);
        keep(centre);
      }
      return;
    }
    for (int stop : stops) {
      for (int other : stops) {
        if (other != stop) {
          nearest.offer(other, shorter(roads, stop, other));
        }
      }
      keep(stop);
    }
  }

  static double shorter(IRoads roads, int one, int other) {
    return roads.isSymmetric()
        ? roads.distance(one, other)
        : Math.min(roads.distance(one, other), roads.distance(other, one));
  }

  @Override
  public boolean wants(int node, double squaredGap) {
    return nearest.admits(squaredGap);
  }

  @Override
  public void offer(int city) {
    nearest.offer(city, places.squaredDistance(centre, city));
  }

  private void keep(int stop) {
    for (int rank = 0; rank < width; rank++) {
      others[stop * width + rank] = nearest.city(rank);
      lengths[stop * width + rank] = shorter(roads, stop, nearest.city(rank));
    }
    nearest.clear();
  }
}
