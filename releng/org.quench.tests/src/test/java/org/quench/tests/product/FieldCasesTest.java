package org.quench.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.api.component.InputException;
import org.quench.frontend.CleanCopy;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Shared;

/** Files of the kinds that people have give their right result, or say what is in doubt. */
class FieldCasesTest {
  /** A row of cases.csv. Either of the result and the words may be empty. */
  private record Case(Map<String, String> options, String result, String says) {}

  private static final Pattern FIELD = Pattern.compile("(?:^|,)(?:\"((?:[^\"]|\"\")*)\"|([^,]*))");
  private static final Pattern OPTION = Pattern.compile("--(\\S+) (?:\"([^\"]*)\"|(\\S+))");

  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "amount.csv",
        "two-measures.csv",
        "priced.csv",
        "profiles.csv",
        "same-number.csv",
        "constant-sequence.csv",
        "per-piece.csv",
        "machine-lists.csv",
        "hidden-rows.xlsx",
        "merged-machine.xlsx",
        "merged-due.xlsx",
        "formula-zero.xlsx",
        "formula-empty.xlsx",
        "strict.xlsx",
        "iso-date-elsewhere.xlsx",
        "conditional-format.xlsx",
        "unit-in-format.xlsx",
        "minutes-seconds.csv",
        "family-typo.csv",
        "idle-machine.csv",
        "letter-case.csv",
        "near-names.csv",
        "status.csv",
        "setup-matrix.csv",
        "two-matrices.xlsx",
        "appended-setups.fjs",
        "cyrillic.csv",
        "one-cell.csv",
        "zero-zero.csv",
        "distances.csv",
        "decimal-matrix.tsp",
        "unit-square.tsp",
        "decimal.wcnf",
        "wrong-count.cnf",
        "packed.wcnf.xz"
      })
  void isReadRightlyOrSaysWhyNot(String file) throws IOException {
    assertCase(file, caseOf(file, "reading"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"profiles.csv", "kerf.csv"})
  void barsAreCutByMaterialAndWithAKerf(String file) throws IOException {
    assertCase(file, caseOf(file, "sheets"));
  }

  private void assertCase(String file, Case expected) throws IOException {
    Task<?> task;
    try {
      task = load(file, expected.options());
    } catch (InputException refused) {
      assertThat(expected.result())
          .as("the result, in place of: %s", refused.getMessage())
          .isEmpty();
      assertThat(withoutNames(String.valueOf(refused.getMessage()), file))
          .contains(expected.says());
      return;
    }
    if (!expected.says().isEmpty()) {
      assertThat(task.instance().reading().doubts())
          .map(doubt -> withoutNames(doubt.text(), file))
          .anyMatch(text -> text.contains(expected.says()));
    }
    if (!expected.result().isEmpty()) {
      assertThat(Installed.run(task, "auto", 2000, 1).objective().doubleValue())
          .isCloseTo(Double.parseDouble(expected.result()), within(0.005));
      if (!task.instance().cleanTables().isEmpty()) {
        assertThat(CleanCopy.write(task, out, Installed.LAUNCHER).written().failures()).isEmpty();
      }
    }
  }

  /** The words must come from the message, and not from a name such as hidden-rows.xlsx. */
  private static String withoutNames(String message, String file) {
    return message.replace(file, "");
  }

  private static Task<?> load(String file, Map<String, String> given) {
    Map<String, String> options = new LinkedHashMap<>(given);
    Optional<Setup> problem = Optional.ofNullable(options.remove("problem")).map(Setup::parse);
    return Installed.LAUNCHER.load(file, problem, options, Shared.path("cases/field"));
  }

  private static Case caseOf(String file, String part) throws IOException {
    List<String> row =
        Files.readAllLines(Shared.path("cases/field/cases.csv")).stream()
            .map(
                line ->
                    FIELD
                        .matcher(line)
                        .results()
                        .map(
                            field ->
                                field.group(1) == null
                                    ? field.group(2)
                                    : field.group(1).replace("\"\"", "\""))
                        .toList())
            .filter(fields -> fields.get(0).equals(file) && fields.get(4).equals(part))
            .findFirst()
            .orElseThrow();
    Map<String, String> options = new LinkedHashMap<>();
    OPTION
        .matcher(row.get(1))
        .results()
        .forEach(
            option ->
                options.merge(
                    option.group(1),
                    option.group(2) == null ? option.group(3) : option.group(2),
                    (one, other) -> one + "\n" + other));
    return new Case(options, row.get(2), row.get(3));
  }
}
