package org.quench.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Results;
import org.quench.analysis.stats.ExactTests;
import org.quench.analysis.text.Numbers;
import org.quench.analysis.text.Words;
import org.quench.io.Quantities;

/** Says in plain words which setups are significantly better. The first sentence stands alone. */
public final class Conclusions {
  private static final int MOST_SETUPS = 6;
  private static final int MOST_CLAUSES = 3;

  private final Results results;
  private final Comparisons comparisons;
  private final Ranking ranking;

  /** By winner and loser, the instances on which the difference is significant. */
  private final Map<String, Map<String, List<String>>> wins = new HashMap<>();

  private Conclusions(Results results, Comparisons comparisons, Ranking ranking) {
    this.results = results;
    this.comparisons = comparisons;
    this.ranking = ranking;
    for (Instance instance : results.instances()) {
      comparisons.on(instance).stream()
          .filter(Comparison::isSignificant)
          .forEach(
              test ->
                  wins.computeIfAbsent(test.winner(), winner -> new HashMap<>())
                      .computeIfAbsent(test.loser(), loser -> new ArrayList<>())
                      .add(instance.name()));
    }
  }

  public static List<String> of(Results results, Comparisons comparisons, Ranking ranking) {
    if (comparisons.count() == 0) {
      return List.of(
          results.setups().size() == 1
              ? "There is nothing to compare: " + results.setups().get(0) + " is the only setup."
              : "There is nothing to compare: no two setups ran on the same instance.");
    }
    Conclusions conclusions = new Conclusions(results, comparisons, ranking);
    return conclusions.wins.isEmpty() ? conclusions.noDifference() : conclusions.differences();
  }

  /**
   * A second opinion on the two best setups of an instance, which unlike ranks weighs how far apart
   * the results are. Empty unless two are always feasible, and the splits are few enough to count.
   */
  public static String onLead(Instance instance) {
    List<Cell> cells =
        instance.cells().stream()
            .sorted(Comparator.comparingDouble(cell -> cell.values().mean()))
            .toList();
    OptionalDouble p =
        cells.size() < 2 || Double.isInfinite(cells.get(1).values().mean())
            ? OptionalDouble.empty()
            : ExactTests.randomization(cells.get(1).values(), cells.get(0).values());
    if (p.isEmpty()) {
      return "";
    }
    Cell first = cells.get(0);
    Cell second = cells.get(1);
    return "The two best means are those of "
        + first.setup()
        + " and "
        + second.setup()
        + ", "
        + Numbers.brief(second.values().mean() - first.values().mean())
        + " apart. If their runs were dealt to them at random, "
        + first.setup()
        + " would lead by as much with a probability of "
        + Numbers.probability(p.getAsDouble())
        + " (exact randomization test, one-sided and unadjusted).";
  }

  private List<String> noDifference() {
    int most = results.cells().mapToInt(cell -> cell.runs().size()).max().orElse(0);
    int needed = comparisons.runsNeeded();
    return List.of(
        "No setup is significantly better than another.",
        most < needed
            ? "With "
                + Quantities.format(most, "run")
                + " of each, even results that never overlap would not show it. That takes at least "
                + needed
                + " runs."
            : "That does not make them equal: more runs may show a difference.");
  }

  private List<String> differences() {
    List<String> winners = ranking.setups().stream().filter(wins::containsKey).toList();
    String first = ranking.setups().get(0);
    List<String> sentences = new ArrayList<>();
    winners.stream().limit(MOST_SETUPS).forEach(winner -> sentences.add(winsOf(winner)));
    if (winners.size() > MOST_SETUPS) {
      sentences.add(
          "The ranking counts the wins of "
              + Quantities.format(winners.size() - MOST_SETUPS, "more setup")
              + ".");
    }
    List<String> level =
        ranking.setups().stream()
            .filter(
                other ->
                    !other.equals(first)
                        && beaten(first, other).isEmpty()
                        && beaten(other, first).isEmpty()
                        && met(first, other))
            .toList();
    if (!level.isEmpty()) {
      sentences.add(
          "No test tells " + first + ", which ranks first, from " + Words.list(level) + ".");
    }
    return sentences;
  }

  private String winsOf(String winner) {
    Map<List<String>, List<String>> losersByInstances = new LinkedHashMap<>();
    ranking.setups().stream()
        .filter(loser -> !beaten(winner, loser).isEmpty())
        .sorted(Comparator.comparingInt(loser -> -beaten(winner, loser).size()))
        .forEach(
            loser ->
                losersByInstances
                    .computeIfAbsent(beaten(winner, loser), key -> new ArrayList<>())
                    .add(loser));
    List<String> clauses = new ArrayList<>();
    int unnamed = 0;
    for (Map.Entry<List<String>, List<String>> group : losersByInstances.entrySet()) {
      List<String> losers = group.getValue();
      if (clauses.size() < MOST_CLAUSES) {
        boolean allOthers = losers.size() > 2 && losers.size() == results.setups().size() - 1;
        clauses.add(
            "than "
                + (allOthers ? "every other setup" : Words.list(losers))
                + " on "
                + where(group.getKey()));
      } else {
        unnamed += losers.size();
      }
    }
    if (unnamed > 0) {
      clauses.add("than " + Quantities.format(unnamed, "more setup") + " on some");
    }
    String last = clauses.remove(clauses.size() - 1);
    return winner
        + " is significantly better "
        + (clauses.isEmpty() ? "" : String.join(", ", clauses) + ", and ")
        + last
        + ".";
  }

  private String where(List<String> instances) {
    int all = results.instances().size();
    if (instances.size() == all && all > 1) {
      return all == 2 ? "both instances" : "all " + all + " instances";
    }
    return instances.size() <= 3
        ? Words.list(instances)
        : instances.size() + " of " + all + " instances";
  }

  private List<String> beaten(String winner, String loser) {
    return wins.getOrDefault(winner, Map.of()).getOrDefault(loser, List.of());
  }

  private boolean met(String setup, String other) {
    return results.instances().stream()
        .anyMatch(instance -> !Double.isNaN(instance.median(setup) + instance.median(other)));
  }
}
