package org.quench.route.tables;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A number for some pairs of sites. A site with few legs keeps them in a hash table, and one with
 * many in a plain row, so the memory grows with what is written.
 */
final class Legs {
  /** For a pair that has no number. A duration that is left to the speed is NaN. */
  static final double ABSENT = -1;

  private static final int[] PLAIN = {};

  /** Takes one leg. */
  @FunctionalInterface
  interface IVisitor {
    void visit(int from, int to, double value);
  }

  /** For each start, the end in each slot plus 1, or {@link #PLAIN} where the slot is the end. */
  private final int[][] ends;

  private final double[][] values;
  private final int[] sizes;
  private long size;

  Legs(int sites) {
    ends = new int[sites][1];
    values = new double[sites][];
    Arrays.setAll(values, site -> new double[] {ABSENT});
    sizes = new int[sites];
  }

  double get(int from, int to) {
    return values[from][slot(ends[from], to)];
  }

  boolean has(int from, int to) {
    return get(from, to) != ABSENT;
  }

  long size() {
    return size;
  }

  int sizeOf(int from) {
    return sizes[from];
  }

  private static int slot(int[] keys, int to) {
    if (keys.length == 0) {
      return to;
    }
    int slot = (to * 0x9e3779b9 >>> 8) & (keys.length - 1);
    while (keys[slot] != 0 && keys[slot] != to + 1) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  /** Takes a pair that it does not have yet. */
  void add(int from, int to, double value) {
    size++;
    if (2 * ++sizes[from] > ends[from].length && ends[from].length > 0) {
      grow(from);
    }
    put(from, to, value);
  }

  private void put(int from, int to, double value) {
    int slot = slot(ends[from], to);
    values[from][slot] = value;
    if (ends[from].length > 0) {
      ends[from][slot] = to + 1;
    }
  }

  private void grow(int from) {
    int[] oldEnds = ends[from];
    double[] oldValues = values[from];
    int slots = 2 * oldEnds.length;
    boolean isPlain = 4 * slots >= sizes.length;
    ends[from] = isPlain ? PLAIN : new int[slots];
    values[from] = new double[isPlain ? sizes.length : slots];
    Arrays.fill(values[from], ABSENT);
    for (int slot = 0; slot < oldEnds.length; slot++) {
      if (oldEnds[slot] != 0) {
        put(from, oldEnds[slot] - 1, oldValues[slot]);
      }
    }
  }

  int sites() {
    return sizes.length;
  }

  /** Those that a site has a number for, in no order. */
  IntStream endsOf(int from) {
    return ends[from].length == 0
        ? IntStream.range(0, sites()).filter(to -> has(from, to))
        : IntStream.of(ends[from]).filter(key -> key > 0).map(key -> key - 1);
  }

  void forEach(IVisitor visitor) {
    for (int from = 0; from < sites(); from++) {
      for (int to : endsOf(from).toArray()) {
        visitor.visit(from, to, get(from, to));
      }
    }
  }

  /** Lets each pair that is given one way hold both ways, and tells whether there was any. */
  boolean mirror() {
    long before = size;
    forEach(
        (from, to, value) -> {
          if (!has(to, from)) {
            add(to, from, value);
          }
        });
    return size > before;
  }

  boolean isSymmetric() {
    boolean[] differs = {false};
    forEach((from, to, value) -> differs[0] |= get(to, from) != value);
    return !differs[0];
  }
}
