package org.quench.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.io.Sources;
import org.quench.launcher.IProvider;
import org.quench.launcher.Kind;
import org.quench.launcher.Setup;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Shared;

/** Most instance files are bare numbers, and yet each finds its own problem. */
class RecognitionTest {
  private static final long LARGEST_TO_DAMAGE = 30_000;
  private static final Map<String, String> KIND_OF_FOLDER =
      Map.of(
          "jobshop",
          "jobshop",
          "shops",
          "jobshop",
          "flexible",
          "flexible",
          "tsp",
          "tsp",
          "qap",
          "qap",
          "binpacking",
          "binpacking",
          "knapsack",
          "knapsack");

  /** Solutions, and the side tables of shops. */
  private static final Pattern NO_INSTANCE =
      Pattern.compile(".*\\.(sln|tour|\\w+\\.csv)|expected\\.csv");

  @TempDir Path folder;

  private static List<Path> instances(String kindFolder) throws IOException {
    try (Stream<Path> files = Files.walk(Shared.path("data/" + kindFolder))) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !NO_INSTANCE.matcher(String.valueOf(file.getFileName())).matches())
          .sorted()
          .toList();
    }
  }

  static Set<String> folders() {
    return new TreeSet<>(KIND_OF_FOLDER.keySet());
  }

  /** The problems that fit best. The file's name gives nothing away. */
  private static List<String> candidates(String text) {
    ISource source = Sources.of(Path.of("file"), text.getBytes(StandardCharsets.UTF_8));
    Map<IProblem.Fit, List<String>> byFit = new EnumMap<>(IProblem.Fit.class);
    for (IProvider provider : Installed.LAUNCHER.catalog().providers()) {
      if (provider.kind() == Kind.PROBLEM && provider.create() instanceof IProblem problem) {
        byFit
            .computeIfAbsent(problem.recognise(source), fit -> new ArrayList<>())
            .add(provider.name());
      }
    }
    return byFit.getOrDefault(
        IProblem.Fit.YES, byFit.getOrDefault(IProblem.Fit.PERHAPS, List.of()));
  }

  private static Map<String, String> damaged(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    int middle = lines.size() / 2;
    String line = lines.get(middle);
    Function<String, String> withMiddle =
        other ->
            String.join("\n", lines.subList(0, middle))
                + "\n"
                + other
                + "\n"
                + String.join("\n", lines.subList(middle + 1, lines.size()))
                + "\n";
    return Map.of(
        "cut off", text.substring(0, text.length() * 2 / 3),
        "a line lost", withMiddle.apply(""),
        "a line doubled", withMiddle.apply(line + "\n" + line),
        "a letter for a digit", withMiddle.apply(line.replaceFirst("\\d", "x")),
        "a number lost", withMiddle.apply(line.replaceFirst("[\\d.]+\\s*$", "")),
        "a number too many", withMiddle.apply(line + " 7"),
        "a sign", withMiddle.apply(line.replaceFirst("([\\d.]+\\s*)$", "-$1")),
        "a wrong count", text.replaceFirst("(\\d+)", "1$1"));
  }

  @ParameterizedTest
  @MethodSource("folders")
  void everyFileIsItsOwnKindWholeOrDamaged(String kindFolder) throws IOException {
    List<String> own = List.of(KIND_OF_FOLDER.getOrDefault(kindFolder, ""));
    Map<String, List<String>> strays = new TreeMap<>();
    List<Path> files = instances(kindFolder);
    for (Path file : files) {
      String text = Sources.read(file).text();
      Map<String, String> forms =
          new HashMap<>(text.length() > LARGEST_TO_DAMAGE ? Map.of() : damaged(text));
      forms.put("whole", text);
      forms.forEach(
          (form, content) -> strays.put(file.getFileName() + ", " + form, candidates(content)));
    }
    strays.values().removeIf(own::equals);
    assertThat(files).isNotEmpty();
    assertThat(strays).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "3|100|45 2|30 7|20 1 > binpacking > knapsack",
        "1|9|4 > binpacking > qap",
        "2 2|1 3|2 1 > jobshop > knapsack"
      })
  void aFileThatCouldBeTwoKindsAsksWhich(String text, String one, String other) throws IOException {
    String file =
        Files.writeString(folder.resolve("file"), text.replace('|', '\n') + "\n").toString();
    assertThatThrownBy(() -> Installed.LAUNCHER.load(file))
        .hasMessageContainingAll(one, other, "--problem");
    for (String kind : List.of(one, other)) {
      assertThat(
              Installed.LAUNCHER.load(file, Optional.of(Setup.of(kind)), folder).problem().name())
          .isEqualTo(kind);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "name,weight|a,1 > binpacking",
        "name,weight,value|a,1,2 > knapsack",
        "job,machine,duration,weight|a,b,1,2 > jobshop",
        "job,duration,weight|a,1,2 > jobshop",
        "name,x,y,weight|a,1,2,3|b,2,3,4 > tsp",
        "p cnf 2 1|1 -2 0 > maxsat",
        "c a graph|p edge 3 2|e 1 2|e 2 3 > colouring",
        "2 1|0 3|0 4 > jobshop",
        "2 2|0 3 1 2|1 4 0 1 > jobshop",
        "3 3|0 3 1 2 2 2|0 2 2 1 1 4|1 4 2 3 0 1 > jobshop",
        "2|0 3|3 0|0 5|5 0 > qap",
        "3|0 1 2|1 0 1|2 1 0|0 5 2|5 0 3|2 3 0 > qap",
        "3 10|4|5|6 > binpacking",
        "3 10|4 5|6 7|1 2 > knapsack",
        "1 10|4 5 > knapsack"
      })
  void smallFilesAndTablesAreToldApart(String text, String kind) {
    assertThat(candidates(text.replace('|', '\n') + "\n")).containsExactly(kind);
  }
}
