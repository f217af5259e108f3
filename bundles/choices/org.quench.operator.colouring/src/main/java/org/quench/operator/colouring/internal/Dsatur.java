package org.quench.operator.colouring.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.graph.GraphSpace;

/** Brélaz's rule, for a fixed number of colours. Ties go by the degree, blurred by chance. */
@Component(scope = PROTOTYPE)
public final class Dsatur implements INullarySearchOperator<int[]> {
  private static final int UNCOLOURED = -1;

  private record Turn(int saturation, double rank, int vertex) {}

  private static final Comparator<Turn> MOST_URGENT_FIRST =
      Comparator.comparingInt(Turn::saturation)
          .thenComparingDouble(Turn::rank)
          .thenComparingInt(Turn::vertex)
          .reversed();

  private final SpaceSlot<GraphSpace> space = SpaceSlot.of(GraphSpace.class);

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "dsatur",
            "Colours next the vertex whose neighbours have the most colours, with the fewest conflicts.")
        .on(space);
  }

  @Override
  public void apply(int[] destination, RandomGenerator random) {
    GraphSpace graph = space.get();
    int[][] seen = new int[destination.length][graph.colours()];
    Turn[] turns = new Turn[destination.length];
    Arrays.setAll(
        turns,
        vertex -> new Turn(0, graph.neighbours(vertex).length * (1 + random.nextDouble()), vertex));
    TreeSet<Turn> open = new TreeSet<>(MOST_URGENT_FIRST);
    Collections.addAll(open, turns);
    Arrays.fill(destination, UNCOLOURED);
    for (Turn turn = open.pollFirst(); turn != null; turn = open.pollFirst()) {
      int colour = rarest(seen[turn.vertex()]);
      destination[turn.vertex()] = colour;
      for (int neighbour : graph.neighbours(turn.vertex())) {
        if (destination[neighbour] == UNCOLOURED && seen[neighbour][colour]++ == 0) {
          Turn old = turns[neighbour];
          open.remove(old);
          turns[neighbour] = new Turn(old.saturation() + 1, old.rank(), neighbour);
          open.add(turns[neighbour]);
        }
      }
    }
  }

  private static int rarest(int[] counts) {
    int rarest = 0;
    for (int colour = 1; colour < counts.length; colour++) {
      rarest = counts[colour] < counts[rarest] ? colour : rarest;
    }
    return rarest;
  }
}
