package org.quench.sheet.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.Place;
import org.quench.io.Account;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.sheet.model.Notation;
import org.quench.table.Length;
import org.quench.table.Matrix;
import org.quench.table.Mistakes;
import org.quench.table.Row;
import org.quench.table.Texts;

/**
 * Which parts may share a sheet, and which stock they go on. Parts are of one material if they
 * agree in its name and in their thickness.
 */
final class Materials {
  /** What a row says that it is made of. Both may be empty. */
  record Substance(String name, Optional<Length> thickness) {
    String key() {
      return Texts.folded(name)
          + "\n"
          + thickness.map(length -> Double.toString(Size.rough(length))).orElse("");
    }

    /** Such as "MDF, 18 mm thick". */
    String shown() {
      String thick =
          thickness
              .map(
                  length ->
                      new Notation(
                                  length.unit().map(Length.Unit::symbol).orElse(""),
                                  length.isFraction()
                                          || length.unit().equals(Optional.of(Length.Unit.INCH))
                                      ? Notation.Style.FRACTION
                                      : Notation.Style.POINT)
                              .length(length.amount())
                          + " thick")
              .orElse("");
      return name + (name.isEmpty() || thick.isEmpty() ? "" : ", ") + thick;
    }
  }

  private static final int SHORTEST_WITH_A_SLIP = 4;
  private static final int MOST_COMPARED = 300;

  private final Listing parts;
  private final List<Substance> stock;
  private final boolean isStockNamed;

  /** Those of the parts, each with its first row. */
  private final List<Substance> needed = new ArrayList<>();

  private final List<Listing.Entry> firstRows = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  /** The name that parts take if none of them has one and all stock has the same. */
  private final String usual;

  Materials(Listing parts, List<Substance> stock) {
    this.parts = parts;
    this.stock = stock;
    isStockNamed = stock.stream().anyMatch(sheet -> !sheet.name.isEmpty());
    boolean isOne = stock.stream().map(sheet -> Texts.folded(sheet.name)).distinct().count() == 1;
    usual =
        isOne
                && parts.entries.stream()
                    .allMatch(entry -> nameIn(entry.row(), Roles.PARTS).isEmpty())
            ? stock.get(0).name
            : "";
    for (Listing.Entry entry : parts.entries) {
      if (indices.putIfAbsent(substanceOf(entry).key(), needed.size()) == null) {
        needed.add(substanceOf(entry));
        firstRows.add(entry);
      }
    }
    needed.forEach(substance -> names.add(substance.shown()));
  }

  static String nameIn(Row row, Roles roles) {
    return Matrix.isDash(row.cell(roles.material)) ? "" : row.text(roles.material);
  }

  private Substance substanceOf(Listing.Entry part) {
    String name = nameIn(part.row(), Roles.PARTS);
    return new Substance(name.isEmpty() ? usual : name, part.size().thickness());
  }

  int of(Listing.Entry part) {
    return indices.getOrDefault(substanceOf(part).key(), 0);
  }

  /** How many the parts need. */
  int count() {
    return needed.size();
  }

  /** Those of the parts, and then those that only the stock has. */
  List<String> names() {
    return names;
  }

  /** The materials of parts that go on this stock. */
  List<Integer> servedBy(Substance sheet) {
    return IntStream.range(0, needed.size())
        .filter(index -> serves(sheet, needed.get(index)))
        .boxed()
        .toList();
  }

  /** The material of stock that no part needs. */
  int spare(Substance sheet) {
    String name = sheet.shown().isEmpty() ? "unnamed" : sheet.shown();
    if (!names.contains(name)) {
      names.add(name);
    }
    return names.indexOf(name);
  }

  private boolean serves(Substance sheet, Substance part) {
    boolean isAsThick =
        sheet.thickness.isEmpty()
            || part.thickness.isEmpty()
            || isSame(sheet.thickness.get(), part.thickness.get());
    return isAsThick
        && (!isStockNamed
            || Texts.folded(sheet.name).equals(Texts.folded(part.name))
            || spellsOut(sheet.name, part));
  }

  /** Whether the name is such as "MDF 18 mm", for a part of "MDF" that is 18 thick. */
  private static boolean spellsOut(String name, Substance part) {
    String own = Texts.folded(part.name);
    String other = Texts.folded(name);
    String rest =
        other.startsWith(own)
            ? other.substring(own.length())
            : other.endsWith(own) ? other.substring(0, other.length() - own.length()) : "";
    return part.thickness.isPresent()
        && !own.isEmpty()
        && Length.parse(rest.replaceAll("^[ ,_-]+|[ ,_-]+$", ""))
            .filter(length -> isSame(length, part.thickness.get()))
            .isPresent();
  }

  private static boolean isSame(Length a, Length b) {
    return a.unit().isPresent() && b.unit().isPresent()
        ? Size.rough(a) == Size.rough(b)
        : a.amount().compareTo(b.amount()) == 0;
  }

  /** Notes each material that has no stock, or stock of several thicknesses. */
  void requireStock(Mistakes mistakes) {
    for (int index = 0; index < needed.size(); index++) {
      Substance part = needed.get(index);
      Place place = parts.place(firstRows.get(index), Roles.PARTS.material);
      List<Substance> own = stock.stream().filter(sheet -> serves(sheet, part)).toList();
      if (own.isEmpty()) {
        mistakes.add(Finding.at(place, withoutStock(part)));
      } else if (part.thickness.isEmpty()
          && own.stream()
                  .flatMap(sheet -> sheet.thickness.stream())
                  .map(Size::rough)
                  .distinct()
                  .count()
              > 1) {
        mistakes.add(
            Finding.at(
                place,
                "it does not say how thick it is, and the stock has %s. Give the parts a column \"thickness\", and fill it in."
                    .formatted(listed(own))));
      }
    }
  }

  private String withoutStock(Substance part) {
    if (part.name.isEmpty() && isStockNamed) {
      return "it names no material, and the stock has %s. Write one of them into a column \"material\"."
          .formatted(listed(stock));
    }
    List<String> others =
        stock.stream()
            .map(Substance::name)
            .filter(name -> !name.isEmpty() && !Texts.folded(name).equals(Texts.folded(part.name)))
            .toList();
    return "the stock has no %s, but only %s.%s Correct the row, or add such sheets."
        .formatted(
            SafeText.quoted(part.shown()),
            listed(stock),
            Suggestions.didYouMean(part.name, others));
  }

  private static String listed(List<Substance> sheets) {
    List<String> all =
        sheets.stream()
            .map(Substance::shown)
            .distinct()
            .map(name -> name.isEmpty() ? "sheets of no material" : SafeText.quoted(name))
            .toList();
    return String.join(", ", all.subList(0, Math.min(all.size(), 6)))
        + (all.size() > 6 ? ", ..." : "");
  }

  /** Where the stock does not tell the materials apart, a slip would cost a sheet unseen. */
  void tell(Account account) {
    if (!usual.isEmpty()) {
      account.assume(
          "materials", "all parts are of " + SafeText.quoted(usual) + ", as the stock is");
    }
    if (needed.size() > 1) {
      account.assume("materials", listed(needed) + ", each on sheets of its own");
    }
    if (parts.table.isSettled(Roles.PARTS.material)) {
      return;
    }
    for (int later = 1; later < Math.min(needed.size(), MOST_COMPARED); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        if (doubt(earlier, later, account) || doubt(later, earlier, account)) {
          break;
        }
      }
    }
  }

  private boolean doubt(int usualIndex, int oddIndex, Account account) {
    Substance other = needed.get(usualIndex);
    Substance odd = needed.get(oddIndex);
    Listing.Entry row = firstRows.get(oddIndex);
    boolean isSameName = Texts.folded(odd.name).equals(Texts.folded(other.name));
    if (isSameName && odd.thickness.isEmpty()) {
      account.doubt(
          parts.place(row, Roles.PARTS.thickness),
          "it has no thickness, so it shares no sheet with the parts of %s. Fill it in."
              .formatted(SafeText.quoted(other.shown())));
      return true;
    } else if (isStockNamed
        || isSameName
        || !odd.name.isEmpty() && (oddIndex < usualIndex || !isSlip(odd.name, other.name))) {
      return false;
    }
    Cure cure = Roles.PARTS.material.cure(parts.titleOf(Roles.PARTS.material));
    account.doubt(
        parts.place(row, Roles.PARTS.material),
        "%s, so it shares no sheet with the parts of %s. Correct it, or confirm the materials with %s."
            .formatted(
                odd.name.isEmpty()
                    ? "it names no material"
                    : SafeText.quoted(odd.name) + " counts as a material of its own",
                SafeText.quoted(other.name),
                cure),
        cure);
    return true;
  }

  /** Whether they differ only in punctuation, in one letter, or in the order of two. */
  private static boolean isSlip(String one, String other) {
    String a = Texts.letters(one);
    String b = Texts.letters(other);
    int shorter = Math.min(a.length(), b.length());
    int head = 0;
    while (head < shorter && a.charAt(head) == b.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
      tail++;
    }
    String restOfA = a.substring(head, a.length() - tail);
    String restOfB = b.substring(head, b.length() - tail);
    boolean isSwap =
        restOfA.length() == 2 && restOfB.contentEquals(new StringBuilder(restOfA).reverse());
    return a.equals(b)
        || (restOfA + restOfB).chars().allMatch(Character::isLetter)
            && (isSwap
                || shorter >= SHORTEST_WITH_A_SLIP
                    && restOfA.length() <= 1
                    && restOfB.length() <= 1);
  }
}
