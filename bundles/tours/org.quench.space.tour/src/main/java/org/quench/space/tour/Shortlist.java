package org.quench.space.tour;

/**
 * The few cities with the smallest keys among those offered, in order. Of equals, the first win.
 */
public final class Shortlist {
  private final int[] cities;
  private final double[] keys;
  private int size;

  public Shortlist(int capacity) {
    cities = new int[capacity];
    keys = new double[capacity];
  }

  public void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  boolean isFull() {
    return size == cities.length;
  }

  public int city(int rank) {
    return cities[rank];
  }

  boolean contains(int city) {
    for (int rank = 0; rank < size; rank++) {
      if (cities[rank] == city) {
        return true;
      }
    }
    return false;
  }

  public boolean admits(double key) {
    return !isFull() || size > 0 && key < keys[size - 1];
  }

  public void offer(int city, double key) {
    if (admits(key)) {
      int rank = isFull() ? size - 1 : size++;
      for (; rank > 0 && keys[rank - 1] > key; rank--) {
        cities[rank] = cities[rank - 1];
        keys[rank] = keys[rank - 1];
      }
      cities[rank] = city;
      keys[rank] = key;
    }
  }
}
