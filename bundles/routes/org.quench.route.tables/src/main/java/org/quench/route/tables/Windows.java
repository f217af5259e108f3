package org.quench.route.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quench.api.component.InputException;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Texts;
import org.quench.time.Dates;
import org.quench.time.Unit;

/** Reads the windows of one table, from two columns or from one. */
final class Windows {
  private static final Set<String> ALWAYS =
      Set.of("any", "anytime", "allday", "none", "na", "always", "ganztags", "24h", "247");
  private static final Pattern ONE_END =
      Pattern.compile("(?i)(?:(before|by|until|till|bis|<=?)|after|from|ab|>=?) ?(\\d.*)");
  private static final Pattern SEVERAL =
      Pattern.compile(
          "(?i).*\\d ?[-–—] ?\\d[\\d:. apm]*([,;/&+|\n]| and ) ?\\d[\\d:. apm]*[-–—] ?\\d[\\d:. apm]*");

  /** The first that fits counts, since a date has hyphens of its own. */
  private static final List<Pattern> RANGES =
      Stream.of(
              "(.+?)(?: ?[–—~] ?| (?:-|to|bis|until) )(.+)", "([^-]+)-([^-]+)", "(.+?:\\d\\d)-(.+)")
          .map(form -> Pattern.compile("(?is)" + form))
          .toList();

  private final Layout layout;
  private final Numbers numbers;
  private final Times times;
  private final Notes notes;
  private final Map<String, Optional<Unit>> units = new HashMap<>();

  /** Both tables have the same names for these columns. */
  Windows(Layout layout, Cells cells, Times times, Notes notes) {
    this.layout = layout;
    numbers = cells.numbers();
    this.times = times;
    this.notes = notes;
    times.dates.consult(layout.table(), List.of(Columns.OPEN, Columns.CLOSE));
  }

  Times.Source source(Row row, Column column) {
    return new Times.Source(
        row,
        column,
        column.name(),
        units.computeIfAbsent(
            column.name(),
            name ->
                Times.unitIn(
                    layout.title(column).replaceAll("(?i)hh?:mm(:ss)?|(?<=\\p{L}) hours$", ""))),
        numbers);
  }

  Window read(Row row) {
    Optional<Moment> open = end(row, Columns.OPEN);
    Optional<Moment> close = end(row, Columns.CLOSE);
    if (isOpen(row, Columns.WINDOW)) {
      return new Window(open, close, row.table().place(row.number(), Columns.CLOSE));
    }
    if (open.isPresent() || close.isPresent()) {
      notes.refuse(
          row, Columns.WINDOW, "it has a window, and an open or close too. Keep one of them.");
    }
    return notes.cell(row, Columns.WINDOW, () -> both(row)).orElse(Window.ALWAYS);
  }

  private static boolean isOpen(Row row, Column column) {
    return Cells.isBlank(row.cell(column))
        || !row.cell(column).isError()
            && !Numbers.isDigits(row.text(column))
            && !row.text(column).matches("[\\d.,:]+")
            && (Cells.isUnlimited(row.text(column))
                || column.equals(Columns.WINDOW)
                    && ALWAYS.contains(Texts.letters(row.text(column))));
  }

  private Optional<Moment> end(Row row, Column column) {
    return isOpen(row, column)
        ? Optional.empty()
        : notes.cell(row, column, () -> times.moment(row.filled(column), source(row, column)));
  }

  private Window both(Row row) {
    Cell cell = row.filled(Columns.WINDOW);
    Times.Source source = source(row, Columns.WINDOW);
    if (SEVERAL.matcher(cell.text()).matches()) {
      throw new InputException(
          "window " + cell.quoted() + " has several parts, but only one can be kept. Choose one.");
    }
    Matcher single = ONE_END.matcher(cell.text());
    if (single.matches()) {
      Optional<Moment> end = Optional.of(times.moment(Cell.of(single.group(2)), source));
      if (single.start(1) >= 0) {
        return new Window(Optional.empty(), end, source.place());
      }
      return new Window(end, Optional.empty(), source.place());
    }
    Matcher parts =
        RANGES.stream()
            .map(form -> form.matcher(cell.text().replaceAll("^\\[(.+), ?(.+)]$", "$1 - $2")))
            .filter(Matcher::matches)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "window " + cell.quoted() + " has no two ends. Write it as 08:00-12:00."));
    String first = parts.group(1).strip();
    String last = parts.group(2).strip();
    return new Window(
        Optional.of(times.moment(Cell.of(withHalfOfDay(first, last)), source)),
        Optional.of(times.moment(Cell.of(last), source)),
        source.place());
  }

  /** In "2-4 pm" and "8-12 Uhr", the first end is a time of day as well. In "9-5 pm" it is a.m. */
  private static String withHalfOfDay(String first, String last) {
    OptionalLong from = Dates.secondOfDay(first);
    OptionalLong to = Dates.secondOfDay(last);
    if (from.isEmpty() || to.isEmpty() || !first.matches("[\\d:]+") || last.matches("[\\d:]+")) {
      return first;
    }
    String clock = first.contains(":") ? first : first + ":00";
    OptionalLong later = Dates.secondOfDay(clock + " pm");
    return Texts.letters(last).endsWith("pm")
            && later.isPresent()
            && later.getAsLong() < to.getAsLong()
        ? clock + " pm"
        : clock;
  }
}
