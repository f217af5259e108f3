package org.quench.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;

/**
 * A column to look for. Titles match in any letter case and spacing, also with a unit ({@code size
 * (kg)}) or an ending such as {@code no.} or {@code id}.
 *
 * @param name what messages call it
 * @param wordings the titles that it goes by, the most telling first
 */
public record Column(String name, boolean required, List<String> wordings) {
  private static final String IGNORE = "ignore";

  /** Takes its other wordings as one text, with commas between them. */
  public static Column required(String name, String others) {
    return new Column(name, true, wordings(name, others));
  }

  public static Column optional(String name, String others) {
    return new Column(name, false, wordings(name, others));
  }

  /** The column that stands there, from 0, whatever its title. */
  public static Column at(int index, String name) {
    return new Column(name, false, List.of(Title.EXACTLY + Header.position(index)));
  }

  private static List<String> wordings(String name, String others) {
    return Stream.of((name + "," + others).split(",")).map(Texts::letters).toList();
  }

  /**
   * The columns in their order, after what the user said of them. Behind them comes one for each
   * title that is to be ignored, which no table {@linkplain Table#has has}.
   *
   * @param choices such as {@code job=Auftrag}, {@code job=#3} for the third column, {@code
   *     weight=} for a column that is not there, or {@code ignore=Notes}
   */
  public static List<Column> chosen(List<Column> columns, List<String> choices) {
    Map<String, Column> byName = new LinkedHashMap<>();
    columns.forEach(column -> byName.put(Texts.letters(column.name), column));
    for (String choice : choices) {
      String[] parts = choice.split("=", 2);
      String key = Texts.letters(parts[0]);
      String title = parts.length < 2 ? "" : parts[1].strip();
      Column column = byName.get(key);
      if (key.equals(IGNORE) && !title.isEmpty()) {
        String name = IGNORE + "=" + title;
        byName.put(name, new Column(name, false, exactly(title)));
      } else if (column == null || parts.length < 2) {
        throw notAllowed(choice, columns);
      } else if (title.isEmpty()) {
        byName.put(key, new Column(column.name, column.required, List.of()));
      } else {
        byName.put(key, new Column(column.name, true, exactly(title)));
      }
    }
    return List.copyOf(byName.values());
  }

  private static List<String> exactly(String title) {
    return List.of(Title.EXACTLY + Texts.folded(title), Texts.letters(title));
  }

  private static InputException notAllowed(String choice, List<Column> columns) {
    return InputException.of(
        Finding.of(
            "--column %s is not allowed. Write it as %s=TITLE, for one of %s, or as ignore=TITLE."
                .formatted(
                    SafeText.quoted(choice),
                    columns.get(0).name,
                    String.join(", ", columns.stream().map(Column::name).toList())),
            new Cure("column", "")));
  }

  /** The option that takes the column of this title for this one. An empty title says: none. */
  public Cure cure(String title) {
    return new Cure("column", name + "=" + title);
  }

  /** The option that says that the column of this title is meant to be unused. */
  public static Cure ignoring(String title) {
    return new Cure("column", IGNORE + "=" + title);
  }

  boolean isChosen() {
    return !wordings.isEmpty() && wordings.get(0).startsWith(Title.EXACTLY);
  }

  boolean isIgnored() {
    return name.startsWith(IGNORE + "=");
  }
}
