package org.quench.tests.dropins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.tests.support.Installed;

/** Does what the pages say: writes their files, makes their edits and runs their commands. */
class TutorialTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:`([^`\\n]+)`:\\n\\n)?```(\\w+)\\n(.*?)```");

  @TempDir Path folder;

  @Test
  void theOperatorIsCompared() throws Exception {
    assertThat(follow("tutorial-operator.md")).contains("unary=wobble(reach=60)");
    assertThat(Files.readAllLines(folder.resolve("results/report/tests.csv"))).hasSize(1 + 2 * 3);
    assertThat(folder.resolve("results/report/index.html")).isNotEmptyFile();
  }

  @Test
  void theRosterIsShortAndFeasibleAndTheProblemIsChanged() throws Exception {
    Files.createDirectory(folder.resolve("dropins"));
    assertThat(follow("tutorial-problem.md"))
        .containsPattern("(?s)setup +tabu.*feasible +yes.*setup +sa.*feasible +yes.*valid: penalty")
        .containsPattern("squared tardiness +13\\n");
    assertThat(
            Files.readAllLines(folder.resolve("dropins/Roster.java")).stream()
                .dropWhile(line -> line.startsWith("import ") || line.isEmpty()))
        .hasSizeBetween(1, 30)
        .allMatch(line -> line.length() <= 100);
  }

  @Test
  void theFunctionIsMinimised() throws Exception {
    Files.createDirectory(folder.resolve("dropins"));
    assertThat(follow("continuous.md")).contains("(5.41926)", "valid: value 553.58", "dips(n=4)");
  }

  @Test
  void theLibraryNeedsNoFramework() throws Exception {
    String shown =
        Files.readString(Path.of(System.getProperty("quench.root"), "docs/library.md"))
            .replaceFirst("(?s).*Workshop.java\\n```\\n\\n(.*?)\\n\\n.*", "$1")
            .stripIndent();
    assertThat(follow("library.md")).contains("makespan 180", "unary=adjacent", shown);
  }

  private String follow(String page) throws Exception {
    StringBuilder output = new StringBuilder();
    Matcher block =
        BLOCK.matcher(Files.readString(Path.of(System.getProperty("quench.root"), "docs", page)));
    while (block.find()) {
      switch (block.group(2)) {
        case "sh" -> output.append(run(block.group(3)));
        case "diff" -> edit(folder.resolve("dropins/Tardy.java"), block.group(3));
        default -> Files.writeString(folder.resolve(block.group(1)), block.group(3));
      }
    }
    return output.toString();
  }

  private static void edit(Path file, String diff) throws IOException {
    String before = diff.replaceAll("(?m)^\\+.*\\n|^-", "");
    String text = Files.readString(file);
    assertThat(text).containsOnlyOnce(before);
    Files.writeString(file, text.replace(before, diff.replaceAll("(?m)^-.*\\n|^\\+", "")));
  }

  private String run(String script) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-ec", script)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("QUENCH", Installed.HOME.toString());
    builder
        .environment()
        .put("XDG_CACHE_HOME", Installed.HOME.resolveSibling("test-cache").toString());
    builder
        .environment()
        .merge("PATH", Installed.HOME.resolve("bin").toString(), (path, bin) -> bin + ":" + path);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%s", script, output).isZero();
    assertThat(output).doesNotContain("quench: warning");
    return output;
  }
}
