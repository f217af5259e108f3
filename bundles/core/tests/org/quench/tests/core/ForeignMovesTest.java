package org.quench.tests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.api.IMove;
import org.quench.api.IMoveEvaluator;
import org.quench.api.IMoveOperator;
import org.quench.api.IObjectiveFunction;
import org.quench.launcher.Launcher;
import org.quench.launcher.Plan;
import org.quench.launcher.Setup;
import org.quench.process.Budget;
import org.quench.process.Outcome;
import org.quench.process.RunFailedException;
import org.quench.process.RunSettings;
import org.quench.space.permutation.PermutationMove;
import org.quench.space.permutation.PermutationSpace;
import org.quench.testkit.Contract;
import org.quench.tests.support.Bench;
import org.quench.tests.support.DropIns;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Named;
import org.quench.tests.support.Shared;

/** An operator may bring a move of its own, of which no problem's evaluator knows. */
class ForeignMovesTest {
  @TempDir Path folder;

  @Test
  void aJobShopIsEvaluatedInFull() throws Exception {
    Launcher launcher = DropIns.launcherWith(Shared.path("cases/dropins/Rot3.java"), folder);
    for (String setup : List.of("sa(unary=rot3)", "tabu(neighbourhood=moves(unary=rot3))")) {
      Plan<?> plan = launcher.plan(launcher.load("ta01"), Setup.parse(setup));
      RunSettings settings = RunSettings.of(Budget.ofEvaluations(3000), 1);
      assertThat(plan.run(settings).objective())
          .isLessThan(BigDecimal.valueOf(1700))
          .isEqualTo(plan.run(settings.withVerify(true)).objective());
    }
    Contract.of(launcher.catalog(), "rot3").checkOn("demo");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anyEvaluatorIsLeftAndTheSamePointsAreVisited(boolean castsAtOnce) {
    Consumer<IMove<int[]>> cast = move -> ((PermutationMove) move).first();
    Consumer<IMove<int[]>> nothing = move -> {};
    assertThat(visits(Optional.of(new Looking(castsAtOnce ? cast : nothing, cast))))
        .isEqualTo(visits(Optional.empty()));
  }

  @Test
  void anotherFailedCastFailsTheRun() {
    Object text = "text";
    Consumer<IMove<int[]>> bug = move -> ((Integer) text).intValue();
    assertThatThrownBy(() -> visits(Optional.of(new Looking(bug, bug))))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("java.lang.String cannot be cast");
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(
      strings = {
        "class MOVE cannot be cast to class a.B (MOVE and a.B are in unnamed module)",
        "MOVE cannot be cast to a.B",
        "MOVE incompatible with a.B",
        "Cannot cast MOVE to a.B"
      })
  void anyWordingOfALateCastLeavesTheEvaluator(@Nullable String message) {
    assertThat(visits(Optional.of(new Late(message)))).isEqualTo(visits(Optional.empty()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class a.B cannot be cast to class MOVE (a.B and MOVE are in unnamed module)",
        "a.B incompatible with MOVE",
        "class MOVE$Part cannot be cast to class a.B"
      })
  void aFaultStaysOneWhenItsMessageIsLeftOut(String message) {
    for (Late faulty : List.of(new Faulty(message), new Faulty(null))) {
      assertThatThrownBy(() -> visits(Optional.of(faulty))).isInstanceOf(RunFailedException.class);
    }
  }

  /** It needs the class of a move only after some steps. */
  private static class Late implements IMoveEvaluator<int[]> {
    private final @Nullable String message;
    private int calls;

    Late(@Nullable String message) {
      this.message = message == null ? null : message.replace("MOVE", Turn.class.getName());
    }

    @Override
    public void reset(int[] point) {}

    @Override
    public double evaluate(int[] point, IMove<int[]> move, double cutoff) {
      if (++calls > 20) {
        throw new ClassCastException(message);
      }
      int[] moved = point.clone();
      move.apply(moved);
      return cost(moved);
    }

    @Override
    public void accept(int[] point, IMove<int[]> move) {}
  }

  private static final class Faulty extends Late {
    Faulty(@Nullable String message) {
      super(message);
    }
  }

  private static double cost(int[] point) {
    return IntStream.range(0, point.length).map(index -> index * point[index]).sum();
  }

  private static List<String> visits(Optional<IMoveEvaluator<int[]>> fast) {
    IObjectiveFunction<int[]> objective =
        new IObjectiveFunction<>() {
          @Override
          public double evaluate(int[] point) {
            return cost(point);
          }

          @Override
          public Optional<IMoveEvaluator<int[]>> newMoveEvaluator() {
            return fast;
          }
        };
    Outcome<int[]> outcome =
        new Bench<>(new PermutationSpace(12), objective)
            .execute(Installed.with(Turn::new), "hc(unary=turn)", 200, 1);
    return outcome.improvements().stream()
        .map(step -> step.value() + " at " + step.evaluations())
        .toList();
  }

  /** It looks at a move when it has made it, so a failure leaves the point moved. */
  private record Looking(Consumer<IMove<int[]>> first, Consumer<IMove<int[]>> later)
      implements IMoveEvaluator<int[]> {
    @Override
    public void reset(int[] point) {}

    @Override
    public double evaluate(int[] point, IMove<int[]> move, double cutoff) {
      move.apply(point);
      first.accept(move);
      double value = cost(point);
      move.undo(point);
      return value;
    }

    @Override
    public void accept(int[] point, IMove<int[]> move) {
      later.accept(move);
    }
  }

  private static final class Turn extends Named implements IMoveOperator<int[]>, IMove<int[]> {
    private final PermutationMove inner = new PermutationMove();

    @Override
    public IMove<int[]> draw(int[] point, RandomGenerator random) {
      inner.insert(random.nextInt(point.length), random.nextInt(point.length));
      return this;
    }

    @Override
    public void apply(int[] source, int[] destination, RandomGenerator random) {
      System.arraycopy(source, 0, destination, 0, source.length);
      draw(source, random).apply(destination);
    }

    @Override
    public void apply(int[] point) {
      inner.apply(point);
    }

    @Override
    public void undo(int[] point) {
      inner.undo(point);
    }
  }
}
