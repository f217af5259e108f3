package org.quench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.tests.support.Cli;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Shared;

class SmokeTest {
  @Test
  void runs(@TempDir Path folder) throws Exception {
    assertThat(
            Installed.run(
                    Installed.LAUNCHER.load(Shared.path("data/jobshop/plain/ft06.txt").toString()),
                    "sa",
                    100000,
                    1)
                .objective())
        .isEqualTo("55");
    assertThat(Cli.run(folder, "list").out()).contains("1swap");
  }
}
