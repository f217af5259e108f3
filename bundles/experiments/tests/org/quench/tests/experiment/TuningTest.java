package org.quench.tests.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.IMetaheuristic;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.ChoiceParameter;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.InputException;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.RealParameter;
import org.quench.experiment.ExperimentPlan;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Staffing;
import org.quench.tuning.Comparison;
import org.quench.tuning.ITuningMonitor;
import org.quench.tuning.Tuned;
import org.quench.tuning.Tuner;

class TuningTest {
  private static final String HEAD = "instances = ['ta01']\nevaluations = 1000\n[setups]\n";

  @TempDir Path folder;

  /** Gives up after as many points as its parameters allow, so that the best values are known. */
  static final class Quitter implements IMetaheuristic<Object> {
    enum Mood {
      LAZY,
      KEEN
    }

    private final IntegerParameter points =
        IntegerParameter.of("points", 1, 1, 1000, "How many to try.").tunedWithin(1, 50);
    private final ChoiceParameter<Mood> mood =
        ChoiceParameter.of("mood", Mood.LAZY, "Keen tries more.");
    private final RealParameter idle =
        RealParameter.of("idle", 0.5, 0, 1, "Has no effect.").tunedWithin(0, 1);
    private final ComponentParameter<INullarySearchOperator<Object>> nullary =
        ComponentParameter.nullary();

    @Override
    public Declaration declaration() {
      return Declaration.of("quitter", "For tests.", points, mood, idle, nullary);
    }

    @Override
    public void solve(IBlackBoxProcess<Object> process) {
      Object point = process.space().create();
      for (long i = points.get() * (mood.get() == Mood.KEEN ? 10 : 1); i > 0; i--) {
        process.start(nullary.get(), point);
      }
    }
  }

  /** Tries one crew. The larger its sort, the likelier it is large enough. */
  static final class Hirer implements IMetaheuristic<boolean[]> {
    enum Sort {
      TINY,
      SMALL,
      FICKLE,
      AMPLE
    }

    private final ChoiceParameter<Sort> sort =
        ChoiceParameter.of("sort", Sort.TINY, "Of the crew.");

    @Override
    public Declaration declaration() {
      return Declaration.of("hirer", "For tests.", sort);
    }

    @Override
    public void solve(IBlackBoxProcess<boolean[]> process) {
      if (sort.get() == Sort.FICKLE && process.random().nextInt(10) > 0) {
        throw new IllegalStateException("Not today.");
      }
      boolean[] crew = process.space().create();
      Arrays.fill(
          crew,
          0,
          new int[] {1, 3, 5, process.random().nextInt(10) > 0 ? 9 : 4}[sort.get().ordinal()],
          true);
      process.evaluate(crew);
    }
  }

  static final class Outer implements IMetaheuristic<Object> {
    private final ComponentParameter<IMetaheuristic<Object>> inner =
        ComponentParameter.of("inner", IMetaheuristic.class, "quitter", "Does the work.");

    @Override
    public Declaration declaration() {
      return Declaration.of("outer", "For tests.", inner);
    }

    @Override
    public void solve(IBlackBoxProcess<Object> process) {
      inner.get().solve(process);
    }
  }

  /**
   * The budget is ample, and the tuning is stopped by count, so that a slow machine changes
   * nothing.
   */
  private Tuned tune(String setup, int mostRuns) throws IOException {
    return tune(HEAD, setup, mostRuns);
  }

  private Tuned tune(String head, String setup, int mostRuns) throws IOException {
    AtomicInteger seen = new AtomicInteger();
    ITuningMonitor counting =
        new ITuningMonitor() {
          @Override
          public void progress(double used, int runs, int setups) {
            seen.set(runs);
          }

          @Override
          public boolean isCancelled() {
            return seen.get() > mostRuns;
          }
        };
    return Tuner.tune(
        new Bench(folder, Installed.with(Quitter::new, Outer::new, Hirer::new, Staffing::new))
            .plan(head + "a = '" + setup + "'"),
        Duration.ofHours(1),
        2,
        1,
        counting);
  }

  @Test
  void itFindsTheBetterChoiceAndProvesItOnFreshSeeds() throws IOException {
    Tuned tuned = tune("quitter(points=3, idle=0.25, nullary=shuffle)", Integer.MAX_VALUE);
    assertThat(tuned.best())
        .hasToString("quitter(points=3, mood=keen, idle=0.25, nullary=shuffle)");
    Comparison comparison = tuned.comparison().orElseThrow();
    assertThat(comparison.finding()).isEqualTo(Comparison.Finding.BETTER);
    assertThat(comparison.pairs()).isEqualTo(101);
    assertThat(comparison.losses()).isZero();
  }

  @Test
  void aSetupThatIsMostlyFeasibleBeatsLowerValuesThatAreNot() throws IOException {
    new Bench(folder).write("week.txt", "crew of 5");
    Tuned tuned =
        tune(
            "instances = [{ file = 'week.txt', penalty = 0 }]\nevaluations = 10\n[setups]\n",
            "hirer",
            Integer.MAX_VALUE);
    assertThat(tuned.best()).hasToString("hirer(sort=ample)");
    assertThat(tuned.bestFeasible()).isBetween(tuned.bestRuns() * 3 / 4, tuned.bestRuns() - 1);
    Comparison.Row row = tuned.comparison().orElseThrow().rows().get(0);
    assertThat(row.tunedMedian()).isEqualTo(9);
    assertThat(row.defaultMedian()).isInfinite();
    assertThat(row.defaultFeasible()).isZero();
    assertThat(row.wins()).isEqualTo(row.tunedFeasible());
  }

  @Test
  void itMovesANumberTowardsItsBestValue() throws IOException {
    Tuned tuned = tune("quitter(mood=lazy, idle=0, nullary=shuffle)", 800);
    assertThat(Integer.parseInt(tuned.best().arguments().get("points").name())).isBetween(30, 50);
  }

  @Test
  void itKeepsADefaultThatNothingBeats() throws IOException {
    Tuned tuned = tune("quitter(points=3, mood=keen, nullary=shuffle)", 200);
    assertThat(tuned.best()).isEqualTo(tuned.written());
  }

  @Test
  void itReachesIntoNestedComponents() throws IOException {
    assertThat(tune("outer(inner=quitter(points=3, idle=0, nullary=shuffle))", 50).best())
        .hasToString("outer(inner=quitter(points=3, mood=keen, idle=0, nullary=shuffle))");
  }

  @Test
  void aSetupWithNothingOpenIsRefused() {
    assertThatThrownBy(() -> tune("hc(unary=1swap, nullary=shuffle)", 1))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 4", "nothing to tune");
  }

  @Test
  void aBudgetThatHoldsNoRaceIsRefused() throws IOException {
    ExperimentPlan plan =
        new Bench(folder).plan("instances = ['ta01']\ntime = '1m'\n[setups]\na = 'ea'");
    assertThatThrownBy(() -> Tuner.tune(plan, Duration.ofMinutes(2), 2, 1, ITuningMonitor.NONE))
        .hasMessageContainingAll("at least 8 min", "--budget");
  }

  @Test
  void theSignTestIsExactAndTwoSided() {
    assertThat(new Comparison(List.of(new Comparison.Row(null, 12, 0, 0, 12, 12, 9, 1))).p())
        .isCloseTo(22.0 / 1024, within(1e-12));
    assertThat(new Comparison(List.of(new Comparison.Row(null, 12, 0, 0, 12, 12, 9, 1))).finding())
        .isEqualTo(Comparison.Finding.UNDECIDED);
    assertThat(new Comparison(List.of(new Comparison.Row(null, 10, 0, 0, 10, 10, 0, 10))).finding())
        .isEqualTo(Comparison.Finding.WORSE);
  }
}
