package org.quench.sheet.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.quench.api.component.Place;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.io.Words;
import org.quench.sheet.model.Notation;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;
import org.quench.sheet.model.Saw;
import org.quench.sheet.model.Stock;
import org.quench.table.Faults;
import org.quench.table.Length;

/**
 * A {@code .2bp} file, or a collection of them. An instance has a line each for its class, its
 * number of items, its two numbers and the sheet, and then one for each item. Heights come first,
 * and words may follow the numbers of a line.
 */
public final class ClassFile {
  private static final int HEADER_LINES = 4;
  private static final int LONGEST = 100_000_000;

  private final ISource source;
  private final Words words;

  public ClassFile(ISource source) {
    this.source = source;
    words = new Words(source, "");
  }

  public IProblem.Fit fit() {
    if (hasHeaderAt(0) && (isLabelled() || isNamedSo())) {
      return IProblem.Fit.YES;
    }
    return isLabelled() || isNamedSo() && words.whole(0).isPresent()
        ? IProblem.Fit.PERHAPS
        : IProblem.Fit.NO;
  }

  /** Whether it is no table, for a user who has named the problem. */
  public boolean beginsWithNumber() {
    return words.whole(0).isPresent()
        && (words.restOfLine(0) == 1 || isLabelled() || hasHeaderAt(0));
  }

  private boolean isLabelled() {
    return (words.text(1) + words.text(2)).equalsIgnoreCase("problemclass");
  }

  private boolean isNamedSo() {
    return source.path().toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.2bp(\\.\\w+)?");
  }

  private boolean hasHeaderAt(int first) {
    int word = first;
    for (int line = 0; line < HEADER_LINES; line++, word = nextLine(word)) {
      if (numbersAt(word) != (line < 2 ? 1 : 2)) {
        return false;
      }
    }
    return true;
  }

  private int nextLine(int word) {
    return word + words.restOfLine(word);
  }

  /** How many words that begin like a number begin the line. */
  private int numbersAt(int word) {
    int length = Math.min(3, words.restOfLine(word));
    int count = 0;
    while (count < length && "0123456789-+.".indexOf(words.text(word + count).charAt(0)) >= 0) {
      count++;
    }
    return count;
  }

  /** Reads the instance, which in a collection the user numbers from 1. */
  public Order read(Optional<String> member, CuttingOptions options) {
    if (options.stock.get().isPresent() || options.sheetSize.get().isPresent()) {
      throw Faults.about(
          Place.of(source.path()), "has its own sheet. Leave --stock and --sheet-size out.");
    }
    List<Integer> starts = new ArrayList<>();
    for (int word = 0; word == 0 || words.has(word); word = endOf(word)) {
      starts.add(word);
    }
    String wanted = member.orElse(starts.size() == 1 ? "1" : "").strip();
    int number = wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) : 0;
    if (number < 1 || number > starts.size()) {
      throw Faults.about(
          Place.of(source.path()),
          "%s It holds %s. Choose one by its number, as %s:1."
              .formatted(
                  member.isEmpty()
                      ? "is a collection."
                      : "has no instance " + SafeText.quoted(wanted) + ".",
                  Quantities.format(starts.size(), "instance"),
                  source.path()));
    }
    return readAt(
        starts.get(number - 1), source.stem() + (starts.size() == 1 ? "" : "_" + number), options);
  }

  /** The word after the instance that starts here. */
  private int endOf(int start) {
    if (!hasHeaderAt(start)) {
      throw words.fault(
          start,
          start > 0
              ? "more follows the last item. Remove it, or correct the number of items."
              : "a .2bp file begins with a line each for its class, its number of items, its two numbers, and the sheet's height and width. Add what is missing.");
    }
    int count = positive(nextLine(start), "the number of items", Order.MOST_PIECES);
    int word = nextLine(sheetOf(start));
    for (int item = 0; item < count; item++, word = nextLine(word)) {
      if (!words.has(word)) {
        throw words.fault(
            word,
            "the file ends after %s of its %s. Add what is missing, or correct the count."
                .formatted(item, Quantities.format(count, "item")));
      } else if (numbersAt(word) != 2) {
        throw words.fault(
            word,
            "item %s of %s is not a height and a width. Write these two numbers, or correct the count."
                .formatted(item + 1, count));
      }
    }
    return word;
  }

  private int sheetOf(int start) {
    return nextLine(nextLine(nextLine(start)));
  }

  private Order readAt(int start, String name, CuttingOptions options) {
    int sheet = sheetOf(start);
    Stock stock =
        new Stock(
            "sheet",
            side(sheet + 1, "width"),
            side(sheet, "height"),
            Stock.UNLIMITED,
            Optional.empty(),
            0);
    boolean mayTurn = options.rotate().orElse(false);
    List<Part> parts = new ArrayList<>();
    int end = endOf(start);
    for (int word = nextLine(sheet); word < end; word = nextLine(word)) {
      parts.add(
          new Part(
              "",
              side(word + 1, "width"),
              side(word, "height"),
              1,
              mayTurn,
              0,
              "",
              words.place(word)));
    }
    Saw saw =
        new Saw(
            options.kerf().map(Length::amount).orElse(BigDecimal.ZERO),
            options.isGuillotine(false));
    Account account = new Account();
    account.assume("layout", "a .2bp file, with each height before its width");
    Rules.tell(saw, parts, Notation.PLAIN, account);
    Order order =
        new Order(
            name,
            parts,
            List.of(stock),
            List.of(""),
            saw,
            Notation.PLAIN,
            false,
            account.reading());
    Rules.requireFit(order);
    return order;
  }

  private BigDecimal side(int word, String meaning) {
    return BigDecimal.valueOf(positive(word, "the " + meaning, LONGEST));
  }

  private int positive(int word, String meaning, int most) {
    long number = words.whole(word).orElse(0);
    if (number < 1 || number > most) {
      throw words.fault(
          word,
          String.format(
              Locale.ROOT,
              "%s is %s. Write a whole number from 1 to %,d.",
              meaning,
              SafeText.quoted(words.text(word)),
              most));
    }
    return (int) number;
  }
}
