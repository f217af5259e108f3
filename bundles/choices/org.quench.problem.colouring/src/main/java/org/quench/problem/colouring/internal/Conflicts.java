package org.quench.problem.colouring.internal;

import java.util.Optional;
import org.quench.api.IMove;
import org.quench.api.IMoveEvaluator;
import org.quench.api.IObjectiveFunction;
import org.quench.space.choices.ChoiceMove;
import org.quench.space.graph.ConflictTable;
import org.quench.space.graph.GraphSpace;

/** The objective. One change is looked up, and several cost their vertices' degrees. */
record Conflicts(GraphSpace graph) implements IObjectiveFunction<int[]> {
  @Override
  public double evaluate(int[] point) {
    return graph.conflicts(point);
  }

  @Override
  public Optional<IMoveEvaluator<int[]>> newMoveEvaluator() {
    return Optional.of(new Walk(graph, new ConflictTable(graph)));
  }

  private record Walk(GraphSpace graph, ConflictTable table) implements IMoveEvaluator<int[]> {
    @Override
    public void reset(int[] point) {
      table.goTo(point);
    }

    @Override
    public double evaluate(int[] point, IMove<int[]> move, double cutoff) {
      ChoiceMove changes = (ChoiceMove) move;
      long value = table.conflicts();
      if (changes.size() == 1) {
        int vertex = changes.variable(0);
        return value
            + table.neighboursWith(vertex, changes.value(0))
            - table.neighboursWith(vertex, point[vertex]);
      }
      for (int index = 0; index < changes.size(); index++) {
        int vertex = changes.variable(index);
        value -= graph.neighboursWith(point, vertex, point[vertex]);
        point[vertex] = changes.value(index);
        value += graph.neighboursWith(point, vertex, point[vertex]);
      }
      for (int index = 0; index < changes.size(); index++) {
        point[changes.variable(index)] = table.point()[changes.variable(index)];
      }
      return value;
    }

    @Override
    public void accept(int[] point, IMove<int[]> move) {
      ChoiceMove changes = (ChoiceMove) move;
      for (int index = 0; index < changes.size(); index++) {
        table.recolour(changes.variable(index), changes.value(index));
      }
    }
  }
}
