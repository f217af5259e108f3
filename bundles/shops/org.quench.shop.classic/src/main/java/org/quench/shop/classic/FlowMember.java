package org.quench.shop.classic;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quench.api.component.InputException;
import org.quench.api.problem.Reading;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.shop.model.Paperwork;
import org.quench.shop.model.Routes;
import org.quench.shop.model.Shop;
import org.quench.shop.model.Terms;

/**
 * A flow shop as its times alone, with a row for each machine. Taillard's files have a heading
 * above the sizes, a seed and bounds behind them, and another heading above the times.
 */
record FlowMember(Section section) implements IMember {
  static final Pattern HEADING = Pattern.compile("(?i)number of jobs\\W+number of machines\\b.*");
  private static final Pattern TIMES = Pattern.compile("(?i)(processing )?times\\h*:?");
  private static final Pattern MACHINES = Pattern.compile("(?i)machines\\h*:?");
  private static final Pattern SIZES = Pattern.compile("[0-9]+(\\h+[0-9]+){1,4}");

  /** Taillard's open shops have the same headings, and a list of machines besides. */
  boolean isOpenShop() {
    return !section.splitAt(MACHINES).isEmpty();
  }

  /** Whether a file without headings has no room for pairs of machine and duration. */
  boolean holdsTimesAlone() {
    if (!SIZES.matcher(header().firstLine()).matches()) {
      return false;
    }
    Size size = Size.roughly(header());
    Rows rows = body();
    return rows.wordCount() == size.cells() && (isByMachine(rows, size) || isByJob(rows, size))
        || header().firstLine().split("\\h+").length > 2
        || size.jobs() != 2 * size.machines() && rows.count() > 0 && rows.size(0) == size.jobs();
  }

  @Override
  public Shop read(String name) {
    if (isOpenShop()) {
      throw section.fault(
          section.splitAt(MACHINES).get(0).line(),
          "a list of machines belongs to an open shop, which Quench does not plan. A flow shop has times alone.");
    }
    Size size = Size.of(header());
    Rows rows = body();
    rows.requireNumbers(place -> "duration");
    boolean isByJob = isByJob(rows, size) && !isByMachine(rows, size);
    if (!isByJob) {
      requireAll(rows, size);
    }
    Routes routes = new Routes();
    for (int job = 0; job < size.jobs(); job++) {
      for (int machine = 0; machine < size.machines(); machine++) {
        int index = isByJob ? job * size.machines() + machine : machine * size.jobs() + job;
        try {
          routes.add(machine + 1, rows.word(index));
        } catch (InputException wrong) {
          throw wrong.in(rows.placeOf(index));
        }
      }
      routes.endJob();
    }
    Shop shop = routes.toShop(name);
    return new Shop(
        name,
        shop.space(),
        shop.labels(),
        Optional.empty(),
        Terms.PLAIN,
        Paperwork.of(reading(size, isByJob)));
  }

  private Reading reading(Size size, boolean isByJob) {
    Account account = new Account();
    if (!HEADING.matcher(section.firstLine()).matches()) {
      account.assume("layout", "a row for each " + (isByJob ? "job" : "machine"));
      if (size.jobs() == size.machines() && size.jobs() > 1) {
        account.doubt(
            section.place(header().line()),
            "there are as many jobs as machines, and each row is taken for a machine. To say which is which, write the shop as a table with their names.");
      }
    }
    return account.reading();
  }

  private Section header() {
    return section.skipping(PlainMember::isTitle);
  }

  private Rows body() {
    return new Rows(
        header()
            .afterFirstLine()
            .skipping(line -> line.isEmpty() || TIMES.matcher(line).matches()));
  }

  private static boolean isByMachine(Rows rows, Size size) {
    return hasShape(rows, size.machines(), size.jobs());
  }

  private static boolean isByJob(Rows rows, Size size) {
    return hasShape(rows, size.jobs(), size.machines());
  }

  private static boolean hasShape(Rows rows, int count, int width) {
    return rows.count() == count
        && IntStream.range(0, count).allMatch(row -> rows.size(row) == width);
  }

  /** A machine's times may run over several lines, but the next machine begins a new one. */
  private static void requireAll(Rows rows, Size size) {
    for (int row = 0; row < rows.count(); row++) {
      int end = rows.start(row + 1);
      if (rows.start(row) / size.jobs() != (end - 1) / size.jobs()
          || rows.count() == size.machines() && rows.size(row) != size.jobs()) {
        throw rows.faultAt(
            rows.start(row),
            "the row has %s, but the header says %s. Complete or correct it."
                .formatted(
                    Quantities.format(rows.size(row), "duration"),
                    Quantities.format(size.jobs(), "job")));
      }
    }
    if (rows.wordCount() != size.cells()) {
      throw rows.faultAtEnd(
          "the header calls for %s, but there are %s. %s, or correct the header."
              .formatted(
                  Quantities.format(size.cells(), "duration"),
                  rows.wordCount(),
                  rows.wordCount() < size.cells() ? Faults.CUT_OFF : "Remove the rest"));
    }
  }
}
