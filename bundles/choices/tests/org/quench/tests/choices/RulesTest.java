package org.quench.tests.choices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.api.component.Declaration;
import org.quench.api.component.InputException;
import org.quench.api.component.IntegerParameter;
import org.quench.api.problem.Verdict;
import org.quench.launcher.Plan;
import org.quench.launcher.Result;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Budget;
import org.quench.process.RunSettings;
import org.quench.rules.Grid;
import org.quench.rules.RuleProblem;
import org.quench.testkit.Contract;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Solving;

class RulesTest {
  private enum Room {
    HALL,
    LAB
  }

  /** Its wish for an empty lab is worth far more than any usual penalty. */
  private static final class Rooms extends RuleProblem {
    private final IntegerParameter needed = IntegerParameter.of("needed", 2, 0, 9, "In the lab.");

    @Override
    public Declaration declaration() {
      return Declaration.of("rooms", "Serves a test.", needed);
    }

    @Override
    protected Grid<Room> define() {
      Grid<Room> grid = new Grid<>("class", 3, "hour", 2, List.of(Room.values()));
      grid.columns()
          .forEach(
              hour -> hour.hard("a full lab", rooms -> needed.getInt() - rooms.count(Room.LAB)));
      grid.rows()
          .forEach(row -> row.soft("an empty lab", rooms -> 1_000_000 * rooms.count(Room.LAB)));
      grid.cell(0, 0)
          .and(grid.cell(2, 1))
          .soft("a tour", rooms -> 1 - rooms.countPairs(Room.HALL, Room.LAB));
      return grid;
    }
  }

  /** A short climb does not get its hard rules right. */
  private static final class Duties extends RuleProblem {
    @Override
    public Declaration declaration() {
      return Declaration.of("duties", "Serves a test.");
    }

    @Override
    protected Grid<Integer> define() {
      Grid<Integer> grid = new Grid<>("person", 12, "day", 28, List.of(0, 1, 2, 3));
      for (int duty : List.of(1, 2, 3)) {
        grid.columns().forEach(day -> day.hard("cover", duties -> 3 - duties.count(duty)));
      }
      grid.rows().forEach(row -> row.soft("changes", duties -> duties.countChanges()));
      return grid;
    }
  }

  @TempDir Path folder;
  private Solving solving;

  @BeforeEach
  void begin() {
    solving = new Solving(Installed.with(Rooms::new, Duties::new), folder);
  }

  @Test
  void itKeepsItsContract() {
    Contract.of(solving.launcher().catalog(), "rooms").check();
  }

  @Test
  void hardRulesRankBeforeSoftOnes() {
    Result<?> result = solving.run(solving.load("rooms"), "tabu", 2000, 1);
    assertThat(Solving.summary(result))
        .contains("penalty: 4000000", "feasible: yes", "an empty lab: 4000000; a tour: 0");
  }

  @Test
  void annealingIsNotKeptHotByThePriceOfHardRules() {
    assertThat(meanOnDuties("sa")).isLessThan(0.6 * meanOnDuties("hc"));
  }

  private double meanOnDuties(String setup) {
    Plan<?> plan = solving.launcher().plan(solving.load("duties"), Setup.of(setup));
    return LongStream.rangeClosed(1, 7)
        .mapToDouble(seed -> plan.run(RunSettings.of(Budget.ofEvaluations(30_000), seed)).value())
        .average()
        .orElseThrow();
  }

  @Test
  void anImpossibleRuleIsNamedAndLeftOutOfTheValue() {
    Result<?> result = solving.run(solving.load("rooms(needed=4)"), "sa", 2000, 1);
    assertThat(result.objective()).isEqualByComparingTo("6000001");
    assertThat(result.brokenRules())
        .containsExactly(
            "hour 1 breaks \"a full lab\" by 1.", "hour 2 breaks \"a full lab\" by 1.");
    assertThat(Solving.summary(result)).contains("NOT FEASIBLE").doesNotContain("feasible: yes");
  }

  @Test
  void anEditedFileIsChecked() throws IOException {
    Desk desk = new Desk(folder);
    Task<?> task = solving.load("rooms");
    assertThat(desk.check(task, "class;hour 1;hour 2|3;LAB;LAB|1;HALL;HALL|2;LAB;LAB"))
        .isEqualTo(new Verdict(4e6, List.of()));
    Map.of(
            "class,hour 1,hour 2|1,LAB,gym", "row 2: hour 2 has \"gym\". Write one of HALL, LAB.",
            "class,hour 1,hour 2|1,LAB,LAB", "class 2 has no row",
            "class,hour 1,hour 2|1,LAB,LAB|1,LAB,LAB", "row 3: \"1\" cannot begin this row",
            "class,hour 2,hour 1|1,LAB,LAB", "this title must be \"hour 1\"",
            "class,hour 1|1,LAB", "class and hour 1 to hour 2")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> desk.check(task, text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }
}
