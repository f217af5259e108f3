package org.quench.operator.plantpath.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INeighbourhood;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.shop.search.Taboos;
import org.quench.space.plant.PlantGraphSpace;

/** The moves of the operations on a plant's longest path, on their machines and to others. */
@Component(scope = PROTOTYPE)
public final class PlantPath implements INeighbourhood<int[]> {
  private final SpaceSlot<PlantGraphSpace> space = SpaceSlot.of(PlantGraphSpace.class);
  private @Nullable Parts parts;

  private record Parts(
      Draft draft, Culprits culprits, Taboos taboos, Insertions insertions, int[] kept) {}

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "plant-path",
            "Moves an operation of a longest path within its block, or to the best place on another machine.")
        .on(space);
  }

  @Override
  public void prepare() {

    Draft draft = new Draft(space.get());
    Taboos taboos = new Taboos(space.get().dimension());
    parts =
        new Parts(
            draft,
            new Culprits(space.get(), draft),
            taboos,
            new Insertions(draft, taboos),
            space.get().create());
  }

  private Parts parts() {
    return Objects.requireNonNull(parts);
  }

  @Override
  public void reset(int[] point, RandomGenerator random) {
    parts().draft.load(point);
    parts().taboos.clear();
    parts().insertions.loads.drawPrice(random);
    keep();
  }

  @Override
  public int listMoves(RandomGenerator random) {
    Culprits culprits = parts().culprits;
    parts().insertions.list(culprits.path, culprits.trace(culprits.drawJob(random)));
    return parts().insertions.moves.size;
  }

  @Override
  public double estimate(int move) {
    return space
        .get()
        .score()
        .value(parts().draft.times.jobCosts, parts().insertions.moves.estimate[move]);
  }

  @Override
  public boolean isForbidden(int move) {
    return parts().insertions.moves.forbidden[move];
  }

  @Override
  public void make(int move, int tenure) {
    MoveList moves = parts().insertions.moves;
    Draft draft = parts().draft;
    forbidReturn(moves.node[move], moves.option[move], moves.before[move], tenure);
    draft.begin();
    draft.move(moves.node[move], moves.option[move], moves.before[move]);
    draft.finish();
    draft.times.update(Double.POSITIVE_INFINITY);
  }

  private void forbidReturn(int node, int option, int before, int tenure) {
    Graph graph = parts().draft.graph;
    Taboos taboos = parts().taboos;
    taboos.countMove(tenure);
    if (option != graph.option[node]) {
      taboos.forbidOption(graph.option[node], tenure);
    } else if (graph.position[before] > graph.position[node]) {
      for (int passed = before; passed != node; passed = graph.previous[passed]) {
        taboos.forbidOrder(node, passed, tenure);
      }
    } else {
      for (int passed = graph.next[before]; passed != node; passed = graph.next[passed]) {
        taboos.forbidOrder(passed, node, tenure);
      }
    }
  }

  @Override
  public void keep() {
    space.get().copy(point(), parts().kept);
  }

  @Override
  public boolean nextPart() {
    parts().draft.load(parts().kept);
    return false;
  }

  @Override
  public double value() {
    return parts().draft.times.value();
  }

  @Override
  public int[] point() {
    return parts().draft.point;
  }
}
