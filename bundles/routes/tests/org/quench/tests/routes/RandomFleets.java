package org.quench.tests.routes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.launcher.Task;
import org.quench.tests.support.Installed;

/** Small random instances, which between them have every rule. */
final class RandomFleets {
  private final Random random;
  private final int stops;

  RandomFleets(long seed, int stops) {
    random = new Random(seed * 7919);
    this.stops = stops;
  }

  /** Two depots, three different vehicles with a range, prizes, and any matrix or rounded lines. */
  Task<?> published(Path folder) throws IOException {
    int nodes = stops + 2;
    boolean isMatrix = random.nextBoolean();
    int side = random.nextBoolean() ? 6 : 40;
    String text =
        "TYPE: "
            + pick("CVRP", "CVRP", "OVRP")
            + "\nDIMENSION: "
            + nodes
            + "\nVEHICLES: 3\nDEPOT_SECTION\n1\n2\n"
            + section(
                "NODE_COORD", nodes, node -> random.nextInt(side) + " " + random.nextInt(side))
            + section("DEMAND", nodes, node -> node < 3 ? 0 : random.nextInt(7))
            + section("SERVICE_TIME", nodes, node -> random.nextInt(9))
            + pick("", section("PRIZE", nodes, node -> pick(0, 0, random.nextInt(60))))
            + pick(
                "",
                section(
                    "TIME_WINDOW",
                    nodes,
                    node -> node < 3 ? "0 " + (100 + 20 * stops) : window(" ")))
            + section("VEHICLES_DEPOT", 3, vehicle -> pick(1, 2))
            + section("CAPACITY", 3, vehicle -> 4 + random.nextInt(3 * stops))
            + pick(
                "",
                section("VEHICLES_MAX_DISTANCE", 3, vehicle -> side + random.nextInt(stops * side)))
            + pick("", section("VEHICLES_FIXED_COST", 3, vehicle -> random.nextInt(30)))
            + pick("", section("VEHICLES_UNIT_DISTANCE_COST", 3, vehicle -> pick("0.7", "1", "2")))
            + (isMatrix
                ? "EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n"
                    + lines(nodes * nodes, cell -> "" + random.nextInt(side))
                : "EDGE_WEIGHT_TYPE: EUC_2D\n");
    return Fleets.load(folder, text, Map.of("rounding", pick("nearest", "dimacs", "exact")));
  }

  /**
   * Two depots, loads that come from either or from other stops, two units, open ends, speeds and
   * some given legs.
   */
  Task<?> tables(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("day.vehicles.csv"),
        "vehicle,start,end,count,capacity (kg),capacity (pallets),open,close,fixed cost,distance cost,speed\n"
            + vehicle("van,A," + pick("A", "B", "none") + ",2")
            + vehicle("truck,B," + pick("A", "B", "none") + ",1"));
    Files.writeString(
        folder.resolve("day.distances.csv"),
        "from,to,distance,duration\nA,B,20,\n"
            + lines(
                stops,
                stop ->
                    "S"
                        + stop
                        + ","
                        + (stop == 1 ? "A" : "S" + (stop - 1))
                        + ","
                        + (1 + random.nextInt(60))
                        + ","
                        + pick("", 1 + random.nextInt(30))));
    Files.writeString(
        folder.resolve("day.csv"),
        "name,x,y,load (kg),load (pallets),from,open,close,service,penalty\nA,0,0,,,,,,,\nB,20,5,,,,,,,\n"
            + lines(stops, this::stop));
    return Installed.LAUNCHER.load(folder.resolve("day.csv").toString());
  }

  private String vehicle(String beginning) {
    return Stream.of(
            beginning,
            5 + random.nextInt(3 * stops),
            1 + random.nextInt(stops + 1),
            random.nextInt(20),
            120 + random.nextInt(30 * stops),
            pick(0, 25),
            pick("0.7", "1", "2"),
            pick("1", "1.5"))
        .map(Object::toString)
        .collect(Collectors.joining(",", "", "\n"));
  }

  private String stop(int stop) {
    String earlier = stop == 1 ? "" : "S" + (1 + random.nextInt(stop - 1));
    String load =
        stop < stops && random.nextInt(3) == 0
            ? ",,"
            : 1
                + random.nextInt(5)
                + ","
                + random.nextInt(2)
                + ","
                + pick("", "", "A", "B", earlier, earlier);
    return Stream.of(
            "S" + stop,
            random.nextInt(40),
            random.nextInt(40),
            load,
            pick(",", window(",")),
            random.nextInt(9),
            pick("", "", random.nextInt(90)))
        .map(Object::toString)
        .collect(Collectors.joining(","));
  }

  private String window(String gap) {
    int open = random.nextInt(60);
    return open + gap + (open + 20 + random.nextInt(30 * stops));
  }

  private static String section(String name, int count, IntFunction<Object> values) {
    return name + "_SECTION\n" + lines(count, number -> number + " " + values.apply(number));
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> line.apply(number) + "\n")
        .collect(Collectors.joining());
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
