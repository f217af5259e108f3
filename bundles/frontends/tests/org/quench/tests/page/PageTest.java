package org.quench.tests.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quench.tests.support.Browser.ENTER;
import static org.quench.tests.support.Browser.RIGHT;
import static org.quench.tests.support.Browser.SHIFT;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.api.problem.Verdict;
import org.quench.io.Sources;
import org.quench.tests.support.Api;
import org.quench.tests.support.Browser;
import org.quench.tests.support.Cli;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Served;

/** The page of a real {@code quench serve}, in Chromium. */
class PageTest {
  private static final String MARKUP = "<b>x</b>";

  /** The best plan has the first job on Mill 1, beside B on Mill 2. */
  private static final String ORDERS =
      """
      job,operation,machine,duration (h),release,due,Customer,Qty
      <b>x</b>,10,Mill 1,6,2027-03-01 06:00,2027-03-01 14:00,<img src=x onerror=alert(1)>,4
      <b>x</b>,10,Mill 2,6,,,<img src=x onerror=alert(1)>,4
      <b>x</b>,20,<i>Saw</i>,2,,,<img src=x onerror=alert(1)>,4
      B,10,Mill 2,6,2027-03-01 06:00,2027-03-01 20:00,Shipyard,12
      B,20,Mill 1,2,,,Shipyard,12
      """;

  @TempDir static Path folder;
  private static Cli server;
  private static Api api;
  private static Browser browser;
  private static Planner planner;
  private static Path orders;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    browser = Browser.start(folder.resolve("profile"));
    server = Cli.start(folder, "serve", "--port", "0", "--no-browser");
    api = Served.of(server);
    planner = new Planner(browser, api);
    orders = Files.writeString(folder.resolve("orders.csv"), ORDERS);
  }

  @AfterAll
  static void end() throws IOException, InterruptedException {
    if (browser != null) {
      browser.close();
    }
    if (server != null) {
      server.interrupt();
      assertThat(server.await().err()).doesNotContain("Exception");
    }
  }

  @AfterEach
  void nothingWentWrongOrElsewhere() throws IOException, InterruptedException {
    assertThat(browser.evaluate("document.querySelectorAll('b, i, [onerror]').length").asInt())
        .isZero();
    assertThat(browser.console()).isEmpty();
    assertThat(browser.requests())
        .allMatch(url -> url.startsWith(api.address().resolve("/").toString()));
  }

  @Test
  void aDoubtIsSettledAtItsCellAndTheWorkbookComesHome() throws IOException, InterruptedException {
    planner.open();
    browser.type("#files", orders.toString());
    planner.await("#verdict", "1 doubt");
    assertThat(planner.text(".sheet td.doubt")).isEqualTo("1Qty");
    assertThat(planner.text(".sheet tbody")).contains(MARKUP);
    assertThat(planner.text("#role-4 :checked")).isEqualTo("duration");

    planner.step(() -> browser.click("#solve"));
    assertThat(planner.text("#doubts")).contains("Qty");
    assertThat(planner.text("#objective"))
        .contains("0 h", "optimal")
        .doesNotContain("proven optimal");

    browser.click("#doubts button");
    planner.await("#verdict", "1 doubt");
    browser.click("#role-6 [value=ignore]");
    planner.await("#choices", "Leave “due” unused");
    browser.click("#choices button");
    planner.await("#role-6 :checked", "due");
    browser.click("#finding-0 .cures button:last-child");
    planner.await("#verdict", "without a doubt");
    JsonNode run = planner.step(() -> browser.click("#solve"));
    assertThat(run.at("/fields/column/0").asText()).isEqualTo("ignore=Qty");
    assertThat(planner.text("#objective")).contains("proven optimal");
    assertThat(planner.text("#doubts")).isEmpty();
    assertThat(checkTheDownload().brokenRules()).isEmpty();
  }

  @Test
  void aDragAPinAndASecondPlanAreStepsThatLast() throws IOException, InterruptedException {
    openAPlan();
    int[] from = planner.bar(MARKUP, "Mill 1");
    int[] to = planner.bar("Shipyard", "Mill 2");
    browser.point(from[0], from[1]);
    browser.press();
    browser.point(from[0], to[1]);
    planner.await("#rules.bad", "overlaps");
    planner.step(browser::release);
    assertThat(planner.text("#objective")).contains("not feasible");
    assertThat(planner.text("#rules")).contains(MARKUP + " / 10", "B / 10", "overlaps");
    assertThat(checkTheDownload().brokenRules()).singleElement().asString().contains("overlaps");

    planner.step(() -> browser.click("#pin"));
    JsonNode again = planner.step(() -> browser.click("#again"));
    assertThat(places(again)).contains(MARKUP + " 10 Mill 2 0", "B 10 Mill 2 6");
    assertThat(planner.text("#rules")).startsWith("Every rule is kept.");
    assertThat(planner.text("#changes")).contains("B / 10", "6 h later");
    // The clean tables no longer raise it, but it was never settled.
    assertThat(planner.text("#doubts")).contains("Qty");
    assertThat(file(again, "schedule.csv")).contains("Customer", "Shipyard", "Qty");

    planner.open();
    planner.await("#runs", "Planned again");
    assertThat(planner.step(() -> browser.click("#runs a"))).isEqualTo(again);
    assertThat(places(planner.step(() -> browser.click("#undo")))).contains("B 10 Mill 2 0");
    assertThat(planner.step(() -> browser.click("#redo"))).isEqualTo(again);
  }

  @Test
  void theKeyboardIsEnough() throws IOException, InterruptedException {
    openAPlan();
    planner.tabTo("canvas");
    planner.press(RIGHT);
    planner.press(SHIFT + RIGHT);
    planner.await("#rules", "fits");
    assertThat(note(planner.step(() -> planner.press(ENTER)))).startsWith("Moved");
    assertThat(note(planner.step(() -> planner.press("p")))).startsWith("Pinned");
    planner.tabTo("#order");
    planner.press(ENTER);
    planner.await("#job:focus");
    assertThat(unnamedControls()).isEmpty();
    JsonNode run = planner.step(() -> planner.press("<i>rush</i>" + ENTER));
    assertThat(places(run)).filteredOn(place -> place.startsWith("<i>rush</i>")).hasSize(2);
    planner.await("#order:focus");

    planner.tabTo("#review");
    planner.press(ENTER);
    planner.await("#verdict", "1 doubt");
    assertThat(unnamedControls()).isEmpty();
    planner.tabTo("#mark-0");
    planner.press(ENTER);
    planner.tabTo("#finding-0 .cures button:last-child");
    planner.press(ENTER);
    planner.await("#verdict:focus", "without a doubt");
  }

  @Test
  void anyProblemHasItsPictureAndCanBeStoppedAndGoOn() throws IOException, InterruptedException {
    planner.open();
    planner.step(() -> browser.click(".example:nth-child(2)"));
    assertThat(planner.text("#objective")).isEqualTo("Bins13proven optimal");
    assertThat(planner.text(".solution .sheet")).contains("mullion");

    planner.open();
    JsonNode first = planner.step(() -> browser.click(".example:nth-child(3)"));
    browser.click("#time [value='10m']");
    planner.begin(() -> browser.click("#search"));
    planner.await(".run:has(.state.running) .trace");
    planner.await("#search", "Stop");
    browser.click("#search");
    JsonNode longer = planner.shown();
    assertThat(longer.at("/result/objective").asDouble())
        .isLessThanOrEqualTo(first.at("/result/objective").asDouble());
    assertThat(planner.text("#steps")).contains("First search", "10 minutes more");
    assertThat(browser.evaluate("picture.decode().then(() => picture.naturalWidth)").asInt())
        .isPositive();
  }

  @Test
  void aDispatcherSeesWhyAStopIsLeftOutAndEachNameOnTheMap()
      throws IOException, InterruptedException {
    Path places =
        Files.writeString(
            folder.resolve("round.csv"),
            "name,x,y,load\nDepot,0,0,\n" + MARKUP + ",5,5,1\nQuarry,10,10,99\n");
    Path vehicles =
        Files.writeString(
            folder.resolve("round.vehicles.csv"), "vehicle,start,capacity\nvan,Depot,10\n");
    String id = api.submit("file", places, "vehicles", vehicles, "evaluations", 200);
    planner.open();
    planner.step(() -> browser.evaluate("location.hash = '#/runs/" + id + "'"));
    assertThat(planner.text(".notice.bad")).contains("Quarry", "load of 99");
    assertThat(planner.text(".trace")).startsWith("Best over time: not feasible, found");
    assertThat(browser.evaluate("download.pathname").asText()).endsWith("routes.xlsx");
    // The stop lies in the middle of the map, which is 380 and 366 from the picture's corner.
    JsonNode stop =
        browser.evaluate(
            """
        picture.decode().then(() => {
          picture.scrollIntoView({ block: 'center' });
          const { x, y, width, height } = picture.getBoundingClientRect(), { naturalWidth: wide, naturalHeight: high } = picture;
          const scale = Math.min(width / wide, height / high);
          return [x + width / 2 + scale * (380 - wide / 2), y + height / 2 + scale * (366 - high / 2)];
        })""");
    browser.point(stop.get(0).asInt(), stop.get(1).asInt());
    planner.await("#picture[title]");
    assertThat(browser.evaluate("picture.title").asText()).startsWith(MARKUP + ": van, stop 1");
  }

  @Test
  void stepsChangeTheRulesAndNothingElse() throws IOException, InterruptedException {
    JsonNode first =
        api.ended(api.submit("file", orders, "evaluations", 200, "objective", "tardiness"));
    JsonNode pinned = step(first, "pin", "job", MARKUP, "operation", 10);
    assertThat(input(pinned)).doesNotContain(MARKUP + ",10,Mill 2");
    JsonNode free = step(pinned, "unpin", "job", MARKUP, "operation", 10);
    assertThat(input(free)).contains(MARKUP + ",10,Mill 2,6").doesNotContain("fixed");

    JsonNode down =
        step(
            free,
            "breakdown",
            "machine",
            "Mill 1",
            "start",
            "2027-03-01 12:00",
            "end",
            "2027-03-01 19:00");
    JsonNode now = step(down, "now", "now", "2027-03-01 07:00");
    assertThat(places(now)).isEqualTo(places(first));
    assertThat(now.at("/result/brokenRules/0").asText())
        .contains("job B, operation 20", "downtime");

    JsonNode rush =
        step(
            now,
            "order",
            "job",
            "R",
            "machine",
            "Mill 2",
            "duration",
            1,
            "due",
            "2027-03-01 08:00",
            "cell",
            "Customer=A=B",
            "evaluations",
            500);
    assertThat(places(rush)).contains("B 10 Mill 2 0", "R 10 Mill 2 6", "B 20 Mill 1 13");
    assertThat(rush.at("/result/objective").asInt()).isEqualTo(5 + 1);
    assertThat(file(rush, "schedule.csv")).contains("A=B", "Shipyard");
    assertThat(api.post(path(rush) + "/steps/order", "job", "r", "like", "B").body())
        .contains("already");
  }

  @Test
  void aLongSheetShowsItsTopAndItsMistakes() throws IOException, InterruptedException {
    StringBuilder rows = new StringBuilder("job;machine;duration");
    for (int line = 2; line <= 5000; line++) {
      rows.append("|J" + line + ";Saw;" + (line == 4000 ? "soon" : "1,5"));
    }
    JsonNode read =
        Api.json(
            api.post("/api/readings?rows=2", "file", new Api.Upload("long.csv", rows.toString())),
            200);
    assertThat(read.at("/mistakes/0/at/line").asInt()).isEqualTo(4000);
    assertThat(read.at("/sheets/0/rows").findValuesAsText("line"))
        .containsExactly("1", "2", "3", "3999", "4000", "4001");
    assertThat(read.at("/sheets/0/rows/4/cells/2").asText()).isEqualTo("soon");
    assertThat(read.get("problem").asText()).isEqualTo("jobshop");
  }

  private static void openAPlan() throws IOException, InterruptedException {
    String id =
        api.submit("file", orders, "evaluations", 200, "objective", "tardiness", "time", "3s");
    planner.open();
    planner.step(() -> browser.evaluate("location.hash = '#/runs/" + id + "'"));
  }

  private static Verdict checkTheDownload() throws IOException, InterruptedException {
    String link = browser.evaluate("download.pathname").asText();
    assertThat(link).endsWith(".xlsx");
    byte[] workbook =
        api.client().send(api.request(link).build(), BodyHandlers.ofByteArray()).body();
    return Installed.LAUNCHER
        .load(orders.toString())
        .instance()
        .check(Sources.of(Path.of("schedule.xlsx"), workbook));
  }

  private static JsonNode unnamedControls() throws IOException, InterruptedException {
    return browser.evaluate(
        "[...document.querySelectorAll('input, select, textarea, button')]"
            + ".filter((each) => !(each.labels.length || each.ariaLabel || each.matches('button') && each.textContent))"
            + ".map((each) => each.outerHTML)");
  }

  private static JsonNode step(JsonNode run, String kind, Object... fields)
      throws IOException, InterruptedException {
    return api.ended(Api.id(api.post(path(run) + "/steps/" + kind, fields)));
  }

  private static String path(JsonNode run) {
    return "/api/runs/" + run.get("id").asText();
  }

  private static String file(JsonNode run, String name) throws IOException, InterruptedException {
    return api.get(path(run) + "/files/" + name).body();
  }

  private static String input(JsonNode run) throws IOException, InterruptedException {
    return api.get(path(run) + "/inputs/orders.csv").body();
  }

  private static String note(JsonNode run) {
    return run.at("/fields/note/0").asText();
  }

  /** Each operation's job, label, machine and start. */
  private static List<String> places(JsonNode run) {
    return run.at("/result/solution")
        .valueStream()
        .map(
            row ->
                String.join(
                    " ",
                    Stream.of("job", "operation", "machine", "start")
                        .map(name -> row.get(name).asText())
                        .toList()))
        .toList();
  }
}
