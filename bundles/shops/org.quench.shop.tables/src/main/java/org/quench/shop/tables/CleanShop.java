package org.quench.shop.tables;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Declaration;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.component.ValueParameter;
import org.quench.api.problem.CleanTable;
import org.quench.shop.draft.Benchmarks;
import org.quench.shop.draft.CleanDraft;
import org.quench.shop.draft.CleanTimes;
import org.quench.shop.draft.Past;
import org.quench.shop.model.Shop;
import org.quench.shop.orders.MachineLists;
import org.quench.shop.orders.Question;
import org.quench.space.plant.Objective;
import org.quench.table.UnwrittenTables;

/** Any shop as tables under the plain titles. */
public record CleanShop(Shop shop) {
  private static final String STEM = "shop";

  /** The main table first. */
  public List<CleanTable> tables() {
    List<CleanTable> own = shop.paperwork().sideTables().get();
    return own.stream().anyMatch(table -> table.kind().isEmpty())
        ? own
        : new CleanDraft(Benchmarks.draftOf(shop, Place.of(Path.of(STEM))))
            .tables(shop.paperwork(), Past.NONE);
  }

  /** What must go with the tables. They are read once, to learn which doubts stay. */
  public Map<String, String> options(ShopOptions given) {
    Map<String, String> options = new LinkedHashMap<>();
    if (!shop.terms().objective().equals(Objective.MAKESPAN)) {
      options.put("objective", shop.terms().objective().toString());
    }
    if (shop.clock().hasDates()
        && IntStream.range(0, shop.space().jobs()).allMatch(job -> shop.release(job) > 0)) {
      options.put("start", new CleanTimes(shop.clock()).moment(0).toString());
    }
    options.putAll(given.typedPast());
    options.computeIfPresent(
        "now",
        (name, typed) ->
            shop.now() == 0 ? typed : new CleanTimes(shop.clock()).moment(shop.now()).toString());
    if (IntStream.range(0, shop.space().machines())
        .anyMatch(
            machine ->
                MachineLists.parts(shop.labels().machine().apply(machine).toString()).size() > 1)) {
      options.put("lists", "no");
    }
    String staying = doubtsThatStay(options);
    if (!staying.isEmpty()) {
      options.put(Question.OPTION, staying);
    }
    return options;
  }

  private String doubtsThatStay(Map<String, String> given) {
    ShopOptions options = new ShopOptions();
    Declaration declaration = options.declare(STEM, "Reads the clean tables.");
    given.forEach(
        (name, value) -> {
          if (!name.equals("freeze")) {
            ((ValueParameter) declaration.parameter(name).orElseThrow()).set(value);
          }
        });
    Stream<Finding> findings;
    try {
      findings =
          TableShop.read(
              UnwrittenTables.of(STEM, tables()),
              options,
              Optional.empty(),
              draft -> Optional.empty())
              .paperwork()
              .reading()
              .doubts()
              .stream();
    } catch (InputException nearMiss) {
      findings = nearMiss.mistakes().stream();
    }
    return findings
        .flatMap(finding -> finding.cures().stream())
        .filter(cure -> cure.option().equals(Question.OPTION))
        .map(Cure::value)
        .distinct()
        .collect(Collectors.joining(","));
  }
}
