package org.quench.tests.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.experiment.Run;
import org.quench.log.RunLog;

/** A problem may gain options after an experiment's logs were written. */
class NewOptionsTest {
  private static final String EXPERIMENT =
      "instances = [{ file = \"two.dat\"%s }]\nruns = 1\nevaluations = 10\nthreads = 1\noutput = \"results\"\n[setups]\nclimb = \"hc\"\n";

  @TempDir Path folder;

  @Test
  void theyMakeADifferenceOnlyIfTheyAreSet() throws IOException {
    Bench bench = new Bench(folder);
    bench.write("two.dat", "2\n0 3\n3 0\n0 5\n5 0\n");
    bench.run(EXPERIMENT.formatted(""));
    Path file = bench.logs().get(0);
    assertThat(file).content().contains("PROBLEM: qap(metric=straight");
    Files.writeString(file, Files.readString(file).replaceFirst("PROBLEM: qap.*", "PROBLEM: qap"));
    Run same = bench.plan(EXPERIMENT.formatted("")).run(0);
    Run other = bench.plan(EXPERIMENT.formatted(", metric = \"rectilinear\"")).run(0);
    assertThat(same.differencesFrom(RunLog.read(file))).isEmpty();
    assertThat(other.differencesFrom(RunLog.read(file)))
        .singleElement()
        .asString()
        .startsWith("the problem was qap and is now");
  }
}
