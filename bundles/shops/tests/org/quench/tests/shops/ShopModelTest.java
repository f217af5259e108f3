package org.quench.tests.shops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.api.component.InputException;
import org.quench.launcher.Result;
import org.quench.launcher.Task;
import org.quench.scheduling.Family;
import org.quench.scheduling.Job;
import org.quench.scheduling.Machine;
import org.quench.scheduling.Operation;
import org.quench.scheduling.Resource;
import org.quench.scheduling.Schedule;
import org.quench.scheduling.ShopModel;
import org.quench.tests.support.Installed;

/** A shop that is built in code is the shop of its table. */
class ShopModelTest {
  private static final String OBJECTIVE = "late-jobs, tardiness + 2*setups";

  @TempDir Path folder;
  private final ShopModel shop = new ShopModel();

  @Test
  void aPlantWithEveryRuleHasTheFingerprintAndTheResultOfItsTables() throws IOException {
    buildPlant();
    Task<?> built = shop.load(Installed.LAUNCHER);
    Task<?> read = plantFromTables();
    assertThat(built.instance().fingerprint()).isEqualTo(read.instance().fingerprint());
    for (String setup : List.of("auto", "sa", "ea")) {
      Result<?> result = Installed.run(built, setup, 2000, 1);
      Result<?> expected = Installed.run(read, setup, 2000, 1);
      assertThat(result.objective()).isEqualTo(expected.objective());
      assertThat(rowsOf(shop.schedule(result))).isEqualTo(rowsOf(expected));
    }
    Result<?> result = Installed.run(built, "auto", 2000, 1);
    result.solution().write(Files.createDirectory(folder.resolve("out")));
    assertThat(folder.resolve("out/schedule.xlsx")).isNotEmptyFile();
  }

  private void buildPlant() {
    Machine saw = shop.machine("Saw").downtime(20, 25);
    Machine lathe = shop.machine("Lathe", 2).pause(30, 34);
    Machine plating = shop.machine("Plating", ShopModel.UNLIMITED);
    Resource fitter = shop.resource("Fitter", 3).downtime(0, 50, 2);
    Resource crane = shop.resource("Crane").downtime(5, 9).pause(70, 72);
    Family steel = shop.family("steel");
    Family brass = shop.family("brass");
    shop.setup(steel, brass, 4).transport(saw, lathe, 2).minimise(OBJECTIVE);
    saw.setup(brass, steel, 7);
    Job frame = shop.job("Frame").release(3).due(40).weight(2.5).family(steel);
    Operation cut = frame.operation(saw, 9).or(lathe, 14, fitter);
    frame.operation(plating, 11).thenWait(6);
    Job axle = shop.job("Axle").due(25).family(steel);
    axle.operation(saw, 6, crane).family(brass);
    axle.operation(lathe, 12);
    Job cart = shop.job("Cart").due(60);
    cart.operation(lathe, 8).fixedAt(0);
    cart.operation(lathe, 5).after(cut);
    cart.operation(15, fitter.times(2), crane).or(40, fitter).after(frame, axle);
  }

  private Task<?> plantFromTables() throws IOException {
    Map<String, String> files =
        Map.of(
            "plant.csv",
            """
            job,operation,machine,duration,needs,family,release,due,weight,wait,after,fixed
            Frame,10,Saw,9,,steel,3,40,2.5,,,
            Frame,10,Lathe,14,Fitter,steel,,,,,,
            Frame,20,Plating,11,,steel,,,,6,,
            Axle,10,Saw,6,Crane,brass,,25,,,,
            Axle,20,Lathe,12,,steel,,,,,,
            Cart,10,Lathe,8,,Cart,,60,,,,0
            Cart,20,Lathe,5,,Cart,,,,,Frame/10,
            Cart,30,,15,"2 x Fitter, Crane",Cart,,,,,"Frame, Axle",
            Cart,30,,40,Fitter,Cart,,,,,,
            """,
            "plant.resources.csv",
            "resource,count\nLathe,2\nPlating,unlimited\nFitter,3\nCrane,1\n",
            "plant.setups.csv",
            "machine,from,to,duration\n,steel,brass,4\nSaw,brass,steel,7\n",
            "plant.transport.csv",
            "from,to,duration\nSaw,Lathe,2\n",
            "plant.downtime.csv",
            """
            machine,start,end,pause,count
            Saw,20,25,no,
            Lathe,30,34,yes,
            Fitter,0,50,no,2
            Crane,5,9,no,
            Crane,70,72,yes,
            """);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return Installed.LAUNCHER.load(
        "plant.csv", Optional.empty(), Map.of("objective", OBJECTIVE), folder);
  }

  private List<String> rowsOf(Schedule schedule) {
    return shop.jobs().stream()
        .flatMap(job -> job.operations().stream())
        .map(
            each -> {
              String machine = schedule.machine(each).map(Machine::name).orElse("");
              String unit = machine.equals("Lathe") ? " #" + schedule.unit(each) : "";
              return List.of(each.job(), machine + unit, schedule.start(each), schedule.end(each))
                  .toString();
            })
        .toList();
  }

  private static List<String> rowsOf(Result<?> result) {
    return ((List<?>) result.solution().toJson().get("solution"))
        .stream()
            .map(row -> Stream.of("job", "machine", "start", "end").map(((Map<?, ?>) row)::get))
            .map(cells -> cells.toList().toString())
            .toList();
  }

  @Test
  void aPlainShopIsThatOfABenchmarkFile() throws IOException {
    Machine saw = shop.machine("Saw");
    Machine mill = shop.machine("Mill");
    Job first = shop.job("A");
    Operation sawn = first.operation(saw, 3);
    first.operation(mill, 2);
    Job second = shop.job("B");
    second.operation(mill, 2);
    Operation last = second.operation(saw, 4);
    Files.writeString(folder.resolve("plain.txt"), "2 2\n0 3 1 2\n1 2 0 4\n");
    assertThat(shop.load(Installed.LAUNCHER).instance().fingerprint())
        .isEqualTo(
            Installed.LAUNCHER
                .load("plain.txt", Optional.empty(), folder)
                .instance()
                .fingerprint());
    Schedule schedule = solve();
    assertThat(schedule.makespan()).isEqualTo(7).isEqualTo(schedule.end(second));
    assertThat(schedule.operationsOn(saw)).containsExactly(sawn, last);
    assertThat(schedule.start(last)).isEqualTo(3);
  }

  @Test
  void aPinAtZeroHolds() {
    Machine saw = shop.machine("Saw");
    Operation pinned = shop.job("Slow").operation(saw, 9).fixedAt(0);
    Operation urgent = shop.job("Urgent").due(0).weight(1 / 3.0).operation(saw, 1);
    shop.minimise("tardiness");
    assertThat(solve().operationsOn(saw)).containsExactly(pinned, urgent);
  }

  @Test
  void aShopNeedsNoMachine() {
    Resource fitter = shop.resource("Fitter", 2);
    Job first = shop.job("A");
    Operation last = shop.job("B").operation(4, fitter).after(first);
    first.operation(3, fitter.times(2));
    first.operation(5);
    Schedule schedule = solve();
    assertThat(schedule.start(last)).isEqualTo(8);
    assertThat(schedule.machine(last)).isEmpty();
  }

  /** The same name serves as a job, a family, and a machine or a tool. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "007",
        "1.50",
        "1e3",
        "yes",
        "all",
        "Total",
        "job",
        "Saw, big",
        "Cut and weld",
        "a;b",
        "A/1",
        "2 x 4",
        "Press #1",
        "=SUM(A1)",
        "'quoted",
        "say \"hi\"",
        "Säge",
        "旋盤",
        "Mill.",
        "2027-03-01",
        "Other 1",
        "Sum",
        "Ã¤",
        "row 3"
      })
  void aNameIsOnlyAName(String name) {
    for (boolean isTool : List.of(false, true)) {
      ShopModel model = new ShopModel();
      Machine machine = model.machine(isTool ? "Other1" : name).downtime(0, 2);
      Resource tool = model.resource(isTool ? name : "Other1", 2).downtime(11, 13);
      Family family = model.family(name);
      Family plain = model.family("plain");
      machine.setup(family, plain, 4);
      Job part = model.job(name).family(family);
      Operation first = part.operation(machine, 3, tool);
      Operation second = part.operation(1, tool.times(2));
      Operation whole =
          model.job("Whole").family(plain).operation(machine, 3, tool).after(first, second);
      Schedule schedule =
          model.schedule(Installed.run(model.load(Installed.LAUNCHER), "auto", 200, 1));
      assertThat(Stream.of(first, second, whole).map(schedule::start)).containsExactly(2L, 5L, 13L);
      assertThat(schedule.machine(whole)).contains(machine);
      assertThat(schedule.resources(whole)).containsExactly(tool);
    }
  }

  @Test
  void aJobThatIsCalledLikeAFamilyIsNotOfIt() {
    Machine saw = shop.machine("Saw");
    Family steel = shop.family("steel");
    Family brass = shop.family("brass");
    shop.setup(steel, brass, 50).setup(brass, steel, 50);
    shop.job("steel").operation(saw, 1);
    shop.job("B").family(brass).operation(saw, 1);
    assertThat(solve().makespan()).isEqualTo(2);
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        mistake("no job", shop -> {}),
        mistake("\"A\" has no operation", shop -> shop.job("A")),
        mistake(
            "\"Saw\" is there already", shop -> List.of(shop.machine("Saw"), shop.resource("SAW"))),
        mistake("from \"Saw #2\"", shop -> List.of(shop.machine("Saw #2"), shop.machine("Saw", 2))),
        mistake("empty cell", shop -> shop.job("none")),
        mistake("stray spaces", shop -> shop.job("A ")),
        mistake(
            "another ShopModel",
            shop -> shop.job("A").operation(new ShopModel().machine("Saw"), 1)),
        mistake(
            "operation A/0: duration", shop -> shop.job("A").operation(shop.machine("Saw"), -1)),
        mistake("operation A/0: weight", shop -> shop.job("A").weight(-1).operation(1)),
        mistake("operation A/0: wait", shop -> shop.job("A").operation(1).thenWait(-1)),
        mistake("\"Saw\": count", shop -> shop.job("A").operation(shop.machine("Saw", -1), 1)),
        mistake("Crane", shop -> shop.job("A").operation(1, shop.resource("Crane").times(2))),
        mistake(
            "the downtime of Saw from 9:",
            shop -> shop.job("A").operation(shop.machine("Saw").downtime(9, 4), 1)),
        mistake("no due dates", shop -> shop.minimise("tardiness").job("A").operation(1)),
        mistake("tardyness", shop -> shop.minimise("tardyness").job("A").operation(1)),
        mistake(
            "already on machine",
            shop -> {
              Machine saw = shop.machine("Saw");
              shop.job("A").operation(saw, 1).or(saw, 2);
            }),
        mistake(
            "circle",
            shop -> {
              Job first = shop.job("A");
              Job second = shop.job("B");
              first.operation(1).after(second);
              second.operation(1).after(first);
            }),
        mistake(
            "operation B/0: job",
            shop -> {
              Machine saw = shop.machine("Saw");
              shop.job("A").operation(saw, 5).fixedAt(1);
              shop.job("B").operation(saw, 5).fixedAt(2);
            }));
  }

  private static Arguments mistake(String words, Consumer<ShopModel> building) {
    return Arguments.of(words, building);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void aMistakeIsToldInTheModelsTerms(String words, Consumer<ShopModel> building) {
    assertThatThrownBy(
            () -> {
              building.accept(shop);
              shop.load(Installed.LAUNCHER);
            })
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words)
        .message()
        .doesNotContainPattern("\\.csv|\\brows?\\b|--[a-z]");
  }

  @Test
  void aScheduleKnowsOnlyWhatWasSolved() {
    Job job = shop.job("A");
    job.operation(shop.machine("Saw"), 1);
    Schedule schedule = solve();
    Operation later = job.operation(2);
    assertThatThrownBy(() -> schedule.start(later)).hasMessageContaining("\"A/1\" was not in");
    Result<?> other = Installed.run(Installed.LAUNCHER.load("demo"), "1rs", 1, 1);
    assertThatThrownBy(() -> shop.schedule(other)).hasMessageContaining("another shop");
  }

  private Schedule solve() {
    return shop.schedule(Installed.run(shop.load(Installed.LAUNCHER), "auto", 500, 1));
  }
}
