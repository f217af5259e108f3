package org.quench.report.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.analysis.Analysis;
import org.quench.analysis.Ranking;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Clock;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Origin;
import org.quench.analysis.data.Results;
import org.quench.analysis.data.Run;
import org.quench.analysis.text.Numbers;
import org.quench.io.Quantities;
import org.quench.report.internal.table.Table.Entry;

/** The tables that span all instances. */
public final class OverviewTables {
  private OverviewTables() {}

  public static Table ranking(Analysis analysis) {
    Ranking ranking = analysis.ranking();
    boolean shares = !analysis.results().isAllFeasible();
    List<String> headings =
        new ArrayList<>(
            List.of(
                "rank",
                "setup",
                "mean rank",
                "mean gap (%)",
                "wins",
                "losses",
                "against next",
                "p"));
    if (shares) {
      headings.add(2, "feasible");
    }
    List<List<Entry>> rows = new ArrayList<>();
    for (Ranking.Place place : ranking.places()) {
      int next = rows.size() + 1;
      Optional<Ranking.Duel> duel =
          next < ranking.places().size()
              ? Optional.of(ranking.duel(place.setup(), ranking.places().get(next).setup()))
              : Optional.empty();
      List<Entry> row =
          new ArrayList<>(
              List.of(
                  Entry.number(place.number()),
                  Entry.text(place.setup()),
                  Entry.number(Numbers.fixed(place.meanRank(), 2)),
                  Entry.number(Numbers.fixed(place.meanGap(), 2)),
                  Entry.number(place.wins()),
                  Entry.number(place.losses()),
                  Entry.number(
                      duel.map(score -> score.better() + " : " + score.worse())
                          .orElse(Numbers.NONE)),
                  Entry.number(
                      duel.map(score -> Numbers.probability(score.p())).orElse(Numbers.NONE))));
      if (shares) {
        row.add(2, Entry.number(Numbers.share(place.feasibleShare())));
      }
      rows.add(row);
    }
    int all = analysis.results().instances().size();
    int counted = ranking.basis().size();
    String basis =
        counted < all
            ? "the " + counted + " of " + all + " instances that every setup ran on"
            : ranking.basis().get(0).cells().size() < rows.size()
                ? "the instances that each ran on, which differ"
                : Quantities.format(all, "instance");
    return Table.of(
        "ranking",
        "Setups by the mean rank of their medians over "
            + basis
            + ". Gap: from the median to the best known value or best run. Wins and losses: significant tests. "
            + "Against next: instances with a better and a worse median than the next row's, and the exact two-sided binomial test of that, unadjusted."
            + (shares
                ? " A median that is not feasible ranks behind all that are, and has no gap."
                : ""),
        headings,
        rows);
  }

  /** A row for each instance, and a column for each of the setups. */
  public static Table medians(Results results, List<String> setups) {
    List<List<Entry>> rows = new ArrayList<>();
    for (Instance instance : results.instances()) {
      double best = instance.bestFirst().get(0).values().median();
      List<Entry> row = new ArrayList<>(List.of(Entry.text(instance.name())));
      for (String setup : setups) {
        double median = instance.median(setup);
        row.add(
            Entry.number(
                Numbers.brief(instance.shown(median)) + share(instance.cell(setup)),
                setups.size() > 1 && median == best));
      }
      rows.add(row);
    }
    return Table.of(
        "medians",
        "Median end results. The best on an instance is bold."
            + (results.isAllFeasible()
                ? ""
                : " In brackets is the share of feasible runs, unless all are. Only a share of over half has a median."),
        Stream.concat(Stream.of("instance"), setups.stream()).toList(),
        rows);
  }

  private static String share(Optional<Cell> cell) {
    return cell.filter(some -> some.feasibleShare() < 1)
        .map(some -> " (" + Numbers.share(some.feasibleShare()) + ")")
        .orElse("");
  }

  public static Table setups(Results results) {
    Map<String, Set<Origin>> origins = results.origins();
    List<List<Entry>> rows = new ArrayList<>();
    for (String label : results.setups()) {
      Set<Origin> ofLabel = origins.getOrDefault(label, Set.of());
      if (ofLabel.isEmpty()) {
        rows.add(
            withoutLogs(
                label, results.cells().filter(cell -> cell.setup().equals(label)).toList()));
        continue;
      }
      String components =
          joined(
              ofLabel.stream()
                  .flatMap(origin -> origin.components().stream())
                  .map(part -> part.name() + " " + part.version() + " " + part.checksum()));
      rows.add(
          List.of(
              Entry.text(label),
              new Entry(joined(ofLabel.stream().map(Origin::setup)), Table.Style.TEXT, components),
              Entry.text(joined(ofLabel.stream().map(Origin::limits)))));
    }
    return Table.of(
        "setups",
        "What each label stands for.",
        List.of("label", "setup", "budget of a run"),
        rows);
  }

  private static List<Entry> withoutLogs(String label, List<Cell> cells) {
    String files =
        joined(
            cells.stream()
                .flatMap(cell -> cell.runs().stream())
                .filter(Run::imported)
                .map(Run::file));
    StringJoiner most = new StringJoiner(" and ", "up to ", "").setEmptyValue("not known");
    for (Clock clock : Clock.values()) {
      cells.stream()
          .mapToDouble(cell -> cell.fullEffort(clock))
          .filter(Double::isFinite)
          .max()
          .ifPresent(effort -> most.add(clock.format(effort)));
    }
    return List.of(
        Entry.text(label),
        Entry.text(files.isEmpty() ? "every run failed" : "results from " + files),
        Entry.text(most.toString()));
  }

  private static String joined(Stream<String> texts) {
    return texts.distinct().collect(Collectors.joining("; "));
  }
}
