package org.quench.tests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.api.INullarySearchOperator;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.ISpace;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.component.Role;
import org.quench.api.problem.IGeneratedProblem;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Verdict;
import org.quench.frontend.Json;
import org.quench.frontend.ResultJson;
import org.quench.launcher.Launcher;
import org.quench.launcher.Plan;
import org.quench.launcher.Result;
import org.quench.launcher.Setup;
import org.quench.process.Budget;
import org.quench.process.RunFailedException;
import org.quench.process.RunSettings;
import org.quench.testkit.Contract;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Named;
import org.quench.tests.support.Solving;

/** A newcomer's problem with one slip at a time, which the test kit or the run must name. */
class UsualSlipsTest {
  private enum Slip {
    NONE,
    SHARED_POINT,
    SHALLOW_COPY,
    COPY_BACKWARDS,
    ADDRESS_AS_TEXT,
    CHANGES_POINT,
    DIRTY_BUFFER,
    SHARED_BUFFER,
    HIGH_BOUND,
    OTHER_CHECK,
    NOT_A_NUMBER,
    OBJECT,
    SHARED_ROW
  }

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "SHARED_POINT, must give a new point each time",
    "SHALLOW_COPY, must share no array",
    "COPY_BACKWARDS, overwrites all of its second argument",
    "ADDRESS_AS_TEXT, format() its content",
    "CHANGES_POINT, changes the point",
    "DIRTY_BUFFER, must repeat",
    "SHARED_BUFFER, two threads",
    "HIGH_BOUND, below the lower bound 2.5",
    "OTHER_CHECK, checker must agree",
    "NOT_A_NUMBER, The member extra of toJson() is NaN",
    "OBJECT, The member extra of toJson() is a java.lang.Object"
  })
  void theKitNamesIt(Slip slip, String rule) {
    assertThatThrownBy(Contract.of(launcher(slip).catalog(), "ones")::check)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(rule);
  }

  @Test
  void anOperatorMayNotHandOnItsInputsRow() {
    assertThatThrownBy(
            () -> Contract.of(launcher(Slip.SHARED_ROW).catalog(), "toggle").checkOn("ones"))
        .hasMessageContaining("share no array");
  }

  @Test
  void anArrayIsWrittenAsItsContent() throws IOException {
    Launcher launcher = launcher(Slip.NONE);
    Contract.of(launcher.catalog(), "ones").check();
    Contract.of(launcher.catalog(), "toggle").checkOn("ones");
    Solving solving = new Solving(launcher, folder);
    Result<?> result = solving.run(solving.load("ones"), "hc", 2000, 1);
    assertThat(Json.text(ResultJson.of(result, List.of(), List.of())))
        .contains("\"solution\":[[0,0,0,");
    assertThat(Files.readString(Solving.log(solving.write(result, "ones", "out"))))
        .contains("[[0, 0, 0,")
        .doesNotContain("[I@");
  }

  @Test
  void aResultIsRefusedBeforeAnyJsonIsWritten() {
    Solving solving = new Solving(launcher(Slip.OBJECT), folder);
    Result<?> result = solving.run(solving.load("ones"), "hc", 10, 1);
    assertThatThrownBy(() -> ResultJson.of(result, List.of(), List.of()))
        .isInstanceOf(RunFailedException.class)
        .hasMessageStartingWith("ones failed. The member extra");
  }

  @ParameterizedTest
  @CsvSource({
    "OTHER_CHECK, false, check() disagree: correct one of them.",
    "OTHER_CHECK, true, check() disagree: correct one of them.",
    "HIGH_BOUND, true, no bound. Lower it.",
    "DIRTY_BUFFER, false, Run it with --verify to find the first wrong step.",
    "DIRTY_BUFFER, true, leaves two points sharing a part."
  })
  void aRunNamesItAndAdvisesToVerifyOnlyWhereThatCanHelp(Slip slip, boolean verify, String advice) {
    Launcher launcher = launcher(slip);
    Plan<?> plan = launcher.plan(launcher.load("ones"), Setup.of("hc"));
    assertThatThrownBy(
            () ->
                plan.run(
                    RunSettings.of(Budget.ofEvaluations(slip == Slip.DIRTY_BUFFER ? 30 : 300), 1)
                        .withVerify(verify)))
        .hasMessageEndingWith(advice);
  }

  @Test
  void aResultBelowTheBoundIsKeptAndCallsTheBoundWrong() {
    Solving solving = new Solving(launcher(Slip.HIGH_BOUND), folder);
    Result<?> result = solving.run(solving.load("ones"), "hc", 300, 1);
    assertThat(Solving.summary(result)).contains("2.5 (WRONG)").doesNotContain("optimal");
    assertThat(ResultJson.of(result, List.of(), List.of()))
        .containsEntry("optimal", false)
        .extractingByKey("warnings")
        .asString()
        .contains("lowerBound() is wrong");
  }

  private static Launcher launcher(Slip slip) {
    return Installed.with(() -> new Ones(slip), Fill::new, () -> new Toggle(slip));
  }

  private static int ones(int[][] point) {
    return Stream.of(point).flatMapToInt(Arrays::stream).sum();
  }

  private record Rows(Slip slip, int[][] shared) implements ISpace<int[][]> {
    @Override
    public int[][] create() {
      return slip == Slip.SHARED_POINT ? shared : new int[2][20];
    }

    @Override
    public void copy(int[][] source, int[][] destination) {
      for (int row = 0; row < 2; row++) {
        switch (slip) {
          case SHALLOW_COPY -> destination[row] = source[row];
          case COPY_BACKWARDS -> System.arraycopy(destination[row], 0, source[row], 0, 20);
          default -> System.arraycopy(source[row], 0, destination[row], 0, 20);
        }
      }
    }

    @Override
    public double distance(int[][] a, int[][] b) {
      return Arrays.deepEquals(a, b) ? 0 : 1;
    }

    @Override
    public int dimension() {
      return 40;
    }

    @Override
    public Optional<String> fault(int[][] point) {
      return Optional.empty();
    }

    @Override
    public String format(int[][] point) {
      return slip == Slip.ADDRESS_AS_TEXT ? Arrays.toString(point) : Arrays.deepToString(point);
    }

    @Override
    public Optional<String> defaultFor(Role role) {
      return Optional.ofNullable(
          Map.of(Role.AUTO, "hc", Role.NULLARY, "fill", Role.UNARY, "toggle").get(role));
    }
  }

  private static final class Fill extends Named implements INullarySearchOperator<int[][]> {
    @Override
    public void apply(int[][] destination, RandomGenerator random) {
      Stream.of(destination).forEach(row -> Arrays.setAll(row, column -> random.nextInt(2)));
    }
  }

  private static final class Toggle extends Named implements IUnarySearchOperator<int[][]> {
    private final Slip slip;

    Toggle(Slip slip) {
      this.slip = slip;
    }

    @Override
    public void apply(int[][] source, int[][] destination, RandomGenerator random) {
      int row = random.nextInt(2);
      destination[1 - row] = slip == Slip.SHARED_ROW ? source[1 - row] : source[1 - row].clone();
      destination[row] = source[row].clone();
      destination[row][random.nextInt(20)] ^= 1;
    }
  }

  private static final class Ones extends Named implements IGeneratedProblem {
    private final Slip slip;

    Ones(Slip slip) {
      this.slip = slip;
    }

    @Override
    public IInstance<?> generate(String name) {
      return new Board(name, slip, new Rows(slip, new int[2][20]), new AtomicInteger());
    }
  }

  private record Board(String name, Slip slip, Rows space, AtomicInteger buffer)
      implements IInstance<int[][]> {
    @Override
    public String fingerprint() {
      return "0";
    }

    @Override
    public Measure measure() {
      return Measure.minimise("ones");
    }

    @Override
    public double lowerBound() {
      return slip == Slip.HIGH_BOUND ? 2.5 : 0;
    }

    @Override
    public IObjectiveFunction<int[][]> newObjective() {
      int[] calls = {0};
      return point -> {
        int value = ones(point);
        if (slip == Slip.CHANGES_POINT) {
          Arrays.sort(point[0]);
        } else if (slip == Slip.SHARED_BUFFER) {
          buffer.set(value);
          LockSupport.parkNanos(200_000);
          return buffer.get();
        }
        return slip == Slip.DIRTY_BUFFER ? value + calls[0]++ * 1e-6 : value;
      };
    }

    @Override
    public IRepresentationMapping<int[][]> mapping() {
      return point -> new Filled(slip, point);
    }
  }

  private record Filled(Slip slip, int[][] point) implements ISolution {
    @Override
    public Verdict check() {
      return new Verdict(ones(point) + (slip == Slip.OTHER_CHECK ? 1 : 0), List.of());
    }

    @Override
    public Map<String, Object> toJson() {
      Object extra =
          Map.of(Slip.NOT_A_NUMBER, Double.NaN, Slip.OBJECT, new Object()).getOrDefault(slip, 1);
      return Map.of("solution", point, "extra", extra);
    }
  }
}
