package org.quench.tests.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quench.tests.routes.Round.ROUTES;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.api.problem.ISolution;
import org.quench.tests.support.Installed;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** The map of routes, from a solution and from its log. */
class RouteMapTest {
  @TempDir Path folder;

  private record Spot(double x, double y) {}

  private static String drawn(ISolution solution) {
    return Installed.LAUNCHER.draw("round", solution.toLogText()).orElseThrow();
  }

  /** By what they say when they are pointed at. */
  private static Map<String, Spot> spots(String svg) throws Exception {
    NodeList circles =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName("circle");
    Map<String, Spot> spots = new HashMap<>();
    for (int index = 0; index < circles.getLength(); index++) {
      Element circle = (Element) circles.item(index);
      spots.put(
          circle.getTextContent(),
          new Spot(
              Double.parseDouble(circle.getAttribute("cx")),
              Double.parseDouble(circle.getAttribute("cy"))));
    }
    return spots;
  }

  @Test
  void aLogGivesTheSameMapWithEveryNameAndReason() throws Exception {
    Round round = new Round(folder);
    String svg = drawn(round.solution(ROUTES));
    assertThat(round.written(ROUTES, "routes.svg")).hasContent(svg);
    assertThat(svg).contains("3 stops on 1 route, 1 left out, cost 37.");
    assertThat(spots(svg).keySet())
        .hasSize(5)
        .contains("Depot: depot", "Mill <&>: Van [a/b] #1, stop 2, at 26")
        .anyMatch(title -> title.startsWith("Far is left out. ") && title.contains("penalty"));
  }

  @Test
  void aLogThatIsCutOffFailsNowhere() throws IOException {
    String logged = new Round(folder).solution(ROUTES).toLogText();
    assertThat(
            IntStream.range(0, logged.length())
                .mapToObj(length -> Installed.LAUNCHER.draw("cut", logged.substring(0, length)))
                .flatMap(Optional::stream))
        .isNotEmpty()
        .noneMatch(svg -> svg.contains("NaN"));
    assertThat(Installed.LAUNCHER.draw("damaged", logged.replace("\t8\t", "\teight\t"))).isEmpty();
  }

  @Test
  void aDegreeOfLongitudeIsHalfAsLongAtSixtyDegreesNorth() throws Exception {
    Map<String, Spot> spots =
        spots(
            Installed.LAUNCHER
                .draw(
                    "north",
                    "routes on a globe, cost 1\nidle\t179\t59.5\tWest\nidle\t-179\t60.5\tEast")
                .orElseThrow());
    Spot west = spots.get("West: depot");
    Spot east = spots.get("East: depot");
    assertThat(east.x - west.x).isEqualTo(west.y - east.y).isPositive();
  }

  @Test
  void withoutCoordinatesEachRouteIsALine() throws Exception {
    Files.writeString(
        folder.resolve("round.distances.csv"), "from,to,distance\nDepot,A,1\nDepot,B,5\nA,B,5\n");
    Round round = new Round(folder, "name,load\nDepot,\nA,1\nB,1\n", "vehicle,start\nvan,Depot\n");
    Map<String, Spot> spots = spots(drawn(round.solution("vehicle,stop|van,A|,B")));
    Spot first = spots.get("A: van, stop 1, at 1");
    Spot second = spots.get("B: van, stop 2, at 6");
    assertThat(second.y).isEqualTo(first.y);
    assertThat(second.x).isGreaterThan(first.x);
  }

  @Test
  void twentyThousandStopsMakeALightPicture() {
    Random random = new Random(1);
    StringBuilder logged = new StringBuilder("routes on a plane, cost 1");
    for (int stop = 0; stop < 20_000; stop++) {
      logged
          .append(stop % 10 == 0 ? "\nroute\tvan #" + stop / 10 + "\t1 km\ndepot\t0\t0\tDepot" : "")
          .append("\nstop\t" + random.nextInt(1000) + "\t" + random.nextInt(1000) + "\tS" + stop);
    }
    assertThat(Installed.LAUNCHER.draw("large", logged.toString()).orElseThrow())
        .contains("van #1999: 10 stops", "and 1,970 more routes")
        .hasSizeLessThan(900_000);
  }
}
