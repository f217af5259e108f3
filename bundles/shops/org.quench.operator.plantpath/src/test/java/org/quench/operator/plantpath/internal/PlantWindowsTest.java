package org.quench.operator.plantpath.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.space.plant.Calendar;
import org.quench.space.plant.Objective;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantBuilder;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Resource;
import org.quench.space.plant.Score;
import org.quench.space.plant.Stop;
import org.quench.space.plant.Timetable;

class PlantWindowsTest {
  private static final int JOBS = 12;

  private static PlantSpace random(int seed, boolean hasCrews, String objective) {
    Random random = new Random(seed);
    PlantBuilder plant = new PlantBuilder(3).resource(Resource.of(2)).transport(0, 1, 2);
    plant.setup(PlantBuilder.EVERY_MACHINE, 0, 1, 4).setup(PlantBuilder.EVERY_MACHINE, 1, 0, 2);
    plant.calendar(2, new Calendar(List.of(), List.of(new Stop(20, 30, true)), 30));
    for (int job = 0; job < JOBS; job++) {
      plant.job(random.nextInt(10), random.nextInt(40), 1 + random.nextInt(3));
      for (int step = 0; step < 3; step++) {
        plant.operation();
        for (int machine = random.nextInt(3); machine < 3; machine += 1 + random.nextInt(2)) {
          plant.option(machine, random.nextInt(9), job % 2);
          if (hasCrews && random.nextBoolean()) {
            plant.need(0, 1 + random.nextInt(2));
          }
        }
        if (hasCrews && job % 4 == 3 && step == 1) {
          plant.after(3 * job - 1);
        }
      }
    }
    Plant built = plant.build();
    return PlantSpace.of(built, new Score(built, Objective.parse(objective), 1, 1));
  }

  private static PlantWindows windowsOn(PlantSpace space) {
    PlantWindows windows = new PlantWindows();
    windows.declaration().space().orElseThrow().set(space);
    return windows;
  }

  private static double ticks(PlantSpace space, int[] point) {
    Timetable timetable = new Timetable(space);
    timetable.follow(point);
    return space.score().ticks(timetable.value());
  }

  @ParameterizedTest
  @CsvSource({
    "false,tardiness",
    "true,tardiness",
    "false,flow-time + 5*setups",
    "true,late-jobs + setups"
  })
  void withNothingBehindTheWindowNoMoveExceedsItsSlack(boolean hasCrews, String objective) {
    for (int seed = 0; seed < 5; seed++) {
      PlantSpace space = random(seed, hasCrews, objective);
      PlantWindows windows = windowsOn(space);
      Random random = new Random(seed);
      int[] point = space.create();
      windows.arrange(point);
      double first = ticks(space, point);
      for (int round = 0; round < 200; round++) {
        double before = ticks(space, point);
        windows.open(point, 0, windows.length());
        for (int step = 0; step < 5; step++) {
          windows.step(0, random);
        }
        windows.close(point);
        assertThat(ticks(space, point)).isLessThanOrEqualTo(before);
      }
      assertThat(ticks(space, point)).isLessThan(0.8 * first);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyTheWindowChanges(boolean hasCrews) {
    PlantSpace space = random(1, hasCrews, "tardiness");
    PlantWindows windows = windowsOn(space);
    Random random = new Random(1);
    int[] point = space.create();
    windows.arrange(point);
    int changed = 0;
    for (int from = 0; from + 10 <= windows.length(); from++) {
      int[] before = point.clone();
      windows.open(point, from, from + 10);
      for (int step = 0; step < 100; step++) {
        windows.step(1e6, random);
      }
      windows.close(point);
      changed += Arrays.equals(before, point) ? 0 : 1;
      assertThat(windows.copy(point, before, from, from + 10)).isTrue();
      assertThat(before).isEqualTo(point);
    }
    assertThat(changed).isGreaterThan(20);
  }

  @Test
  void positionsWithOtherOperationsAreNotCopied() {
    PlantSpace space = random(1, false, "tardiness");
    PlantWindows windows = windowsOn(space);
    int[] point = space.create();
    windows.arrange(point);
    int[] other = point.clone();
    other[4] = point[5];
    other[5] = point[4];
    int[] unchanged = other.clone();
    assertThat(windows.copy(point, other, 0, 5)).isFalse();
    assertThat(other).isEqualTo(unchanged);
  }
}
