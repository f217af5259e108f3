package org.quench.tests.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.api.component.Place;
import org.quench.api.problem.Reading;
import org.quench.api.problem.Verdict;
import org.quench.launcher.Result;
import org.quench.launcher.Task;
import org.quench.route.checker.Checker;
import org.quench.route.model.Dispatch;
import org.quench.route.model.Phrases;
import org.quench.route.model.PlainTimes;
import org.quench.space.route.Network;
import org.quench.space.route.RouteSpace;
import org.quench.space.route.Trip;

/** Holds the searches, the bound and the doubts against every plan that the checker accepts. */
class RandomRoutesTest {
  private static final int TINY_INSTANCES = 120;

  @TempDir Path folder;

  @Test
  void autoFindsWhatEnumerationFindsAndTheBoundIsNoMore() throws IOException {
    int solvable = 0;
    List<String> missed = new ArrayList<>();
    for (int seed = 0; seed < TINY_INSTANCES; seed++) {
      Task<?> task = instance(seed, 1 + seed / 2 % 4);
      Enumeration all = new Enumeration(((RouteSpace) task.instance().space()).network());
      Result<?> result = Fleets.solve(task, "auto", 1000);
      if (Double.isFinite(all.optimum)) {
        solvable++;
        assertThat(task.instance().lowerBound())
            .as("seed %s", seed)
            .isLessThanOrEqualTo(all.optimum);
        assertThat(Fleets.doubts(task))
            .as("seed %s", seed)
            .noneMatch(
                doubt ->
                    all.best.stream().anyMatch(name -> doubt.contains(name + " cannot be served")));
      }
      if ((result.isFeasible() ? result.value() : Double.POSITIVE_INFINITY) != all.optimum) {
        missed.add("seed " + seed + ": " + result.value() + " for " + all.optimum);
      }
    }
    assertThat(solvable).isGreaterThan(TINY_INSTANCES / 2);
    assertThat(missed).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "auto",
        "rs",
        "hc",
        "hc2r",
        "ea",
        "sa",
        "ma",
        "eda",
        "aco",
        "tabu(neighbourhood=moves)"
      })
  void everyAlgorithmKeepsEveryLimit(String setup) throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      Task<?> task = instance(1000 + seed, 12);
      Result<?> result = Fleets.solve(task, setup, 300);
      assertThat(result.brokenRules())
          .as("seed %s", seed)
          .allMatch(rule -> rule.matches(".* is not served\\. [A-Z].*"));
      assertThat(result.refutesBound()).as("seed %s", seed).isFalse();
    }
  }

  private Task<?> instance(int seed, int stops) throws IOException {
    RandomFleets fleets = new RandomFleets(seed, stops);
    return seed % 2 == 0 ? fleets.published(folder) : fleets.tables(folder);
  }

  /** Puts each stop in each place of each vehicle's route, or leaves it out. */
  private static final class Enumeration {
    private final Dispatch dispatch;
    private final int[] stops;
    private final List<Integer> kinds = new ArrayList<>();
    private final List<List<Integer>> routes = new ArrayList<>();
    private double optimum = Double.POSITIVE_INFINITY;

    /** The stops of the best plan, as messages name them. */
    private List<String> best = List.of();

    Enumeration(Network network) {
      int sites = network.sites().size();
      dispatch =
          new Dispatch(
              "",
              network,
              network.sites().get(0).name().matches("\\d"),
              Collections.nCopies(sites, Place.of(Path.of(""))),
              Collections.nCopies(network.units(), ""),
              "",
              Collections.nCopies(sites, Optional.empty()),
              false,
              new PlainTimes(),
              Reading.NONE);
      stops = network.stops();
      for (int kind = 0; kind < network.vehicles().size(); kind++) {
        kinds.addAll(Collections.nCopies(network.vehicles().get(kind).count(), kind));
      }
      kinds.forEach(kind -> routes.add(new ArrayList<>()));
      place(0);
    }

    private void place(int next) {
      if (next == stops.length) {
        judge();
        return;
      }
      place(next + 1);
      for (List<Integer> route : routes) {
        for (int position = 0; position <= route.size(); position++) {
          route.add(position, stops[next]);
          place(next + 1);
          route.remove(position);
        }
      }
    }

    private void judge() {
      List<Trip> trips =
          IntStream.range(0, kinds.size())
              .mapToObj(
                  index ->
                      new Trip(
                          kinds.get(index),
                          routes.get(index).stream().mapToInt(Integer::intValue).toArray()))
              .toList();
      Verdict verdict = Checker.check(dispatch, trips, stop -> "");
      if (verdict.isValid() && verdict.value() < optimum) {
        optimum = verdict.value();
        best = routes.stream().flatMap(List::stream).map(new Phrases(dispatch)::name).toList();
      }
    }
  }
}
