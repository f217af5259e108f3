package org.quench.tests.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quench.analysis.Target;
import org.quench.analysis.table.TableReader;
import org.quench.report.Reporter;
import org.quench.tests.support.Installed;

/**
 * The report's LaTeX, through pdflatex. Without it these tests are skipped, but in CI they fail.
 */
class PaperTest extends ReportFixture {
  private static final List<String> LABELS =
      List.of(
          "(μ+λ)",
          "(μ/ρ,λ)-ΩΣ ά σ²≤∞",
          "[_%&#$^~\\{}<>|*\"`'--",
          "\\end{document}\\input{x}",
          "Ångström Dvořák Łęcka ệ ß ǚ",
          "Отжиг ЩЮЖ їґ",
          "焼きなまし法 한국어",
          "🔥👩‍🔬 عربى",
          "\u0301\t\u0000\u202e\ufb03",
          "W".repeat(300),
          "memetic(local=tabu(tenure=12, neighbourhood=n7), mu=32, lambda=64, crossover=sequence)");

  @BeforeEach
  void requirePdflatex() {
    boolean isThere =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(
                bin ->
                    new File(bin, "pdflatex").canExecute()
                        || new File(bin, "pdflatex.exe").canExecute());
    assumeTrue(isThere || System.getenv("CI") != null, "Skipped: this test needs pdflatex.");
    assertThat(isThere).as("CI must have pdflatex").isTrue();
  }

  @Test
  void itShowsEveryTableAndFigureWithinItsPagesWhateverTheLabels() throws Exception {
    String solution =
        Installed.run(Installed.LAUNCHER.load("demo"), "rs", 10, 1).solution().toLogText();
    for (String instance : List.of("Δ_1 & 100%.β", "名".repeat(40), "i".repeat(200))) {
      for (int setup = 0; setup < LABELS.size(); setup++) {
        logs.add(escaped(LABELS.get(setup)), instance, Logs.from(1_000_000_000 + 3 * setup, 7));
      }
      Logs.breakRules(logs.add("ea_μ=2", instance, 1, 2));
      Logs.edit(
          logs.add("ea_μ=4", instance, -1e-9, 2.5), "# END_BEST_Y", solution + "\n# END_BEST_Y");
    }
    report();
    String log = compile("paper");
    assertThat(read("tables/ranking.tex")).contains("($\\mu$+$\\lambda$)", "\\texttt{[U+713C]}");
    List<String> figures =
        files("figures").stream()
            .filter(name -> name.endsWith(".svg"))
            .map(name -> name.replace(".svg", ".pdf"))
            .toList();
    assertThat(figures)
        .anyMatch(name -> name.startsWith("gantt_"))
        .allMatch(name -> log.contains("figures/" + name));
    assertThat(files("tables")).isNotEmpty().allMatch(name -> log.contains("tables/" + name));
    assertThat(Files.readString(out.resolve("figures").resolve(figures.get(0)), ISO_8859_1))
        .contains("/FontFile2")
        .doesNotContain("/Subtype /Image");
  }

  @Test
  void theTablesOfALargeExperimentFitAStandardArticleThatHasOnlyBooktabs() throws Exception {
    StringBuilder table = new StringBuilder("instance,setup,objective\n");
    for (int instance = 0; instance < 2; instance++) {
      for (int setup = 0; setup < 60; setup++) {
        String label =
            setup < LABELS.size() ? LABELS.get(setup) : "(μ+λ) with a population of " + setup;
        table.append(
            "i%d,\"%s\",%d\n"
                .formatted(
                    instance, label.replace("\"", "\"\"").replace("\0", ""), 123_456 + setup));
      }
    }
    Path file = Files.writeString(folder.resolve("many.csv"), table);
    new Reporter(Installed.LAUNCHER, Reporter.DEFAULT_ALPHA, Target.MEDIAN)
        .write(Optional.empty(), List.of(TableReader.PLAIN.read(file)), out);
    Files.writeString(
        out.resolve("own.tex"),
        files("tables").stream()
            .map(name -> "\\input{tables/" + name + "}\n\n")
            .collect(
                Collectors.joining(
                    "",
                    "\\documentclass{article}\\usepackage{booktabs}\\begin{document}\n",
                    "\\end{document}\n")));
    compile("own");
    assertThat(read("tables/medians.tex").split("\ni1 & ").length)
        .as("parts of the table")
        .isGreaterThan(3);
    assertThat(read("tables/summary.tex")).contains("123515");
  }

  /** As a log holds it. */
  private static String escaped(String label) {
    return label.replace("\\", "\\u005c").replace("\t", "\\u0009").replace("\0", "\\u0000");
  }

  /** Returns the log, which has no error and nothing that is too wide, too high or missing. */
  private String compile(String name) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("pdflatex", "-interaction=batchmode", "-no-shell-escape", name + ".tex")
            .directory(out.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("max_print_line", "10000");
    int status = builder.start().waitFor();
    String log = Files.readString(out.resolve(name + ".log"), ISO_8859_1);
    assertThat(
            log.lines()
                .filter(line -> line.matches("(!|Overfull|Missing character|.*[Ww]arning[: ]).*")))
        .isEmpty();
    assertThat(status).isZero();
    return log;
  }
}
