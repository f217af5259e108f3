package org.quench.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.quench.api.problem.Fingerprint;
import org.quench.api.problem.IInstance;

/**
 * A table in whose every cell the search puts one of the same options, with the rules for that. A
 * rule belongs to some {@link Cells}. No gain in soft rules outweighs a broken hard one.
 */
public final class Grid<T> {
  private final Layout<T> layout;
  private final List<Rule<T>> rules = new ArrayList<>();

  /**
   * A grid without rules.
   *
   * @param row what a row stands for, such as "nurse"
   * @param column what a column stands for, such as "day"
   * @param options such as texts, numbers or an enum's constants. Files hold their {@code
   *     toString()}.
   */
  public Grid(String row, int rows, String column, int columns, List<T> options) {
    layout = new Layout<>(row, rows, column, columns, List.copyOf(options));
  }

  /** Each row, from left to right. */
  public List<Cells<T>> rows() {
    return IntStream.range(0, layout.rows())
        .mapToObj(
            row ->
                cells(layout.nameOfRow(row), layout.columns(), column -> layout.cell(row, column)))
        .toList();
  }

  /** Each column, from the top down. */
  public List<Cells<T>> columns() {
    return IntStream.range(0, layout.columns())
        .mapToObj(
            column ->
                cells(layout.nameOfColumn(column), layout.rows(), row -> layout.cell(row, column)))
        .toList();
  }

  /** One cell. Rows and columns count from 0 here, and from 1 in messages and files. */
  public Cells<T> cell(int row, int column) {
    int cell = layout.cell(row, column);
    return cells(layout.nameOfRow(row) + ", " + layout.nameOfColumn(column), 1, only -> cell);
  }

  /**
   * The instance of the rules so far, for a problem that reads its data from a file.
   *
   * @param data holds all that the rules depend on, since their code cannot be hashed
   */
  public IInstance<int[]> instance(String name, Fingerprint data) {
    data.add(layout.rows()).add(layout.columns());
    layout.labels().forEach(data::add);
    rules.forEach(rule -> data.add(rule.name()).add(rule.isHard() ? 1 : 0).add(rule.cells()));
    return new RuleInstance<>(name, data.finish(), layout, List.copyOf(rules));
  }

  private Cells<T> cells(String name, int count, IntUnaryOperator cell) {
    return new Cells<>(name, IntStream.range(0, count).map(cell).toArray(), rules);
  }
}
