package org.quench.route.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.Faults;
import org.quench.table.Numbers;
import org.quench.table.Table;
import org.quench.table.Texts;

/** Which column of one table is which: by the user's choices, the titles, and then the cells. */
final class Layout {
  private static final Column UNTIL = Column.optional("to", "bis");

  private final String prefix;
  private final List<Column> known;
  private final List<String> typed;
  private final List<String> choices;
  private Table table;
  private List<ColumnContent> contents = List.of();

  /** Takes what {@code --column} begins with for this table, and the choices without that. */
  Layout(Table header, String prefix, List<Column> known, List<String> typed) {
    this.prefix = prefix;
    this.known = known;
    this.typed = typed;
    choices = new ArrayList<>(typed);
    table = header.with(Column.chosen(known, typed));
  }

  Table table() {
    return table;
  }

  List<ColumnContent> contents() {
    if (contents.isEmpty()) {
      contents = ColumnContent.of(table);
    }
    return contents;
  }

  /** Those that are taken for nothing so far, and not meant to be unused. */
  List<ColumnContent> leftOver() {
    return contents().stream()
        .filter(each -> !table.isKnown(each.index()) && !table.isIgnored(each.index()))
        .toList();
  }

  void take(Column column, int index) {
    choose(column.name() + "=#" + (index + 1));
  }

  private void choose(String choice) {
    choices.add(choice);
    table = table.with(Column.chosen(known, choices));
  }

  /** Whether the user has said which column this is, or that there is none. */
  boolean isChosen(Column column) {
    return typed.stream().anyMatch(choice -> names(choice, column));
  }

  static boolean names(String choice, Column column) {
    return Texts.letters(choice.split("=", 2)[0]).equals(Texts.letters(column.name()));
  }

  /** "Start" or "From" may be a time, and then names no place. */
  void takeTimesOf(Column place, Column time) {
    if (table.has(place)
        && !isChosen(place)
        && !table.has(time)
        && !isChosen(time)
        && holdsMoments(contents().get(table.indexOf(place)))) {
      take(time, table.indexOf(place));
    }
  }

  /** "To" ends a window that "From" begins. */
  void takeEndOfWindow(Column close) {
    leftOver().stream()
        .filter(
            each ->
                each.isTitled(UNTIL) && holdsMoments(each) && !table.has(close) && !isChosen(close))
        .findFirst()
        .ifPresent(each -> take(close, each.index()));
  }

  /** "Service" may name a kind of service, such as "express". */
  void dropWords(Column column) {
    if (table.has(column) && !isChosen(column)) {
      ColumnContent content = contents().get(table.indexOf(column));
      if (content.filled() > 1
          && content.values().stream().noneMatch(value -> value.cell().text().matches(".*\\d.*"))) {
        List<Integer> rivals = table.rivals(column);
        choose(column.name() + "=" + (rivals.isEmpty() ? "" : "#" + (rivals.get(0) + 1)));
      }
    }
  }

  private static boolean holdsMoments(ColumnContent content) {
    return content.kind() == ColumnContent.Kind.DATES
        || content.kind() == ColumnContent.Kind.TIMES
            && content.values().stream()
                .anyMatch(value -> value.cell().text().matches("(?i).*(:|[ap]m).*"));
  }

  /** The title of a column, or nothing if there is no such column. */
  String title(Column column) {
    return table.has(column) ? table.titles().get(table.indexOf(column)) : "";
  }

  Cure own(Cure cure) {
    return new Cure(cure.option(), prefix + cure.value());
  }

  Cure taking(Column column, int index) {
    return own(column.cure(table.nameOf(index)));
  }

  Cure ignoring(int index) {
    return own(Column.ignoring(table.nameOf(index)));
  }

  /** Refuses a header that lacks a column or has one twice, with cures for this table. */
  void require() {
    if (table.isBlank() || table.titles().size() < 2 && known.stream().noneMatch(table::has)) {
      throw Faults.about(
          table.sheet().place(),
          (table.isBlank() ? "is empty." : "has no header.")
              + " Its first row needs titles such as "
              + known.stream().limit(3).map(Column::name).collect(Collectors.joining(", "))
              + ".");
    }
    try {
      table.requireColumns(
          "Name a column of another title with --column " + prefix + "NAME=TITLE.");
    } catch (InputException wrong) {
      throw InputException.of(
          String.valueOf(wrong.getMessage()),
          wrong.mistakes().stream()
              .map(
                  each ->
                      new Finding(
                          each.place(),
                          each.text(),
                          each.cures().stream()
                              .map(cure -> cure.value().isEmpty() ? cure : own(cure))
                              .toList()))
              .toList());
    }
  }

  /**
   * The numbers of its columns, but for those of names and of degrees, whose marks prove nothing.
   */
  Cells cells(Numbers.Mark mark, List<Column> others) {
    return new Cells(
        new Numbers(
            table,
            mark,
            known.stream().filter(each -> table.has(each) && !others.contains(each)).toList()));
  }
}
