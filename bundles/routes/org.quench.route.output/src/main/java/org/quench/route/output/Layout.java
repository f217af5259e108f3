package org.quench.route.output;

import static org.quench.map.Svg.HEADING;
import static org.quench.map.Svg.MARGIN;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.map.Projection;
import org.quench.route.output.Sketch.Ground;
import org.quench.route.output.Sketch.Line;
import org.quench.route.output.Sketch.Mark;

/** Where on the picture the places of a sketch lie. Those without coordinates are passed over. */
final class Layout {
  static final int WIDTH = 700;
  static final int TOP = HEADING + MARGIN;
  private static final int MOST_HEIGHT = 560;
  private static final int TALLEST_ROW = 48;
  private static final int MOST_HEIGHT_OF_ROWS = 1100;

  record Dot(Mark mark, double x, double y) {
    double distanceTo(Dot other) {
      return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }
  }

  final List<List<Dot>> routes = new ArrayList<>();
  final List<Dot> others = new ArrayList<>();
  final double height;

  /** From one route's line to the next, where there are no coordinates. Otherwise 0. */
  final double rowHeight;

  Layout(Sketch sketch) {
    int rows = Math.max(1, sketch.routes().size());
    if (sketch.ground() == Ground.LINE) {
      rowHeight = Math.min(TALLEST_ROW, (double) MOST_HEIGHT_OF_ROWS / rows);
      height = rowHeight * (rows - 1);
      layOutRows(sketch);
    } else {
      rowHeight = 0;
      height = project(sketch);
    }
  }

  /** Half of the width is shared out evenly, so that no two stops meet. */
  private void layOutRows(Sketch sketch) {
    double longest =
        sketch.marks().stream().filter(Mark::isPlaced).mapToDouble(Mark::x).max().orElse(0);
    int mostLegs =
        Math.max(
            1,
            sketch.routes().stream().mapToInt(route -> route.marks().size() - 1).max().orElse(1));
    for (Line route : sketch.routes()) {
      List<Dot> dots = new ArrayList<>();
      for (Mark mark : placed(route.marks())) {
        double even = (double) dots.size() / mostLegs;
        double share = (even + (longest > 0 ? mark.x() / longest : even)) / 2;
        dots.add(new Dot(mark, MARGIN + WIDTH * share, TOP + rowHeight * routes.size()));
      }
      routes.add(dots);
    }
  }

  private double project(Sketch sketch) {
    List<Mark> marks = placed(sketch.marks());
    if (marks.isEmpty()) {
      sketch.routes().forEach(route -> routes.add(List.of()));
      return 0;
    }
    Projection map =
        new Projection(
            marks.stream().mapToDouble(Mark::x).toArray(),
            marks.stream().mapToDouble(Mark::y).toArray(),
            sketch.ground() == Ground.GLOBE,
            WIDTH,
            MOST_HEIGHT);
    List<Dot> dots =
        IntStream.range(0, marks.size())
            .mapToObj(index -> new Dot(marks.get(index), MARGIN + map.x[index], TOP + map.y[index]))
            .toList();
    int next = 0;
    for (Line route : sketch.routes()) {
      int end = next + placed(route.marks()).size();
      routes.add(dots.subList(next, end));
      next = end;
    }
    others.addAll(dots.subList(next, dots.size()));
    return map.height;
  }

  private static List<Mark> placed(List<Mark> marks) {
    return marks.stream().filter(Mark::isPlaced).toList();
  }

  Stream<Dot> dots() {
    return Stream.concat(routes.stream().flatMap(List::stream), others.stream());
  }
}
