package org.quench.algorithm.beam.internal;

import java.util.Arrays;
import org.quench.tree.ITree;

/** The most promising children of a level. */
final class Shortlist implements ITree.IChildren {
  int parent;
  int[] parents = {};
  int[] choices = {};

  private final int mostChoices;

  /** A guide in the upper half, and the child in the lower, so that they sort as numbers. */
  private long[] keys = new long[64];

  private int size;
  private int width;
  private float threshold;
  private boolean hasDropped;

  Shortlist(int mostChoices) {
    this.mostChoices = mostChoices;
  }

  void begin(int newWidth) {
    width = Math.min(newWidth, Integer.MAX_VALUE / mostChoices);
    size = 0;
    threshold = Float.POSITIVE_INFINITY;
    hasDropped = false;
  }

  @Override
  public void offer(int choice, float guide) {
    if (guide < threshold) {
      if (size == keys.length) {
        keys = Arrays.copyOf(keys, 2 * size);
      }
      keys[size++] =
          (long) flipIfNegative(Float.floatToRawIntBits(guide)) << Integer.SIZE
              | parent * mostChoices + choice;
      if (size > 2 * width) {
        trim();
      }
    }
  }

  @Override
  public float threshold() {
    return threshold;
  }

  /** Lists the chosen, the best first, and counts them. */
  int finish() {
    trim();
    if (parents.length < size) {
      parents = new int[2 * size];
      choices = new int[2 * size];
    }
    for (int index = 0; index < size; index++) {
      parents[index] = (int) keys[index] / mostChoices;
      choices[index] = (int) keys[index] % mostChoices;
    }
    return size;
  }

  boolean hasDropped() {
    return hasDropped;
  }

  /** Makes the bits of floats sort as the floats do, and takes that back. */
  private static int flipIfNegative(int bits) {
    return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
  }

  private void trim() {
    Arrays.sort(keys, 0, size);
    if (size > width) {
      size = width;
      threshold = Float.intBitsToFloat(flipIfNegative((int) (keys[size - 1] >> Integer.SIZE)));
      hasDropped = true;
    }
  }
}
