package org.quench.operator.satcores.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A list that keeps its room when it is emptied. The inner loops read its fields. */
final class Ints {
  int[] values = new int[4];
  int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  void addAll(Ints others) {
    for (int index = 0; index < others.size; index++) {
      add(others.values[index]);
    }
  }

  void copy(Ints source) {
    size = 0;
    addAll(source);
  }

  void swap(int first, int second) {
    int value = values[first];
    values[first] = values[second];
    values[second] = value;
  }

  void shuffle(RandomGenerator random) {
    for (int index = size - 1; index > 0; index--) {
      swap(index, random.nextInt(index + 1));
    }
  }
}
