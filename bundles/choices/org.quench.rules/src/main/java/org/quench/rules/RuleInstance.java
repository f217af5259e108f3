package org.quench.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.component.Role;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Start;
import org.quench.api.problem.Verdict;
import org.quench.io.Quantities;
import org.quench.space.choices.ChoiceSpace;

/** A grid whose rules are complete. */
final class RuleInstance<T> implements IInstance<int[]> {
  private final String name;
  private final String fingerprint;
  private final Layout<T> layout;
  private final List<Rule<T>> rules;
  private final int[][] rulesOfCell;
  private final ChoiceSpace space;

  RuleInstance(String name, String fingerprint, Layout<T> layout, List<Rule<T>> rules) {
    this.name = name;
    this.fingerprint = fingerprint;
    this.layout = layout;
    this.rules = rules;
    space =
        new ChoiceSpace(layout.cells(), layout.options().size()) {
          @Override
          public double priceOfHardRules() {
            return Rule.HARD;
          }
        };
    int[] open = space.create();
    rules.forEach(rule -> Arrays.stream(rule.cells()).forEach(cell -> open[cell]++));
    rulesOfCell = Arrays.stream(open).mapToObj(int[]::new).toArray(int[][]::new);
    for (int rule = 0; rule < rules.size(); rule++) {
      for (int cell : rules.get(rule).cells()) {
        rulesOfCell[cell][--open[cell]] = rule;
      }
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String summary() {
    long hard = rules.stream().filter(Rule::isHard).count();
    return "%s by %s cells, %s, %s, %s"
        .formatted(
            layout.rows(),
            layout.columns(),
            Quantities.format(layout.options().size(), "option"),
            Quantities.format(hard, "hard rule"),
            Quantities.format(rules.size() - hard, "soft rule"));
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }

  @Override
  public Measure measure() {
    return Measure.minimise("penalty");
  }

  @Override
  public ChoiceSpace space() {
    return space;
  }

  @Override
  public IObjectiveFunction<int[]> newObjective() {
    return new Penalty<>(rules, rulesOfCell, layout.options());
  }

  @Override
  public IRepresentationMapping<int[]> mapping() {
    return point -> new FilledGrid<>(layout, rules, point.clone());
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public Optional<String> defaultFor(Role role) {
    return role == Role.UNARY ? Optional.of("change-or-swap") : space.defaultFor(role);
  }

  @Override
  public Verdict check(ISource solutionFile) {
    return startFrom(solutionFile).verdict();
  }

  @Override
  public Start<int[]> startFrom(ISource solutionFile) {
    int[] point = GridFile.read(layout, solutionFile);
    ISolution given = mapping().map(point);
    return Start.of(solutionFile.path(), point, given.check()).withGiven(() -> given);
  }
}
