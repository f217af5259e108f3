package org.quench.problem.jobshop.internal.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.quench.api.component.InputException;
import org.quench.api.problem.ISource;

/** The rows of a schedule file, however a spreadsheet or an editor saved it. */
final class CsvTable {
  enum Column {
    JOB,
    OPERATION,
    MACHINE,
    START,
    END;

    String title() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A row that is not blank, with its number as a spreadsheet shows it. */
  record Row(int number, CSVRecord cells, int[] places) {
    String get(Column column) {
      int place = places[column.ordinal()];
      return place < cells.size() ? cells.get(place).strip() : "";
    }
  }

  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\h]*\n");
  private static final String SEPARATORS = ",;\t|";
  private static final int ROWS_ABOVE_HEADER = 50;

  private final Path file;
  private final String text;
  private final String separators;

  CsvTable(ISource source) {
    file = source.path();
    Matcher declared = SEPARATOR_LINE.matcher(source.text());
    boolean isDeclared = declared.lookingAt();
    text = isDeclared ? source.text().substring(declared.end()) : source.text();
    separators = (isDeclared ? declared.group(1).replace("\"", "") : "") + SEPARATORS;
  }

  void forEachRow(Consumer<Row> action) {
    Header header = findHeader();
    int number = header.line() + 1;
    try (CSVParser parser = parse(text.substring(header.end()), header.separator())) {
      for (CSVRecord cells : parser) {
        if (!Arrays.stream(cells.values()).allMatch(String::isBlank)) {
          action.accept(new Row(number, cells, header.places()));
        }
        number++;
      }
    } catch (IOException | UncheckedIOException broken) {
      throw new InputException(
          "%s, row %s: a cell's quotation marks do not match. Close or remove them."
              .formatted(file, number),
          broken);
    }
  }

  private record Header(int line, int end, char separator, int[] places) {
    List<String> missing() {
      return Stream.of(Column.values())
          .filter(column -> places[column.ordinal()] < 0)
          .map(Column::title)
          .toList();
    }
  }

  private Header findHeader() {
    List<Header> candidates = new ArrayList<>();
    int end = 0;
    int number = 0;
    for (String line : text.lines().limit(ROWS_ABOVE_HEADER).toList()) {
      end = Math.min(text.length(), end + line.length() + 1);
      number++;
      for (char separator : separators.toCharArray()) {
        candidates.add(new Header(number, end, separator, places(line, separator)));
      }
    }
    Optional<Header> best =
        candidates.stream()
            .min(Comparator.comparingInt(header -> header.missing().size()))
            .filter(header -> header.missing().size() < Column.values().length);
    String cure = " A schedule has the header job,operation,machine,start,end.";
    Header header = best.orElseThrow(() -> new InputException(file + " has no header." + cure));
    if (!header.missing().isEmpty()) {
      throw new InputException(
          "%s, row %s: no column is called %s.%s"
              .formatted(file, header.line(), String.join(" or ", header.missing()), cure));
    }
    return header;
  }

  private static int[] places(String line, char separator) {
    List<String> titles;
    try (CSVParser parser = parse(line, separator)) {
      titles =
          parser.stream()
              .flatMap(CSVRecord::stream)
              .map(title -> title.strip().toLowerCase(Locale.ROOT))
              .toList();
    } catch (IOException | UncheckedIOException notTheHeader) {
      titles = List.of();
    }
    return Stream.of(Column.values()).map(Column::title).mapToInt(titles::indexOf).toArray();
  }

  private static CSVParser parse(String content, char separator) throws IOException {
    return CSVParser.parse(
        content,
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get());
  }
}
