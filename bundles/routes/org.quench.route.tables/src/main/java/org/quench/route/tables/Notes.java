package org.quench.route.tables;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.NonNull;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.Place;
import org.quench.io.Account;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Mistakes;
import org.quench.table.Row;

/** What one reading has found wrong, doubted and assumed so far. */
final class Notes {
  private static final int MOST_OF_A_KIND = 3;

  final RouteOptions options;
  final Mistakes mistakes = new Mistakes();
  final Account account = new Account();
  private final List<Question> accepted;
  private final Set<Question> lasting = EnumSet.noneOf(Question.class);
  private final Map<String, Integer> counts = new HashMap<>();

  Notes(RouteOptions options) {
    this.options = options;
    accepted = options.accepted();
  }

  /** Raises a doubt, unless the user has accepted it, or heard a few of its wording already. */
  void doubt(Question question, Place place, String wording, Object... values) {
    if (!accepted.contains(question) && counts.merge(wording, 1, Integer::sum) <= MOST_OF_A_KIND) {
      account.doubt(
          place,
          wording.formatted(values) + " If it is meant, add " + question.cure() + ".",
          question.cure());
    }
  }

  /** The same for a doubt that the clean tables would raise again. */
  void lastingDoubt(Question question, Place place, String wording, Object... values) {
    lasting.add(question);
    doubt(question, place, wording, values);
  }

  Map<String, String> cleanOptions() {
    return lasting.isEmpty()
        ? Map.of()
        : Map.of(
            Question.OPTION, lasting.stream().map(Question::word).collect(Collectors.joining(",")));
  }

  void refuse(Row row, Column column, String text, Cure... cures) {
    mistakes.add(
        row.table(),
        row.number(),
        Finding.at(row.table().place(row.number(), column), text, cures));
  }

  /** What a cell holds. It is empty if the cell is, and after a mistake, which is noted. */
  <T> Optional<T> cell(Row row, Column column, Supplier<@NonNull T> reading) {
    return Cells.isBlank(row.cell(column))
        ? Optional.empty()
        : mistakes.value(row, () -> Faults.<@NonNull T>inCell(row, column, reading));
  }
}
