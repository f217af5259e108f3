package org.quench.sheet.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quench.api.component.ChoiceParameter;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Parameter;
import org.quench.api.component.TextParameter;
import org.quench.api.problem.ISource;
import org.quench.io.SafeText;
import org.quench.table.Length;
import org.quench.table.Numbers;
import org.quench.table.TableOptions;

/** The options of {@code cutting}. */
public final class CuttingOptions {
  private enum Cuts {
    AUTO,
    GUILLOTINE,
    FREE
  }

  private enum Rotate {
    AUTO,
    YES,
    NO
  }

  final TextParameter stock =
      TextParameter.file(
          "stock",
          "The table of the sheets that there are. Default: NAME.stock.csv, or the workbook's sheet \"stock\".");
  final TextParameter sheetSize =
      TextParameter.of(
          "sheet-size",
          "SIZE",
          "The size of all sheets, such as 2800x2070, in place of a table of stock.");
  final TableOptions table = new TableOptions("length=Länge").offering(Roles.ofBothTables());
  private final TextParameter kerf =
      TextParameter.of("kerf", "LENGTH", "The width of a cut, such as 3.2 or 1/8. Default: 0.");
  private final ChoiceParameter<Cuts> cuts =
      ChoiceParameter.of(
          "cuts",
          Cuts.AUTO,
          "Whether each cut runs from edge to edge of its piece: guillotine for a table, and free for a .2bp file.");
  private final ChoiceParameter<Rotate> rotate =
      ChoiceParameter.of(
          "rotate",
          Rotate.AUTO,
          "Whether parts that do not say may be turned: yes for a table, and no for a .2bp file.");

  public List<Parameter> parameters() {
    List<Parameter> all = new ArrayList<>(List.of(stock, sheetSize, kerf, cuts, rotate));
    all.addAll(table.parameters());
    return all;
  }

  /** The file in the code page that the user named. */
  public ISource decoded(ISource source) {
    return table.decoded(source);
  }

  public Numbers.Mark decimal() {
    return table.decimal();
  }

  boolean isGuillotine(boolean byDefault) {
    return cuts.get() == Cuts.AUTO ? byDefault : cuts.get() == Cuts.GUILLOTINE;
  }

  /** Empty if the user did not say. */
  Optional<Boolean> rotate() {
    return rotate.get() == Rotate.AUTO ? Optional.empty() : Optional.of(rotate.get() == Rotate.YES);
  }

  /** Empty if the user gave none. */
  Optional<Length> kerf() {
    return kerf.get()
        .map(
            text ->
                Length.parse(text.strip())
                    .orElseThrow(
                        () ->
                            InputException.of(
                                Finding.of(
                                    "--kerf "
                                        + SafeText.quoted(text)
                                        + " is no width of a cut. Write it as 3, 3.2mm or 1/8.",
                                    new Cure("kerf", "")))));
  }
}
