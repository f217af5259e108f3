package org.quench.tests.frontends;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.tests.support.Cli;
import org.quench.tests.support.Installed;

/** How {@code bin/quench} starts the JVM: with or without a framework, and an archive. */
class StartScriptTest {
  /** Prints its arguments. Asked for an archive, it notes that and writes one. */
  private static final String MOCK_JAVA =
      """
      #!/bin/sh
      echo "$*"
      case $* in *ArchiveClassesAtExit=new*) echo made >>"$JAVA_HOME/made" && : >new ;; esac
      """;

  private final Map<String, String> variables = new HashMap<>();
  @TempDir Path folder;
  private Path home = Installed.HOME;
  private Path archives;

  @BeforeEach
  void useACacheOfItsOwn() {
    variables.put("XDG_CACHE_HOME", folder.resolve("a cache").toString());
    variables.put("QUENCH_ARCHIVE", "off");
    archives = folder.resolve("a cache/quench/classes");
  }

  private Cli start(String... arguments) throws IOException {
    return Cli.start(home.resolve("bin/quench"), variables, folder, arguments);
  }

  private String output(String... arguments) throws Exception {
    Cli.Ended ended = start(arguments).await();
    assertThat(ended.err()).isEmpty();
    assertThat(ended.status()).isZero();
    return ended.out();
  }

  private void mockJava(String name) throws IOException {
    Path java = Files.createDirectories(folder.resolve(name + "/bin")).resolve("java");
    Files.writeString(java, MOCK_JAVA);
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    variables.put("JAVA_HOME", folder.resolve(name).toString());
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private String solvedLog(String out) throws Exception {
    String orders = Installed.HOME.resolve("examples/orders.xlsx").toString();
    output("solve", orders, "--evaluations=300", "--seed=1", "--out", out);
    return Files.readString(folder.resolve(out).resolve("auto_orders_0x0000000000000001.txt"))
        .replaceAll("(?m)^([-.\\dE]+;\\d+);\\d+$", "$1")
        .replaceAll("(?m)^# (CONSUMED|LAST_IMPROVEMENT)_TIME: .*", "")
        .replaceAll("(?s)BEGIN_SYSTEM.*END_SYSTEM", "");
  }

  @Test
  void bothStartsHaveTheSameComponentsAndWriteTheSameLog() throws Exception {
    variables.remove("XDG_CACHE_HOME");
    String components = output("list", "--json");
    String log = solvedLog("plain");
    Files.createDirectory(folder.resolve("dropins"));
    assertThat(output("list", "--json")).isEqualTo(components).contains("org.quench.algorithm.sa");
    assertThat(solvedLog("framework")).isEqualTo(log);
  }

  @Test
  void anArchiveHoldsTheClassesAndADamagedOneIsPassedOverInSilence() throws Exception {
    variables.put("QUENCH_ARCHIVE", "now");
    variables.put("JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    String version = output("--version");
    assertThat(version).matches("Quench \\d\\S+\n");
    assertThat(Files.readAllLines(folder.resolve("classes.log")))
        .anyMatch(line -> line.contains("org.quench.launcher.Launcher source: shared objects file"))
        .noneMatch(line -> line.contains("org.eclipse.osgi"));
    assertThat(files(archives)).hasSize(1);
    Path archive = files(archives).get(0);
    Files.delete(archive);
    Files.writeString(archive, "no archive ".repeat(1000));
    assertThat(output("--version")).isEqualTo(version);
  }

  @Test
  void ofManyProcessesOneMakesTheArchiveAndAnotherJavaDoesNotGetIt() throws Exception {
    mockJava("a java");
    variables.put("QUENCH_ARCHIVE", "");
    output("list");
    output("list");
    assertThat(folder.resolve("a java/made")).doesNotExist();
    for (Cli each : List.of(start("list"), start("list"), start("list"), start("list"))) {
      assertThat(each.await().status()).isZero();
    }
    for (int waits = 0; waits < 3000 && !Files.exists(folder.resolve("a java/made")); waits++) {
      Thread.sleep(20);
    }
    for (int waits = 0;
        waits < 3000 && files(archives).stream().anyMatch(Files::isDirectory);
        waits++) {
      Thread.sleep(20);
    }
    assertThat(folder.resolve("a java/made")).hasContent("made");
    assertThat(output("list")).contains("-XX:SharedArchiveFile=" + archives);
    mockJava("another");
    assertThat(output("list")).doesNotContain("SharedArchiveFile");
  }

  @Test
  void theArchiveIsMadeOnlyWhenTheCommandHasEndedAndKeepsNoPipeOpen() throws Exception {
    mockJava("java");
    variables.put("QUENCH_ARCHIVE", "");
    Files.writeString(
        folder.resolve("java/bin/java"),
        """
        #!/bin/sh
        cd "$JAVA_HOME" || exit
        case $* in
          *ArchiveClassesAtExit*) ls >listing; mv listing seen; while [ -e ended ]; do sleep 0.1; done ;;
          *) sleep 0.3; : >ended ;;
        esac
        """);
    output("list");
    output("list");
    Files.delete(folder.resolve("java/ended"));
    String line = "echo \"$('" + home.resolve("bin/quench") + "' list 2>&1)\"";
    assertThat(Cli.start(Path.of("sh"), variables, folder, "-c", line).await().status()).isZero();
    Path seen = folder.resolve("java/seen");
    for (int waits = 0; waits < 3000 && !Files.exists(seen); waits++) {
      Thread.sleep(20);
    }
    assertThat(Files.readAllLines(seen)).contains("ended");
    Files.delete(folder.resolve("java/ended"));
    Path work = files(archives).stream().filter(Files::isDirectory).findAny().orElseThrow();
    for (int waits = 0; waits < 3000 && !files(work).isEmpty(); waits++) {
      Thread.sleep(20);
    }
    assertThat(work).isEmptyDirectory();
  }

  @Test
  void aUsersJarAmongThePluginsGetsAFramework() throws Exception {
    mockJava("java");
    home = folder.resolve("extended");
    Path plugins = Files.createDirectories(home.resolve("plugins"));
    Files.copy(
        Installed.HOME.resolve("bin/quench"),
        Files.createDirectories(home.resolve("bin")).resolve("quench"));
    for (Path jar : Installed.jars()) {
      Files.createFile(plugins.resolve(jar.getFileName()));
    }
    assertThat(output("list")).as("bin/quench knows each library's name").contains("PlainMain");
    Files.createFile(plugins.resolve("edu.example.operator_1.0.0.jar"));
    assertThat(output("list")).contains("org.quench.boot.internal.Main list");
  }

  @Test
  void aCacheThatCannotBeWrittenCostsOnlyTheArchive() throws Exception {
    mockJava("java");
    variables.put("QUENCH_ARCHIVE", "now");
    Files.writeString(folder.resolve("a cache"), "a file");
    assertThat(output("list")).contains("PlainMain list").doesNotContain("Archive");
  }

  @Test
  void whatNeedsAFrameworkGetsOne() throws Exception {
    mockJava("java");
    assertThat(output("solve", "shell")).contains("PlainMain");
    for (String line : List.of("shell", "serve", "new", "list --dropins=a", "--dropins a list")) {
      assertThat(output(line.split(" "))).contains("org.quench.boot.internal.Main " + line);
    }
  }

  @Test
  void aBundleThatLacksAnotherIsNamedAndLeftOut() throws Exception {
    home = folder.resolve("damaged");
    Files.createDirectories(home.resolve("plugins"));
    Files.createDirectories(home.resolve("bin"));
    Files.copy(Installed.HOME.resolve("bin/quench"), home.resolve("bin/quench"));
    for (Path jar : Installed.jars()) {
      if (!jar.getFileName().toString().startsWith("org.quench.space.tour_")) {
        Files.copy(jar, home.resolve("plugins").resolve(jar.getFileName()));
      }
    }
    Cli.Ended ended = start("list", "problems").await();
    assertThat(ended.err()).contains("org.quench.problem.tsp is left out");
    assertThat(ended.out()).contains("jobshop");
  }
}
