package org.quench.tests.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.launcher.Task;
import org.quench.tests.support.Installed;

class MixedFleetTest {
  @TempDir Path folder;

  /** Six vans cost 60,000, and two trucks 30,000. No single stop pays for a truck. */
  @Test
  void fullVansGiveWayToFewerTrucks() throws IOException {
    Random random = new Random(1);
    StringBuilder stops = new StringBuilder("name,x,y,load\nD,50,50,\n");
    for (int stop = 0; stop < 175; stop++) {
      stops.append("S%s,%s,%s,1\n".formatted(stop, random.nextInt(100), random.nextInt(100)));
    }
    Files.writeString(
        folder.resolve("day.vehicles.csv"),
        "vehicle,start,end,count,capacity,fixed cost\nvan,D,D,9,30,10000\ntruck,D,D,9,90,15000\n");
    Task<?> task =
        Installed.LAUNCHER.load(Files.writeString(folder.resolve("day.csv"), stops).toString());

    assertThat(Fleets.solve(task, "auto", 5000).value()).isBetween(30_000.0, 35_000.0);
  }
}
