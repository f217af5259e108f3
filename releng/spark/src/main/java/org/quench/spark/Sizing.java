package org.quench.spark;

import org.apache.spark.SparkConf;

/** Fits the executors to the runs. It happens here, where Spark's configuration files are known. */
final class Sizing {
  private static final String CORES = "spark.executor.cores";

  private Sizing() {}

  /**
   * Gives each run an executor of its own, unless the user has said otherwise. Left alone, a master
   * spreads the cores over its workers, too thinly for a run, and YARN and Kubernetes give each
   * executor one core.
   *
   * @throws IllegalArgumentException if the user's setting leaves no room for a run
   */
  static void settle(SparkConf settings) {
    String master = settings.get("spark.master");
    if (master.startsWith("local")) {
      return;
    }
    int ofRun = settings.getInt("spark.task.cpus", 1);
    int ofExecutor = settings.setIfMissing(CORES, String.valueOf(ofRun)).getInt(CORES, ofRun);
    int most = settings.getInt("spark.cores.max", Integer.MAX_VALUE);
    if (ofExecutor < ofRun) {
      throw new IllegalArgumentException(
          "%s is %d, but a run has %d threads. Add --spark-conf %1$s=%3$d, or lower threads in the experiment."
              .formatted(CORES, ofExecutor, ofRun));
    } else if (most < ofExecutor) {
      throw new IllegalArgumentException(
          "an executor has %d cores (%s), but only %d may be filled. Raise --threads or spark.cores.max."
              .formatted(ofExecutor, CORES, most));
    }
    if (!master.startsWith("spark://")) {
      // YARN and Kubernetes count executors, not cores, and give up after a few have died.
      if (settings.contains("spark.cores.max")) {
        settings.setIfMissing("spark.executor.instances", String.valueOf(most / ofExecutor));
      }
      settings.setIfMissing("spark.executor.maxNumFailures", String.valueOf(Integer.MAX_VALUE));
    }
  }
}
