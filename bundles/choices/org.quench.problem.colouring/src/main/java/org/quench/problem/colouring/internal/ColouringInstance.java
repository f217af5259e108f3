package org.quench.problem.colouring.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.component.Role;
import org.quench.api.problem.Feasibility;
import org.quench.api.problem.Fingerprint;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Reading;
import org.quench.api.problem.Start;
import org.quench.api.problem.Verdict;
import org.quench.io.Quantities;
import org.quench.space.graph.GraphSpace;

/** A graph as its edges, for the checker, and as a space, for the search. */
record ColouringInstance(
    String name, Graph graph, GraphSpace space, double lowerBound, Reading reading)
    implements IInstance<int[]> {
  private static final int PATIENCE_PER_VERTEX = 20;

  static ColouringInstance of(String name, Graph graph, int colours, Reading reading) {
    GraphSpace space = new GraphSpace(graph.neighbours(), colours);
    return new ColouringInstance(name, graph, space, CliqueBound.of(space), reading);
  }

  @Override
  public String summary() {
    return graph.summary() + ", " + Quantities.format(space.colours(), "colour");
  }

  @Override
  public String fingerprint() {
    return new Fingerprint()
        .add("colouring")
        .add(graph.vertices())
        .add(graph.edges())
        .add(space.colours())
        .finish();
  }

  @Override
  public Measure measure() {
    return Measure.minimise("conflicts");
  }

  /** A conflict is what the objective counts, and breaks no rule. */
  @Override
  public Feasibility feasibility() {
    return Feasibility.PROMISED;
  }

  @Override
  public IObjectiveFunction<int[]> newObjective() {
    return new Conflicts(space);
  }

  @Override
  public IRepresentationMapping<int[]> mapping() {
    return point ->
        new Colouring(
            graph, space.colours(), Arrays.stream(point).mapToLong(colour -> colour + 1).toArray());
  }

  /** Many generations of a few colourings do better than few generations of many. */
  @Override
  public Optional<String> defaultFor(Role role) {
    return role == Role.AUTO
        ? Optional.of(
            "pr(breadth=0.04, local=tabu(tenure=4, patience=%s, rounds=1), nullary=dsatur)"
                .formatted(PATIENCE_PER_VERTEX * graph.vertices()))
        : space.defaultFor(role);
  }

  @Override
  public Verdict check(ISource solutionFile) {
    Verdict verdict = SolutionFile.read(graph, space.colours(), solutionFile).verdict();
    List<String> remarks = new ArrayList<>(verdict.remarks());
    if (verdict.isValid() && verdict.value() > 0) {
      remarks.add(
          "%s is no proper colouring: it has %s within a colour."
              .formatted(solutionFile.path(), Quantities.format((long) verdict.value(), "edge")));
    }
    return new Verdict(verdict.value(), verdict.brokenRules(), remarks);
  }

  /** A vertex without an allowed colour gets the one that is rarest among its neighbours. */
  @Override
  public Start<int[]> startFrom(ISource solutionFile) {
    SolutionFile file = SolutionFile.read(graph, space.colours(), solutionFile);
    Colouring given = file.colouring();
    int[] point = space.create();
    Arrays.setAll(
        point, vertex -> given.isColoured(vertex) ? (int) given.colours()[vertex] - 1 : -1);
    if (Arrays.stream(point).allMatch(colour -> colour < 0)) {
      throw Start.refusal(solutionFile.path(), file.verdict());
    }
    Arrays.setAll(point, vertex -> point[vertex] < 0 ? rarestAround(vertex, point) : point[vertex]);
    return Start.of(solutionFile.path(), point, file.verdict());
  }

  private int rarestAround(int vertex, int[] point) {
    int[] counts = new int[space.colours()];
    Arrays.stream(space.neighbours(vertex))
        .filter(other -> point[other] >= 0)
        .forEach(other -> counts[point[other]]++);
    return IntStream.range(0, counts.length)
        .reduce((a, b) -> counts[b] < counts[a] ? b : a)
        .orElseThrow();
  }
}
