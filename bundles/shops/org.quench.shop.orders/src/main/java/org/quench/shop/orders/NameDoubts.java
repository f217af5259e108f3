package org.quench.shop.orders;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.quench.io.Likeness;
import org.quench.io.SafeText;
import org.quench.table.Column;
import org.quench.table.Table;

/** Doubts names that were merged, and names that were not but nearly match. */
public record NameDoubts(Table table, Doubts doubts) {
  /** LaserB is another laser. */
  private static final Pattern LETTERED = Pattern.compile(".*\\p{Ll}\\p{Lu}");

  /**
   * Looks at the names of one column.
   *
   * @param areWords whether a slip of one letter is suspect
   */
  public void check(Register register, Column column, boolean areWords) {
    Likeness<Register.Name> earlier = new Likeness<>(Register.Name::label, areWords);
    List<Register.Name> byUse = new ArrayList<>(register.names());
    byUse.sort(
        Comparator.comparingInt(Register.Name::uses)
            .reversed()
            .thenComparingInt(Register.Name::firstRow));
    for (Register.Name name : byUse) {
      checkSpellings(name, column);
      String label = name.label();
      earlier
          .respelt(label)
          .or(() -> earlier.mistyped(label).filter(other -> isLikelySlip(name, other)))
          .ifPresent(other -> raiseNear(name, other, column));
      earlier.add(name);
    }
  }

  /** Paint and Print are both words. A slip is rare, drops a letter, or only shuffles them. */
  private static boolean isLikelySlip(Register.Name name, Register.Name other) {
    if (Likeness.differOnlyInTrades(Hint.wordsOf(name.label()), Hint.wordsOf(other.label()))) {
      return false;
    }
    if (LETTERED.matcher(name.label()).matches() != LETTERED.matcher(other.label()).matches()) {
      return false;
    }
    int length = name.label().length();
    return length > 3 && Likeness.haveSameLetters(name.label(), other.label())
        || length > 4 && length != other.label().length()
        || name.uses() == 1 && other.uses() > 1;
  }

  private void raiseNear(Register.Name name, Register.Name other, Column column) {
    doubts.raise(
        Question.NAMES,
        table.place(name.firstRow(), column),
        "%s %s is nearly %s of row %s, but is planned as another %1$s. If they are the same, spell them alike."
            .formatted(
                column.name(),
                SafeText.quoted(name.label()),
                SafeText.quoted(other.label()),
                other.firstRow()));
  }

  public void checkSpellings(Register.Name name, Column column) {
    List<Register.Spelling> all = name.spellings();
    Register.Spelling first = all.get(0);
    all.stream()
        .skip(1)
        .filter(other -> !spaced(other.text).equals(spaced(first.text)))
        .findFirst()
        .ifPresent(
            other ->
                doubts.raise(
                    Question.NAMES,
                    table.place(other.row, column),
                    "%s %s is taken for the same as %s of row %s. Spell them alike, or rename one if they are two."
                        .formatted(
                            column.name(),
                            SafeText.quoted(other.text),
                            SafeText.quoted(first.text),
                            first.row)));
  }

  private static String spaced(String text) {
    return text.replaceAll("\\s+", " ");
  }
}
