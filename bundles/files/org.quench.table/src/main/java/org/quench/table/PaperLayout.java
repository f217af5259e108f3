package org.quench.table;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.quench.io.SafeText;

/**
 * Fits a list to the width of one landscape page. Long texts wrap, and the columns that would still
 * make the print too small stay off the paper. Widths are in digits of 10 pt Arial.
 */
final class PaperLayout {
  /** Shrunk to a page of A4 or Letter, this prints at 9 pt or more. */
  private static final int PAGE = 145;

  private static final double BOLD = 1.1;
  private static final double PADDING = 1;
  private static final int LONGEST_WORD = 20;
  private static final int MOST_LINES = 5;
  private static final int ROOMY = 24;
  private static final double LINE_POINTS = 12.5;
  private static final double TALLEST_ROW = 400;
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");
  private static final LocalDateTime ON_THE_MINUTE = LocalDateTime.MIN;
  private static final LocalDateTime WITH_SECONDS = LocalDateTime.MAX;

  /** A first column that only repeats the heading is left out. */
  final int first;

  /** The first column that is not printed any more. */
  final int end;

  private final int[] widths;

  /** For each column, the lines that its texts take. Most texts come again and again. */
  private final List<Map<String, Integer>> linesOfTexts = new ArrayList<>();

  PaperLayout(String heading, List<String> titles, List<List<Object>> rows) {
    int count = titles.size();
    first =
        rows.stream()
                .map(row -> row.get(0).toString())
                .allMatch(text -> text.isEmpty() || text.equals(heading))
            ? 1
            : 0;
    int[] wanted = new int[count];
    int[] wantedByCells = new int[count];
    widths = new int[count];
    for (int column = 0; column < count; column++) {
      double least = BOLD * leastWidth(titles.get(column));
      double title = Math.min(ROOMY, BOLD * textWidth(titles.get(column)));
      double whole = 0;
      Set<Object> measured = new HashSet<>();
      for (List<Object> row : rows) {
        Object value = row.get(column);
        if (measured.add(value instanceof LocalDateTime moment ? asWideAs(moment) : value)) {
          double width = textWidth(shown(value));
          whole = Math.max(whole, width);
          least = Math.max(least, value instanceof String text ? leastWidth(text) : width);
        }
      }
      linesOfTexts.add(new HashMap<>());
      widths[column] = (int) Math.ceil(least + PADDING);
      wanted[column] = (int) Math.ceil(Math.max(title, whole) + PADDING);
      wantedByCells[column] = (int) Math.ceil(whole + PADDING);
    }
    int fitting = first + 1;
    while (fitting < count && sum(first, fitting + 1) <= PAGE) {
      fitting++;
    }
    end = fitting;
    // A title wraps once, and a cell in every row.
    widen(wantedByCells);
    widen(wanted);
    for (int column = end; column < count; column++) {
      widths[column] = Math.max(widths[column], Math.min(4 * ROOMY, wanted[column]));
    }
  }

  /** Gives what is left of the page to the columns that wrap the most. */
  private void widen(int[] wanted) {
    for (int left = PAGE - sum(first, end); left > 0; left--) {
      int tightest = -1;
      for (int column = first; column < end; column++) {
        if (widths[column] < wanted[column]
            && (tightest < 0
                || (long) wanted[column] * widths[tightest]
                    > (long) wanted[tightest] * widths[column])) {
          tightest = column;
        }
      }
      if (tightest < 0) {
        return;
      }
      widths[tightest]++;
    }
  }

  int width(int column) {
    return widths[column];
  }

  /** In points. LibreOffice does not fit a row to its wrapped text when it opens a file. */
  double height(List<?> row) {
    int most = 1;
    for (int column = first; column < end; column++) {
      if (row.get(column) instanceof String text) {
        Integer lines = linesOfTexts.get(column).get(text);
        if (lines == null) {
          lines = lines(text, widths[column] - PADDING);
          linesOfTexts.get(column).put(text, lines);
        }
        most = Math.max(most, lines);
      }
    }
    return points(most);
  }

  /** With a line for the filters' buttons. */
  double heightOfTitles(List<String> titles) {
    int most = 1;
    for (int column = first; column < end; column++) {
      most = Math.max(most, lines(titles.get(column), (widths[column] - PADDING) / BOLD));
    }
    return points(most + 1);
  }

  private static double points(int lines) {
    return Math.min(TALLEST_ROW, lines * LINE_POINTS + 3);
  }

  private static int lines(String text, double room) {
    if (textWidth(text) <= room && SafeText.line(text).equals(text)) {
      return 1;
    }
    int lines = 0;
    for (String paragraph : LINE_BREAK.split(text)) {
      double used = room + 1;
      for (String word : paragraph.split(" ", -1)) {
        double width = textWidth(word);
        used += textWidth(" ") + width;
        if (used > room + 1e-6) {
          int taken = Math.max(1, (int) Math.ceil(width / room - 1e-6));
          lines += taken;
          used = width - (taken - 1) * room;
        }
      }
    }
    return lines;
  }

  private int sum(int from, int to) {
    return Arrays.stream(widths, from, to).sum();
  }

  private static double leastWidth(String text) {
    double word = 0;
    double reached = 0;
    for (char letter : text.toCharArray()) {
      reached = letter <= ' ' ? 0 : reached + letterWidth(letter);
      word = Math.max(word, reached);
    }
    return Math.max(Math.min(LONGEST_WORD, word), Math.min(ROOMY, textWidth(text) / MOST_LINES));
  }

  /** Dates differ in their width only by whether they have seconds. */
  private static LocalDateTime asWideAs(LocalDateTime moment) {
    return moment.getSecond() == 0 ? ON_THE_MINUTE : WITH_SECONDS;
  }

  /** A text that is as wide as the cell's. */
  private static String shown(Object value) {
    if (value instanceof LocalDateTime moment) {
      return "Wed 28 May 20:00" + (moment.getSecond() == 0 ? "" : ":00");
    } else if (value instanceof Number number && Xlsx.isEndless(number)) {
      return number.longValue() + ".00";
    }
    return value.toString();
  }

  private static double textWidth(String text) {
    double width = 0;
    for (char letter : text.toCharArray()) {
      width += letterWidth(letter);
    }
    return width;
  }

  private static double letterWidth(char letter) {
    if (letter >= 0x2e80) {
      return 2;
    } else if (letter >= '0' && letter <= '9') {
      return 1;
    } else if ("mwMW@%".indexOf(letter) >= 0) {
      return 1.6;
    } else if (" fijlrtI.,:;'!/()-".indexOf(letter) >= 0) {
      return 0.55;
    }
    return Character.isUpperCase(letter) ? 1.3 : 1;
  }
}
