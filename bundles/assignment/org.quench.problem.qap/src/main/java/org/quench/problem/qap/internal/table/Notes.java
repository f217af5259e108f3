package org.quench.problem.qap.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.Place;
import org.quench.api.problem.Reading;
import org.quench.io.Account;
import org.quench.io.SafeText;
import org.quench.points.LayoutSide;
import org.quench.table.Mistakes;

/** What the readers of a layout have to say: its account, and its mistakes. */
final class Notes {
  private static final int MOST_LISTED = 8;

  final Account account;
  final Mistakes mistakes = new Mistakes();

  /** The names that may be slips, and so the cause if there are too many facilities. */
  final List<Finding> oddNames = new ArrayList<>();

  private final Set<LayoutOptions.Doubt> accepted;

  Notes(Account account, LayoutOptions options) {
    this.account = account;
    accepted = options.accepted();
  }

  /** Doubts what the user has not accepted. */
  void doubt(LayoutOptions.Doubt kind, Place place, String text, Cure... others) {
    if (!accepted.contains(kind)) {
      account.doubt(
          place,
          text + " If it is meant, say so with " + kind.cure() + ".",
          Stream.concat(Stream.of(others), Stream.of(kind.cure())).toArray(Cure[]::new));
    }
  }

  void doubtName(Place place, String text) {
    oddNames.add(Finding.at(place, text));
    doubt(LayoutOptions.Doubt.NAMES, place, text);
  }

  /** Takes over what the general code for tables says, with cures that name this table. */
  void tell(LayoutSide side, Consumer<Account> telling) {
    Account own = new Account();
    telling.accept(own);
    Reading told = own.reading();
    told.columns().forEach(use -> account.column(use.place(), use.title(), use.role().orElse("")));
    tellDoubts(side, told);
  }

  /** The same for its assumptions and doubts alone. */
  void tellDoubts(LayoutSide side, Reading told) {
    told.assumptions().forEach(account::assume);
    told.doubts().stream()
        .map(doubt -> of(side, doubt))
        .forEach(
            doubt ->
                account.doubt(
                    doubt.place().orElseThrow(), doubt.text(), doubt.cures().toArray(Cure[]::new)));
  }

  /** The same finding, whose choices of columns name this table. */
  static Finding of(LayoutSide side, Finding finding) {
    String text = finding.text();
    List<Cure> cures = new ArrayList<>();
    for (Cure cure : finding.cures()) {
      Cure own =
          cure.option().equals("column") && !cure.value().isEmpty()
              ? new Cure("column", LayoutColumns.prefix(side) + cure.value())
              : cure;
      text = text.replace(cure.toString(), own.toString());
      cures.add(own);
    }
    return new Finding(finding.place(), text, cures);
  }

  /** Some names in quotes, for a sentence. */
  static String listed(List<String> names) {
    return names.stream()
        .limit(MOST_LISTED)
        .map(SafeText::quoted)
        .collect(
            Collectors.joining(
                ", ",
                "",
                names.size() > MOST_LISTED
                    ? " and " + (names.size() - MOST_LISTED) + " more"
                    : ""));
  }
}
