package org.quench.operator.colouring.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IBinarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.graph.GraphSpace;

/** The greedy partition crossover of Galinier and Hao (1999). */
@Component(scope = PROTOTYPE)
public final class Gpx implements IBinarySearchOperator<int[]> {
  private static final int UNCOLOURED = -1;

  private final SpaceSlot<GraphSpace> space = SpaceSlot.of(GraphSpace.class);
  private int[] firstSizes = {};
  private int[] secondSizes = {};

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "gpx", "Takes the largest colour class that is left from each parent in turn.")
        .on(space);
  }

  @Override
  public void prepare() {
    firstSizes = new int[space.get().colours()];
    secondSizes = new int[firstSizes.length];
  }

  @Override
  public void apply(int[] first, int[] second, int[] destination, RandomGenerator random) {
    count(first, firstSizes);
    count(second, secondSizes);
    Arrays.fill(destination, UNCOLOURED);
    for (int colour = 0; colour < firstSizes.length; colour++) {
      int[] parent = colour % 2 == 0 ? first : second;
      int taken = largest(colour % 2 == 0 ? firstSizes : secondSizes, random);
      for (int vertex = 0; vertex < parent.length; vertex++) {
        if (parent[vertex] == taken && destination[vertex] == UNCOLOURED) {
          destination[vertex] = colour;
          firstSizes[first[vertex]]--;
          secondSizes[second[vertex]]--;
        }
      }
    }
    for (int vertex = 0; vertex < destination.length; vertex++) {
      if (destination[vertex] == UNCOLOURED) {
        destination[vertex] = random.nextInt(firstSizes.length);
      }
    }
  }

  private static void count(int[] point, int[] sizes) {
    Arrays.fill(sizes, 0);
    for (int colour : point) {
      sizes[colour]++;
    }
  }

  private static int largest(int[] sizes, RandomGenerator random) {
    int offset = random.nextInt(sizes.length);
    int largest = offset;
    for (int step = 1; step < sizes.length; step++) {
      int colour = (offset + step) % sizes.length;
      largest = sizes[colour] > sizes[largest] ? colour : largest;
    }
    return largest;
  }
}
