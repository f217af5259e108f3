package org.quench.space.choices;

import java.util.Arrays;
import org.quench.api.IMove;

/**
 * New values for some variables, in a reusable buffer. They are set in the order of their adding.
 */
public final class ChoiceMove implements IMove<int[]> {
  private int[] variables = new int[16];
  private int[] values = new int[16];
  private int[] replaced = new int[16];
  private int size;

  /** Becomes a move that changes nothing. */
  public ChoiceMove clear() {
    size = 0;
    return this;
  }

  /** Adds a change. */
  public ChoiceMove set(int variable, int value) {
    if (size == variables.length) {
      variables = Arrays.copyOf(variables, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
      replaced = new int[2 * size];
    }
    variables[size] = variable;
    values[size++] = value;
    return this;
  }

  /** How many changes it has. */
  public int size() {
    return size;
  }

  public int variable(int index) {
    return variables[index];
  }

  /** The value that {@link #variable} gets. */
  public int value(int index) {
    return values[index];
  }

  @Override
  public void apply(int[] point) {
    for (int index = 0; index < size; index++) {
      replaced[index] = point[variables[index]];
      point[variables[index]] = values[index];
    }
  }

  @Override
  public void undo(int[] point) {
    for (int index = size - 1; index >= 0; index--) {
      point[variables[index]] = replaced[index];
    }
  }
}
