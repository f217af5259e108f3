package org.quench.tests.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.api.problem.ISolution;
import org.quench.launcher.Task;
import org.quench.log.RunLog;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Readings;

class PrintedPlanTest {
  @TempDir Path folder;

  private String page(Task<?> task) throws IOException {
    return Files.readString(Workshop.verified(task, "auto", 100).solution().write(folder).get(1));
  }

  private static List<List<String>> rows(String section, String style) {
    Matcher table =
        Pattern.compile("(?s)<table class=\"" + style + "\">.*?</thead>(.*?)</table>")
            .matcher(section);
    return table.find()
        ? table
            .group(1)
            .strip()
            .lines()
            .map(row -> List.of(row.replaceAll("<tr><td>|</td></tr>", "").split("</td><td>", -1)))
            .toList()
        : List.of();
  }

  /** Does what the page says, with nothing but its lists, and measures what comes off the saw. */
  @Test
  void followingTheCutsGivesEachPartAtItsSize() throws IOException {
    Random random = new Random(4);
    int sawn = 0;
    for (int round = 0; round < 40; round++) {
      List<String> list = new ArrayList<>(Workshop.randomList(random));
      list.replaceAll(text -> text.replace(" 3/8", ".375").replace("1/8", "0.125"));
      String[] sections = page(new Workshop(folder).load(list)).split("<section>");
      for (String section : List.of(sections).subList(1, sections.length)) {
        if (rows(section, "nested").isEmpty()) {
          List<String> wanted = new ArrayList<>();
          rows(section, "parts")
              .forEach(
                  row ->
                      wanted.addAll(
                          Collections.nCopies(
                              Integer.parseInt(row.get(3)),
                              row.get(0) + shape(sides(row.get(2))))));
          assertThat(saw(section, new BigDecimal(list.get(3))))
              .as("%s", list)
              .containsExactlyInAnyOrderElementsOf(wanted);
          sawn++;
        }
      }
    }
    assertThat(sawn).isGreaterThan(60);
  }

  /** The longer first. */
  private static BigDecimal[] sides(String size) {
    return Stream.of(size.split(" x "))
        .map(BigDecimal::new)
        .sorted(Comparator.reverseOrder())
        .toArray(BigDecimal[]::new);
  }

  private static String shape(BigDecimal... sides) {
    return Stream.of(sides)
        .sorted()
        .map(side -> " " + side.stripTrailingZeros().toPlainString())
        .collect(Collectors.joining());
  }

  private static List<String> saw(String section, BigDecimal kerf) {
    Map<String, BigDecimal[]> pieces = new HashMap<>();
    pieces.put("sheet", sides(section.replaceFirst("(?s).*?([\\d.]+ x [\\d.]+)</h2>.*", "$1")));
    List<String> made = new ArrayList<>();
    for (List<String> row : rows(section, "cuts")) {
      String[] numbers = row.get(0).split("\u2013");
      BigDecimal[] from = Objects.requireNonNull(pieces.get(row.get(1).replaceFirst(".* ", "")));
      int axis = row.get(2).equals("cross") ? 0 : 1;
      String gives = row.get(4);
      for (int cut = Integer.parseInt(numbers[0]);
          cut <= Integer.parseInt(numbers[numbers.length - 1]);
          cut++) {
        BigDecimal[] kept = from.clone();
        kept[axis] = new BigDecimal(row.get(3));
        assertThat(kept[axis]).isLessThan(from[axis]);
        from[axis] = from[axis].subtract(kept[axis]).subtract(kerf);
        pieces.put("" + cut, kept);
        if (!gives.startsWith("piece")) {
          made.add(gives.split("[,;]", 2)[0] + shape(kept));
        }
      }
      if (gives.contains("; rest ")) {
        made.add(gives.replaceFirst(".* ", "") + shape(from));
      }
    }
    return made;
  }

  @Test
  void itKeepsTheUsersNotationAndShowsEqualSheetsOnce() throws IOException {
    String page =
        page(
            new Workshop(folder)
                .load(
                    "name,length,width,quantity,grain|=<b>top,70-5/8,40,3,yes",
                    "",
                    "sheet-size",
                    "4x8ft",
                    "kerf",
                    "1/8"));
    assertThat(page.split("<section>")).hasSize(2);
    assertThat(page)
        .contains(
            "Sheets 1 to 3 of 3 (cut 3 alike): 96 x 48 in",
            "Each cut takes 1/8 in",
            "=&lt;b&gt;top",
            "<td>70 5/8 x 40</td><td>1</td><td>70 5/8</td>",
            "Offcuts to keep: 25 1/4 x 48 in; 70 5/8 x 7 7/8 in")
        .doesNotContain("<b>");
    assertThat(folder.resolve("cutting.csv"))
        .content()
        .contains("1,96x48,1,'=<b>top,0,0,70.625,40,no");
  }

  @Test
  void aLogDrawsWhatTheRunDrew() throws IOException {
    Task<?> task =
        Readings.load(
            Path.of(System.getProperty("quench.root"), "examples", "kitchen.csv"), "kerf", "3.2");
    assertThat(task.instance().reading().doubts()).isEmpty();
    ISolution solution = Workshop.verified(task, "auto", 100).solution();
    assertThat(solution.write(folder).get(2))
        .hasContent(Installed.LAUNCHER.draw("kitchen", solution.toLogText()).orElseThrow());
    assertThatThrownBy(
            () -> Installed.LAUNCHER.draw("kitchen", solution.toLogText() + "\n1 at 0 0 wide"))
        .hasMessageContaining("is damaged");
  }

  @Test
  void aStoredLogIsStillDrawn() throws Exception {
    RunLog log =
        RunLog.read(
            Path.of(
                Objects.requireNonNull(
                        getClass().getResource("/cutting/auto_bookcase_0x0000000000000001.txt"))
                    .toURI()));
    assertThat(Installed.LAUNCHER.draw(log.instance(), log.solution()).orElseThrow())
        .contains("17 parts on 4 sheets", "A side, 71 1/4 x 11 1/2 in");
  }
}
