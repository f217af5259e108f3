package org.quench.tests.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Verdict;
import org.quench.io.Sources;
import org.quench.launcher.Task;
import org.quench.log.RunLog;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Readings;

class LayoutResultsTest {
  private static final Path ROOT = Path.of(System.getProperty("quench.root"));

  @TempDir Path folder;

  private Task<?> load(String... options) throws IOException {
    Desk desk = new Desk(folder);
    desk.write("site.distances.csv", "from,to,distance|007,B,3|007,C,7|B,C,4");
    desk.write("site.costs.csv", "facility,007,B,C|=Saw <b>,1,6,9|Mill,no,2,3");
    return Readings.load(desk.write("site.csv", "from,to,amount|=Saw <b>,Mill,1.5"), options);
  }

  @Test
  void everyResultNamesFacilitiesAndPlaces() throws IOException {
    Task<?> task = load();
    ISolution solution = Desk.verified(task, "auto", 50).solution();
    List<Path> files = solution.write(folder);
    assertThat(solution.toJson())
        .containsEntry("solution", List.of(1, 2))
        .containsEntry("emptyPlaces", List.of("C"))
        .containsEntry(
            "layout",
            List.of(
                Map.of("facility", "=Saw <b>", "place", "007"),
                Map.of("facility", "Mill", "place", "B")));
    assertThat(files.get(0))
        .hasContent("facility,place,flow cost,base cost\n'=Saw <b>,007,4.5,1\nMill,B,0,2\n");
    assertThat(task.instance().check(Sources.read(files.get(0))))
        .isEqualTo(new Verdict(7.5, List.of()));
    assertThat(files.get(1))
        .content()
        .contains("=Saw &lt;b&gt; and Mill: 1.5", "C: empty")
        .doesNotContain("<b>")
        .isEqualTo(Installed.LAUNCHER.draw("site", solution.toLogText()).orElseThrow());
  }

  @Test
  void anEditedTableIsCheckedAndRepaired() throws IOException {
    Desk desk = new Desk(folder);
    assertThat(desk.check(load(), "Plot;Building;Note|c;MILL;moved|B;;|7;=Saw <b>;|Total;;"))
        .isEqualTo(new Verdict(14.5, List.of()));
    assertThat(desk.check(load(), "facility,place|Mill,B|=Saw <b>,B").brokenRules())
        .containsExactly("\"Mill\" and \"=Saw <b>\" are both at \"B\".");
    assertThat(desk.check(load(), "facility,place|Mill,007|Mill,C|Mil,B").brokenRules())
        .containsExactly(
            "Row 4: there is no facility \"Mil\". Did you mean Mill?",
            "\"Mill\" is at \"007\", where it is forbidden.",
            "\"Mill\" is at \"007\", and again at \"C\".",
            "\"=Saw <b>\" has no place.");
    assertThat(Desk.verified(load("from", "solution.txt"), "auto", 1).objective())
        .isEqualTo("14.5");
  }

  @Test
  void theExampleHasTheCostThatTheDocsShow() {
    Task<?> task = Readings.load(ROOT.resolve("examples/factory.csv"), "metric", "rectilinear");
    assertThat(task.instance().reading().doubts()).isEmpty();
    assertThat(ROOT.resolve("docs/qap.md"))
        .content()
        .containsPattern("cost +" + Desk.verified(task, "auto", 5000).objective() + "\\b");
  }

  @Test
  void aStoredLogIsDrawn() throws IOException {
    RunLog log =
        RunLog.read(
            ROOT.resolve("releng/org.quench.tests/src/test/resources/layout-1/factory.txt"));
    String picture = Installed.LAUNCHER.draw("factory", log.solution()).orElseThrow();
    assertThat(picture)
        .contains("9 facilities on 10 places", "Goods in and Store: 120", ": Canteen");
    assertThat(Installed.LAUNCHER.draw("damaged", log.solution() + "\nflow 1 11 5")).isEmpty();
  }
}
