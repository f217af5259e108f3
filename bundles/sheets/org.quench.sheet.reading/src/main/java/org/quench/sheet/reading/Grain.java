package org.quench.sheet.reading;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.api.component.InputException;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Matrix;
import org.quench.table.Row;
import org.quench.table.Texts;

/** What a part's row says of how it may lie. */
enum Grain {
  UNSAID(""),
  FREE("any, both, either, free, no grain, none, n/a, egal"),
  /** It must not be turned from how it is listed. */
  LISTED("fixed, locked, keep, grain"),
  LENGTH("length, l, long, lengthwise, lengthways, along, with, längs, länge, longueur"),
  /** Across its length. */
  ACROSS("across, cross, crosswise, short, quer, travers"),
  WIDTH("width, w, widthwise, breite, b, largeur"),
  HEIGHT("height, höhe, hauteur"),
  HORIZONTAL("horizontal, waagerecht"),
  VERTICAL("vertical, v, vertikal, senkrecht"),
  /** Horizontal, or the height. */
  UNCLEAR("h");

  private static final Map<String, Grain> BY_WORD =
      Stream.of(values())
          .flatMap(
              grain ->
                  Stream.of(grain.words.split(","))
                      .filter(word -> !word.isEmpty())
                      .map(word -> Map.entry(Texts.letters(word), grain)))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private final String words;

  Grain(String words) {
    this.words = words;
  }

  /** From the columns {@code grain} and {@code rotate}, whose yes mean opposite things. */
  static Grain of(Row row) {
    Grain grain = Faults.inCell(row, Roles.PARTS.grain, () -> of(row.cell(Roles.PARTS.grain)));
    Optional<Boolean> rotate = Flags.read(row, Roles.PARTS.rotate);
    boolean isFixed = grain != UNSAID && grain != FREE;
    if (isFixed && rotate.orElse(false)) {
      throw new InputException(
          "its grain %s says that it must not be turned, but rotate %s says that it may. Correct one of them."
              .formatted(
                  row.cell(Roles.PARTS.grain).quoted(), row.cell(Roles.PARTS.rotate).quoted()));
    }
    return isFixed || rotate.isEmpty() ? grain : rotate.get() ? FREE : LISTED;
  }

  private static Grain of(Cell cell) {
    if (cell.isEmpty() || Matrix.isDash(cell)) {
      return UNSAID;
    }
    Grain named = BY_WORD.get(Texts.letters(cell.text()));
    return named != null
        ? named
        : Flags.of(cell)
            .map(hasGrain -> hasGrain ? LISTED : FREE)
            .orElseThrow(
                () ->
                    new InputException(
                        "grain "
                            + cell.quoted()
                            + " is not understood. Write yes or no, or the side that it runs along, such as length or width."));
  }

  /**
   * Whether it runs along the first of a part's two sides. Empty if it names no side for certain.
   */
  Optional<Boolean> isAlongFirst(Sides sides, Size size) {
    boolean isLengthFirst =
        sides.isByLength() || Size.rough(size.first()) >= Size.rough(size.second());
    return switch (this) {
      case LENGTH -> Optional.of(isLengthFirst);
      case ACROSS -> Optional.of(!isLengthFirst);
      case WIDTH ->
          sides.areTitled() ? position(sides, Roles.PARTS.width) : Optional.of(!isLengthFirst);
      case HEIGHT, VERTICAL -> position(sides, Roles.PARTS.height);
      case HORIZONTAL -> position(sides, Roles.PARTS.height).map(isFirst -> !isFirst);
      case UNSAID, FREE, LISTED, UNCLEAR -> Optional.empty();
    };
  }

  private static Optional<Boolean> position(Sides sides, Column role) {
    return sides.columns().contains(role)
        ? Optional.of(sides.columns().get(0) == role)
        : Optional.empty();
  }
}
