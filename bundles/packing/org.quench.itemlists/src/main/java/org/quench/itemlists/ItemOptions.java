package org.quench.itemlists;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quench.api.component.Cure;
import org.quench.api.component.Declaration;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Parameter;
import org.quench.api.component.TextParameter;
import org.quench.api.problem.ISource;
import org.quench.table.Length;
import org.quench.table.TableOptions;

/** The options of a problem that reads items. */
public final class ItemOptions {
  private final TextParameter capacity =
      TextParameter.of(
          "capacity",
          "AMOUNT",
          "What a bin or the knapsack holds, in place of what the file says. For places, what a vehicle carries.");
  private final TextParameter kerf =
      TextParameter.of("kerf", "LENGTH", "The width of a cut, such as 3.2 or 1/8. Default: 0.");
  private final TableOptions table = new TableOptions("weight=Masse");
  private boolean isCut;

  /** Declares the columns that {@code --column} can name. Items without profits may be cut. */
  public ItemOptions offeringColumns(boolean withProfit) {
    table.offering(ItemColumns.of(withProfit, List.of()).all());
    isCut = !withProfit;
    return this;
  }

  public Declaration declare(String name, String help) {
    List<Parameter> all = new ArrayList<>(List.of(capacity));
    all.addAll(table.parameters());
    if (isCut) {
      all.add(kerf);
    }
    return new Declaration(name, help, all, Optional.empty());
  }

  /** Empty if the user gave none. */
  public Optional<BigDecimal> capacity() {
    try {
      return capacity.get().map(text -> checked(capacityOf(text.strip())));
    } catch (InputException wrong) {
      throw InputException.of(
          Finding.of(String.valueOf(wrong.getMessage()), new Cure("capacity", "")));
    }
  }

  /** It may be a fraction. Its unit is that of the items. */
  private static BigDecimal capacityOf(String text) {
    return Length.parse(text)
        .filter(length -> length.isFraction() && length.unit().isEmpty())
        .map(Length::amount)
        .orElseGet(() -> Amounts.parse(text, "--capacity"));
  }

  /** The width of a cut, which is 0 if the user gave none. */
  public Length kerf() {
    try {
      String text = kerf.get().orElse("0").strip();
      Length width =
          Length.parse(text)
              .orElseGet(() -> new Length(Amounts.parse(text, "--kerf"), Optional.empty(), false));
      if (width.amount().signum() < 0) {
        throw new InputException(
            "--kerf " + Amounts.text(width.amount()) + " is negative. Give a width of 0 or more.");
      }
      return width;
    } catch (InputException wrong) {
      throw InputException.of(Finding.of(String.valueOf(wrong.getMessage()), new Cure("kerf", "")));
    }
  }

  boolean hasKerf() {
    return kerf.get().isPresent();
  }

  boolean hasCapacity() {
    return capacity.get().isPresent();
  }

  static BigDecimal checked(BigDecimal capacity) {
    if (capacity.signum() < 0) {
      throw new InputException(
          "the capacity " + Amounts.text(capacity) + " is negative. Give one of 0 or more.");
    }
    return capacity;
  }

  /** The file in the code page that the user named. */
  public ISource decoded(ISource source) {
    return table.decoded(source);
  }

  TableOptions table() {
    return table;
  }
}
