package org.quench.rules;

import java.util.AbstractList;
import java.util.List;

/** What some {@link Cells} hold, as a read-only list. It is valid only during a rule's call. */
public final class Values<T> extends AbstractList<T> {
  private final List<T> options;
  private int[] point = {};
  private int[] cells = {};

  Values(List<T> options) {
    this.options = options;
  }

  Values<T> of(int[] newCells, int[] newPoint) {
    cells = newCells;
    point = newPoint;
    return this;
  }

  @Override
  public T get(int index) {
    return options.get(point[cells[index]]);
  }

  @Override
  public int size() {
    return cells.length;
  }

  /** How many cells hold this option. */
  public int count(T option) {
    int value = numberOf(option);
    int count = 0;
    for (int cell : cells) {
      count += point[cell] == value ? 1 : 0;
    }
    return count;
  }

  /** How often a cell with the first option is followed by one with the second. */
  public int countPairs(T first, T second) {
    int before = numberOf(first);
    int after = numberOf(second);
    int count = 0;
    for (int index = 1; index < cells.length; index++) {
      count += point[cells[index - 1]] == before && point[cells[index]] == after ? 1 : 0;
    }
    return count;
  }

  /** How many cells differ from the one before. */
  public int countChanges() {
    int count = 0;
    for (int index = 1; index < cells.length; index++) {
      count += point[cells[index - 1]] == point[cells[index]] ? 0 : 1;
    }
    return count;
  }

  private int numberOf(T option) {
    int number = options.indexOf(option);
    if (number < 0) {
      throw new IllegalArgumentException(
          option + " is none of the grid's options " + options + ".");
    }
    return number;
  }
}
