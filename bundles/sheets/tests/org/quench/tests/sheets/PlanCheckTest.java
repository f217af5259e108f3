package org.quench.tests.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.api.component.InputException;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.Verdict;
import org.quench.io.Sources;
import org.quench.launcher.Task;
import org.quench.tests.support.Desk;

class PlanCheckTest {
  private static final String TITLES = "sheet,stock,part,x,y,width,height|";

  @TempDir Path folder;

  private Task<?> task() throws IOException {
    return new Workshop(folder)
        .load(
            "name,width,height,quantity,rotate,material|007,60,40,2,no,oak|back,30,20.5,1,yes,MDF",
            "name,width,height,count,cost,material|big,130,90,1,10,oak|thin,50,50,,2.5,MDF",
            "kerf",
            "2");
  }

  @Test
  void anEditedAndResavedTableIsRead() throws IOException {
    assertThat(
            new Desk(folder)
                .check(
                    task(),
                    "Part;Sheet;Stock;X (mm);Y (mm);Width;Height|7;left;BIG;0;0;60;40|back;b;thin;0,5;1 1/2;20,5;30|007;Left;;62;0;60;40|;;;;;;"))
        .isEqualTo(new Verdict(12.5, List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      1,big,007,61.99,0,60,40 > overlap, or leave no room for a cut of 2
      1,big,007,70.01,0,60,40 > reaches over the edge
      1,big,007,62,-1,60,40 > reaches over the edge
      1,big,007,62,0,40,60 > is turned, which it must not be
      1,big,007,62,0,60,39 > is 60 x 39, and not 60 x 40
      3,big,007,0,0,60,40 > takes 2 sheets of "big", but the stock has 1
      1,big,007,62,0,60,40|1,big,007,0,42,60,40 > is cut 3 times
      1,big,back,62,0,30,20.5 > is of "MDF", but the sheet is of "oak"
      1,big,shelf,62,0,60,40 > Row 4: there is no part "shelf"
      3,huge,007,0,0,60,40 > Row 4: the stock has no "huge"
      1,thin,007,62,0,60,40 > sheet 1 is "thin" here, but "big" above
      ,,007,62,0,60,40 > row 2: 1 of 2 of part "007" (60 x 40) is not cut
      """)
  void aBrokenRuleIsNamedAndAStartIsRepaired(String rows, String rule) throws IOException {
    Task<?> task = task();
    assertThat(
            new Desk(folder)
                .check(task, TITLES + "1,big,007,0,0,60,40|2,thin,back,0,0,30,20.5|" + rows)
                .brokenRules())
        .anyMatch(each -> each.contains(rule));
    assertThat(repaired(task.instance(), folder.resolve("solution.txt")))
        .isEqualTo(new Verdict(12.5, List.of()));
  }

  private static <X> Verdict repaired(IInstance<X> instance, Path file) {
    return instance.mapping().map(instance.startFrom(Sources.read(file)).point()).check();
  }

  /** Pieces are dropped at random, nearly always where there is room. */
  @Test
  void itAgreesWithTryingEveryPairAndEveryCut() throws IOException {
    Random random = new Random(3);
    Set<List<Boolean>> seen = new HashSet<>();
    for (int round = 0; round < 150; round++) {
      List<Rectangle> grown = new ArrayList<>();
      boolean isApart = true;
      for (int attempt = round % 5 * 15; attempt >= 0; attempt--) {
        Rectangle next =
            new Rectangle(
                random.nextInt(16),
                random.nextInt(16),
                2 + random.nextInt(7),
                2 + random.nextInt(7));
        boolean hasRoom = grown.stream().noneMatch(next::intersects);
        if (hasRoom || random.nextInt(90) == 0) {
          grown.add(next);
          isApart &= hasRoom;
        }
      }
      StringBuilder parts = new StringBuilder("width,height");
      StringBuilder plan = new StringBuilder("sheet,part,x,y,width,height");
      for (int index = 0; index < grown.size(); index++) {
        Rectangle box = grown.get(index);
        parts.append("|%s,%s".formatted(box.width - 1, box.height - 1));
        plan.append(
            "|1,%s,%s,%s,%s,%s".formatted(index + 1, box.x, box.y, box.width - 1, box.height - 1));
      }
      Task<?> task =
          new Workshop(folder).load(parts.toString(), "", "sheet-size", "30x30", "kerf", "1");
      String rules = new Desk(folder).check(task, plan.toString()).brokenRules().toString();
      List<Boolean> faults = List.of(!isApart, isApart && !canBeSawn(grown));
      assertThat(List.of(rules.contains("overlap"), rules.contains("no cut from edge to edge")))
          .as("%s", plan)
          .isEqualTo(faults);
      seen.add(faults);
    }
    assertThat(seen).hasSize(3);
  }

  private record Rectangle(int x, int y, int width, int height) {
    boolean intersects(Rectangle other) {
      return x < other.x + other.width
          && other.x < x + width
          && y < other.y + other.height
          && other.y < y + height;
    }
  }

  private static boolean canBeSawn(List<Rectangle> boxes) {
    for (int cut = 0; cut < 60; cut++) {
      int at = cut / 2;
      boolean isX = cut % 2 == 0;
      List<Rectangle> before =
          boxes.stream()
              .filter(box -> (isX ? box.x + box.width : box.y + box.height) <= at)
              .toList();
      List<Rectangle> behind = boxes.stream().filter(box -> (isX ? box.x : box.y) >= at).toList();
      if (!before.isEmpty() && !behind.isEmpty() && before.size() + behind.size() == boxes.size()) {
        return canBeSawn(before) && canBeSawn(behind);
      }
    }
    return boxes.size() < 2;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      {"solution": [{"stock": "big", "parts": [{"part": > not valid JSON
      {"solution": [3, 1]} > this is no sheet
      {"objective": 3} > there is no list "solution"
      [{"parts": [{"part": 1, "x": 0}]}] > has no number "y"
      job,start|1,2 > Give the table that solve wrote
      """)
  void whatIsNoPlanIsRefused(String file, String message) {
    assertThatThrownBy(() -> new Desk(folder).check(task(), file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
