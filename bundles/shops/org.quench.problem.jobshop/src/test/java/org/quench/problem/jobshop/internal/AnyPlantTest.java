package org.quench.problem.jobshop.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.api.problem.Feasibility;
import org.quench.api.problem.GanttChart;
import org.quench.api.problem.Verdict;
import org.quench.io.Sources;
import org.quench.shop.chart.Bars;
import org.quench.shop.chart.GanttCharts;
import org.quench.shop.checker.Checker;
import org.quench.shop.model.Downtimes;
import org.quench.shop.model.Schedule;
import org.quench.shop.model.Shop;
import org.quench.shop.result.ShopSolution;
import org.quench.space.plant.Objective;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Score;
import org.quench.space.plant.Term;
import org.quench.space.plant.Timetable;

/**
 * Holds the kernel to the checker, and the checker to the rules, on plants with any mix of them.
 */
class AnyPlantTest {
  private static final int PLANTS = Integer.getInteger("quench.plants", 1500);

  /** The first draws of neighbouring seeds would be alike. */
  private static Random random(int seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  private static ShopSolution anySolution(ShopInstance instance, Random random) {
    return (ShopSolution) instance.mapping().map(Planner.shuffled(instance, random));
  }

  @Test
  void aPointBreaksNothingButPinsAndHasTheCheckersValue() {
    int missed = 0;
    for (int seed = 0; seed < PLANTS; seed++) {
      Random random = random(seed);
      ShopInstance instance = new RandomPlant(random).instance();
      int[] point = Planner.shuffled(instance, random);
      double searched = instance.newObjective().evaluate(point);
      double value =
          instance.searchScale().map(scale -> scale.objective(searched)).orElse(searched);
      Verdict verdict = instance.mapping().map(point).check();
      if (verdict.isValid()) {
        assertThat(verdict.value()).as("seed %s", seed).isEqualTo(value);
        assertThat(instance.lowerBound()).as("seed %s", seed).isLessThanOrEqualTo(value);
      } else {
        missed++;
        assertThat(verdict.brokenRules())
            .as("seed %s", seed)
            .allMatch(rule -> rule.matches(".* but it is (fixed|frozen) at .*"));
        assertThat(verdict.value()).as("seed %s", seed).isLessThan(value);
        assertThat(instance.feasibility()).isEqualTo(Feasibility.SOUGHT);
      }
    }
    assertThat(missed).isBetween(PLANTS / 20, PLANTS / 2);
  }

  @Test
  void eachTermIsWhatTheKernelCounts() {
    for (int seed = 0; seed < PLANTS / 3; seed++) {
      Random random = random(seed);
      Shop shop = new RandomPlant(random).instance().shop;
      Plant plant = shop.plant().orElseThrow();
      for (Term term : Term.values()) {
        Score score =
            new Score(
                plant,
                Objective.of(term),
                shop.clock().ticksPerUnit(),
                shop.terms().ticksPerWeight());
        Timetable timetable = new Timetable(PlantSpace.of(plant, score));
        List<Integer> point = new ArrayList<>(IntStream.range(0, plant.options()).boxed().toList());
        Collections.shuffle(point, random);
        timetable.follow(point.stream().mapToInt(option -> option).toArray());
        Schedule schedule =
            copy(shop, timetable::option, timetable::start, timetable::end).of(shop);
        long slips =
            IntStream.range(0, plant.operations()).filter(o -> timetable.slip(o) > 0).count();
        assertThat(Checker.check(schedule).brokenRules()).as("seed %s", seed).hasSize((int) slips);
        if (slips == 0) {
          Number measure = Checker.measures(schedule).getOrDefault(term.word(), Double.NaN);
          assertThat(Math.max(0, measure.doubleValue()))
              .as("seed %s, %s", seed, term)
              .isEqualTo(score.ticks(timetable.value()) / score.scale());
        }
      }
    }
  }

  private record Times(int[] options, long[] starts, long[] ends) {
    Schedule of(Shop shop) {
      return Schedule.of(shop, options, starts, ends);
    }
  }

  private static Times copy(
      Shop shop, IntUnaryOperator option, IntToLongFunction start, IntToLongFunction end) {
    int count = shop.space().operations();
    return new Times(
        IntStream.range(0, count).map(option).toArray(),
        IntStream.range(0, count).mapToLong(start).toArray(),
        IntStream.range(0, count).mapToLong(end).toArray());
  }

  @Test
  void anEditIsRejectedExactlyIfItBreaksARule() {
    int valid = 0;
    for (int seed = 0; seed < PLANTS; seed++) {
      Random random = random(seed);
      Schedule found = anySolution(new RandomPlant(random).instance(), random).schedule();
      for (int edit = 0; edit < 4; edit++) {
        Schedule edited = edited(found, random);
        Verdict verdict = Checker.check(edited);
        assertThat(verdict.isValid())
            .as("seed %s, edit %s: %s", seed, edit, verdict)
            .isEqualTo(new TickByTick(found.shop().plant().orElseThrow(), edited).isValid());
        valid += verdict.isValid() ? 1 : 0;
      }
    }
    assertThat(valid).isBetween(PLANTS / 2, 3 * PLANTS);
  }

  private static Schedule edited(Schedule schedule, Random random) {
    Shop shop = schedule.shop();
    Times times = copy(shop, schedule::option, schedule::start, schedule::end);
    int o = random.nextInt(times.options.length);
    times.options[o] = random.nextInt(shop.firstOption(o), shop.firstOption(o + 1));
    times.starts[o] += random.nextInt(-6, 7);
    times.ends[o] =
        random.nextInt(4) == 0
            ? times.starts[o] + random.nextInt(-1, 9)
            : new Downtimes(shop, 1)
                .ofOption(times.options[o])
                .after(times.starts[o], shop.duration(times.options[o]));
    return times.of(shop);
  }

  @Test
  void whatIsWrittenIsReadBackAndItsLogIsDrawnAlike(@TempDir Path folder) throws IOException {
    for (int seed = 0; seed < PLANTS / 25; seed++) {
      Random random = random(seed);
      ShopInstance instance = new RandomPlant(random).instance();
      ShopSolution solution = anySolution(instance, random);
      Verdict expected = solution.check();
      Verdict read = instance.check(Sources.read(solution.write(folder).get(seed % 2 * 3)));
      assertThat(read.value()).as("seed %s", seed).isEqualTo(expected.value());
      assertThat(read.brokenRules()).as("seed %s", seed).hasSameSizeAs(expected.brokenRules());
      assertThat(read.remarks()).as("seed %s", seed).allMatch(each -> each.startsWith("late jobs"));
      GanttChart logged = Shops.PROBLEM.ganttChart(solution.toLogText()).orElseThrow();
      assertThat(bars(logged))
          .as("seed %s", seed)
          .isEqualTo(bars(GanttCharts.of(Bars.of(solution.schedule()))));
    }
  }

  private static List<String> bars(GanttChart chart) {
    return chart.bars().stream()
        .map(
            bar ->
                List.of(bar.label(), chart.lanes().get(bar.lane()), bar.start(), bar.end())
                    .toString())
        .sorted()
        .toList();
  }
}
