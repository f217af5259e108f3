package org.quench.sheet.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.io.Account;
import org.quench.io.SafeText;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.LeftOver;
import org.quench.table.Texts;
import org.quench.table.Vocabulary;

/** Doubts the columns that were left over, and may yet bear on the plan. */
final class UnusedColumns {
  private static final Vocabulary EDGES =
      new Vocabulary(
          "edge, edges, edging, band, banding, edgeband, eb, kante, kanten, umleimer, chant, canto, bordo, fita, obrzeże, кромка");
  private static final Vocabulary TURNING =
      new Vocabulary(
          "grain, rotate, rotation, rotat, turn, orientation, direction, texture, maserung, faser, drehen, drehbar, richtung");
  private static final Vocabulary SUBSTANCE =
      new Vocabulary(
          "material, thick, colour, color, decor, dekor, finish, species, wood, grade, veneer, laminate, board, stock, sheet, platte, farbe, holzart, stärke, dicke, couleur, essence");
  private static final Vocabulary WOODS =
      new Vocabulary(
          "mdf, hdf, osb, ply, plywood, mfc, chipboard, melamine, oak, birch, beech, pine, maple, walnut, glass, acrylic, steel, aluminium, eiche, birke, buche, spanplatte, multiplex");
  private static final Vocabulary COUNTING =
      new Vocabulary(
          "quantity, qty, pcs, pieces, count, amount, needed, required, anzahl, menge, stück");
  private static final Vocabulary FACTORS =
      new Vocabulary("sets, kits, factor, multiplier, repeats, faktor, sätze");
  private static final Vocabulary MONEY =
      new Vocabulary("price, cost, preis, kosten, prix, precio");
  private static final Vocabulary TRIM =
      new Vocabulary("trim, margin, allowance, oversize, kerf, besäumung, zugabe, schnittbreite");
  private static final Vocabulary FIGURES =
      new Vocabulary(
          "area, weight, mass, volume, perimeter, total, fläche, gewicht, surface, poids");
  private static final Vocabulary TO_CUT =
      new Vocabulary("cut, cutting, raw, rough, zuschnitt, brute");

  private final Listing listing;
  private final Roles roles;
  private final Account account;

  UnusedColumns(Listing listing, Account account) {
    this.listing = listing;
    this.account = account;
    roles = listing.roles;
  }

  static boolean isOfEdges(ColumnContent column) {
    return column.isLeftOver() && EDGES.isIn(column.title());
  }

  /** Whether a cut list may well have numbers under this title. */
  static boolean isUsual(ColumnContent column) {
    return column.isTitledAsNumbering()
        || Stream.of(EDGES, SUBSTANCE, COUNTING, MONEY, TRIM, FIGURES, TO_CUT)
            .anyMatch(words -> words.isIn(column.title()));
  }

  /** Each gets one doubt at most. */
  void doubt() {
    for (LeftOver column : LeftOver.of(listing.table, listing.contents, account)) {
      if (!isOfEdges(column.content())
          && !asRival(column)
          && !asRule(column)
          && !column.doubtStates(roles.isOfParts() ? "cut" : "used")
          && !asMaterial(column)) {
        asNumber(column);
      }
    }
  }

  private boolean asRival(LeftOver column) {
    for (Column role :
        Stream.concat(
                listing.sides.columns().stream(),
                Stream.of(roles.count, roles.thickness, roles.cost))
            .toList()) {
      if (listing.table.rivals(role).contains(column.content().index())
          && listing.table.has(role)) {
        String taken = listing.titleOf(role);
        boolean differs =
            listing.entries.stream()
                .anyMatch(
                    entry ->
                        !entry
                            .row()
                            .text(role)
                            .equals(entry.row().cell(column.content().index()).text()));
        if (differs && !listing.table.isSettled(role) && !TO_CUT.isIn(taken)) {
          Cure other = roles.cure(role, column.name());
          account.doubt(
              column.content().place(),
              "%s is taken for the %s, but %s could be it too. Say which with %s or %s."
                  .formatted(
                      SafeText.quoted(taken),
                      role.name(),
                      column.shown(),
                      other,
                      roles.cure(role, taken)),
              other,
              roles.cure(role, taken));
        }
        return true;
      }
    }
    return false;
  }

  private boolean asRule(LeftOver column) {
    List<ColumnContent.Value> values = column.content().values();
    if (column.isTitled(TRIM)
        && values.stream().anyMatch(value -> !value.cell().text().matches("[0.,]+"))) {
      column.doubt(
          ", so all sizes count as they are listed. Work it into them, and give the width of a cut with --kerf.");
    } else if (column.isTitled(TURNING) && roles.isOfParts()) {
      column.doubt(
          ", so it keeps no part from being turned. If its yes means that a part may turn, give %s, and if it means the opposite, %s."
              .formatted(roles.rotate.cure(column.name()), roles.grain.cure(column.name())));
    } else if (column.isTitled(TURNING)
        && values.stream().anyMatch(value -> Flags.of(value.cell()).isEmpty())) {
      column.doubt(
          ", so the grain of each sheet is taken to run along its length. List the side that it runs along as the length.");
    }
    return column.isTitled(TRIM) || column.isTitled(TURNING);
  }

  /** It does no harm if it only repeats what the material and the thickness say. */
  private boolean asMaterial(LeftOver column) {
    ColumnContent content = column.content();
    boolean namesWoods =
        !column.isRemark()
            && content.values().stream().allMatch(value -> WOODS.isIn(value.cell().text()));
    if (!column.isTitled(SUBSTANCE) && !namesWoods
        || column.isTitled(MONEY)
        || column.isTitled(FIGURES)
        || column.isTitled(COUNTING)
        || column.isTitled(TO_CUT)) {
      return false;
    }
    Map<String, String> seen = new HashMap<>();
    for (Listing.Entry entry : listing.entries) {
      String value = Texts.folded(entry.row().cell(content.index()).text());
      String key =
          new Materials.Substance(entry.row().text(roles.material), entry.size().thickness()).key();
      if (!value.isEmpty() && !seen.computeIfAbsent(key, first -> value).equals(value)) {
        column.doubt(
            ", so rows that differ in it count as one material. "
                + (listing.table.has(roles.material)
                    ? "Make it a part of the material's name."
                    : "If it is the material, give "
                        + roles.cure(roles.material, column.name())
                        + "."));
        break;
      }
    }
    return true;
  }

  private void asNumber(LeftOver column) {
    ColumnContent content = column.content();
    boolean areAllOne = content.isConstant() && content.most() == 1;
    if (!roles.isOfParts() && column.isTitled(MONEY) && lacks(roles.cost)) {
      column.doubt(
          ", so sheets cost their area. If it is the price of a sheet, give "
              + roles.cure(roles.cost, column.name())
              + ".");
    } else if (column.isTitled(FACTORS)
        && content.isWhole()
        && !areAllOne
        && listing.table.has(roles.count)) {
      column.doubt(
          ", so the quantities are not multiplied by it. Write how many there are in all.");
    } else if (lacks(roles.count)
        && !areAllOne
        && (column.isTitled(COUNTING)
            || content.kind() == ColumnContent.Kind.COUNTS
                && !column.isRemark()
                && !isUsual(content))) {
      column.doubt(
          ", so %s. If it says how many there are, give %s."
              .formatted(
                  roles.isOfParts() ? "each row is one part" : "the stock has no limit",
                  roles.cure(roles.count, column.name())));
    } else if (content.isNumeric() && !isUsual(content) && !column.isRemark()) {
      listing.sides.columns().stream()
          .filter(this::isThinThroughout)
          .findFirst()
          .ifPresent(
              thin ->
                  column.doubt(
                      ", and %s is taken for a side, though it looks like a thickness. If the unused column is that side, give %s and %s."
                          .formatted(
                              SafeText.quoted(listing.titleOf(thin)),
                              roles.cure(roles.thickness, listing.titleOf(thin)),
                              roles.cure(thin, column.name()))));
    }
  }

  private boolean isThinThroughout(Column side) {
    boolean isFirst = listing.sides.columns().get(0) == side;
    return !listing.table.isSettled(side)
        && listing.entries.stream()
            .map(entry -> isFirst ? entry.size() : entry.size().swapped())
            .allMatch(
                size -> Size.rough(size.first()) <= Size.THIN / 2 * Size.rough(size.second()));
  }

  private boolean lacks(Column role) {
    return !listing.table.has(role) && !listing.table.isSettled(role);
  }
}
