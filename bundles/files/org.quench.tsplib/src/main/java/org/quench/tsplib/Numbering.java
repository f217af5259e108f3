package org.quench.tsplib;

import java.util.function.ToDoubleFunction;
import org.quench.io.Quantities;

/**
 * The things that a section has a line for: the number of one, from 1, and then its values. Lines
 * may be in any order.
 *
 * @param one such as "city"
 * @param many such as "cities"
 * @param keyword the one that states the count
 */
public record Numbering(String one, String many, String keyword, int count) {
  /**
   * The values of the first thing, then those of the second, and so on; and the line of each thing.
   */
  public record Rows(double[] values, int[] lines) {}

  /**
   * Reads a section.
   *
   * @param meaning of the values on a line, such as "2 coordinates"
   * @param value reads the next value, and throws if it is wrong
   */
  public Rows read(Section section, int width, String meaning, ToDoubleFunction<Section> value) {
    requireLines(section.rest(), width, meaning);
    Rows rows = new Rows(new double[count * width], new int[count]);
    while (section.hasNext()) {
      int index = index(section);
      if (rows.lines[index] > 0) {
        throw section.fault(
            "%s %s is already on line %s. Give each %1$s a number of its own."
                .formatted(one, index + 1, rows.lines[index]));
      }
      rows.lines[index] = section.line();
      for (int column = 0; column < width && section.hasNext(); column++) {
        rows.values[index * width + column] = value.applyAsDouble(section);
      }
    }
    return rows;
  }

  /** Reads the number of a thing, and counts it from 0. */
  public int index(Section section) {
    double number = section.next();
    if (number < 1 || number > count || number != Math.rint(number)) {
      throw section.fault(
          "%s is no %s's number. Number the %s from 1 to %s."
              .formatted(section.quotedWord(), one, many, count));
    }
    return (int) number - 1;
  }

  private void requireLines(Section section, int width, String meaning) {
    int lines = 0;
    for (; section.hasNext(); lines++) {
      Section line = section.rest();
      int words = 0;
      for (; section.hasNextInLine(); words++) {
        section.skip();
      }
      if (words != 1 + width) {
        while (line.hasNextInLine()) {
          line.next();
        }
        throw section.fault(
            "it has %s, but needs %s: the %s's number and its %s."
                .formatted(Quantities.format(words, "number"), 1 + width, one, meaning));
      }
    }
    if (lines != count) {
      throw section.fault(
          "%s ends after %s, but %s is %s. Correct it, and check that the file is whole."
              .formatted(section.name(), Quantities.format(lines, "line"), keyword, count));
    }
  }
}
