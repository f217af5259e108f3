package org.quench.tests.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.launcher.Result;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Budget;
import org.quench.process.RunSettings;
import org.quench.tests.support.Installed;

/** Plans that are large enough for threads to work on their districts. */
class ThreadedRoutesTest {
  private static final int STOPS = 1000;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      auto > 2 > 150 > true
      auto > 3 > 150 > true
      rr(goals=0) > 2 > 44 > false
      chain(first=rr(goals=0), then=rr(goals=0)) > 2 > 150 > true
      """)
  void runsRepeatAndKeepEveryRule(String setup, int threads, int vans, boolean isEnough)
      throws IOException {
    Task<?> task = day(vans);
    Result<?> result = run(task, setup, threads);

    assertThat(result.isFeasible()).isEqualTo(isEnough);
    assertThat(result.brokenRules()).allMatch(rule -> rule.contains("not served"));
    assertThat(result.value()).isLessThan(Fleets.solve(task, "auto", 1).value());
    assertThat(run(task, setup, threads).solution().toJson()).isEqualTo(result.solution().toJson());
  }

  @Test
  void theFirstPlanServesAllWhoShareAPickup() throws IOException {
    assertThat(Fleets.solve(day(150), "auto", 1).brokenRules()).isEmpty();
  }

  private static Result<?> run(Task<?> task, String setup, int threads) {
    return Installed.LAUNCHER
        .plan(task, Setup.parse(setup))
        .run(
            RunSettings.of(Budget.ofEvaluations(9000), 1)
                .withThreads(threads)
                .withInfeasibleKept(true));
  }

  /** Of each ten stops, the first gives loads to two others, and one of those to a third. */
  private Task<?> day(int vans) throws IOException {
    Random random = new Random(1);
    StringBuilder stops =
        new StringBuilder("name,x,y,load (kg),load (pallets),from,open,close,service,penalty\n");
    stops.append("A,30,50,,,,,,,\nB,70,50,,,,,,,\n");
    for (int stop = 0; stop < STOPS; stop++) {
      int place = stop % 10;
      String from =
          switch (place) {
            case 1, 2 -> "S" + (stop - place);
            case 3 -> "S" + (stop - 1);
            case 4 -> "B";
            default -> "";
          };
      int open = random.nextInt(300);
      stops.append(
          "S%s,%s,%s,%s,%s,%s,3,%s\n"
              .formatted(
                  stop,
                  random.nextInt(100),
                  random.nextInt(100),
                  place == 0 ? "," : 1 + random.nextInt(9) + "," + random.nextInt(2),
                  from,
                  place > 4 ? open + "," + (open + 150) : ",",
                  place == 1 || place > 7 ? random.nextInt(40) : ""));
    }
    Files.writeString(
        folder.resolve("day.vehicles.csv"),
        """
        vehicle,start,end,count,capacity (kg),capacity (pallets),open,close,fixed cost,distance cost,speed
        van,A,A,%s,40,6,0,700,30,1,1
        truck,B,none,%s,60,9,20,700,50,1.5,1.5
        """
            .formatted(vans, vans / 4));
    return Installed.LAUNCHER.load(Files.writeString(folder.resolve("day.csv"), stops).toString());
  }
}
