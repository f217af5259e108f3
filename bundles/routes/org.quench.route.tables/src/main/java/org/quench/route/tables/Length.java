package org.quench.route.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quench.table.Texts;

/** A unit of distance. */
enum Length {
  KILOMETRE(1000, "km kms kilometre kilometres kilometer kilometers"),
  MILE(1609.344, "mi mile miles"),
  METRE(1, "m metre metres meter meters");

  private final double metres;
  private final List<String> words;

  Length(double metres, String words) {
    this.metres = metres;
    this.words = List.of(words.split(" "));
  }

  static Optional<Length> named(String word) {
    return Stream.of(values()).filter(unit -> unit.words.contains(Texts.letters(word))).findFirst();
  }

  /** The one that a title or a sheet's name has among its words. */
  static Optional<Length> in(String title) {
    return LoadKind.words(title).stream().flatMap(word -> named(word).stream()).findFirst();
  }

  String symbol() {
    return words.get(0);
  }

  /** So many of one unit in another. Where either is unknown, they are the same. */
  static double convert(double value, Optional<Length> from, Optional<Length> to) {
    return from.isEmpty() || to.isEmpty() || from.equals(to)
        ? value
        : value * from.get().metres / to.get().metres;
  }
}
