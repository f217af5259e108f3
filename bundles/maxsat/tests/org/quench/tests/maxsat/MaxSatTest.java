package org.quench.tests.maxsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.problem.Verdict;
import org.quench.io.Sources;
import org.quench.launcher.Plan;
import org.quench.launcher.Result;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Budget;
import org.quench.process.RunSettings;
import org.quench.testkit.Contract;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Readings;

class MaxSatTest {
  @TempDir Path folder;

  /** In these tables a slash is a line break. Each formula's optimum is given. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "c SATLIB/p cnf 2  4 / 1 2 0/-1 2 0/1 -2 0/-1 -2 0/%/0/; 1",
        "p cnf 3 3/1/2 0 -1 0/c between/-2 0; 1",
        "p cnf 2 3/1 -1 0/0/2 2 0; 1",
        "p wcnf 2 3/5 1 2 0/3 -1 0/4 -2 0; 3",
        "p wcnf 2 3 8/8 1 2 0/3 -1 0/4 -2 0; 3",
        "p wcnf 2 3 9223372036854775807/9223372036854775807 1 2 0/3 -1 0/4 -2 0; 3",
        "p wcnf 2 3 5/5 1 0/4 -1 0/4 -1 0; 8",
        "c new/h 1 2 0/3000000000 -1 0/4000000000 -2 0/0 1 0; 3000000000",
        "p cnf 1 0; 0"
      })
  void readsEveryLayout(String file, long optimum) throws IOException {
    Task<?> task = load(file);
    assertThat(task.problem().name()).isEqualTo("maxsat");
    for (String setup : List.of("auto", "sa(unary=bitflip)", "tabu(neighbourhood=probsat)")) {
      assertThat(Installed.run(task, setup, 500, 1).objective().longValue())
          .as(setup)
          .isEqualTo(optimum);
    }
    assertThat(task.instance().lowerBound()).isLessThanOrEqualTo(optimum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p cnf 2 1/1 2; line 2: the last clause has no closing 0",
        "p cnf 2 1/1 x 0; line 2: \"x\" is not a whole number",
        "p cnf 2/1 0; line 1: \"p cnf 2\" is no header",
        "p cnf 99999999999999999999 1/1 0; limit of 2,000,000",
        "p cnf 2 1/1 0/%/2 0; line 4: \"2\" follows the %",
        "p wcnf 2 1/-4 1 0; line 2: the weight -4 is negative",
        "p wcnf 2 1/1,5 1 0; \"1,5\" is not a number",
        "p wcnf 1 2/9007199254740992 1 0/1 -1 0; limit of 2^53",
        "h 1 0/1 -2000001 0; line 2: the literal -2000001 is past the limit"
      })
  void aBadFileIsRefusedWithThePlace(String file, String message) {
    assertThatThrownBy(() -> load(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p wcnf 1 3/0.1 1 0/0.2 1 0/0.7 -1 0; 0.3",
        "p wcnf 1 3 2.5/2.5 -1 0/1.5 1 0/2.25 1 0; 3.75",
        "h 1 0/25e-3 -1 0/2.0 -1 0; 2.025",
        "p wcnf 1 2/0.6931471805599453 1 0/230.25850929940458 -1 0; 0.69314718056"
      })
  void weightsMayHaveDecimals(String file, String optimum) throws IOException {
    Task<?> task = load(file);
    Result<?> result = Desk.verified(task, "auto", 200);
    assertThat(result.objective()).hasToString(optimum);
    assertThat(result.isOptimal()).isTrue();
    assertThat(check(task, result.solution().toLogText()).value())
        .isEqualTo(Double.valueOf(optimum));
    assertThat(task.instance().reading().doubts()).isEmpty();
  }

  @Test
  void theFingerprintFollowsTheWeightsAndNotTheirSpelling() throws IOException {
    assertThat(load("p wcnf 1 1/25.0 1 0").instance().fingerprint())
        .isEqualTo(load("p wcnf 1 1/25 1 0").instance().fingerprint())
        .isEqualTo(load("p wcnf 1 1/25 1 0/0").instance().fingerprint())
        .isNotEqualTo(load("p wcnf 1 1/2.5 1 0").instance().fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "c x/p cnf 2 2000000000/1 2 0; line 2: the header promises 2,000,000,000 clauses, but the file has 1; 0",
        "p cnf 1 1/1 0/-1 0; line 1: the header promises 1 clause, but the file has 2; 1",
        "p cnf 2 2/1 0/-3 0; promises 2 variables, but line 3 has variable 3; 0",
        "p wcnf 1 2/1e-9 1 0/1e12 -1 0; line 2: this weight is so much smaller; 0"
      })
  void whatMayBeWrongIsReadWithADoubt(String file, String doubt, int optimum) throws IOException {
    Task<?> task = load(file);
    assertThat(task.instance().reading().doubts())
        .map(Finding::message)
        .singleElement()
        .asString()
        .contains(doubt);
    assertThat(Desk.verified(task, "auto", 200).objective().intValueExact()).isEqualTo(optimum);
  }

  @Test
  void theFieldsFilesHaveTheirValues() {
    Task<?> decimal = Readings.field("decimal.wcnf");
    assertThat(Desk.verified(decimal, "auto", 200).objective()).hasToString("0.75");
    Task<?> miscounted = Readings.field("wrong-count.cnf");
    assertThat(Desk.verified(miscounted, "auto", 200).objective()).isZero();
    assertThat(Readings.doubt(miscounted).text()).contains("5 clauses");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bare.cnf", "bare.cnf.xz", "bare.cnf.bz2"})
  void aCnfWithoutHeaderIsNotTakenForWeights(String name) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "1 -2 0\n2 1 0\n");
    assertThatThrownBy(() -> Installed.LAUNCHER.load(file.toString()))
        .hasMessageContaining("the header is missing");
  }

  @Test
  void checkReadsValueLinesAndNamesEachFault() throws IOException {
    Task<?> task = load("h 1 2 0/3 -1 0/4 -2 3 0");
    assertThat(check(task, "c found/s UNKNOWN/o 3/v 1 -2/v -3 0"))
        .isEqualTo(new Verdict(3, List.of()));
    assertThat(check(task, "v 110")).isEqualTo(new Verdict(7, List.of()));
    assertThat(check(task, "v -1 -2 3").brokenRules())
        .containsExactly("The hard clause on line 1 of the instance is unsatisfied.");
    assertThat(check(task, "v 1 -1 4 3").brokenRules())
        .containsExactly(
            "Line 1: variable 1 has a value already.",
            "Line 1: the literal 4 is past the last variable, 3.",
            "Variable 2 has no value.");
  }

  @Test
  void aResultThatBreaksAHardClauseSaysSo() throws IOException {
    Result<?> result = Installed.run(load("p wcnf 1 3 50/50 1 0/50 -1 0/2 1 0"), "auto", 100, 1);
    assertThat(result.objective()).isEqualByComparingTo("50");
    assertThat(result.solution().toJson()).containsEntry("feasible", false);
    assertThat(result.brokenRules())
        .singleElement()
        .asString()
        .startsWith("The hard clause on line");
    assertThat(result.isOptimal()).isFalse();
    assertThat(result.solution().facts().get("hard clauses")).startsWith("NOT FEASIBLE: 1");
  }

  @Test
  void autoFindsTheOptimumOfSmallFormulasAndTheBoundIsBelowIt() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 15; trial++) {
      Task<?> task =
          load(
              random(
                  random,
                  9,
                  45,
                  () -> random.nextInt(8) == 0 ? "h" : "" + random.nextInt(30),
                  () -> 1 + random.nextInt(3)));
      double optimum = Installed.run(task, "rs", 8000, 1).outcome().end().value();
      Plan<?> auto = Installed.LAUNCHER.plan(task, Setup.of("auto"));
      assertThat(
              auto.run(RunSettings.of(Budget.ofEvaluations(2000), 1).withVerify(true))
                  .outcome()
                  .end()
                  .value())
          .isEqualTo(optimum);
      assertThat(task.instance().lowerBound()).isPositive().isLessThanOrEqualTo(optimum);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "tabu(neighbourhood=probsat, patience=1e9)", "tabu(tenure=2)"})
  void satisfiesRandom3SatNearTheThreshold(String setup) throws IOException {
    Task<?> task = load(random(new Random(2), 500, 2050, () -> "1", () -> 3));
    assertThat(Installed.run(task, setup, 2_000_000, 1).isOptimal()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"clause-weights", "probsat", "decimate", "unsat-cores"})
  void keepsItsContractWithHardClauses(String setup) throws IOException {
    Random random = new Random(3);
    Contract.of(Installed.LAUNCHER.catalog(), setup)
        .checkOn(
            load(
                random(
                    random,
                    20,
                    120,
                    () -> random.nextInt(3) == 0 ? "h" : "7",
                    () -> 2 + random.nextInt(3))));
  }

  private static String random(
      Random random, int variables, int clauses, Supplier<String> weight, IntSupplier length) {
    StringBuilder text = new StringBuilder();
    for (int clause = 0; clause < clauses; clause++) {
      text.append(weight.get());
      for (int left = length.getAsInt(); left > 0; left--) {
        text.append(random.nextBoolean() ? " " : " -").append(1 + random.nextInt(variables));
      }
      text.append(" 0/");
    }
    return text.toString();
  }

  private Task<?> load(String file) throws IOException {
    return Installed.LAUNCHER.load(write("formula.txt", file).toString());
  }

  private Verdict check(Task<?> task, String solution) throws IOException {
    return task.instance().check(Sources.read(write("values.txt", solution)));
  }

  private Path write(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
  }
}
