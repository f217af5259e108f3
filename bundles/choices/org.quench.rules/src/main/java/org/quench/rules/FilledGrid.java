package org.quench.rules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Verdict;
import org.quench.io.BrokenRules;

/** A solution. Its check asks every rule anew, and keeps none of the search's sums. */
record FilledGrid<T>(Layout<T> layout, List<Rule<T>> rules, int[] point) implements ISolution {
  @Override
  public Verdict check() {
    BrokenRules broken = new BrokenRules();
    long hard = 0;
    for (Rule<T> rule : rules) {
      int amount = rule.isHard() ? amountOf(rule) : 0;
      if (amount > 0) {
        broken.add(
            "broken rule",
            () -> "%s breaks \"%s\" by %s.".formatted(rule.where(), rule.name(), amount));
        hard += amount;
      }
    }
    return new Verdict(hard * Rule.HARD + soft(), broken.sentences());
  }

  @Override
  public OptionalDouble valueWithoutPenalties() {
    return OptionalDouble.of(soft());
  }

  private long soft() {
    return softByName().values().stream().mapToLong(Long::longValue).sum();
  }

  private Map<String, Long> softByName() {
    Map<String, Long> sums = new LinkedHashMap<>();
    rules.stream()
        .filter(rule -> !rule.isHard())
        .forEach(rule -> sums.merge(rule.name(), (long) amountOf(rule), Long::sum));
    return sums;
  }

  private int amountOf(Rule<T> rule) {
    return rule.amount(point, new Values<>(layout.options()));
  }

  private List<List<String>> rows() {
    List<String> labels = layout.labels();
    return IntStream.range(0, layout.rows())
        .mapToObj(
            row ->
                IntStream.range(0, layout.columns())
                    .mapToObj(column -> labels.get(point[layout.cell(row, column)]))
                    .toList())
        .toList();
  }

  @Override
  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("softRules", softByName());
    json.put("solution", rows());
    return json;
  }

  @Override
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    if (rules.stream().anyMatch(Rule::isHard) && check().isValid()) {
      facts.put("feasible", "yes, every hard rule is kept");
    }
    String wishes =
        softByName().entrySet().stream()
            .map(sum -> sum.getKey() + ": " + sum.getValue())
            .collect(Collectors.joining("; "));
    if (!wishes.isEmpty()) {
      facts.put("soft rules", wishes);
    }
    return facts;
  }

  @Override
  public List<Path> write(Path folder) throws IOException {
    return List.of(GridFile.write(layout, rows(), folder.resolve("solution.csv")));
  }
}
