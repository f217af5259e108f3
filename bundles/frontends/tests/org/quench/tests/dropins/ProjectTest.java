package org.quench.tests.dropins;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What {@code new --project} writes. {@code .ci/library} builds such projects. */
class ProjectTest extends InOneShell {
  private static final String MINE =
      """
      import java.util.random.RandomGenerator;
      import org.quench.api.component.Declaration;
      import org.quench.space.permutation.*;

      // Größe: my own work.
      public class Mine extends PermutationOperator {
        public Declaration declaration() {
          return Declaration.of("mine", "Swaps.").on(space);
        }

        protected PermutationMove drawChange(int[] point, RandomGenerator random) {
          return move.swap(0, 1);
        }

        public static class Twin extends Mine {
          public Declaration declaration() {
            return Declaration.of("twin", "Swaps too.").on(space);
          }
        }
      }
      """;

  @Test
  void aProjectNamesThisQuenchByItsCoordinates() throws IOException {
    assertThat(shell.run("new operator fresh --project fresh")).contains("org.quench:quench");
    String version =
        Files.readString(Path.of(System.getProperty("quench.root"), "pom.xml"))
            .replaceFirst("(?s).*?(<version>.*?</version>).*", "$1");
    assertThat(folder.resolve("fresh").toFile().list()).containsExactlyInAnyOrder("pom.xml", "src");
    assertThat(folder.resolve("fresh/pom.xml"))
        .content()
        .contains("<artifactId>quench</artifactId>" + version)
        .doesNotContain("system", "{{");
  }

  @Test
  void itTakesTheDropInAsItIsWithAllItsComponents() throws IOException {
    byte[] code = ("package my.ops;\n" + MINE).replace("\n", "\r\n").getBytes(UTF_8);
    Path own = drop("Draft 2.java", code);
    assertThat(shell.run("new operator twin --project own")).contains("a copy of", "Draft 2.java");
    assertThat(own).hasBinaryContent(code);
    assertThat(folder.resolve("own/src/main/java/my/ops/Mine.java")).hasBinaryContent(code);
    assertThat(folder.resolve("own/src/test/java/my/ops/MineTest.java"))
        .content()
        .contains("package my.ops;", "(Mine::new)", "(Mine.Twin::new)");
    assertThat(List.of(folder.resolve("own/src/main/resources/OSGI-INF").toFile().listFiles()))
        .map(file -> Files.readString(file.toPath()).replaceAll("(?s).* class=\"(.*?)\".*", "$1"))
        .containsExactlyInAnyOrder("my.ops.Mine", "my.ops.Mine$Twin");
  }

  @Test
  void aDropInInAnotherEncodingKeepsItsLetters() throws IOException {
    drop("Mine.java", MINE.getBytes(UTF_16));
    shell.run("new operator mine --project wide");
    assertThat(folder.resolve("wide/src/main/java/Mine.java")).content(UTF_8).isEqualTo(MINE);
  }

  @Test
  void noTemplateTakesThePlaceOfADropInThatIsBrokenOrRenamed() throws IOException {
    drop("Broken.java", "public class Broken { String name = \"half\"");
    drop("Old.java", MINE);
    assertThat(shell.run("new operator broken --project no")).contains("Broken.java does not load");
    assertThat(shell.run("new operator half --project no")).contains("Broken.java does not load");
    assertThat(shell.run("new operator old --project no")).contains("Old.java holds", "and no old");
    assertThat(folder.resolve("no")).doesNotExist();
  }
}
