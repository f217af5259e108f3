package org.quench.sheet.reading;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;
import org.quench.table.Cell;
import org.quench.table.ColumnContent;
import org.quench.table.Matrix;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Row;

/** Turns the rows of a cut list into parts. */
final class PartRows {
  private static final Roles ROLES = Roles.PARTS;

  private final Listing listing;
  private final Alignment alignment;
  private final Optional<Boolean> byDefault;
  private final Account account;
  private final List<ColumnContent> edges;
  private final Map<Grain, Listing.Entry> firstOfGrain = new EnumMap<>(Grain.class);
  private boolean restsOnTitles;
  private boolean hasUnclearGrain;

  PartRows(Listing listing, Alignment alignment, Optional<Boolean> mayTurn, Account account) {
    this.listing = listing;
    this.alignment = alignment;
    byDefault = mayTurn;
    this.account = account;
    edges = listing.edges();
  }

  List<Part> read(Materials materials, Units units, Mistakes mistakes) {
    List<Part> parts = new ArrayList<>();
    long pieces = 0;
    for (Listing.Entry entry : listing.entries) {
      mistakes.attempt(entry.row(), () -> parts.add(part(entry, materials, units)));
      pieces += entry.count().orElse(1);
      if (pieces > Order.MOST_PIECES) {
        throw InputException.of(
            Finding.at(
                listing.place(entry, ROLES.count),
                "with this row there are more than "
                    + Quantities.format(Order.MOST_PIECES, "part")
                    + ", which is the limit. Split the list."));
      }
    }
    return parts;
  }

  private Part part(Listing.Entry entry, Materials materials, Units units) {
    Grain grain = Grain.of(entry.row());
    firstOfGrain.putIfAbsent(grain, entry);
    boolean mayTurn = grain == Grain.UNSAID ? byDefault.orElse(true) : grain == Grain.FREE;
    Optional<Boolean> isAlongFirst = grain.isAlongFirst(listing.sides, entry.size());
    Size size = entry.size();
    if (isAlongFirst.isPresent() && isAlongFirst.get() != alignment.isGrainAlongFirst()) {
      size = size.swapped();
      account.assume(
          "grain",
          "where it runs along a part's other side, the part is shown with its sides exchanged");
    } else if (isAlongFirst.isEmpty() && !mayTurn) {
      restsOnTitles = true;
      if (grain != Grain.UNSAID && grain != Grain.LISTED && !hasUnclearGrain) {
        doubtGrain(entry);
      }
    }
    return new Part(
        entry.row().text(ROLES.name),
        units.ofPart(size.first()),
        units.ofPart(size.second()),
        entry.count().orElse(1),
        mayTurn,
        materials.of(entry),
        edgesOf(entry.row()),
        listing.place(entry));
  }

  private void doubtGrain(Listing.Entry entry) {
    hasUnclearGrain = true;
    if (!listing.table.isSettled(ROLES.grain)) {
      Cure cure = ROLES.grain.cure(listing.titleOf(ROLES.grain));
      account.doubt(
          listing.place(entry, ROLES.grain),
          "grain %s does not say which of the part's %s it runs along, so all such parts lie as they are listed. Write the side, such as length or width, or confirm this with %s."
              .formatted(entry.row().cell(ROLES.grain).quoted(), listing.sides.words(), cure),
          cure);
    }
  }

  private String edgesOf(Row row) {
    List<String> notes = new ArrayList<>();
    for (ColumnContent column : edges) {
      Cell cell = row.cell(column.index());
      if (!cell.isEmpty() && !Matrix.isDash(cell) && Flags.of(cell).orElse(true)) {
        notes.add(
            Flags.of(cell).isPresent() && edges.size() > 1 && !Numbers.isDigits(cell.text())
                ? column.title()
                : edges.size() == 1 ? cell.text() : column.title() + ": " + cell.text());
      }
    }
    return String.join("; ", notes);
  }

  void tell(List<Part> parts) {
    long uncounted = listing.entries.stream().filter(entry -> entry.count().isEmpty()).count();
    if (listing.table.has(ROLES.count) && uncounted > 0) {
      account.assume("quantity", "1 in " + Quantities.format(uncounted, "row") + " without");
    }
    if (parts.stream().anyMatch(part -> !part.edges().isEmpty())) {
      account.assume(
          "edges", "they are printed with the parts, and nothing is taken off the sizes for them");
    }
    if (parts.stream().anyMatch(part -> !part.mayTurn())) {
      alignment.tell(restsOnTitles, account);
    }
    Listing.Entry unsaid = firstOfGrain.get(Grain.UNSAID);
    if (unsaid != null
        && byDefault.isEmpty()
        && listing.table.has(ROLES.rotate)
        && !listing.table.has(ROLES.grain)
        && firstOfGrain.keySet().equals(Set.of(Grain.UNSAID, Grain.FREE))) {
      account.doubt(
          listing.place(unsaid, ROLES.rotate),
          "some rows say that they may be turned and none says no, but this one is empty and may be turned too. Say what an empty cell means with --rotate no or --rotate yes.",
          new Cure("rotate", "no"),
          new Cure("rotate", "yes"));
    }
  }
}
