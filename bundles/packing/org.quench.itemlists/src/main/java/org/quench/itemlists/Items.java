package org.quench.itemlists;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.Fingerprint;
import org.quench.api.problem.Reading;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.table.Length;

/**
 * Items in the order of their file, and a capacity. Users count them from 1, and the code from 0.
 * Readers add to it, and then nobody does.
 */
public final class Items {
  public static final int MOST = 2_000_000;

  /** A cut that takes more of a bar than one in so many is likely in another unit. */
  private static final int FEWEST_CUTS_TO_A_BAR = 20;

  private final String name;
  private final BigDecimal capacity;
  private final String weightWord;
  private final Account account;
  private final Amounts weights;
  private final Amounts profits = new Amounts("profit");
  private final List<String> names = new ArrayList<>();
  private final ItemMaterials materials = new ItemMaterials();
  private BigDecimal kerf = BigDecimal.ZERO;
  private Optional<Length.Unit> unit = Optional.empty();

  /**
   * An instance without items.
   *
   * @param weightWord what messages call an item's weight
   * @param account in which its reader tells how the file was understood
   */
  public Items(String name, BigDecimal capacity, String weightWord, Account account) {
    this.account = account;
    this.name = name;
    this.capacity = capacity;
    this.weightWord = weightWord;
    weights = new Amounts(weightWord);
  }

  /**
   * Adds copies of an item.
   *
   * @param itemName empty if it has none
   * @param profit empty for an item that must be packed, and so must fit
   * @throws InputException with the value and a cure; the caller adds the place
   */
  public void add(String itemName, BigDecimal weight, Optional<BigDecimal> profit, long copies) {
    if (copies > MOST - count()) {
      throw new InputException("there are more than 2,000,000 items, which is the limit.");
    }
    if (profit.isEmpty() && copies > 0 && weight.compareTo(capacity) > 0) {
      throw InputException.of(
          Finding.of(
              "%s %s is more than the capacity %s, so the item fits no bin. Remove it, or raise --capacity."
                  .formatted(weightWord, Amounts.text(weight), Amounts.text(capacity)),
              new Cure("capacity", Amounts.text(weight))));
    }
    profit.ifPresent(amount -> profits.add(amount, (int) copies));
    weights.add(weight, (int) copies);
    names.addAll(Collections.nCopies((int) copies, itemName));
  }

  /**
   * Makes each cut between two items take this much. It follows the last item.
   *
   * @throws InputException if the sizes with their cuts are past the limit
   */
  public void cutWith(Length width, Place file) {
    kerf =
        Amounts.plain(unit.map(own -> width.in(own, RoundingMode.CEILING)).orElse(width.amount()));
    if (kerf.signum() == 0) {
      return;
    }
    try {
      weights.makeRoomFor(kerf, count());
    } catch (InputException pastTheLimit) {
      throw InputException.of(
          Finding.at(
              file,
              "with --kerf %s, the total passes 2^53 steps of the finest decimal, which is the limit. Round to fewer digits."
                  .formatted(Amounts.text(kerf)),
              new Cure("kerf", "")));
    }
    account.assume("kerf", Amounts.text(kerf) + " between two items, and nothing at a bar's end");
    width
        .unit()
        .filter(given -> unit.isEmpty())
        .ifPresent(given -> account.assume("unit", given.symbol() + ", as --kerf says"));
    if (kerf.multiply(BigDecimal.valueOf(FEWEST_CUTS_TO_A_BAR)).compareTo(capacity) > 0) {
      account.doubt(
          file,
          "each cut takes %s of a bar of %s. Is it in another unit? Give --kerf in that of the sizes."
              .formatted(Amounts.text(kerf), Amounts.text(capacity)),
          new Cure("kerf", ""));
    }
  }

  /** Notes the unit of the sizes, so that a kerf in another one can be converted. */
  void measureIn(String word) {
    unit = Length.Unit.named(word);
  }

  /** The width of a cut. The ticks of the {@link #weights} are fine enough for it. */
  public BigDecimal kerf() {
    return kerf;
  }

  public ItemMaterials materials() {
    return materials;
  }

  /** That of the instance. */
  public String name() {
    return name;
  }

  public Reading reading() {
    return account.reading();
  }

  public BigDecimal capacity() {
    return capacity;
  }

  public int count() {
    return weights.count();
  }

  public Amounts weights() {
    return weights;
  }

  public Amounts profits() {
    return profits;
  }

  public boolean hasNames() {
    return names.stream().anyMatch(each -> !each.isEmpty());
  }

  /** Empty if it has none. */
  public String nameOf(int item) {
    return names.get(item);
  }

  /** For a message, such as {@code 3 ("tent")}. */
  public String shown(int item) {
    return item + 1 + (nameOf(item).isEmpty() ? "" : " (" + SafeText.quoted(nameOf(item)) + ")");
  }

  public String summary() {
    return Quantities.format(count(), "item")
        + (materials.areNamed() ? " of " + Quantities.format(materials.count(), "material") : "")
        + ", capacity "
        + Amounts.text(capacity)
        + (kerf.signum() > 0 ? ", kerf " + Amounts.text(kerf) : "");
  }

  public String fingerprint() {
    Fingerprint hash = new Fingerprint().add(Amounts.text(capacity));
    weights.addTo(hash);
    profits.addTo(hash);
    materials.addTo(hash);
    if (kerf.signum() > 0) {
      hash.add("kerf " + Amounts.text(kerf));
    }
    return hash.finish();
  }
}
