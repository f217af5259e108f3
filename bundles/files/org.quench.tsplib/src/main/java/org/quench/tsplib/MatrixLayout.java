package org.quench.tsplib;

import java.util.Locale;
import java.util.stream.Stream;
import org.quench.io.Quantities;

/**
 * Which cells of the matrix a file lists. Down the columns of one triangle is along the rows of the
 * other.
 */
public enum MatrixLayout {
  FULL_MATRIX(true, true, true),
  UPPER_ROW(false, false, true),
  LOWER_ROW(true, false, false),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_DIAG_ROW(true, true, false),
  UPPER_COL(true, false, false),
  LOWER_COL(false, false, true),
  UPPER_DIAG_COL(true, true, false),
  LOWER_DIAG_COL(false, true, true);

  public static final String KEYWORD = "EDGE_WEIGHT_FORMAT";

  /** Takes the distances as they are read. */
  public interface ICells {
    void set(int from, int to, double distance);
  }

  private final boolean left;
  private final boolean diagonal;
  private final boolean right;

  MatrixLayout(boolean left, boolean diagonal, boolean right) {
    this.left = left;
    this.diagonal = diagonal;
    this.right = right;
  }

  public static MatrixLayout of(Outline outline) {
    if (outline.word(KEYWORD).isEmpty()) {
      throw outline.lacks(KEYWORD, "Add a line such as EDGE_WEIGHT_FORMAT: FULL_MATRIX.");
    }
    return valueOf(outline.among(Stream.of(values()).map(Enum::name).toList(), KEYWORD));
  }

  /** Gives each cell off the diagonal, from a section that has passed {@link #requireCount}. */
  public void read(Section section, int cities, ICells distances) {
    for (int row = 0; row < cities; row++) {
      int end = right ? cities : diagonal ? row + 1 : row;
      for (int column = left ? 0 : diagonal ? row : row + 1;
          column < end && section.hasNext();
          column++) {
        double weight = section.next();
        if (column != row) {
          distances.set(row, column, distance(weight, section));
          if (this != FULL_MATRIX) {
            distances.set(column, row, weight);
          }
        }
      }
    }
  }

  private long cells(long cities) {
    return ((left ? 1 : 0) + (right ? 1 : 0)) * cities * (cities - 1) / 2 + (diagonal ? cities : 0);
  }

  public void requireCount(Section section, int cities) {
    Section again = section.rest();
    long count = 0;
    for (; section.hasNext(); count++) {
      section.skip();
    }
    if (count != cells(cities)) {
      // A word that is no number is the likelier cause.
      while (again.hasNext()) {
        again.next();
      }
      throw section.fault(
          String.format(
              Locale.ROOT,
              "%s ends after %s, but %s with DIMENSION %d needs %,d. Check both, and that the file is whole.",
              section.name(),
              Quantities.format(count, "number"),
              this,
              cities,
              cells(cities)));
    }
  }

  private static double distance(double weight, Section section) {
    if (weight < 0) {
      throw section.fault(
          "the distance "
              + section.quotedWord()
              + " is negative. Add the same amount to every distance.");
    }
    return weight;
  }
}
