package org.quench.problem.colouring.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Verdict;
import org.quench.io.BrokenRules;
import org.quench.io.Quantities;
import org.quench.io.WholeFiles;

/**
 * A solution, or what a file claims is one, with the check that the search has no part in.
 *
 * @param colours that of each vertex, from 1
 */
record Colouring(Graph graph, int allowed, long[] colours) implements ISolution {
  /** The colour of a vertex that a file leaves out. */
  static final long NONE = Long.MIN_VALUE;

  private static final int CONFLICTS_NAMED = 5;

  boolean isColoured(int vertex) {
    return colours[vertex] >= 1 && colours[vertex] <= allowed;
  }

  @Override
  public Verdict check() {
    BrokenRules broken = new BrokenRules();
    IntStream.range(0, colours.length)
        .filter(vertex -> !isColoured(vertex))
        .forEach(
            vertex -> {
              if (colours[vertex] == NONE) {
                broken.add("missing colour", () -> "Vertex " + (vertex + 1) + " has no colour.");
              } else {
                broken.add(
                    "unknown colour",
                    () ->
                        "Vertex %s has colour %s, but they go from 1 to %s."
                            .formatted(vertex + 1, colours[vertex], allowed));
              }
            });
    return new Verdict(conflicts().count(), broken.sentences());
  }

  private LongStream conflicts() {
    return Arrays.stream(graph.edges())
        .filter(edge -> colours[Graph.lower(edge)] == colours[Graph.higher(edge)]);
  }

  @Override
  public Map<String, Object> toJson() {
    return Map.of("solution", Arrays.stream(colours).boxed().toList());
  }

  @Override
  public Map<String, String> facts() {
    List<String> named =
        conflicts()
            .limit(CONFLICTS_NAMED + 1)
            .mapToObj(edge -> (Graph.lower(edge) + 1) + "-" + (Graph.higher(edge) + 1))
            .collect(Collectors.toCollection(ArrayList::new));
    if (named.size() > CONFLICTS_NAMED) {
      named.set(CONFLICTS_NAMED, "...");
    }
    String used = Quantities.format(Arrays.stream(colours).distinct().count(), "colour");
    return Map.of(
        "colouring",
        named.isEmpty()
            ? "proper, with " + used
            : "not proper: both ends have one colour in " + String.join(", ", named));
  }

  @Override
  public List<Path> write(Path folder) throws IOException {
    return List.of(
        WholeFiles.write(
            folder.resolve("colouring.csv"),
            out -> {
              out.write("vertex,colour\n");
              for (int vertex = 0; vertex < colours.length; vertex++) {
                out.write((vertex + 1) + "," + colours[vertex] + "\n");
              }
            }));
  }
}
