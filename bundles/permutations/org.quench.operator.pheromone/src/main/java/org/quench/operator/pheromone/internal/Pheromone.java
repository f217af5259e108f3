package org.quench.operator.pheromone.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IModel;
import org.quench.api.IPheromoneModel;
import org.quench.api.IScoredPoint;
import org.quench.api.ISpace;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.choices.ChoiceSpace;
import org.quench.space.permutation.IPathGuide;
import org.quench.space.permutation.Occurrences;
import org.quench.space.permutation.PermutationSpace;

/**
 * Pheromone on the edges between the elements of a permutation, or from each variable of a space of
 * choices to its values. An update is M = (1 - rho) * M + the sum of Q / f over the paths that use
 * the edge.
 *
 * <p>Every edge starts at the level that it would settle at if all paths used it and were as good
 * as the best. That is also the upper limit U of Max-Min, whose lower limit on permutations is U /
 * 2n. As all levels are multiples of Q, its size does not matter.
 */
@Component(scope = PROTOTYPE, service = IModel.class)
public final class Pheromone implements IPheromoneModel<int[]> {
  private final SpaceSlot<ISpace<?>> space =
      SpaceSlot.anyOf(List.of(PermutationSpace.class, ChoiceSpace.class));
  private IPheromoneModel.Rules rules = IPheromoneModel.Rules.MAX_MIN;
  private Power alpha = new Power(rules.alpha());
  private Power beta = new Power(rules.beta());
  private IPathGuide.Shape shape = IPathGuide.Shape.PATH;
  private Trails trails = new Trails(0);
  private @Nullable Occurrences occurrences;
  private @Nullable Ant ant;
  private int[] vertices = {};
  private double bestValue;

  /** The ratio of the upper limit to the lower. */
  private double range;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "pheromone",
            "Learns which element follows which in good points, or which values they choose, as ants do.")
        .on(space);
  }

  @Override
  public void prepare() {
    vertices = new int[space.get().dimension()];
    trails = new Trails(vertices.length + 1);
    if (space.get() instanceof PermutationSpace permutations) {
      IPathGuide guide = permutations.newPathGuide();
      Occurrences numbering = new Occurrences(permutations);
      occurrences = numbering;
      shape = guide.shape();
      ant = new Ant(permutations, guide, trails, numbering);
      range = 2.0 * vertices.length;
    } else if (space.get() instanceof ChoiceSpace choices) {
      // A settled colony then changes about one variable.
      range = IntStream.range(0, vertices.length).mapToDouble(choices::values).sum();
    }
    reset();
  }

  @Override
  public void follow(IPheromoneModel.Rules newRules) {
    rules = newRules;
    alpha = new Power(rules.alpha());
    beta = new Power(rules.beta());
  }

  @Override
  public void reset() {
    trails.fill(1);
    bestValue = Double.POSITIVE_INFINITY;
  }

  @Override
  public void update(List<? extends IScoredPoint<int[]>> selected) {
    boolean isFirst = bestValue == Double.POSITIVE_INFINITY;
    bestValue = Math.min(bestValue, selected.get(0).value());
    double bestMark = markOf(bestValue);
    double settled = selected.size() * bestMark / rules.rho();
    if (isFirst) {
      trails.fill(settled);
    }
    trails.evaporate(1 - rules.rho());
    for (int index = 0; index < selected.size(); index++) {
      mark(selected.get(index).point(), markOf(selected.get(index).value()));
    }
    if (rules.clamped()) {
      trails.clamp(settled / range, settled, bestMark);
    } else {
      trails.clamp(0, Double.POSITIVE_INFINITY, bestMark);
    }
  }

  @Override
  public void sample(int[] destination, RandomGenerator random) {
    if (space.get() instanceof ChoiceSpace choices) {
      for (int variable = 0; variable < destination.length; variable++) {
        destination[variable] = trails.draw(variable, choices.values(variable), alpha, random);
      }
    } else {
      Objects.requireNonNull(ant).walk(destination, alpha, beta, random);
    }
  }

  /** 1 / f. Once a value is 0 or less, all are shifted so that the best is 1. */
  private double markOf(double value) {
    return 1 / (bestValue > 0 ? value : value - bestValue + 1);
  }

  private void mark(int[] point, double amount) {
    if (space.get() instanceof ChoiceSpace) {
      for (int variable = 0; variable < point.length; variable++) {
        trails.deposit(variable, point[variable], amount);
      }
      return;
    }
    Objects.requireNonNull(occurrences).number(point, vertices);
    int from = shape == IPathGuide.Shape.PATH ? vertices.length : vertices[vertices.length - 1];
    for (int to : vertices) {
      trails.deposit(from, to, amount);
      if (shape == IPathGuide.Shape.UNDIRECTED_CYCLE) {
        trails.deposit(to, from, amount);
      }
      from = to;
    }
  }
}
