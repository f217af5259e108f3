package org.quench.space.permutation.scratch;

import java.util.random.RandomGenerator;

/** A set of small numbers that adds, removes and draws in constant time. */
public final class IndexSet {
  private final int first;
  private final int[] members;
  private final int[] places;
  private int size;

  /** For the numbers from {@code first}, up to but without {@code end}. */
  public IndexSet(int first, int end) {
    this.first = first;
    members = new int[end - first];
    places = new int[end - first];
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return members[index];
  }

  public int draw(RandomGenerator random) {
    return members[random.nextInt(size)];
  }

  public boolean contains(int number) {
    int place = places[number - first];
    return place < size && members[place] == number;
  }

  /** False if it was there already. */
  public boolean add(int number) {
    if (contains(number)) {
      return false;
    }
    places[number - first] = size;
    members[size++] = number;
    return true;
  }

  public void remove(int number) {
    if (contains(number)) {
      int last = members[--size];
      members[places[number - first]] = last;
      places[last - first] = places[number - first];
    }
  }

  public void clear() {
    size = 0;
  }
}
