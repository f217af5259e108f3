package org.quench.rules;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Some cells of a {@link Grid}, to which rules are added. A rule gets their values, and says by how
 * much they break it: 0 or less keeps it. It must depend on nothing else that changes, since it is
 * asked again only when one of its cells has changed, and by several threads.
 */
public final class Cells<T> {
  private final String name;
  private final int[] cells;
  private final List<Rule<T>> rules;

  Cells(String name, int[] cells, List<Rule<T>> rules) {
    this.name = name;
    this.cells = cells;
    this.rules = rules;
  }

  /** Adds a rule that a feasible solution keeps. */
  public void hard(String rule, ToIntFunction<Values<T>> amount) {
    rules.add(new Rule<>(rule, name, true, cells, amount));
  }

  /** Adds a wish. The objective is the sum of these amounts. */
  public void soft(String rule, ToIntFunction<Values<T>> amount) {
    rules.add(new Rule<>(rule, name, false, cells, amount));
  }

  /** These cells and then others of the same grid, for a rule that needs both. */
  public Cells<T> and(Cells<T> others) {
    if (others.rules != rules) {
      throw new IllegalArgumentException(name + " and " + others.name + " are in different grids.");
    }
    int[] both = IntStream.concat(Arrays.stream(cells), Arrays.stream(others.cells)).toArray();
    return new Cells<>(name + " and " + others.name, both, rules);
  }
}
