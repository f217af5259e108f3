package org.quench.sheet.reading;

import java.util.List;
import java.util.Optional;
import org.quench.api.component.Cure;
import org.quench.io.Account;
import org.quench.table.Column;

/** Which side of a sheet lies along which side of a part, where the two are titled differently. */
final class Alignment {
  private final Listing parts;
  private final Supply supply;
  private final boolean isStockByLength;

  Alignment(Listing parts, Supply supply) {
    this.parts = parts;
    this.supply = supply;
    isStockByLength = supply.listing.filter(stock -> stock.sides.isByLength()).isPresent();
  }

  /** A part's length lies along the sheet's longer side, and a width along a width. */
  boolean isStockSwapped() {
    return parts.sides.isByLength()
        ? !isStockByLength && !supply.isLongerFirst()
        : parts.sides.areTitled() && isStockByLength;
  }

  boolean isByLength() {
    return parts.sides.isByLength() || !parts.sides.areTitled() && isStockByLength;
  }

  /** Whether the sheets' grain, which follows their length, runs along the parts' first side. */
  boolean isGrainAlongFirst() {
    return (isStockByLength || supply.isLongerFirst()) != isStockSwapped();
  }

  /**
   * For a list in which some parts must not be turned.
   *
   * @param restsOnTitles whether any of them does not name the side that its grain runs along
   */
  void tell(boolean restsOnTitles, Account account) {
    Sides sides = parts.sides;
    Optional<Listing> stock = supply.listing.filter(listing -> listing.sides.areTitled());
    int along = isStockSwapped() ? 1 : 0;
    String side =
        stock
            .map(listing -> listing.sides.word(along))
            .orElse(supply.isLongerFirst() == (along == 0) ? "longer side" : "shorter side");
    String rule = "a part's %s lies along the sheet's %s".formatted(sides.word(0), side);
    account.assume(
        "turning",
        restsOnTitles
            ? "unturned, " + rule
            : "a sheet's grain runs along its " + (isStockByLength ? "length" : "longer side"));
    if (!restsOnTitles
        || !sides.areTitled()
        || sides.isByLength() && (isStockByLength || isStockSwapped() || stock.isEmpty())) {
      return;
    }
    boolean areAlike =
        stock.filter(listing -> listing.sides.words().equals(sides.words())).isPresent();
    if (sides.isByLength()) {
      doubt(stock.orElseThrow(), rule, "Say which side of a sheet is its length", account);
    } else if (stock.isPresent()
        ? !areAlike
        : parts.table.has(Roles.PARTS.grain) && isGrainAlongFirst()) {
      doubt(parts, rule, "Say which side of a part follows the sheet's length", account);
    }
  }

  private static void doubt(Listing listing, String rule, String advice, Account account) {
    List<Column> sides = listing.sides.columns();
    Cure first = listing.roles.cure(listing.roles.length, listing.titleOf(sides.get(0)));
    Cure second = listing.roles.cure(listing.roles.length, listing.titleOf(sides.get(1)));
    account.doubt(
        listing.placeOfTitle(sides.get(0)),
        "some parts must not be turned, and it is taken that %s. %s, with %s or %s."
            .formatted(rule, advice, first, second),
        first,
        second);
  }
}
