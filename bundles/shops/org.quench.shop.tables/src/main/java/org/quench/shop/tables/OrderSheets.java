package org.quench.shop.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.io.SafeText;
import org.quench.shop.orders.Columns;
import org.quench.shop.orders.Layout;
import org.quench.shop.orders.Layouts;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.Texts;

/** Finds the orders among the sheets of a file, and the routings if the orders name products. */
record OrderSheets(ISource source, List<Sheet> sheets, Layouts layouts) {
  private static final Set<String> ORDER_SHEETS =
      Set.of("orders", "operations", "jobs", "schedule");
  private static final Set<String> MASSES = Set.of("kg", "g", "t", "lb", "lbs");

  /** The orders have a row for each operation, unless there are routings. */
  record Found(Layout orders, Optional<Layout> routings) {}

  /**
   * What fits best. It may lack columns.
   *
   * @param routings the sheet that is called so, or that an option names
   * @param isMeant whether it is the latter
   */
  Found find(Optional<String> name, Optional<Sheet> routings, boolean isMeant) {
    List<Sheet> candidates =
        name.isPresent()
            ? List.of(named(name.get()))
            : sheets.stream().filter(sheet -> Side.named(sheet.name()).isEmpty()).toList();
    List<Layout> complete = complete(candidates, name, layouts::operations);
    Optional<Layout> steps =
        routings.filter(sheet -> isMeant || !namesJobs(sheet)).map(layouts::routings);
    boolean isSettled =
        complete.stream()
            .anyMatch(
                each ->
                    isTelling(each) && !each.table().sheet().name().equalsIgnoreCase("schedule"));
    if (steps.isPresent() && (isMeant || !isSettled)) {
      Function<Sheet, Layout> layout = sheet -> layouts.orders(sheet, steps.get().table());
      List<Sheet> others =
          candidates.stream()
              .filter(sheet -> !sheet.place().equals(routings.orElseThrow().place()))
              .filter(
                  sheet ->
                      isMeant || complete.stream().noneMatch(each -> each.table().sheet() == sheet))
              .toList();
      List<Layout> orders = complete(others, name, layout);
      boolean isNearly =
          complete.isEmpty()
              && others.stream().map(layout).anyMatch(each -> each.table().has(Columns.PRODUCT));
      if (!orders.isEmpty() && steps.get().isComplete()
          || !others.isEmpty() && (isMeant || isNearly)) {
        return new Found(choose(orders, others, layout), steps);
      }
    }
    // A sheet of operations may well be called Routing.
    List<Sheet> wider =
        name.isPresent() || !complete.isEmpty()
            ? candidates
            : sheets.stream()
                .filter(
                    sheet -> Side.named(sheet.name()).filter(side -> !side.mayBeOther()).isEmpty())
                .toList();
    return new Found(
        choose(
            wider.equals(candidates) ? complete : complete(wider, name, layouts::operations),
            wider.isEmpty() ? sheets : wider,
            layouts::operations),
        Optional.empty());
  }

  /** Such routings are the operations of the orders themselves. */
  private boolean namesJobs(Sheet sheet) {
    List<String> wordings =
        layouts.wordingsOf(Columns.JOB.name()).stream()
            .filter(word -> !Columns.PRODUCT.wordings().contains(word))
            .toList();
    return sheet.table(List.of(new Column(Columns.JOB.name(), true, wordings))).isComplete();
  }

  private static List<Layout> complete(
      List<Sheet> sheets, Optional<String> name, Function<Sheet, Layout> layout) {
    return sheets.stream()
        .filter(sheet -> name.isPresent() || !sheet.isHidden())
        .map(layout)
        .filter(Layout::isComplete)
        .toList();
  }

  private static boolean isTelling(Layout layout) {
    return ORDER_SHEETS.contains(Texts.letters(layout.table().sheet().name()));
  }

  private Layout choose(List<Layout> complete, List<Sheet> all, Function<Sheet, Layout> layout) {
    List<Layout> telling = complete.stream().filter(OrderSheets::isTelling).toList();
    if (complete.size() > 1 && telling.size() != 1) {
      throw Faults.about(
          Place.of(source.path()),
          "has operations in the sheets %s. Choose one with --sheet NAME."
              .formatted(namesOf(complete.stream().map(each -> each.table().sheet()))),
          complete.stream()
              .map(each -> new Cure("sheet", each.table().sheet().name()))
              .toList()
              .toArray(new Cure[0]));
    }
    return Stream.concat(telling.stream(), complete.stream())
        .findFirst()
        .orElseGet(() -> layout.apply(Table.best(all, layout.apply(all.get(0)).columns()).sheet()));
  }

  Sheet named(String name) {
    if (!Sheet.isWorkbook(source)) {
      throw Faults.about(
          Place.of(source.path()),
          "is no workbook, and has no sheet " + SafeText.quoted(name) + ". Name the file alone.");
    }
    int number = name.matches("[0-9]{1,4}") ? Integer.parseInt(name) : 0;
    return sheets.stream()
        .filter(sheet -> Texts.folded(sheet.name().strip()).equals(Texts.folded(name.strip())))
        .findFirst()
        .or(
            () ->
                number >= 1 && number <= sheets.size()
                    ? Optional.of(sheets.get(number - 1))
                    : Optional.empty())
        .orElseThrow(
            () ->
                Faults.about(
                    Place.of(source.path()),
                    "has no sheet "
                        + SafeText.quoted(name)
                        + ". It has "
                        + namesOf(sheets.stream())
                        + ".",
                    new Cure("sheet", "")));
  }

  static String namesOf(Stream<Sheet> sheets) {
    return sheets.map(sheet -> SafeText.quoted(sheet.name())).collect(Collectors.joining(", "));
  }

  /** A weight in kg does not say how much a job matters. */
  static Layout withoutMass(Layout layout) {
    boolean isMass =
        layout.columns().contains(Columns.WEIGHT)
            && layout.table().unit(Columns.WEIGHT).filter(MASSES::contains).isPresent();
    return isMass ? layout.without(List.of(Columns.WEIGHT)) : layout;
  }
}
