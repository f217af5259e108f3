package org.quench.points;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quench.table.Cell;

/**
 * Two coordinates in one cell, in the order in which they are written: {@code 48.1, 11.5}, {@code
 * 48°06'N 11°30'E}, {@code (3; 4)} or {@code POINT (11.5 48.1)}.
 *
 * @param isGeometry whether it is a map program's point, whose longitude comes first
 */
record Pair(Cell first, Cell second, boolean isGeometry) {
  private static final int LONGEST = 120;
  private static final String PART = "[-+\u2212]?\\d[\\d.°º'′’\"″”e+ -]*?[NSEW]?";
  private static final String WITH_COMMA = "[-+\u2212]?\\d+(?:,\\d+)?(?: ?°)?(?: ?[NSEW])?";
  private static final Pattern GEOMETRY =
      Pattern.compile("(?i)(?:SRID=\\d+;)?POINT ?Z? ?\\( ?(\\S+) +([^ )]+)(?: \\S+?)? ?\\)");
  private static final Pattern BRACKETS = Pattern.compile("^(?:[(\\[]|geo:) ?| ?[)\\]]$");
  private static final List<Pattern> FORMS =
      Stream.of(
              "(%1$s) ?[,;/|] ?(%1$s)",
              "(%2$s)(?: ?[;/|] ?|,? )(%2$s)",
              "(\\d[^NSEW]*[NSEW]) *(\\d[^NSEW]*[NSEW])",
              "(\\S+) +(\\S+)")
          .map(form -> Pattern.compile(form.formatted(PART, WITH_COMMA)))
          .toList();
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?\\d{1,15}([.,]\\d+)?([eE][-+]?\\d\\d?)?");

  static Optional<Pair> of(Cell cell) {
    if (cell.kind() != Cell.Kind.TEXT || cell.text().length() > LONGEST) {
      return Optional.empty();
    }
    Matcher point = GEOMETRY.matcher(cell.text());
    if (point.matches()) {
      return of(point, true);
    }
    String text = BRACKETS.matcher(cell.text()).replaceAll("");
    return FORMS.stream()
        .map(form -> form.matcher(text))
        .filter(Matcher::matches)
        .flatMap(parts -> of(parts, false).stream())
        .findFirst();
  }

  private static Optional<Pair> of(Matcher parts, boolean isGeometry) {
    Pair pair = new Pair(Cell.of(parts.group(1)), Cell.of(parts.group(2)), isGeometry);
    return Stream.of(pair.first, pair.second)
            .allMatch(part -> isNumber(part) || Degrees.isOne(part))
        ? Optional.of(pair)
        : Optional.empty();
  }

  static boolean isNumber(Cell part) {
    return NUMBER.matcher(part.text()).matches();
  }

  static double number(Cell part) {
    return Double.parseDouble(part.text().replace(',', '.'));
  }

  /** Whether it can be nothing else, as 12,5 and "1, 2" can. */
  boolean isTelling() {
    return isGeometry
        || Stream.of(first, second).allMatch(part -> part.text().matches(".*[.,°º].*"));
  }

  Pair exchanged() {
    return new Pair(second, first, isGeometry);
  }

  /** Whether it can be a latitude and then a longitude. */
  boolean isOnGlobe() {
    return Degrees.isOne(first, "NS", 90) && Degrees.isOne(second, "EW", 180);
  }
}
