package org.quench.problem.colouring.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Verdict;
import org.quench.io.BrokenRules;
import org.quench.io.SafeText;
import org.quench.io.Words;

/**
 * Reads a vertex and its colour on each line, or else the colours alone, in the vertices' order.
 */
record SolutionFile(Colouring colouring, Verdict verdict) {
  private static final String CURE = "Write a vertex and its colour on each line.";

  static SolutionFile read(Graph graph, int allowed, ISource source) {
    Words words = new Words(source, ",;[]\"");
    List<int[]> lines = linesOfNumbers(words);
    if (lines.isEmpty()) {
      throw words.fault(0, "there is no colour. " + CURE);
    }
    boolean isPairs = lines.get(0).length == 2 && (lines.size() > 1 || graph.vertices() != 2);
    long[] colours = new long[graph.vertices()];
    Arrays.fill(colours, Colouring.NONE);
    BrokenRules broken = new BrokenRules();
    long listed = 0;
    for (int[] line : lines) {
      if (isPairs && line.length != 2) {
        throw words.fault(line[0], "this line does not have two numbers. " + CURE);
      }
      for (int index = isPairs ? 1 : 0; index < line.length; index++) {
        long vertex = isPairs ? number(words, line[0]) : ++listed;
        if (vertex < 1 || vertex > colours.length) {
          broken.add(
              "unknown number",
              () ->
                  "There is no vertex %s: they go from 1 to %s.".formatted(vertex, colours.length));
        } else if (colours[(int) vertex - 1] != Colouring.NONE) {
          broken.add("repeat", () -> "Vertex " + vertex + " is listed more than once.");
        } else {
          colours[(int) vertex - 1] = number(words, line[index]);
        }
      }
    }
    List<String> remarks = new ArrayList<>();
    LongSummaryStatistics range = Arrays.stream(colours).summaryStatistics();
    if (range.getMin() == 0 && range.getMax() < allowed) {
      Arrays.setAll(colours, vertex -> colours[vertex] + 1);
      remarks.add(source.path() + " counts its colours from 0, so 1 was added to each.");
    }
    Colouring colouring = new Colouring(graph, allowed, colours);
    Verdict own = colouring.check();
    List<String> faults =
        Stream.concat(broken.sentences().stream(), own.brokenRules().stream()).toList();
    return new SolutionFile(colouring, new Verdict(own.value(), faults, remarks));
  }

  /** The indices of each line's words, without titles and without the marks of DIMACS. */
  private static List<int[]> linesOfNumbers(Words words) {
    List<int[]> lines = new ArrayList<>();
    for (int word = 0; words.has(word); word += words.restOfLine(word)) {
      String first = words.text(word);
      int start = first.equals("l") ? word + 1 : word;
      int end = word + words.restOfLine(word);
      boolean isTitle = word == 0 && start == word && Character.isLetter(first.charAt(0));
      if (!isTitle && !first.equals("c") && !first.equals("s") && start < end) {
        lines.add(IntStream.range(start, end).toArray());
      }
    }
    return lines;
  }

  private static long number(Words words, int index) {
    return words
        .whole(index)
        .orElseThrow(
            () ->
                words.fault(
                    index, SafeText.quoted(words.text(index)) + " is not a whole number. " + CURE));
  }
}
