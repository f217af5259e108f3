package org.quench.operator.satcores.internal;

import java.util.Arrays;

/** A heap of variables, with those of the most recent conflicts on top. */
final class Activities {
  private static final int ABSENT = -1;
  private static final double GROWTH = 1.05;
  private static final double LARGEST = 1e100;
  private static final double TIE_BREAKER = 1e-12;

  private double[] activities = {};
  private int[] heap = {};
  private int[] places = {};
  private int size;
  private double rise = 1;

  void clear() {
    size = 0;
    rise = 1;
  }

  /** In their order, which also breaks ties: an encoding tends to number its inputs first. */
  void introduce(int variable) {
    if (variable == heap.length) {
      activities = Arrays.copyOf(activities, 2 * variable + 1);
      heap = Arrays.copyOf(heap, activities.length);
      places = Arrays.copyOf(places, activities.length);
    }
    activities[variable] = -TIE_BREAKER * variable;
    lift(variable, size++);
  }

  void offer(int variable) {
    if (places[variable] == ABSENT) {
      lift(variable, size++);
    }
  }

  void bump(int variable) {
    activities[variable] += rise;
    if (places[variable] != ABSENT) {
      lift(variable, places[variable]);
    }
  }

  void age() {
    rise *= GROWTH;
    if (rise > LARGEST) {
      rise /= LARGEST;
      for (int variable = 0; variable < activities.length; variable++) {
        activities[variable] /= LARGEST;
      }
    }
  }

  int takeTop() {
    int top = heap[0];
    int last = heap[--size];
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      child += child + 1 < size && activities[heap[child + 1]] > activities[heap[child]] ? 1 : 0;
      if (activities[heap[child]] <= activities[last]) {
        break;
      }
      put(heap[child], place);
      place = child;
    }
    put(last, place);
    places[top] = ABSENT;
    return top;
  }

  private void lift(int variable, int from) {
    int place = from;
    for (;
        place > 0 && activities[heap[place - 1 >> 1]] < activities[variable];
        place = place - 1 >> 1) {
      put(heap[place - 1 >> 1], place);
    }
    put(variable, place);
  }

  private void put(int variable, int place) {
    heap[place] = variable;
    places[variable] = place;
  }
}
