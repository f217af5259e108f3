package org.quench.sheet.reading;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quench.table.Length;

/** The measures of one row, in the order of their roles or as one cell has them. */
record Size(Length first, Length second, Optional<Length> thickness) {
  private static final Pattern TIMES = Pattern.compile("(?iu)\\s*(?:[x×х*]|\\bby\\b)\\s*");

  /** A thickness is at most this share of a side. */
  static final double THIN = 0.25;

  /**
   * Reads 600x400, or 600 x 400 x 18 mm with a thickness at either end. Empty if it is neither.
   *
   * @param lengths reads one of them
   */
  static Optional<Size> parse(String text, Function<String, Optional<Length>> lengths) {
    String[] words = TIMES.split(text, -1);
    List<Length> read =
        Stream.of(words)
            .flatMap(word -> lengths.apply(word).stream())
            .filter(length -> length.amount().signum() > 0)
            .toList();
    if (read.size() != words.length || read.size() < 2 || read.size() > 3) {
      return Optional.empty();
    }
    List<Length> all =
        read.stream().map(length -> length.orIn(read.get(read.size() - 1).unit())).toList();
    if (all.size() == 2) {
      return Optional.of(new Size(all.get(0), all.get(1), Optional.empty()));
    }
    int thin = rough(all.get(2)) <= rough(all.get(0)) ? 2 : 0;
    Length first = all.get(thin == 0 ? 1 : 0);
    Length second = all.get(thin == 0 ? 2 : 1);
    double thickness = rough(all.get(thin));
    return thickness <= Math.min(rough(first), rough(second))
            && thickness <= THIN * Math.max(rough(first), rough(second))
        ? Optional.of(new Size(first, second, Optional.of(all.get(thin))))
        : Optional.empty();
  }

  /** For comparing: in millimetres if it has a unit. */
  static double rough(Length length) {
    return length.in(Length.Unit.MILLIMETRE, RoundingMode.HALF_UP).doubleValue();
  }

  Stream<Length> sides() {
    return Stream.of(first, second);
  }

  Size swapped() {
    return new Size(second, first, thickness);
  }
}
