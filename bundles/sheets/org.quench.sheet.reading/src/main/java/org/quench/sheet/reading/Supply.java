package org.quench.sheet.reading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.io.Account;
import org.quench.io.SafeText;
import org.quench.sheet.model.Notation;
import org.quench.sheet.model.Stock;
import org.quench.table.Cell;
import org.quench.table.Faults;
import org.quench.table.Length;
import org.quench.table.Matrix;
import org.quench.table.Mistakes;
import org.quench.table.Row;
import org.quench.table.Texts;

/** The sheets that there are: a table's rows, or the one size of {@code --sheet-size}. */
final class Supply {
  private static final Roles ROLES = Roles.STOCK;
  private static final Pattern CURRENCY =
      Pattern.compile("(?i)\\p{Sc}|(?<!\\p{L})(eur|usd|gbp|chf|kr|zł|kč)(?!\\p{L})\\.?|[.,]-$");
  private static final Pattern PER_METRE = Pattern.compile(".*(m2|qm|sqm|squaremet(er|re))");
  private static final Pattern PER_FOOT = Pattern.compile(".*(sqft|ft2|squarefoot)");

  final Optional<Listing> listing;

  private final List<Size> sizes;

  Supply(Listing listing) {
    this.listing = Optional.of(listing);
    sizes = listing.entries.stream().map(Listing.Entry::size).toList();
  }

  Supply(String size) {
    listing = Optional.empty();
    sizes =
        List.of(
            Size.parse(size.strip(), Length::parse)
                .orElseThrow(
                    () ->
                        InputException.of(
                            Finding.of(
                                "--sheet-size "
                                    + SafeText.quoted(size)
                                    + " is no size. Write it as 2800x2070, 280x207cm or 96x48in.",
                                new Cure("sheet-size", "")))));
  }

  List<Size> sizes() {
    return sizes;
  }

  /** Whether the first side of the largest sheet is its longer one. */
  boolean isLongerFirst() {
    Size largest =
        Collections.max(
            sizes,
            Comparator.comparingDouble(
                size -> Size.rough(size.first()) * Size.rough(size.second())));
    return Size.rough(largest.first()) >= Size.rough(largest.second());
  }

  /** Of each row. Without a column for them, names may be those of the parts' materials. */
  List<Materials.Substance> substances(Listing parts) {
    if (listing.isEmpty()) {
      return List.of(new Materials.Substance("", sizes.get(0).thickness()));
    }
    Listing stock = listing.get();
    Set<String> needed =
        parts.entries.stream()
            .map(entry -> Texts.folded(entry.row().text(Roles.PARTS.material)))
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet());
    boolean isByName =
        !stock.table.has(ROLES.material)
            && !stock.table.isSettled(ROLES.material)
            && stock.entries.stream()
                .anyMatch(entry -> needed.contains(Texts.folded(entry.row().text(ROLES.name))));
    return stock.entries.stream()
        .map(
            entry ->
                new Materials.Substance(
                    isByName ? entry.row().text(ROLES.name) : Materials.nameIn(entry.row(), ROLES),
                    entry.size().thickness()))
        .toList();
  }

  /**
   * The kinds of sheet. A row that serves only some of the materials is one for each.
   *
   * @param isSwapped whether a sheet's second side lies along the parts' first
   */
  List<Stock> kinds(
      List<Materials.Substance> substances,
      Materials materials,
      Units units,
      boolean isSwapped,
      Mistakes mistakes) {
    List<Stock> kinds = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int index = 0; index < sizes.size(); index++) {
      Size size = isSwapped ? sizes.get(index).swapped() : sizes.get(index);
      BigDecimal width = units.ofSheet(size.first());
      BigDecimal height = units.ofSheet(size.second());
      String name = "";
      int count = Stock.UNLIMITED;
      Optional<BigDecimal> price = Optional.empty();
      List<Integer> served = materials.servedBy(substances.get(index));
      if (listing.isPresent()) {
        Listing.Entry entry = listing.get().entries.get(index);
        name = entry.row().text(ROLES.name);
        count = entry.count().orElse(Stock.UNLIMITED);
        price =
            hasPrice(entry)
                ? mistakes.value(entry.row(), () -> price(entry.row(), width, height, units))
                : price;
        if (served.size() > 1 && count != Stock.UNLIMITED && count > 0) {
          mistakes.add(
              listing.get().table,
              entry.row().number(),
              "these sheets are counted, but could be of %s or of %s. Say which, in a column \"material\" or \"thickness\"."
                  .formatted(
                      SafeText.quoted(materials.names().get(served.get(0))),
                      SafeText.quoted(materials.names().get(served.get(1)))));
        }
      }
      boolean isAny = served.size() > 1 && served.size() == materials.count();
      for (int material :
          isAny
              ? List.of(Stock.ANY)
              : served.isEmpty() ? List.of(materials.spare(substances.get(index))) : served) {
        String usual =
            name.isEmpty()
                ? Notation.PLAIN.number(width) + "x" + Notation.PLAIN.number(height)
                : name;
        kinds.add(new Stock(free(usual, taken), width, height, count, price, material));
      }
    }
    return kinds;
  }

  private static String free(String usual, Set<String> taken) {
    String name = usual;
    for (int copy = 2; !taken.add(Texts.folded(name)); copy++) {
      name = usual + " (" + copy + ")";
    }
    return name;
  }

  private static boolean hasPrice(Listing.Entry entry) {
    return !entry.row().cell(ROLES.cost).isEmpty() && !Matrix.isDash(entry.row().cell(ROLES.cost));
  }

  private BigDecimal price(Row row, BigDecimal width, BigDecimal height, Units units) {
    return Faults.inCell(
        row,
        ROLES.cost,
        () -> {
          Cell cell = row.filled(ROLES.cost);
          Cell bare =
              cell.kind() == Cell.Kind.TEXT
                  ? Cell.of(CURRENCY.matcher(cell.text()).replaceAll(""))
                  : cell;
          BigDecimal price =
              listing
                  .orElseThrow()
                  .cells
                  .numbers
                  .parse(bare, ROLES.cost.name())
                  .filter(number -> number.signum() >= 0)
                  .orElseThrow(
                      () ->
                          new InputException(
                              "cost "
                                  + cell.quoted()
                                  + " is no price of a sheet. Write a number from 0, such as 45.90."));
          Optional<Length.Unit> square = square();
          if (square.isEmpty()) {
            return Notation.plain(price);
          }
          double area =
              units
                  .area(width, height, square.get())
                  .orElseThrow(
                      () ->
                          new InputException(
                              "the price is by area, but the sizes have no unit. Put it into their titles, as in \"width (mm)\"."));
          return Notation.plain(
              price.multiply(BigDecimal.valueOf(area)).setScale(2, RoundingMode.HALF_UP));
        });
  }

  /** The unit whose square the prices are for, if they are not for a sheet. */
  private Optional<Length.Unit> square() {
    String title =
        listing
            .filter(stock -> stock.table.has(ROLES.cost))
            .map(stock -> Texts.letters(stock.titleOf(ROLES.cost)))
            .orElse("");
    return PER_METRE.matcher(title).matches()
        ? Optional.of(Length.Unit.METRE)
        : PER_FOOT.matcher(title).matches() ? Optional.of(Length.Unit.FOOT) : Optional.empty();
  }

  void tell(List<Materials.Substance> substances, Materials materials, Account account) {
    if (listing.isEmpty()) {
      return;
    }
    Listing stock = listing.get();
    square()
        .ifPresent(
            unit ->
                account.assume(
                    "prices",
                    "by the square "
                        + unit.symbol()
                        + ", and rounded to two decimals for a sheet"));
    boolean isNamed = substances.stream().anyMatch(substance -> !substance.name().isEmpty());
    boolean hasPrices = stock.entries.stream().anyMatch(Supply::hasPrice);
    stock.entries.stream()
        .filter(entry -> hasPrices && !hasPrice(entry))
        .findFirst()
        .ifPresent(
            entry ->
                account.doubt(
                    stock.place(entry, ROLES.cost),
                    "it has no cost, so its area counts as one, beside the prices of the other rows. Write its price, or 0 for an offcut that is paid for."));
    IntStream.range(0, sizes.size())
        .filter(
            index ->
                isNamed
                    && substances.get(index).name().isEmpty()
                    && materials.servedBy(substances.get(index)).isEmpty())
        .findFirst()
        .ifPresent(
            index ->
                account.doubt(
                    stock.place(stock.entries.get(index), ROLES.material),
                    "it names no material as the other rows do, so no part goes on it. Fill it in."));
    if (!stock.table.has(ROLES.material)
        && !stock.table.isSettled(ROLES.material)
        && !isNamed
        && substances.stream().anyMatch(substance -> materials.servedBy(substance).size() > 1)) {
      Cure none = ROLES.cure(ROLES.material, "");
      account.doubt(
          stock.table.place(stock.table.headerRow()),
          "the parts are of several materials, but the stock names none, so each of its sheets is taken to come in all. Add a column \"material\", or confirm this with %s."
              .formatted(none),
          none);
    }
  }
}
