package org.quench.route.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quench.route.model.Dispatch;
import org.quench.route.model.Dispatch.Particular;
import org.quench.route.model.RoutePlan.Unserved;
import org.quench.route.output.Journey.Halt;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.table.Texts;
import org.quench.table.Vocabulary;

/** The rows of the drivers' sheets and of the CSV file: one for each halt. */
final class DriverRows {
  static final String START = "start";
  static final String END = "end";
  private static final int MOST_RECEIVERS_NAMED = 5;
  private static final Vocabulary ADDRESS =
      new Vocabulary(
          "address, street, town, city, postcode, postal, zip, adresse, anschrift, straße, strasse, ort, plz, rue, ville, dirección, calle, ciudad");
  private static final int BESIDE_THE_STOP = 3;

  private final Wording words;
  private final Network network;

  /** The user's own columns, by whether they stand beside the stop, or come last. */
  private final Map<Boolean, List<Particular>> particulars;

  DriverRows(Dispatch dispatch, Wording words) {
    network = dispatch.network();
    this.words = words;
    particulars =
        dispatch.particulars().stream()
            .collect(Collectors.partitioningBy(column -> ADDRESS.isIn(column.title())));
  }

  List<String> titles() {
    List<String> titles = new ArrayList<>(List.of("vehicle", "order", "stop"));
    if (words.hasTimes) {
      titles.addAll(List.of("arrival", "wait", "start", "departure"));
    }
    if (words.hasWindows) {
      titles.add("window");
    }
    titles.addAll(words.ofLoads("deliver"));
    if (words.hasPickups) {
      titles.addAll(words.ofLoads("pick up"));
    }
    titles.addAll(words.ofLoads("on board"));
    titles.addAll(List.of(words.ofDistance("distance"), "note"));
    Set<String> taken = titles.stream().map(Texts::letters).collect(Collectors.toSet());
    return withParticulars(
        titles,
        column -> (taken.contains(Texts.letters(column.title())) ? "your " : "") + column.title());
  }

  private <T> List<T> withParticulars(List<T> row, Function<Particular, T> cell) {
    particulars.forEach(
        (isAddress, columns) -> {
          int at = isAddress ? BESIDE_THE_STOP : row.size();
          for (Particular column : columns) {
            row.add(at++, cell.apply(column));
          }
        });
    return row;
  }

  List<List<Object>> of(Journey journey) {
    return IntStream.range(0, journey.halts.size()).mapToObj(index -> of(journey, index)).toList();
  }

  private List<Object> of(Journey journey, int index) {
    Halt halt = journey.halts.get(index);
    boolean isStart = index == 0;
    boolean isEnd = index > journey.stops;
    List<Object> row =
        new ArrayList<>(
            List.of(journey.label, isStart ? START : isEnd ? END : index, words.name(halt.site())));
    if (words.hasTimes) {
      row.add(isStart ? "" : words.moment(halt.arrival()));
      row.add(words.waitBetween(halt.arrival(), halt.start()));
      row.add(isStart || isEnd ? "" : words.moment(halt.start()));
      row.add(isEnd ? "" : words.moment(halt.departure()));
    }
    if (words.hasWindows) {
      row.add(
          isStart
              ? ""
              : isEnd
                  ? words.window(
                      0,
                      Math.min(journey.vehicle.close(), network.sites().get(halt.site()).close()))
                  : words.window(halt.site()));
    }
    row.addAll(handled(halt.delivered()));
    if (words.hasPickups) {
      row.addAll(handled(halt.pickedUp()));
    }
    row.addAll(words.loads(unit -> halt.onBoard()[unit]));
    row.add(isStart ? "" : Wording.amount(halt.leg()));
    row.add(isStart ? noteAtStart(journey) : isEnd ? "" : note(halt));
    return withParticulars(row, column -> column.cells().get(halt.site()));
  }

  List<Object> of(Unserved stop, String nobody) {
    List<Object> row = new ArrayList<>(List.of(nobody, "", words.name(stop.site())));
    row.addAll(Collections.nCopies(words.hasTimes ? 4 : 0, ""));
    if (words.hasWindows) {
      row.add(words.window(stop.site()));
    }
    row.addAll(handled(network.sites().get(stop.site()).load()));
    row.addAll(Collections.nCopies((words.hasPickups ? 2 : 1) * words.units.length + 1, ""));
    row.add(stop.reason());
    return withParticulars(row, column -> column.cells().get(stop.site()));
  }

  private List<Object> handled(double[] load) {
    return words.loads(unit -> load[unit] == 0 ? Double.NaN : load[unit]);
  }

  private String noteAtStart(Journey journey) {
    Object latest = words.moment(journey.latestDeparture());
    return latest.equals(words.moment(journey.departure()))
        ? ""
        : "Leaving at " + latest + " loses nothing.";
  }

  private String note(Halt halt) {
    List<String> sentences = new ArrayList<>();
    int source = network.sites().get(halt.site()).source();
    if (source != Site.AT_THE_START && !network.isDepot(source)) {
      sentences.add("From " + words.name(source) + ".");
    }
    int unnamed = halt.receivers().size() - MOST_RECEIVERS_NAMED;
    if (!halt.receivers().isEmpty()) {
      sentences.add(
          halt.receivers().stream()
              .limit(MOST_RECEIVERS_NAMED)
              .map(stop -> words.name(stop).toString())
              .collect(
                  Collectors.joining(
                      ", ", "For ", unnamed > 0 ? " and " + unnamed + " more." : ".")));
    }
    return String.join(" ", sentences);
  }
}
