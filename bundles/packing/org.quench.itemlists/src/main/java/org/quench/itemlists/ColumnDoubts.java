package org.quench.itemlists;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quench.api.component.Cure;
import org.quench.io.Account;
import org.quench.io.SafeText;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.LeftOver;
import org.quench.table.Mistakes;
import org.quench.table.Table;
import org.quench.table.Texts;
import org.quench.table.Vocabulary;

/** Doubts whether a table's columns were taken for what its author meant. */
final class ColumnDoubts {
  private static final Column PRICE = Column.optional("price", "unit price");

  private static final Vocabulary KERF =
      new Vocabulary("kerf, blade, schnittbreite, schnittfuge, sägeblatt, trait de scie");

  private final Table table;
  private final ItemColumns columns;
  private final List<ColumnContent> contents;
  private final Account account;
  private final ColumnContent size;

  ColumnDoubts(Table table, ItemColumns columns, List<ColumnContent> contents, Account account) {
    this.table = table;
    this.columns = columns;
    this.contents = contents;
    this.account = account;
    size = content(columns.weight());
  }

  private ColumnContent content(Column column) {
    return contents.get(table.indexOf(column));
  }

  /** Each unused column gets one doubt at most. */
  void ofUnusedColumns(boolean hasKerf) {
    for (LeftOver column : LeftOver.of(table, contents, account)) {
      if (!asKerf(column, hasKerf)
          && !asRival(column)
          && !column.doubtStates(columns.withProfit() ? "considered" : "packed")
          && !asUnits(column)
          && !asMaterial(column)) {
        asQuantity(column);
      }
    }
  }

  /** Names may hold what belongs into a column of its own. */
  void ofNames() {
    if (!table.has(ItemColumns.NAME)) {
      return;
    }
    LeftOver names = new LeftOver(table, content(ItemColumns.NAME), account);
    if (isOfBars()
        && !table.has(ItemColumns.MATERIAL)
        && !table.isSettled(ItemColumns.NAME)
        && Materials.areNamed(names.content())
        && (Meanings.isLength(size) || Materials.areSections(names.content()))) {
      Cure cure = ItemColumns.NAME.cure(names.name());
      account.doubt(
          names.content().place(),
          "%s is taken for mere names, so different materials or sections may share a bar. Put them into a column for --column material=TITLE, or confirm the names with %s."
              .formatted(names.shown(), cure),
          cure);
    }
    if (lacksQuantity() && Counts.areInNames(names.content())) {
      Cure none = ItemColumns.QUANTITY.cure("");
      account.doubt(
          names.content().place(),
          "each row counts as one item, but %s seems to say how many there are. Put that into a column \"quantity\", or say that there is none with %s."
              .formatted(names.shown(), none),
          none);
    }
  }

  private boolean lacksQuantity() {
    return !table.has(ItemColumns.QUANTITY) && !table.isSettled(ItemColumns.QUANTITY);
  }

  private boolean isOfBars() {
    return !columns.withProfit() && !Meanings.isBulk(size);
  }

  private boolean asKerf(LeftOver column, boolean hasKerf) {
    boolean isKerf = isOfBars() && column.isTitled(KERF) && column.content().isNumeric();
    if (isKerf && !hasKerf) {
      account.doubt(
          column.content().place(),
          "%s is not used, so cuts take no room. Give their width with --kerf, or say that it does not matter with %s."
              .formatted(column.shown(), column.ignoring()),
          new Cure("kerf", ""),
          column.ignoring());
    }
    return isKerf;
  }

  private boolean asRival(LeftOver column) {
    ColumnContent content = column.content();
    if (!content.isNumeric()) {
      return false;
    }
    for (Column role : columns.numeric()) {
      if (role != ItemColumns.CAPACITY
          && table.has(role)
          && !table.isSettled(role)
          && isRival(column, role)
          && !content.values().equals(content(role).values())) {
        String taken = table.nameOf(table.indexOf(role));
        account.doubt(
            content.place(),
            "%s is taken for the %s, but %s could be it too. Say which with %s or %s."
                .formatted(
                    SafeText.quoted(taken),
                    role.name(),
                    column.shown(),
                    role.cure(column.name()),
                    role.cure(taken)),
            role.cure(column.name()),
            role.cure(taken));
        return true;
      }
    }
    return false;
  }

  private boolean isRival(LeftOver column, Column role) {
    ColumnContent content = column.content();
    if (table.rivals(role).contains(content.index())) {
      return true;
    } else if (role == ItemColumns.QUANTITY) {
      return Counts.areIn(content) && !content.isTitled(Counts.VAGUE);
    }
    return role == columns.weight()
        && (Meanings.isLength(content) || Meanings.isBulk(content))
        && column.varies()
        && !Meanings.isAcross(content)
        && !column.isTitled(Meanings.SUMS)
        && !column.isTitled(Meanings.MONEY)
        && !Materials.areTitled(content);
  }

  private static boolean asUnits(LeftOver column) {
    // Clothes come in M and L.
    boolean isMixed =
        column.content().values().stream()
                    .map(value -> value.cell().text())
                    .filter(text -> Meanings.isUnit(text) && !text.equals("L"))
                    .count()
                > 1
            && Meanings.mostly(column.content(), Meanings::isUnit);
    if (isMixed) {
      column.doubt(", so all rows count as one unit. Write them in one unit.");
    }
    return isMixed;
  }

  private boolean asMaterial(LeftOver column) {
    if (!isOfBars() || !column.varies()) {
      return false;
    }
    ColumnContent content = column.content();
    boolean isLength = Meanings.isLength(size);
    if (Meanings.isAcross(content) && content.isNumeric()) {
      doubtMixing(column, "parts of different sections", "bar");
      return true;
    }
    boolean isMaterial =
        Materials.areTitled(content)
            || Materials.areAllOf(content)
            || !column.isRemark()
                && !column.namesParties()
                && (Materials.areNamed(content)
                    || isLength
                        && content.kind() == ColumnContent.Kind.LABELS
                        && !content.isTitledAsNumbering()
                        && !column.isTitled(Meanings.TRAITS));
    if (isMaterial) {
      doubtMixing(column, "items of different materials", isLength ? "bar" : "bin");
    }
    return isMaterial;
  }

  private void doubtMixing(LeftOver column, String things, String bin) {
    Cure take = ItemColumns.MATERIAL.cure(column.name());
    if (!table.has(ItemColumns.MATERIAL)) {
      account.doubt(
          column.content().place(),
          "%s is not used, so %s may share a %s. Keep them apart with %s, or say that it does not matter with %s."
              .formatted(column.shown(), things, bin, take, column.ignoring()),
          take,
          column.ignoring());
    } else if (variesWithinAMaterial(column.content().index())) {
      column.doubt(
          ", so %s may share a %s. Write it into the column of the materials too."
              .formatted(things, bin));
    }
  }

  private boolean variesWithinAMaterial(int index) {
    Map<String, Set<String>> values = new HashMap<>();
    table.forEachRow(
        new Mistakes(),
        row ->
            values
                .computeIfAbsent(
                    Texts.folded(row.text(ItemColumns.MATERIAL)), key -> new HashSet<>())
                .add(Texts.folded(row.cell(index).text())));
    return values.values().stream().anyMatch(each -> each.size() > 1);
  }

  private void asQuantity(LeftOver column) {
    ColumnContent content = column.content();
    if (table.has(ItemColumns.QUANTITY)
        && column.isTitled(Counts.FACTORS)
        && content.isWhole()
        && !Counts.areAllOne(content)) {
      column.doubt(
          ", so the quantities are not multiplied by it. Write how many there are in all.");
    }
    if (!lacksQuantity() || !Counts.couldBeIn(column, content.index() > size.index())) {
      return;
    }
    Cure take = ItemColumns.QUANTITY.cure(column.name());
    account.doubt(
        column.content().place(),
        "each row counts as one item, but %s could say how many there are. If so, give %s, and otherwise %s."
            .formatted(column.shown(), take, column.ignoring()),
        take,
        column.ignoring());
  }

  /** A price makes a knapsack of what may be a list of things that are all needed. */
  void ofTheProblem(Column profit) {
    boolean isOrder =
        content(profit).isTitled(PRICE)
            && (table.has(ItemColumns.QUANTITY) || !Meanings.isBulk(size));
    if (!table.isSettled(profit) && (isOrder || Meanings.isLength(size))) {
      account.doubt(
          content(profit).place(),
          "column %s makes this a knapsack, which fills one %s and leaves the other items out. If all are needed, give --problem binpacking, and otherwise --problem knapsack."
              .formatted(
                  SafeText.quoted(content(profit).title()),
                  Meanings.isLength(size) ? "bar" : "bin"),
          new Cure("problem", "binpacking"),
          new Cure("problem", "knapsack"));
    }
  }
}
