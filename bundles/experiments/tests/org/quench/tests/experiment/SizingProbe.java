package org.quench.tests.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.quench.tests.support.Installed;

/**
 * Asks Spark's own check how many runs fit an executor that the adapter has sized. It connects to
 * nothing.
 */
final class SizingProbe {
  private static final String SOURCE =
      """
      package org.quench.spark;
      import org.apache.spark.SparkConf;
      import org.apache.spark.resource.ResourceProfile$;
      public class Probe {
        public static void main(String[] cases) {
          for (String each : cases) {
            SparkConf settings = new SparkConf(false);
            for (String pair : each.split(" ")) {
              settings.set("spark." + pair.split("=")[0], pair.split("=")[1]);
            }
            try {
              Sizing.settle(settings);
              ResourceProfile$.MODULE$.clearDefaultProfile();
              System.out.println(settings.get("spark.executor.instances", "some") + " executors of "
                  + ResourceProfile$.MODULE$.getOrCreateDefaultProfile(settings).maxTasksPerExecutor(settings));
            } catch (IllegalArgumentException refused) {
              System.out.println(refused.getMessage());
            }
          }
        }
      }
      """;

  private SizingProbe() {}

  /** A line for each case, which lists properties without their {@code spark.}. */
  static List<String> answers(String sparkHome, Path folder, String... cases) throws IOException {
    List<String> jars = new ArrayList<>(List.of(folder.toString()));
    for (File jar : new File(sparkHome, "jars").listFiles()) {
      jars.add(jar.getPath());
    }
    String classPath = String.join(File.pathSeparator, jars);
    String probe = Files.writeString(folder.resolve("Probe.java"), SOURCE).toString();
    String sizing = Installed.HOME.resolve("adapter/Sizing.java").toString();
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertThat(
            javac.run(
                System.out,
                System.err,
                "-proc:none",
                "-cp",
                classPath,
                "-d",
                folder.toString(),
                probe,
                sizing))
        .isZero();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-XX:TieredStopAtLevel=1", "-cp", classPath, "org.quench.spark.Probe"));
    command.addAll(List.of(cases));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    return builder.start().inputReader().lines().toList();
  }
}
