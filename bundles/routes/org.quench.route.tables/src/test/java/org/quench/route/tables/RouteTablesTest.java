package org.quench.route.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.space.route.IRoads;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;

class RouteTablesTest {
  private static final String PLAIN = "name,x,y,load|D,0,0,|A,3,4,5|B,6,8,7";
  private static final String VAN = "vehicle,start,capacity|van,D,20";
  private static final String FAST = "vehicle,start,speed (km/h)|van,D,30";
  @TempDir Path folder;

  private Office office(String places, String vehicles) {
    return new Office(folder, places).side("vehicles", vehicles);
  }

  @Test
  void everyColumnIsRead() {
    Network network =
        office(
                "name,x,y,load,from,open,close,service,penalty|D,0,0,,,,,,|A,3,4,,,1,20,2,|B,6,8,7,A,,,,9.5|E,9,9,,,,,,|Idle,1,1,,,,,,",
                "vehicle,start,count,capacity,end,open,close,fixed cost,distance cost,speed|van,D,2,20,E,1,99,10,1.5,2|bike,d,,,none,,,,,|old,Idle,0,5,,,,,,")
            .network();
    double none = Double.POSITIVE_INFINITY;
    assertThat(Office.content(network).subList(0, 7))
        .containsExactly(
            List.of("D", "[0.0]", -1, 0.0, none, 0.0, none),
            List.of("A", "[0.0]", -1, 1.0, 20.0, 2.0, none),
            List.of("B", "[7.0]", 1, 0.0, none, 0.0, 9.5),
            List.of("E", "[0.0]", -1, 0.0, none, 0.0, none),
            List.of("van", 2, "[20.0]", 0, 3, 1.0, 99.0, 10.0, 1.5, 2.0, none),
            List.of("bike", 1, "[Infinity]", 0, -1, 0.0, none, 0.0, 1.0, 1.0, none),
            List.of(5.0, Double.NaN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "earliest,latest > 8:00,12:30 > 480 > 750",
        "time_window_start,time_window_end > 8 am,2:30 PM > 480 > 870",
        "From,To > 08:00,24:00 > 480 > 1440",
        "open,close > 18:00,00:00 > 1080 > 1440",
        "open,close > 22:00,26:00 > 1320 > 1560",
        "open (h),close (h) > 8,9.5 > 480 > 570",
        "open,close > 2027-03-01 22:00,2027-03-02 02:00 > 1320 > 1560",
        "time window,note > 8:00-12:00, > 480 > 720",
        "window,note > 2-4pm, > 840 > 960",
        "window,note > 9 – 5 pm, > 540 > 1020",
        "window,note > before 10:00, > 0 > 600",
        "window,note > 2027-03-01 08:00-12:00, > 480 > 720",
        "opening hours,note > 8-12 Uhr, > 480 > 720"
      })
  void aWindowIsReadAsItIsWritten(String titles, String cells, double open, double close) {
    Network network = office("name,x,y," + titles + "|D,0,0,,|A,3,4," + cells, FAST).network();
    assertThat(List.of(network.sites().get(1).open(), network.sites().get(1).close()))
        .containsExactly(open, close);
    assertThat(network.vehicles().get(0).speed()).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "load (t),load (pallets) > 1.5,2 > Max pallets,capacity_kg > 8,3000 > [1.5, 2.0] [3.0, 8.0]",
        "Weight,note > 1.5 t, > Payload (kg),note > 3000, > [1.5] [3.0]",
        "demand_kg,demand_m3 > 2 t,500 l > capacity m³,capacity (kg) > 9,3000 > [2000.0, 0.5] [3000.0, 9.0]",
        "Load to customer,note > 300, > capacity (kg),note > 900, > [300.0] [900.0]",
        "Weight to deliver (kg),note > 300, > capacity (to),note > 2, > [300.0] [2000.0]",
        "Demand_Crates,note > 4, > capacity,note > 9, > [4.0] [9.0]"
      })
  void loadsGoWithTheCapacitiesOfTheirUnits(
      String titles, String cells, String limits, String amounts, String expected) {
    Network network =
        office(
                "name,x,y," + titles + "|D,0,0,,|A,3,4," + cells,
                "vehicle,start," + limits + "|van,D," + amounts)
            .network();
    assertThat(
            Arrays.toString(network.sites().get(1).load())
                + " "
                + Arrays.toString(network.vehicles().get(0).capacity()))
        .isEqualTo(expected);
  }

  @Test
  void optionsMakeAFleetAtTheFirstRow() {
    Vehicle vehicle =
        office("name,x,y,kg,pallets|D,0,0,,|A,3,4,5,1|Total,,,5,1", "")
            .with("capacity 8 pallets, 1.2 t & fleet 3")
            .network()
            .vehicles()
            .get(0);
    assertThat(vehicle.capacity()).containsExactly(1200, 8);
    assertThat(List.of(vehicle.count(), vehicle.start(), vehicle.end())).containsExactly(3, 0, 0);
  }

  @Test
  void vehiclesLeaveAtMidnightUnlessTheyAreToldATime() {
    Office office = office("name,x,y,close|D,0,0,|A,3,4,10:00", FAST);
    assertThat(office.tables().dispatch().reading().assumptions()).containsKey("departure");
    assertThat(office.set("start", "7:30").network().vehicles().get(0).open()).isEqualTo(450);
    assertThat(office.tables().dispatch().reading().assumptions()).doesNotContainKey("departure");
    assertThat(office.set("start", "2027-03-01 06:00").network().vehicles().get(0).open())
        .isEqualTo(360);
  }

  @Test
  void theCapacityMayBeUnlimited() {
    assertThat(office(PLAIN, "").with("capacity unlimited").network().vehicles().get(0).capacity())
        .containsExactly(Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vehicles", "distances"})
  void anEmptySideTableIsCalledSo(String side) {
    assertThatThrownBy(office(PLAIN, VAN).side(side, "|")::tables)
        .hasMessageContaining("t." + side + ".csv is empty.");
  }

  @Test
  void aNameGoesBeforeItsNumberAndSumsAreNoPlace() {
    assertThat(
            office(
                    "Store_ID,Store_Name,lat,lon,load|S0,D,52,13,|S1,A,52.1,13,5|Total,,104.1,26,5",
                    VAN)
                .network()
                .sites())
        .map(Site::name)
        .containsExactly("D", "A");
  }

  @Test
  void aForeignExportNeedsNoOption() {
    Network network =
        office(
                "Kunde;Breite;lng;Gewicht (kg);Zeitfenster;Standzeit (min)|Lager;52,0;13,0;;;|Bäcker;53,0;13,0;12,5;08:00-12:00;10",
                "vehicle_id,capacity,start,end,depot_id,speed_mph,cost per mile|V1,90,07:00,17:00,LAGER,30,1.609344")
            .network();
    assertThat(network.roads().distance(0, 1)).isCloseTo(111.19508, within(1e-5));
    Vehicle van = network.vehicles().get(0);
    assertThat(
            new double[] {
              van.open(),
              van.close(),
              van.speed(),
              van.distanceCost(),
              network.sites().get(1).load()[0]
            })
        .containsExactly(new double[] {420, 1020, 0.804672, 1, 12.5}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,distance|D,A,5|A,B,2|B,D,6|B,A,3",
        "km,B,A,D|D,6,5,0|A,2,0,5|B,0,3,6",
        "Road atlas||from/to,D,A,B|D,-,5,6|A,,-,2|B,,3,-",
        "0,5,6|5,0,2|6,3,0",
        "origin,destination,distance (km)|D,A,5000 m|A,B,2|B,D,6|B,A,3|D,D,0"
      })
  void distancesAreAListOrAMatrix(String distances) {
    IRoads roads =
        office("name,load|D,|A,5|B,7", VAN).side("distances", distances).network().roads();
    assertThat(
            List.of(
                roads.distance(1, 0),
                roads.distance(0, 2),
                roads.distance(1, 2),
                roads.distance(2, 1)))
        .containsExactly(5.0, 6.0, 2.0, 3.0);
    assertThat(roads.isSymmetric()).isFalse();
  }

  @Test
  void otherPairsAreStraightLinesAtTheVehiclesSpeed() {
    IRoads roads =
        office(PLAIN, VAN)
            .side("distances", "from,to,distance,duration|D,A,7,3|A,B,6,4|B,A,6,")
            .network()
            .roads();
    assertThat(
            List.of(
                roads.distance(1, 0),
                roads.duration(1, 0),
                roads.duration(2, 1),
                roads.distance(0, 2),
                roads.duration(0, 2)))
        .containsExactly(7.0, 3.0, Double.NaN, 10.0, Double.NaN);
  }

  @Test
  void aSecondMatrixHoldsTheTimesAndNeedsNoSpeed() {
    IRoads roads =
        office("name,lat,lon,close|D,52,13,|A,52.01,13,9:00|B,52.02,13,9:00", "vehicle,start|van,D")
            .side("distances", "m,D,A,B|D,0,1500,2900|A,,0,1400|B,,,0")
            .side("durations", ",D,A,B|D,0,0:05,1:10|A,,0,0:04|B,,,0")
            .network()
            .roads();
    assertThat(List.of(roads.distance(2, 0), roads.duration(2, 0))).containsExactly(2900.0, 70.0);
  }

  @Test
  void twoOrdersForOnePlaceShareItsDistances() {
    Network network =
        office("name,load|D,|A,5|A,7", VAN)
            .side("distances", "from,to,distance|D,A,5")
            .with("accept names")
            .tables()
            .dispatch()
            .network();
    assertThat(network.sites()).map(Site::name).containsExactly("D", "A", "A #2");
    assertThat(List.of(network.roads().distance(2, 0), network.roads().distance(1, 2)))
        .containsExactly(5.0, 0.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      emptyValue = "",
      value = {
        "name,x,y,load|D,0,0,4|A,3,4,5 > `` > `` > row 2: \"D\" is a depot",
        "name,x,y,load|D,0,0,|Depot 2,3,4,|A,1,1,2 > `` > `` > row 3: \"Depot 2\" is visited as a stop",
        "name,x,y,load|D,0,0,|A,3,4,5|A,3,4,2 > `` > `` > row 4: \"A\" is in row 3 too",
        "name,x,y,load,penalty|D,0,0,,|A,3,4,5,0 > `` > `` > row 3: with a penalty of 0",
        "name,x,y,load,from,penalty|D,0,0,,,|A,3,4,,,9|B,1,1,5,A, > `` > `` > row 3: \"A\" only gives loads",
        "name,x,y,load,penalty (per kg)|D,0,0,,|A,3,4,5,2 > `` > `` > whole cost of leaving a stop out",
        "name,x,y|D,0,0|A,3,4 > vehicle,start,distance cost (per 100 km),fixed cost (EUR / day)|van,D,30,9 > `` > cost of one unit",
        "name,x,y|D,0,0|A,3,4 > vehicle,start,distance cost (EUR/km),fixed cost (per hour)|van,D,1,30 > `` > cost of one route",
        "name,x,y|D,0,0|A,3,4 > vehicle,start,range (h)|van,D,80 > `` > unit of the others",
        "name,x,y|D,0,0|A,3,4 > vehicle,start,speed (knots)|van,D,8 > `` > a speed that names no unit",
        "name,load|D,|A,5 > `` > from,to,distance (ft)|D,A,900 > a distance that names no unit",
        "name,x,y,load,skills|D,0,0,,|A,3,4,5,crane > `` > `` > keep no such rule",
        "name,x,y,load,Priority|D,0,0,,|A,3,4,5,1 > `` > `` > keep no such rule",
        "name,x,y,load,type|D,0,0,,|A,3,4,5,pickup > `` > `` > each load comes from",
        "name,x,y,load,day|D,0,0,,|A,3,4,5,Mon|B,3,5,5,Tue > `` > `` > one plan serves all rows",
        "name,x,y,load,pallets|D,0,0,,|A,3,4,5,1 > `` > `` > \"pallets\" has no capacity",
        "name,x,y,load|D,0,0,|A,3,4,5 > vehicle,start,capacity,capacity (m3)|van,D,9,9 > `` > limits nothing",
        "name,x,y,load|D,0,0,|A,3,4,5 > vehicle,start,capacity,max stops|van,D,9,9 > `` > keep no such rule",
        "name,x,y,load|D,0,0,|A,3,4,5 > vehicle,start,capacity,cost per hour|van,D,9,30 > `` > holds numbers",
        "name,x,y,open,close|D,0,0,,|A,3,4,22:00,02:00 > vehicle,start,speed (km/h)|van,D,30 > `` > go over midnight",
        "name,x,y,close|D,0,0,|A,3,4,2027-03-01 > vehicle,start,speed (km/h)|van,D,30 > `` > a date alone",
        "name,x,y,close|D,0,0,|A,3,4,9:00 > vehicle,start,speed|van,D,30 > `` > the speed has no unit",
        "name,x,y,service (min)|D,0,0,|A,3,4,10:00 > vehicle,start,speed (km/h)|van,D,30 > `` > --colon",
        "name,lat,lon,close|D,52,13,|A,52.1,13,600 > vehicle,start,speed|van,D,30 > `` > the times have no unit",
        "name,lat,lon,load|D,13.4,52.5,|A,9.9,53.5,1|B,10,53.6,1 > `` > `` > exchanged",
        "name,lat,lon,load|D,52,13,|A,52.1,13,1 > `` > from,to,distance|D,A,14000 > many times longer",
        "name,x,y,load|D,0,0,|A,3,4,5 > `` > from,to,distance > gives no leg",
        "name,x,y,load|D,0,0,|Miller,3,4,5 > `` > from,to,distance|D,Miler,6 > Did you mean Miller?"
      })
  void aDoubtIsNamedAndCanBeSettled(
      String places, String vehicles, String distances, String words) {
    Supplier<Office> office =
        () -> office(places, vehicles.isEmpty() ? VAN : vehicles).side("distances", distances);
    List<Finding> doubts = office.get().doubts();
    assertThat(doubts).hasSize(1);
    assertThat(doubts.get(0).message()).contains(words);
    Cure cure = doubts.get(0).cures().get(0);
    assertThat(office.get().set(cure.option(), cure.value()).doubts()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      emptyValue = "",
      value = {
        "name,x,y,from|D,0,0,|A,3,4,B|B,1,1,A > `` > `` > row 3: the pickups form a circle: \"A\" from \"B\" from \"A\"",
        "name,x,y,open,close|D,0,0,,|A,3,4,14:00,09:00 > `` > `` > row 3: the window closes at \"09:00\", before it opens",
        "name,x,y,window|D,0,0,|A,3,4,8:00-12:00 & 14:00-16:00 > `` > `` > several parts",
        "name,x,y,close,service|D,0,0,,|A,3,4,9:00,10 > `` > `` > row 3: service \"10\" has no unit",
        "name,lat,lon,close|D,52,13,|A,52.1,13,9:00 > `` > `` > there is no speed",
        "name,x,y,kg,pallets|D,0,0,,|A,3,4,5,1 > `` > `` > go together",
        "name,id,x,y|Yard,D,0,0|A,a1,3,4 > `` > `` > --column name=id",
        "name,x,y|D,0,0|A,3,4 > vehicle,start,count|van,D,0 > `` > has no vehicle",
        "name,x,y|D,0,0|A,3,4 > `` > from,to,distance,duration|D,A,,3 > row 2: distance is missing",
        "name,x,y|D,0,0 > `` > `` > has only depots",
        "name,load|D,|A,1 > `` > `` > has no coordinates, and there are no distances",
        "name,load|D,|Miller,1|B,1 > `` > from,to,distance|D,B,1|D,Miler,2|B,Miler,2 > Is it the \"Miler\" of that table?",
        "name,load|D,|A,1 > `` > from,to,distance|D,A,1|D,A,2 > row 3: the distance from \"D\" to \"A\" is given twice"
      })
  void aMistakeIsNamed(String places, String vehicles, String distances, String words) {
    assertThatThrownBy(
            office(places, vehicles.isEmpty() ? VAN : vehicles).side("distances", distances)
                ::tables)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void allMistakesComeAtOnce() {
    assertThatThrownBy(
            office(
                    "name,x,y,load,from,open,close|Depot,0,0,,,,|A,3,4,-5,,,|B,1,1,2,Nowhere,,|C,2,,1,,9,4",
                    "vehicle,start,count|van,Depto,1.5")
                ::tables)
        .hasMessageContainingAll(
            "6 mistakes",
            "row 3: load \"-5\" is negative",
            "row 4: from \"Nowhere\" names no place",
            "row 5: y is missing",
            "row 5: the window closes at \"4\"",
            "t.vehicles.csv, row 2: start \"Depto\" names no place. Did you mean Depot?",
            "count \"1.5\"");
  }

  @Test
  void legsKeepWhatAMapKeeps() {
    Random random = new Random(1);
    int sites = 200;
    Legs legs = new Legs(sites);
    Map<Integer, Double> known = new HashMap<>();
    for (int round = 0; round < 5000; round++) {
      int from = random.nextInt(1 + random.nextInt(sites));
      int to = random.nextInt(sites);
      if (known.putIfAbsent(from * sites + to, (double) round) == null) {
        legs.add(from, to, round);
      }
    }
    assertThat(
            IntStream.range(0, sites * sites)
                .filter(
                    pair ->
                        legs.get(pair / sites, pair % sites)
                            != known.getOrDefault(pair, Legs.ABSENT)))
        .isEmpty();
  }
}
