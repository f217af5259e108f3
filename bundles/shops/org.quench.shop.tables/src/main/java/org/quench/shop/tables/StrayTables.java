package org.quench.shop.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.io.SafeText;
import org.quench.shop.orders.Columns;
import org.quench.shop.orders.Doubts;
import org.quench.shop.orders.Hint;
import org.quench.shop.orders.OrderBook;
import org.quench.shop.orders.Orders;
import org.quench.shop.orders.Question;
import org.quench.shop.orders.Register;
import org.quench.shop.orders.UnusedColumns;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.ColumnContent.Kind;
import org.quench.table.Matrix;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.Texts;
import org.quench.time.Weekdays;

/**
 * Doubts a sheet, or a file beside the orders, that was not read and looks like a part of the shop.
 */
record StrayTables(ShopTables tables, OrderBook book, Doubts doubts, boolean isFlowShop) {
  /** Names of tables whose rules a plan does not follow. */
  private static final List<String> OTHERS = List.of("calendar", "maintenance", "wartung");

  void check(ISource source, ShopOptions options) {
    for (Sheet sheet : tables.unread()) {
      if (!sheet.isHidden() && !doubts.isExplained(sheet.place())) {
        resemblance(sheet, options)
            .ifPresent(what -> raise(sheet.place(), what, cure(sheet, what)));
      }
    }
    for (Side side : Side.values()) {
      boolean isRead =
          side == Side.ROUTINGS
              ? book.hasRoutings()
              : tables.sides.stream().anyMatch(found -> found.side() == side);
      if (!isRead) {
        beside(source, side.names, !side.mayBeOther())
            .filter(file -> !doubts.isExplained(Place.of(file.path())))
            .forEach(file -> check(file, Optional.of(side), options));
      }
    }
    beside(source, OTHERS, false).forEach(file -> check(file, Optional.empty(), options));
  }

  /**
   * What a table looks like.
   *
   * @param word its side table's name, or nothing if none could hold it
   */
  private record Look(String description, String word) {
    static Optional<Look> of(Side side) {
      return Optional.of(new Look("a table of " + side.word(), side.word()));
    }

    static Optional<Look> like(String description) {
      return Optional.of(new Look(description, ""));
    }
  }

  /** One that has the right name lacks a column. */
  private static String cure(Sheet sheet, Look look) {
    return Side.named(sheet.name())
        .filter(side -> side.word().equals(look.word))
        .map(StrayTables::titles)
        .orElse("name the sheet " + look.word);
  }

  private static String titles(Side side) {
    return side == Side.ROUTINGS
        ? "give the orders one row each, with a column product"
        : side.columns.stream()
            .filter(Column::required)
            .map(Column::name)
            .collect(Collectors.joining(" and ", "title its columns ", ""));
  }

  private void raise(Place place, Look look, String cure, Cure... cures) {
    if (isFlowShop && !look.word.equals(Side.ROUTINGS.word())) {
      doubts.raise(
          Question.TABLES,
          place,
          "it looks like %s, which a flow shop cannot keep, and is not read. To plan with it, use --problem jobshop."
              .formatted(look.description));
      return;
    }
    doubts.raise(
        Question.TABLES,
        place,
        "it looks like %s, and is not read. %s"
            .formatted(
                look.description,
                look.word.isEmpty()
                    ? "To plan with it, work it into the orders or their side tables."
                    : "To plan with it, " + cure + "."),
        cures);
  }

  private void check(ISource file, Optional<Side> side, ShopOptions options) {
    String name = String.valueOf(file.path().getFileName());
    try {
      Sheet sheet = options.sheetsOf(file).get(0);
      Optional<Look> look = resemblance(sheet, options);
      if (side.filter(each -> !each.mayBeOther()).isEmpty()
          && look.isEmpty()
          && !sheet.table(List.of()).isBlank()) {
        look = Look.like("a side table");
      }
      if (look.isPresent() && side.isPresent()) {
        Cure cure = new Cure(side.get().word(), name);
        raise(Place.of(file.path()), Look.of(side.get()).orElseThrow(), "add " + cure, cure);
      } else if (look.isPresent()) {
        raise(Place.of(file.path()), new Look(look.get().description, ""), "");
      }
    } catch (InputException unreadable) {
      doubts.assume("other files", SafeText.quoted(name) + " (not read)");
    }
  }

  /** The first file such as orders_setups.csv, or setups.csv. A folder cannot be listed. */
  private static Stream<ISource> beside(ISource source, List<String> words, boolean alsoBare) {
    List<String> starts =
        new ArrayList<>(Stream.of(".", "_", "-", " ").map(mark -> source.stem() + mark).toList());
    if (alsoBare) {
      starts.add("");
    }
    return words.stream()
        .flatMap(word -> Stream.of(word, ShopTables.capitalised(word)))
        .flatMap(word -> starts.stream().map(start -> start + word))
        .filter(stem -> !stem.equalsIgnoreCase(source.stem()))
        .flatMap(stem -> Stream.of(".csv", ".xlsx", ".xls", ".ods").map(ending -> stem + ending))
        .flatMap(name -> readable(source, name).stream())
        .findFirst()
        .stream();
  }

  private static Optional<ISource> readable(ISource source, String name) {
    try {
      return source.sibling(name);
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private Optional<Look> resemblance(Sheet sheet, ShopOptions options) {
    try {
      // Another week's orders, or an earlier schedule.
      if (options.layouts().operations(sheet).isComplete()) {
        return Optional.empty();
      }
      return byContent(sheet).or(() -> byTitles(sheet));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private Optional<Look> byContent(Sheet sheet) {
    Register families = new Register();
    book.forEachFamily((line, family) -> families.add(family, 0));
    Orders orders = book.orders;
    Register known = book.steps.machines;
    Optional<Matrix> matrix = PairMatrix.in(sheet);
    if (matrix.filter(found -> names(found, families)).isPresent()) {
      return Look.of(Side.SETUPS);
    } else if (matrix.filter(found -> names(found, known)).isPresent()) {
      return Look.of(Side.TRANSPORT);
    }
    List<ColumnContent> contents = ColumnContent.of(sheet.table(List.of()));
    long machines = count(contents, content -> UnusedColumns.mostlyNames(content, known));
    long dates =
        count(
            contents,
            content -> content.kind() == Kind.DATES && !Hint.RECORD.isIn(content.title()));
    long clocks = count(contents, content -> content.kind() == Kind.TIMES);
    long lengths =
        clocks
            + count(
                contents,
                content ->
                    content.kind() == Kind.COUNTS
                        || content.kind() == Kind.NUMBERS
                        || content.isRunning());
    boolean namesJobs =
        count(contents, content -> UnusedColumns.mostlyNames(content, orders.jobNames)) > 0;
    if (lengths > 0
        && count(contents, content -> UnusedColumns.mostlyNames(content, families)) > 1) {
      return Look.of(Side.SETUPS);
    } else if (namesJobs) {
      return dates > 0 && machines == 0 && !orders.table.has(Columns.DUE)
          ? Look.like("the dates of the jobs")
          : Optional.empty();
    } else if (machines > 1 && lengths > 0) {
      return Look.of(Side.TRANSPORT);
    } else if (machines > 0 && (dates > 1 || dates > 0 && lengths > 0)) {
      return Look.of(Side.DOWNTIME);
    } else if (clocks > 1 && (machines > 0 || count(contents, StrayTables::holdsWeekdays) > 0)) {
      return Look.of(Side.SHIFTS);
    } else if (machines > 0
        && count(contents, content -> content.most() > 1 && Hint.QUANTITY.isIn(content.title()))
            > 0) {
      return Look.of(Side.RESOURCES);
    }
    Optional<Side> named = Side.named(sheet.name()).filter(Side::mayBeOther);
    if (named.isPresent() && (named.get() == Side.HOLIDAYS ? dates : lengths) > 0) {
      return Look.of(named.get());
    }
    return dates > 0 && OTHERS.contains(Texts.letters(sheet.name()))
        ? Look.like("days off")
        : Optional.empty();
  }

  private static boolean holdsWeekdays(ColumnContent content) {
    try {
      return content
          .example()
          .filter(value -> value.cell().text().matches("\\p{L}.*"))
          .map(value -> Weekdays.parse(value.cell().text()))
          .isPresent();
    } catch (InputException other) {
      return false;
    }
  }

  /** Calendars for all machines name none. */
  private static Optional<Look> byTitles(Sheet sheet) {
    return Stream.of(Side.SHIFTS, Side.DOWNTIME)
        .filter(side -> holdsTimes(sheet.table(side.columns)))
        .findFirst()
        .flatMap(Look::of);
  }

  private static boolean holdsTimes(Table table) {
    return table.isComplete()
        && ColumnContent.of(table)
            .get(table.indexOf(SideColumns.START))
            .example()
            .filter(value -> value.cell().text().matches("[0-9][0-9:./ T-]*"))
            .isPresent();
  }

  private static boolean names(Matrix matrix, Register register) {
    return matrix.top().stream().filter(cell -> register.find(cell.text()).isPresent()).count() > 1;
  }

  private static long count(List<ColumnContent> contents, Predicate<ColumnContent> test) {
    return contents.stream().filter(test).count();
  }
}
