package org.quench.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quench.api.component.ChoiceParameter;
import org.quench.api.component.Cure;
import org.quench.api.component.InputException;
import org.quench.api.component.Parameter;
import org.quench.api.component.Place;
import org.quench.api.component.TextParameter;
import org.quench.api.problem.ISource;
import org.quench.io.Account;
import org.quench.io.SafeText;

/** The options of a problem that reads one table. */
public final class TableOptions {
  private final TextParameter column;
  private final ChoiceParameter<Numbers.Mark> decimal = Numbers.option();
  private final TextParameter encoding = CodePage.option();
  private final TextParameter sheet =
      TextParameter.of("sheet", "NAME", "The sheet to read, where several of a workbook would do.");

  /** Takes an example of {@code --column}, such as {@code weight=Masse}. */
  public TableOptions(String example) {
    column =
        TextParameter.repeated(
            "column",
            "NAME=TITLE",
            "Which title a table's column has, such as "
                + example
                + ". With ignore=TITLE, a column is meant to be unused.");
  }

  /** Declares the columns that {@code --column} can name, for a front end to offer. */
  public TableOptions offering(List<Column> columns) {
    column.suggesting(columns.stream().map(each -> each.cure("").value()).toList());
    return this;
  }

  /** Each sheet, whichever the user named. */
  public List<Sheet> allSheetsOf(ISource source) {
    return Sheet.allOf(decoded(source));
  }

  public List<Parameter> parameters() {
    return List.of(column, decimal, encoding, sheet);
  }

  public List<String> columns() {
    return column.all();
  }

  public Numbers.Mark decimal() {
    return decimal.get();
  }

  /** The file in the code page that the user named. */
  public ISource decoded(ISource source) {
    return CodePage.apply(source, encoding.get());
  }

  /**
   * The file's sheets, or the one that the user named.
   *
   * @param member the SHEET of {@code FILE:SHEET}
   */
  public List<Sheet> sheetsOf(ISource source, Optional<String> member) {
    List<Sheet> sheets = Sheet.allOf(decoded(source));
    Optional<String> wanted = member.or(sheet::get);
    if (wanted.isEmpty()) {
      return sheets;
    }
    String name = SafeText.quoted(wanted.get());
    Place file = Place.of(source.path());
    if (!Sheet.isWorkbook(source)) {
      throw Faults.about(file, "holds a single instance, and no sheet " + name + ". Leave it out.");
    }
    String key = Texts.folded(wanted.get().strip());
    for (Sheet each : sheets) {
      if (Texts.folded(each.name().strip()).equals(key)) {
        return List.of(each);
      }
    }
    throw Faults.about(
        file,
        "has no sheet %s. Name one of %s with --sheet."
            .formatted(
                name,
                String.join(", ", sheets.stream().map(Sheet::name).map(SafeText::quoted).toList())),
        cures(sheets.stream()));
  }

  /** The same for {@code recognise}, which leaves it to the reading to refuse a wrong option. */
  public List<Sheet> sheetsToRecognise(ISource source) {
    try {
      return sheetsOf(source, Optional.empty());
    } catch (InputException wrongOption) {
      return Sheet.allOf(source);
    }
  }

  /** Doubts the choice of a sheet where others would do as well. */
  public static void doubtSheet(
      Sheet taken, List<Sheet> sheets, Predicate<Sheet> wouldDo, Account account) {
    List<Sheet> others =
        sheets.stream()
            .filter(each -> each != taken && !each.isHidden() && wouldDo.test(each))
            .toList();
    if (!others.isEmpty()) {
      account.doubt(
          taken.place(),
          "only this sheet is read, but %s would do as well. Name the one that you mean with --sheet."
              .formatted(
                  String.join(
                      " and ", others.stream().map(Sheet::name).map(SafeText::quoted).toList())),
          cures(Stream.concat(Stream.of(taken), others.stream())));
    }
  }

  private static Cure[] cures(Stream<Sheet> sheets) {
    return sheets.map(each -> new Cure("sheet", each.name())).toArray(Cure[]::new);
  }
}
