package org.quench.route.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quench.io.Quantities;
import org.quench.io.SafeText;

/**
 * All that a picture needs of a plan. It is also what a log stores: a first line, and then one for
 * each route and each of its places, with tabs between the fields.
 *
 * @param cost as the user reads it
 * @param others the stops left out, and the depots that no route uses
 */
record Sketch(Ground ground, String cost, List<Line> routes, List<Mark> others) {
  private static final Pattern HEAD =
      Pattern.compile("routes on a (plane|globe|line), cost ([0-9.]{1,40})");
  private static final Pattern ROUTE = Pattern.compile("route\t([^\t]*)\t([^\t]+)");
  private static final String COORDINATE = "\t(\\?|-?\\d{1,18}(?:\\.\\d+)?)";
  private static final Pattern MARK =
      Pattern.compile(
          "(depot|stop|idle|left_out)" + COORDINATE + COORDINATE + "\t([^\t]*)(?:\t([^\t]*))?");
  private static final MathContext DIGITS = new MathContext(12);

  /** What x and y mean. */
  enum Ground {
    PLANE,
    /** Longitude and latitude. */
    GLOBE,
    /** For places without coordinates: x is the distance from the route's start. */
    LINE
  }

  enum Part {
    DEPOT,
    STOP,
    /** A depot that no route uses. */
    IDLE,
    LEFT_OUT
  }

  /**
   * A place. Its coordinates are NaN if it has none.
   *
   * @param note when it is served, or why it is not. It may be empty
   */
  record Mark(Part part, double x, double y, String name, String note) {
    boolean isPlaced() {
      return !Double.isNaN(x) && !Double.isNaN(y);
    }

    boolean isDepot() {
      return part == Part.DEPOT || part == Part.IDLE;
    }
  }

  /** A route, with its depots. */
  record Line(String label, String distance, List<Mark> marks) {
    long stops() {
      return marks.stream().filter(mark -> mark.part == Part.STOP).count();
    }

    String summary() {
      return Quantities.format(stops(), "stop") + ", " + distance;
    }
  }

  long stops() {
    return routes.stream().mapToLong(Line::stops).sum();
  }

  List<Mark> leftOut() {
    return others.stream().filter(mark -> mark.part == Part.LEFT_OUT).toList();
  }

  /** Those of the routes in their order, and then the others. */
  List<Mark> marks() {
    return Stream.concat(routes.stream().flatMap(route -> route.marks.stream()), others.stream())
        .toList();
  }

  /** Empty if the text is not that of {@link #toLogText}. */
  static Optional<Sketch> parse(String logged) {
    Iterator<String> lines = logged.strip().lines().iterator();
    Matcher head = HEAD.matcher(lines.hasNext() ? lines.next() : "");
    if (!head.matches()) {
      return Optional.empty();
    }
    Sketch read =
        new Sketch(
            Ground.valueOf(upper(head.group(1))),
            head.group(2),
            new ArrayList<>(),
            new ArrayList<>());
    while (lines.hasNext()) {
      if (!read.take(lines.next())) {
        return Optional.empty();
      }
    }
    return Optional.of(read);
  }

  private boolean take(String line) {
    Matcher fields = MARK.matcher(line);
    if (!fields.matches()) {
      return fields.usePattern(ROUTE).matches()
          && routes.add(new Line(fields.group(1), fields.group(2), new ArrayList<>()));
    }
    Part part = Part.valueOf(upper(fields.group(1)));
    Mark mark =
        new Mark(
            part,
            number(fields.group(2)),
            number(fields.group(3)),
            fields.group(4),
            fields.start(5) < 0 ? "" : fields.group(5));
    if (part == Part.IDLE || part == Part.LEFT_OUT) {
      return others.add(mark);
    }
    return !routes.isEmpty() && routes.get(routes.size() - 1).marks.add(mark);
  }

  String toLogText() {
    StringBuilder text = new StringBuilder("routes on a " + lower(ground) + ", cost " + cost);
    for (Line route : routes) {
      text.append("\nroute\t")
          .append(SafeText.line(route.label))
          .append('\t')
          .append(SafeText.line(route.distance));
      route.marks.forEach(mark -> write(mark, text));
    }
    others.forEach(mark -> write(mark, text));
    return text.toString();
  }

  private static void write(Mark mark, StringBuilder text) {
    text.append('\n')
        .append(
            String.join(
                "\t", lower(mark.part), digits(mark.x), digits(mark.y), SafeText.line(mark.name)));
    if (!mark.note.isEmpty()) {
      text.append('\t').append(SafeText.line(mark.note));
    }
  }

  private static String digits(double value) {
    return Double.isNaN(value)
        ? "?"
        : BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }

  private static double number(String digits) {
    return digits.equals("?") ? Double.NaN : Double.parseDouble(digits);
  }

  private static String upper(String word) {
    return word.toUpperCase(Locale.ROOT);
  }

  private static String lower(Enum<?> word) {
    return word.name().toLowerCase(Locale.ROOT);
  }
}
