package org.quench.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.Parameter;
import org.quench.api.component.ValueParameter;
import org.quench.launcher.IProvider;
import org.quench.launcher.Kind;
import org.quench.tests.support.Installed;

/** The reference at the end of docs/algorithms.md is generated from the declarations. */
class AlgorithmsPageTest {
  private static final String UPDATE = "QUENCH_UPDATE_DOCS";
  private static final String MARKER = "<!-- The rest is generated from the declarations.";
  private static final Path PAGE =
      Path.of(System.getProperty("quench.root"), "docs", "algorithms.md");

  @Test
  void theReferenceIsCurrent() throws IOException {
    String page = Files.readString(PAGE);
    assertThat(page).contains(MARKER);
    String expected = page.substring(0, page.indexOf('\n', page.indexOf(MARKER)) + 1) + reference();
    if (System.getenv(UPDATE) != null) {
      Files.writeString(PAGE, expected);
    }
    assertThat(Files.readAllLines(PAGE))
        .as("%s is out of date. Run: %s=1 ./mvnw verify", PAGE, UPDATE)
        .containsExactlyElementsOf(expected.lines().toList());
  }

  private static String reference() {
    StringBuilder text = new StringBuilder();
    Installed.LAUNCHER.catalog().providers().stream()
        .filter(provider -> provider.kind() != Kind.PROBLEM)
        .sorted(Comparator.comparing(IProvider::kind))
        .forEach(provider -> text.append(section(provider)));
    return text.toString();
  }

  private static String section(IProvider provider) {
    Declaration declaration = provider.declaration();
    boolean needsSpace = !provider.spaceName().equals("any");
    StringBuilder text = new StringBuilder();
    text.append(
        "\n### `%s` (%s%s)\n\n%s\n"
            .formatted(
                provider.name(),
                provider.kind().label(),
                needsSpace ? ", " + provider.spaceName() + " space" : "",
                declaration.help()));
    if (!declaration.parameters().isEmpty()) {
      text.append("\n| parameter | default | allowed | meaning |\n|---|---|---|---|\n");
      declaration.parameters().forEach(parameter -> text.append(row(parameter)));
    }
    return text.toString();
  }

  private static String row(Parameter parameter) {
    String byDefault;
    String allowed;
    if (parameter instanceof ComponentParameter<?> slot) {
      byDefault =
          slot.byDefault().map(setup -> "`" + setup + "`").orElse("the problem's")
              + slot.fallback().map(setup -> ", or else `" + setup + "`").orElse("");
      allowed = Kind.of(slot.type()).labelWithArticle() + (slot.isOptional() ? ", or none" : "");
    } else {
      byDefault = "`" + ((ValueParameter) parameter).text() + "`";
      allowed = ((ValueParameter) parameter).range();
    }
    return "| `%s` | %s | %s | %s |\n"
        .formatted(parameter.name(), byDefault, allowed, parameter.help().replace("|", "\\|"));
  }
}
