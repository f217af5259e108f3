package org.quench.sheet.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.sheet.model.Board;
import org.quench.sheet.model.Notation;
import org.quench.sheet.model.Order;

/**
 * A plan in a log, which can be drawn without its instance. After its heading, equal sheets have a
 * line {@code COUNT of WIDTH HEIGHT GRAIN STOCK}, and each of their pieces a line {@code NUMBER at
 * X Y WIDTH HEIGHT fixed|free NAME}. The grain is x, y or none.
 */
public final class PlanText {
  private static final String HEADING = "sheets cut with a kerf of ";
  private static final String LENGTH = " (-?\\d{1,60}(?:\\.\\d{1,60})?)";
  private static final Pattern RULES =
      Pattern.compile(HEADING.strip() + LENGTH + " ?(\\w*), written with a (point|comma|fraction)");
  private static final Pattern SHEET =
      Pattern.compile("([1-9]\\d{0,5}) of" + LENGTH.repeat(2) + " (none|x|y) ?(.*)");
  private static final Pattern PIECE =
      Pattern.compile("([1-9]\\d{0,8}) at" + LENGTH.repeat(4) + " (fixed|free) ?(.*)");
  private static final List<String> GRAINS = List.of("none", "x", "y");

  private PlanText() {}

  public static String of(Order order, List<Board> boards) {
    Notation notation = order.notation();
    List<String> lines = new ArrayList<>();
    lines.add(
        HEADING
            + (lengths(order.saw().kerf()) + " " + notation.unit()).strip()
            + ", written with a "
            + notation.style().name().toLowerCase(Locale.ROOT));
    for (Diagram diagram : Diagram.of(order, boards)) {
      lines.add(
          diagram.count()
              + " of "
              + lengths(diagram.sheet().width(), diagram.sheet().height())
              + " "
              + GRAINS.get(diagram.grain() + 1)
              + " "
              + diagram.stock());
      for (Diagram.Tile tile : diagram.tiles()) {
        Area area = tile.area();
        lines.add(
            tile.part()
                + 1
                + " at "
                + lengths(area.x(), area.y(), area.width(), area.height())
                + (tile.isFixed() ? " fixed " : " free ")
                + tile.name());
      }
    }
    return lines.stream()
        .map(line -> SafeText.line(line).strip())
        .collect(Collectors.joining("\n"));
  }

  private static String lengths(BigDecimal... lengths) {
    return Stream.of(lengths).map(Notation.PLAIN::number).collect(Collectors.joining(" "));
  }

  /**
   * Its picture. Empty if the text is another problem's.
   *
   * @throws InputException if it is damaged
   */
  public static Optional<String> draw(String title, String logged) {
    if (!logged.startsWith(HEADING)) {
      return Optional.empty();
    }
    List<String> lines = logged.strip().lines().toList();
    Matcher rules = RULES.matcher(lines.get(0));
    require(rules.matches() && !rules.group(1).startsWith("-"), lines.get(0));
    List<Diagram> diagrams = new ArrayList<>();
    int next = 1;
    for (String line : lines.subList(1, lines.size())) {
      Matcher sheet = SHEET.matcher(line);
      Matcher piece = PIECE.matcher(line);
      if (sheet.matches()) {
        diagrams.add(
            new Diagram(
                next,
                Integer.parseInt(sheet.group(1)),
                sheet.group(5),
                area("0", "0", sheet.group(2), sheet.group(3), line),
                GRAINS.indexOf(sheet.group(4)) - 1,
                new ArrayList<>()));
        next += Integer.parseInt(sheet.group(1));
      } else {
        require(piece.matches() && !diagrams.isEmpty(), line);
        diagrams
            .get(diagrams.size() - 1)
            .tiles()
            .add(
                new Diagram.Tile(
                    Integer.parseInt(piece.group(1)) - 1,
                    piece.group(7),
                    area(piece.group(2), piece.group(3), piece.group(4), piece.group(5), line),
                    piece.group(6).equals("fixed")));
      }
    }
    diagrams.forEach(
        diagram ->
            require(
                !diagram.tiles().isEmpty()
                    && diagram.tiles().stream()
                        .allMatch(tile -> isWithin(tile.area(), diagram.sheet())),
                diagram.numbers()));
    Notation notation =
        new Notation(
            rules.group(2), Notation.Style.valueOf(rules.group(3).toUpperCase(Locale.ROOT)));
    return Optional.of(Overview.of(title, diagrams, notation, new BigDecimal(rules.group(1))));
  }

  private static boolean isWithin(Area area, Area sheet) {
    return IntStream.of(0, 1)
        .allMatch(
            axis ->
                area.start(axis).signum() >= 0 && area.end(axis).compareTo(sheet.end(axis)) <= 0);
  }

  private static Area area(String x, String y, String width, String height, String line) {
    Area area =
        new Area(
            new BigDecimal(x), new BigDecimal(y), new BigDecimal(width), new BigDecimal(height));
    require(area.width().signum() > 0 && area.height().signum() > 0, line);
    return area;
  }

  private static void require(boolean isSound, String what) {
    if (!isSound) {
      throw new InputException(
          SafeText.quoted(what) + " is damaged in this plan for cutting sheets.");
    }
  }
}
