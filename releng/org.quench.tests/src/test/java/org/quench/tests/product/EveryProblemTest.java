package org.quench.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quench.api.component.InputException;
import org.quench.launcher.IProvider;
import org.quench.launcher.Kind;
import org.quench.launcher.Launcher;
import org.quench.launcher.Plan;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Budget;
import org.quench.process.Outcome;
import org.quench.process.RunSettings;
import org.quench.tests.support.DropIns;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Shared;

/** Every algorithm solves every problem: this goes over all the services that are present. */
class EveryProblemTest {
  private static final String WORKS = "cases/plants/works.csv";
  private static final String PROJECT = "cases/projects/j3013_2.sm";
  private static final String DROP_IN = "cases/dropins/Roster.java";

  /** The only algorithms that may refuse a problem: each is made for a model of certain spaces. */
  private static final Map<String, String> OWN_MODELS =
      Map.of(
          "cmaes",
          "cma",
          "cga",
          "compact",
          "pbil",
          "umda",
          "aco",
          "pheromone",
          "sweep",
          "plant-windows",
          "beam",
          "both-ends",
          "rr",
          "strings");

  private static final List<String> IMPROVING =
      List.of("hc", "hc2r", "ea", "sa", "ma", "eda", "tabu(neighbourhood=moves)");

  /** For the problems that have no built-in instance. None may be solved by its first point. */
  private static final Map<String, String> FILES =
      Map.of(
          "flexible",
          """
          4 3
          3 2 1 5 2 7 1 3 4 2 1 6 3 2
          3 1 2 8 2 1 3 3 9 2 2 4 3 5
          3 2 1 9 3 4 2 2 6 3 7 1 1 3
          3 1 3 6 2 1 2 2 5 2 1 8 2 3
          """,
          "tsp",
          "TYPE: TSP\nDIMENSION: 30\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
              + lines(30, city -> city + " " + city * city * 37 % 101 + " " + city * 53 % 97)
              + "EOF\n",
          "qap",
          "12\n"
              + lines(
                  24, row -> lines(12, column -> "" + row * column * 7 % 13).replace('\n', ' ')),
          "binpacking",
          "60\n150\n" + lines(60, item -> "" + (20 + item * item * 37 % 81)),
          "knapsack",
          "60 900\n"
              + lines(60, item -> (30 + item * 53 % 97) + " " + (20 + item * item * 37 % 81)));

  @TempDir Path folder;
  private Launcher launcher = Installed.LAUNCHER;

  static Stream<String> problems() {
    return namesOf(Kind.PROBLEM).stream();
  }

  static Stream<String> instances() {
    return Stream.concat(problems(), Stream.of(WORKS, PROJECT, DROP_IN));
  }

  @ParameterizedTest
  @MethodSource("instances")
  void everyAlgorithmRunsOrSaysWhichSpaceItNeeds(String name) throws Exception {
    Task<?> task = instanceOf(name);
    List<String> algorithms = new ArrayList<>(List.of(Setup.AUTO, "tabu(neighbourhood=moves)"));
    algorithms.addAll(namesOf(Kind.ALGORITHM));
    assertThat(algorithms).contains("sa", "tabu", "hc2", "eda");
    for (String algorithm : algorithms) {
      Optional<IProvider> model =
          Optional.ofNullable(OWN_MODELS.get(algorithm)).flatMap(launcher.catalog()::find);
      if (model.isEmpty() || hasOneOfItsKind(model.get(), task)) {
        assertRuns(task, algorithm);
      } else {
        assertThatThrownBy(() -> launcher.plan(task, Setup.of(algorithm)), algorithm)
            .isInstanceOf(InputException.class)
            .hasMessageContaining(
                "%s needs a %s space, which this problem does not have",
                model.get().name(), model.get().spaceName());
      }
    }
  }

  /** Rebuilders are made for several spaces, and {@code rr} takes the one that fits. */
  private boolean hasOneOfItsKind(IProvider model, Task<?> task) {
    return launcher.catalog().providers().stream()
        .filter(
            other ->
                other.name().equals(model.name())
                    || model.name().equals("strings")
                        && List.of("cutouts", "jobs").contains(other.name()))
        .anyMatch(other -> other.worksOn(task.instance().space()));
  }

  private void assertRuns(Task<?> task, String setup) {
    Plan<?> plan = launcher.plan(task, Setup.parse(setup));
    boolean mustImprove = IMPROVING.contains(setup);
    RunSettings settings =
        RunSettings.of(Budget.ofEvaluations(mustImprove ? 2500 : 400), 1).withInfeasibleKept(true);
    Outcome<?> outcome = plan.run(settings.withVerify(true)).outcome();
    assertThat(outcome.lateEvaluations()).as(setup).isZero();
    if (mustImprove) {
      assertThat(outcome.improvements()).as(setup).hasSizeGreaterThan(1);
    }
  }

  private Task<?> instanceOf(String name) throws Exception {
    if (name.equals(DROP_IN)) {
      launcher = DropIns.launcherWith(Shared.path(DROP_IN), folder);
      return launcher.load("roster(nurses=10, days=7)");
    } else if (name.equals(WORKS) || name.equals(PROJECT)) {
      return launcher.load(Shared.path(name).toString());
    }
    return launcher.load(nameOfAnInstance(name, folder), Optional.of(Setup.of(name)), folder);
  }

  private static List<String> namesOf(Kind kind) {
    return Installed.LAUNCHER.catalog().providers().stream()
        .filter(provider -> provider.kind() == kind)
        .map(IProvider::name)
        .toList();
  }

  /** A built-in name, or a file that is written into the folder. */
  static String nameOfAnInstance(String problem, Path folder) throws IOException {
    List<String> builtIn = Installed.LAUNCHER.builtInInstances().get(problem);
    String file = FILES.get(problem);
    assertThat(file != null || !builtIn.isEmpty())
        .as("%s has no built-in instance: add a small file for it to this test", problem)
        .isTrue();
    return file == null
        ? builtIn.get(0)
        : Files.writeString(folder.resolve("small.txt"), file).toString();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(line)
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
