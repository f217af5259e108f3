package org.quench.tests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.api.component.InputException;
import org.quench.launcher.IProvider;
import org.quench.launcher.Kind;
import org.quench.launcher.Plan;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.tests.support.Installed;

class SetupTest {
  private static Plan<?> plan(String setup) {
    return Installed.LAUNCHER.plan(Installed.LAUNCHER.load("demo"), Setup.parse(setup));
  }

  @Test
  void everyDefaultIsWrittenOut() {
    assertThat(plan(" sa ( schedule = exp(epsilon=0.00005) ) ").setup())
        .hasToString("sa(schedule=exp(start=20, epsilon=5e-5), unary=1swap, nullary=shuffle)");
  }

  @Test
  void theFullSetupOfEveryAlgorithmMeansTheSame() {
    Stream<String> algorithms =
        Installed.LAUNCHER.catalog().providers().stream()
            .filter(provider -> provider.kind() == Kind.ALGORITHM)
            .map(IProvider::name);
    // Those that bring a model of their own need its space.
    Map<String, String> elsewhere =
        Map.of(
            "cga",
            "onemax",
            "cmaes",
            "sphere",
            "rr",
            "fleet-demo",
            "beam",
            "flow001",
            "sweep",
            Installed.HOME.resolve("examples/orders.xlsx").toString());
    assertThat(Stream.concat(Stream.of("auto"), algorithms))
        .hasSizeGreaterThan(3)
        .allSatisfy(
            name -> {
              Task<?> task = Installed.LAUNCHER.load(elsewhere.getOrDefault(name, "demo"));
              String full = Installed.LAUNCHER.plan(task, Setup.of(name)).setup().toString();
              assertThat(Installed.LAUNCHER.plan(task, Setup.parse(full)).setup())
                  .hasToString(full);
            });
  }

  @Test
  void anInnerAlgorithmInheritsOperators() {
    assertThat(
            plan("pr(local=hc, nullary=dispatch)")
                .setup()
                .arguments()
                .get("local")
                .arguments()
                .get("nullary")
                .name())
        .isEqualTo("dispatch");
  }

  @Test
  void autoTakesEveryCoreAndANamedAlgorithmOne() {
    assertThat(plan("auto").preferredThreads())
        .isEqualTo(Runtime.getRuntime().availableProcessors());
    assertThat(plan("tabu").preferredThreads()).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sa(unary=1swpa)|there is no unary operator \"1swpa\". Did you mean 1swap?",
        "tabo|Did you mean tabu?",
        "sa(unray=1swap)|sa has no parameter \"unray\". Did you mean unary?",
        "sa(unary=shuffle)|shuffle is a nullary operator, not a unary operator. These fit: 1swap",
        "sa(schedule=exp(epsilon=2))|exp: epsilon=2 is not allowed: it must be a number from 0 to 1.",
        "sa(unary=1swap|character 15: expected \",\" or \")\"",
        "sa(1swap)|expected \"=\"",
        "sa)|expected the end of the setup",
        "sa(unary=1swap, unary=1swap)|twice",
        "auto(size=3)|auto takes no parameters",
        "''|expected a name"
      })
  void aMistakeIsNamed(String setup, String message) {
    assertThatThrownBy(() -> plan(setup))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void nestingEndsAtItsLimit() {
    assertThat(plan("pr(local=".repeat(31) + "hc" + ")".repeat(31)).setup().name()).isEqualTo("pr");
    assertThatThrownBy(() -> plan("pr(local=".repeat(32) + "hc" + ")".repeat(32)))
        .hasMessageContaining("32 deep");
  }
}
