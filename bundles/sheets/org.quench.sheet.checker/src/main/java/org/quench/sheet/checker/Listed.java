package org.quench.sheet.checker;

import java.math.BigDecimal;
import java.util.List;
import org.quench.sheet.model.Piece;

/**
 * A piece as a plan's file lists it, before its names are looked up.
 *
 * @param where what a message calls its row
 * @param number of its part from 1, or 0 if the file does not say
 * @param material empty if the file does not say
 */
record Listed(
    String where,
    String sheet,
    String stock,
    String material,
    String part,
    long number,
    List<BigDecimal> box) {
  /** The titles of {@link #box}. */
  static final List<String> BOX = List.of("x", "y", "width", "height");

  Piece of(int index) {
    return new Piece(index, box.get(0), box.get(1), box.get(2), box.get(3));
  }
}
