package org.quench.ui.internal.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.junit.jupiter.api.Test;
import org.quench.api.problem.GanttChart;
import org.quench.api.problem.GanttChart.Activity;
import org.quench.api.problem.GanttChart.Bar;
import org.quench.ui.internal.Desk;
import org.quench.ui.internal.InTheWorkbench;
import org.quench.ui.internal.launch.Attribute;
import org.quench.ui.internal.launch.SolveJob;
import org.quench.ui.internal.session.Session;
import org.quench.ui.widgets.chart.Picture;
import org.quench.ui.widgets.gantt.GanttCanvas;
import org.quench.ui.widgets.gantt.GanttIndex;

class ScheduleTest extends InTheWorkbench {
  private static GanttCanvas canvas() {
    return (GanttCanvas) Desk.canvas("GanttCanvas");
  }

  /** The tooltips along a line through the middle of the chart. */
  private static List<String> tooltips() {
    GanttCanvas canvas = canvas();
    Set<String> tips = new LinkedHashSet<>();
    Event move = new Event();
    move.y = canvas.getClientArea().height / 2;
    for (move.x = 0; move.x < canvas.getClientArea().width; move.x += 3) {
      canvas.notifyListeners(SWT.MouseMove, move);
      tips.add(Objects.requireNonNullElse(canvas.getToolTipText(), ""));
    }
    tips.remove("");
    return List.copyOf(tips);
  }

  @Test
  void aShopOfTenThousandOperationsZoomsScrollsAndExplainsItsBars() throws Exception {
    file("large.txt", shop(100));
    solve(
            "large.txt",
            Map.of(Attribute.SETUP, "hc", Attribute.EVALUATIONS, "10", Attribute.SEED, "1"))
        .launch("run", null);
    Desk.eventually(() -> assertThat(tooltips()).hasSizeGreaterThan(50));
    int[] whole = Desk.get(() -> Desk.pixels(canvas()));
    for (int i = 0; i < 6; i++) {
      Desk.act(() -> Desk.command("zoomIn"));
    }
    List<String> middle = Desk.get(ScheduleTest::tooltips);
    assertThat(middle).hasSizeBetween(2, 25);
    Desk.act(
        () -> {
          ScrollBar bar = canvas().getHorizontalBar();
          bar.setSelection(bar.getMaximum() / 5);
          Desk.press(bar);
        });
    List<String> early = Desk.get(ScheduleTest::tooltips);
    assertThat(early).isNotEmpty().doesNotContainAnyElementsOf(middle);
    Job.getJobManager().join(SolveJob.class, null);
    assertThat(Files.readAllLines(path("quench-out/large/schedule.csv")))
        .containsAll(
            early.stream()
                .map(
                    tip ->
                        tip.replaceAll("(?<=\\d),(?=\\d)", "")
                            .replaceAll("(?s) \\(.*", "")
                            .replaceAll("\\D+", ",")
                            .substring(1))
                .toList());

    Desk.act(() -> Desk.command("zoomToFit"));
    assertThat(Arrays.equals(whole, Desk.get(() -> Desk.pixels(canvas())))).isTrue();
    Desk.act(() -> Desk.command("criticalPath"));
    assertThat(Arrays.equals(whole, Desk.get(() -> Desk.pixels(canvas())))).isFalse();
    Desk.act(() -> Desk.command("criticalPath"));
  }

  @Test
  void theChartIsExportedAsSvgAndAsPng() throws Exception {
    solve("demo", Map.of()).launch("run", null);
    Desk.eventually(() -> assertThat(scheduleTitle()).contains("demo"));
    Desk.eventually(ScheduleTest::canvas);
    Drawing drawing =
        Drawing.of("demo", Session.get().runs().selected().orElseThrow().state().solution());
    Desk.act(
        () ->
            Stream.of("a.svg", "a.PNG")
                .forEach(name -> Export.write(drawing, canvas(), path(name))));
    Desk.eventually(
        () ->
            assertThat(List.of("a.svg", "a.PNG")).allMatch(name -> project.getFile(name).exists()));
    assertThat(path("a.svg")).content(UTF_8).contains("<svg", "180");
    assertThat(new ImageData(path("a.PNG").toString()).width)
        .isEqualTo(Desk.get(() -> canvas().getClientArea().width));
  }

  @Test
  void routesAndSheetsAreShownAsPictures() throws Exception {
    for (String name : List.of("fleet-demo", "sheets-demo")) {
      solve(name, Map.of(Attribute.EVALUATIONS, "2000")).launch("run", null);
      Desk.eventually(() -> assertThat(scheduleTitle()).contains(name));
      String solution = Session.get().runs().selected().orElseThrow().state().solution();
      ImageData pixels = Drawing.of(name, solution).picture().orElseThrow().fitted(400);
      int[] middle = new int[pixels.width];
      pixels.getPixels(0, pixels.height / 2, middle.length, middle, 0);
      assertThat(Arrays.stream(middle).distinct().count()).as(name).isGreaterThan(3);
    }
  }

  @Test
  void workIsFoundBeforeTheDowntimeThatPausesIt() {
    Bar work = Bar.of(Activity.WORK, 0, 1, 9);
    Bar night = Bar.of(Activity.DOWNTIME, 0, 4, 50);
    GanttIndex index =
        new GanttIndex(
            GanttChart.of(
                List.of("saw"), List.of(night, Bar.of(Activity.DOWNTIME, 0, 5, 6), work)));
    assertThat(index.find(0, 5, 5)).contains(work);
    assertThat(index.find(0, 20, 20)).contains(night);
    assertThat(index.find(0, 0, 0.5)).isEmpty();
    assertThat(index.end()).isEqualTo(9);
  }

  @Test
  void anotherProblemsPictureIsDrawnAsLargeAsFits() {
    ImageData pixels =
        Picture.of(
                "<?xml version=\"1.0\"?><svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 20 10\" width=\"20\" height=\"10\">"
                    + "<rect x=\"10\" width=\"10\" height=\"10\" fill=\"red\"/></svg>")
            .orElseThrow()
            .fitted(400);
    assertThat(List.of(pixels.width, pixels.height)).containsExactly(400, 200);
    assertThat(pixels.palette.getRGB(pixels.getPixel(390, 190))).isEqualTo(new RGB(255, 0, 0));
    assertThat(pixels.palette.getRGB(pixels.getPixel(190, 190))).isEqualTo(new RGB(255, 255, 255));
  }
}
