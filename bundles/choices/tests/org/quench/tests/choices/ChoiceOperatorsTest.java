package org.quench.tests.choices;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.api.IBinarySearchOperator;
import org.quench.api.IModel;
import org.quench.api.IPheromoneModel;
import org.quench.api.IScoredPoint;
import org.quench.api.IUnarySearchOperator;
import org.quench.process.Runs;
import org.quench.space.choices.ChoiceSpace;
import org.quench.tests.support.Bench;
import org.quench.tests.support.Frequencies;

class ChoiceOperatorsTest {
  private static final ChoiceSpace UNEVEN = new ChoiceSpace(new int[] {3, 1, 2});

  private final Bench<int[]> bench = new Bench<>(UNEVEN, point -> 0);
  private final RandomGenerator random = Runs.random(1);

  private record Scored(int[] point, double value) implements IScoredPoint<int[]> {}

  @Test
  void aChangeTakesAnyFreeVariableToAnyOtherValue() {
    assertNeighbours("1change", Map.of("0 0 0", 0.25, "2 0 0", 0.25, "1 0 1", 0.5));
    assertNeighbours(
        "nchange",
        Map.of("0 0 0", 0.125, "2 0 0", 0.125, "1 0 1", 0.25, "0 0 1", 0.25, "2 0 1", 0.25));
  }

  @Test
  void aSwapKeepsEachVariableWithinItsValues() {
    assertNeighbours("choice-swap", Map.of("0 0 1", 1.0));
    assertNeighbours(
        "change-or-swap(swaps=0.6)",
        Map.of("0 0 1", 0.6, "0 0 0", 0.1, "2 0 0", 0.1, "1 0 1", 0.2));
  }

  @Test
  void crossoversMixTheirParents() {
    assertChildren(
        "choice-uniform", Map.of("0 0 0", 0.25, "2 0 0", 0.25, "0 0 1", 0.25, "2 0 1", 0.25));
    assertChildren(
        "choice-section",
        Map.of("0 0 0", 1 / 9.0, "2 0 0", 3 / 9.0, "0 0 1", 3 / 9.0, "2 0 1", 2 / 9.0));
  }

  /** Pheromone is 1 on the chosen value, and half of it has evaporated from the two others. */
  @ParameterizedTest
  @CsvSource({"umda, 7, 1", "umda(rate=0.5), 5, 2", "pheromone, 2, 1"})
  void aModelFavoursWhatItHasSeen(String setup, double seen, double other) {
    IModel<int[]> model = bench.make(setup);
    if (model instanceof IPheromoneModel<int[]> colony) {
      colony.follow(new IPheromoneModel.Rules(1, 2, 0.5, true));
    }
    model.update(List.of(new Scored(new int[] {2, 0, 0}, 2)));
    int[] sample = UNEVEN.create();
    Frequencies.assertChances(
        () -> {
          model.sample(sample, random);
          return sample[0];
        },
        Frequencies.weighted(other, other, seen));
  }

  private void assertNeighbours(String setup, Map<String, Double> chances) {
    IUnarySearchOperator<int[]> operator = bench.make(setup);
    Frequencies.assertChances(
        () -> made(child -> operator.apply(new int[] {1, 0, 0}, child, random)), chances);
  }

  private void assertChildren(String setup, Map<String, Double> chances) {
    IBinarySearchOperator<int[]> operator = bench.make(setup);
    Frequencies.assertChances(
        () -> made(child -> operator.apply(UNEVEN.create(), new int[] {2, 0, 1}, child, random)),
        chances);
  }

  private static String made(Consumer<int[]> operator) {
    int[] child = UNEVEN.create();
    operator.accept(child);
    return UNEVEN.format(child);
  }
}
