package org.quench.sheet.reading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Place;
import org.quench.io.Account;
import org.quench.sheet.model.Notation;
import org.quench.table.Length;

/** The one unit into which all lengths go: that of the parts, or else that of the stock. */
final class Units {
  /** In millimetres. No blade is so wide. */
  private static final int WIDEST_KERF = 12;

  private final Optional<Length.Unit> unit;
  private final Account account;
  private final Notation notation;

  Units(Listing parts, List<Size> stock, Optional<Length> kerf, Account account) {
    this.account = account;
    List<Length> ofParts = parts.entries.stream().flatMap(entry -> entry.size().sides()).toList();
    List<Length> ofStock = stock.stream().flatMap(Size::sides).toList();
    boolean hasFractions =
        Stream.of(ofParts, ofStock, kerf.stream().toList())
            .flatMap(List::stream)
            .anyMatch(Length::isFraction);
    Optional<Length.Unit> inches = Optional.of(Length.Unit.INCH);
    unit =
        common(ofParts)
            .or(() -> ofParts.stream().anyMatch(Length::isFraction) ? inches : Optional.empty())
            .or(() -> common(ofStock))
            .or(() -> hasFractions ? inches : kerf.flatMap(Length::unit));
    // A workbook stores a fraction as a decimal.
    boolean showsFractions = hasFractions || !parts.table.sheet().name().isEmpty();
    notation =
        new Notation(
            unit.map(Length.Unit::symbol).orElse(""),
            showsFractions && unit.equals(inches)
                ? Notation.Style.FRACTION
                : parts.cells.hasComma() ? Notation.Style.COMMA : Notation.Style.POINT);
    if (unit.isPresent()) {
      boolean hasBare =
          Stream.concat(ofParts.stream(), ofStock.stream())
              .anyMatch(length -> length.unit().isEmpty());
      account.assume("unit", notation.unit() + (hasBare ? ", also where none is written" : ""));
    }
  }

  /** Any length is an exact number of millimetres. */
  private static Optional<Length.Unit> common(List<Length> lengths) {
    Set<Length.Unit> units =
        lengths.stream()
            .flatMap(length -> length.unit().stream())
            .map(each -> each == Length.Unit.FOOT ? Length.Unit.INCH : each)
            .collect(Collectors.toSet());
    return units.size() > 1 ? Optional.of(Length.Unit.MILLIMETRE) : units.stream().findFirst();
  }

  Notation notation() {
    return notation;
  }

  BigDecimal ofPart(Length length) {
    return convert(length, RoundingMode.CEILING);
  }

  BigDecimal ofSheet(Length length) {
    return convert(length, RoundingMode.FLOOR);
  }

  BigDecimal ofKerf(Length kerf, Place place) {
    if (kerf.unit().isEmpty()
        && unit.filter(each -> each != Length.Unit.MILLIMETRE).isPresent()
        && Size.rough(kerf.orIn(unit)) > WIDEST_KERF) {
      Cure cure = new Cure("kerf", kerf.amount().toPlainString() + "mm");
      account.doubt(
          place,
          "--kerf counts in the unit of the parts, and a cut of %s is wider than any blade. Write its unit, as in %s."
              .formatted(notation.length(kerf.amount()), cure),
          cure);
    }
    return convert(kerf, RoundingMode.CEILING);
  }

  /** The area of a sheet in square metres or feet. Empty if lengths have no unit. */
  Optional<Double> area(BigDecimal width, BigDecimal height, Length.Unit square) {
    double side =
        Size.rough(new Length(BigDecimal.ONE, unit, false))
            / Size.rough(new Length(BigDecimal.ONE, Optional.of(square), false));
    return unit.map(known -> width.doubleValue() * side * height.doubleValue() * side);
  }

  private BigDecimal convert(Length length, RoundingMode rounding) {
    if (unit.isEmpty() || length.unit().orElse(unit.get()) == unit.get()) {
      return Notation.plain(length.amount());
    }
    BigDecimal amount = length.in(unit.get(), rounding);
    boolean isExact =
        length
                .in(unit.get(), RoundingMode.FLOOR)
                .compareTo(length.in(unit.get(), RoundingMode.CEILING))
            == 0;
    account.assume(
        "unit",
        length.unit().get().symbol()
            + " are converted"
            + (isExact ? "" : " to the next 1/64 on the safe side"));
    return Notation.plain(amount);
  }
}
