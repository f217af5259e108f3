package org.quench.operator.umda.internal;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.quench.api.IScoredPoint;
import org.quench.space.choices.ChoiceSpace;

/**
 * A probability for each value of each variable. One variable in n ignores them and is drawn
 * evenly, so that no value is lost for good.
 */
final class ChoiceFrequencies implements IFrequencies<int[]> {
  private final double rate;
  private final double[][] chances;

  ChoiceFrequencies(ChoiceSpace space, double rate) {
    this.rate = rate;
    chances = new double[space.dimension()][];
    Arrays.setAll(chances, variable -> new double[space.values(variable)]);
    reset();
  }

  @Override
  public void reset() {
    for (double[] row : chances) {
      Arrays.fill(row, 1.0 / row.length);
    }
  }

  @Override
  public void update(List<? extends IScoredPoint<int[]>> selected) {
    for (int variable = 0; variable < chances.length; variable++) {
      double[] row = chances[variable];
      for (int value = 0; value < row.length; value++) {
        // Arithmetic on numbers close to the smallest is very slow.
        row[value] = row[value] < 1e-100 ? 0 : row[value] * (1 - rate);
      }
      for (int index = 0; index < selected.size(); index++) {
        row[selected.get(index).point()[variable]] += rate / selected.size();
      }
    }
  }

  @Override
  public void sample(int[] destination, RandomGenerator random) {
    for (int variable = 0; variable < chances.length; variable++) {
      double[] row = chances[variable];
      destination[variable] =
          random.nextInt(Math.max(2, chances.length)) == 0
              ? random.nextInt(row.length)
              : valueAt(row, random.nextDouble());
    }
  }

  private static int valueAt(double[] row, double mark) {
    int value = 0;
    for (double sum = row[0]; sum <= mark && value < row.length - 1; sum += row[value]) {
      value++;
    }
    return value;
  }
}
