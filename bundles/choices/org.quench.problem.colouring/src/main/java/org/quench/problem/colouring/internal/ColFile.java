package org.quench.problem.colouring.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.io.SafeText;

/** Reads a graph in the DIMACS layout. */
final class ColFile {
  private static final int MOST_VERTICES = 2_000_000;
  private static final int LINES_JUDGED = 20;
  private static final Pattern HEADER = Pattern.compile("(?i)p (edges?|col)( .*)?");
  private static final Pattern EDGE = Pattern.compile("(?i)e \\d+ \\d+");
  private static final String HEADER_CURE = "Write the header as \"p edge VERTICES EDGES\".";
  private static final String EDGE_CURE = "Write an edge as \"e 1 2\".";

  private final ISource source;
  private final Account account;
  private final LongStream.Builder edges = LongStream.builder();
  private final Set<String> told = new HashSet<>();
  private @Nullable Line header;
  private @Nullable Line withZero;
  private @Nullable Line withLargest;
  private @Nullable Line firstLoop;
  private int largest = -1;
  private long loops;

  ColFile(ISource source, Account account) {
    this.source = source;
    this.account = account;
  }

  static IProblem.Fit fit(ISource source) {
    List<String> lines = Line.allOf(source).limit(LINES_JUDGED).map(Line::text).toList();
    if (lines.stream().anyMatch(HEADER.asMatchPredicate())
        || !lines.isEmpty() && lines.stream().allMatch(EDGE.asMatchPredicate())) {
      return IProblem.Fit.YES;
    }
    return lines.stream().anyMatch(EDGE.asMatchPredicate())
        ? IProblem.Fit.PERHAPS
        : IProblem.Fit.NO;
  }

  Graph read() {
    Line.allOf(source).forEach(this::readLine);
    long[] listed = edges.build().toArray();
    Line promise = header;
    long promised = promise == null ? 0 : promise.number(2, HEADER_CURE);
    int first = firstVertex(promised);
    int vertices = (int) Math.max(promised, largest + 1 - first);
    if (vertices == 0) {
      throw InputException.of(
          Finding.at(
              Place.of(source.path()), "there is no vertex. " + HEADER_CURE + " " + EDGE_CURE));
    }
    Arrays.setAll(
        listed,
        index ->
            Graph.edge(Graph.lower(listed[index]) - first, Graph.higher(listed[index]) - first));
    Graph graph = Graph.of(vertices, listed);
    if (listed.length > graph.edges().length) {
      account.assume(
          "repeats",
          "an edge counts once, in whichever direction and however often it is listed (%s dropped)"
              .formatted(Quantities.format(listed.length - graph.edges().length, "line")));
    }
    Line loop = firstLoop;
    if (loop != null) {
      account.doubt(
          loop.place(),
          "this edge joins a vertex to itself, which no colouring could satisfy. It is left out (%s in all). Remove it, or correct one end."
              .formatted(Quantities.format(loops, "such line")));
    }
    if (promise == null) {
      account.assume("layout", "no header, so the largest vertex of an edge is the last");
    } else {
      doubtCounts(promise, graph, listed.length + loops);
    }
    return graph;
  }

  private void readLine(Line line) {
    switch (line.mark()) {
      case "e" -> readEdge(line);
      case "p" -> readHeader(line);
      case "n" ->
          doubtOnce(line, "the weights of vertices are not used: each vertex gets one colour.");
      case "d", "v", "x" -> account.assume("geometry", "the lines d, v and x are not used");
      case "f" ->
          throw line.fault(
              "colours that are fixed in advance are not supported. Remove the f lines to colour freely.");
      default ->
          throw line.fault(
              source.path().toString().matches("(?is).*\\.b(\\.\\w+)?")
                  ? "this is the binary layout. Convert it to text, with DIMACS's bin2asc."
                  : SafeText.quoted(line.text())
                      + " is neither an edge nor a comment. "
                      + EDGE_CURE
                      + " Begin a comment with c.");
    }
  }

  private void readHeader(Line line) {
    if (header != null) {
      throw line.fault("this is a second header. Give each graph a file of its own.");
    } else if (!HEADER.matcher(line.text()).matches()) {
      throw line.fault(SafeText.quoted(line.text()) + " is no header of a graph. " + HEADER_CURE);
    }
    requireWithinLimit(line, line.number(2, HEADER_CURE));
    if (line.words().size() > 4) {
      account.assume("header", "only its first two numbers are used");
    }
    header = line;
  }

  private void readEdge(Line line) {
    int one = vertex(line, 1);
    int other = vertex(line, 2);
    if (line.words().size() == 4 && line.words().get(3).matches("[-+.\\d]+")) {
      doubtOnce(line, "the weights of edges are not used: each edge within a colour counts 1.");
    } else if (line.words().size() > 3 && !line.words().get(3).matches("c|[#%].*")) {
      throw line.fault(
          SafeText.quoted(line.text()) + " is more than one edge. Give each its own line.");
    }
    if (one != other) {
      edges.add(Graph.edge(one, other));
    } else if (loops++ == 0) {
      firstLoop = line;
    }
  }

  private int vertex(Line line, int index) {
    long number = line.number(index, EDGE_CURE);
    requireWithinLimit(line, number);
    if (number == 0 && withZero == null) {
      withZero = line;
    }
    if (number > largest) {
      largest = (int) number;
      withLargest = line;
    }
    return (int) number;
  }

  private static void requireWithinLimit(Line line, long number) {
    if (number > MOST_VERTICES) {
      throw line.fault(
          number + " is past the limit of 2,000,000 vertices. Number them from 1, without gaps.");
    }
  }

  private int firstVertex(long promised) {
    Line zero = withZero;
    if (zero == null) {
      return 1;
    } else if (header != null && largest >= promised) {
      throw zero.fault(
          "there is a vertex 0 and a vertex %s, but the header promises %s. Number them from 1."
              .formatted(largest, promised));
    }
    account.doubt(
        zero.place(),
        "there is a vertex 0, so 1 is added to every vertex, in solutions too. Number them from 1.");
    return 0;
  }

  /** Published headers count the lines, the different edges, or both ends of each. */
  private void doubtCounts(Line promise, Graph graph, long lines) {
    long vertices = promise.number(2, HEADER_CURE);
    Line culprit = withLargest;
    if (graph.vertices() > vertices && culprit != null) {
      account.doubt(
          culprit.place(),
          "this edge has vertex %s, but the header promises only %s. All are used. Correct one of them."
              .formatted(largest, vertices));
    }
    long promised = promise.words().size() > 3 ? promise.number(3, HEADER_CURE) : lines;
    long different = graph.edges().length;
    if (promised != lines && promised != different) {
      account.doubt(
          promise.place(),
          "the header promises %s, but the file lists %s, and all of those are used. %s"
              .formatted(
                  Quantities.format(promised, "edge"),
                  lines,
                  promised == 2 * different
                      ? "If it counts each edge in both directions, halve its number."
                      : promised > lines
                          ? "Is it cut off? If not, correct the header."
                          : "Correct the header."));
    }
  }

  private void doubtOnce(Line line, String text) {
    if (told.add(text)) {
      account.doubt(line.place(), text + " Remove them if that is meant.");
    }
  }
}
