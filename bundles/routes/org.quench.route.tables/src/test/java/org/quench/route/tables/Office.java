package org.quench.route.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.Finding;
import org.quench.api.component.ValueParameter;
import org.quench.api.problem.CleanTable;
import org.quench.io.Sources;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;
import org.quench.table.Csv;

/** Writes a dispatcher's files, whose rows are parted by bars, and reads them. */
final class Office {
  private final Path folder;
  private final RouteOptions options = new RouteOptions();

  Office(Path parent, String places) {
    try {
      folder = Files.createTempDirectory(parent, "office");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    file("t.csv", places);
  }

  Office side(String kind, String rows) {
    return rows.isEmpty() ? this : file("t." + kind + ".csv", rows);
  }

  private Office file(String name, String rows) {
    try {
      Files.writeString(folder.resolve(name), rows.replace('|', '\n') + "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return this;
  }

  /** Takes such as "unit min & fleet 2". */
  Office with(String typed) {
    Stream.of(typed.split(" & "))
        .filter(each -> !each.isEmpty())
        .forEach(each -> set(each.split(" ", 2)[0], each.split(" ", 2)[1]));
    return this;
  }

  Office set(String name, String value) {
    ValueParameter option =
        (ValueParameter)
            options.parameters().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    option.set(name.equals("column") ? (option.text() + "\n" + value).strip() : value);
    return this;
  }

  TableDispatch tables() {
    return new RouteTables(Sources.read(folder.resolve("t.csv"), Path.of("t.csv")), options)
        .read(Optional.empty());
  }

  List<Finding> doubts() {
    return tables().dispatch().reading().doubts();
  }

  /** Makes sure that it raises no doubt, and that its clean tables give the same. */
  Network network() {
    assertThat(doubts()).isEmpty();
    TableDispatch first = tables();
    Office clean = new Office(folder, "");
    first.cleanOptions().forEach(clean::set);
    for (CleanTable table : first.cleanTables().get()) {
      clean.file(
          table.kind().isEmpty() ? "t.csv" : "t." + table.kind() + ".csv",
          Csv.line(table.titles())
              + table.rows().stream().map(Csv::line).collect(Collectors.joining()));
    }
    assertThat(clean.doubts()).isEmpty();
    assertThat(content(clean.tables().dispatch().network()))
        .isEqualTo(content(first.dispatch().network()));
    return first.dispatch().network();
  }

  static List<Object> content(Network network) {
    List<Object> all = new ArrayList<>();
    for (Site site : network.sites()) {
      all.add(
          List.of(
              site.name(),
              Arrays.toString(site.load()),
              site.source(),
              site.open(),
              site.close(),
              site.service(),
              site.penalty()));
    }
    for (Vehicle each : network.vehicles()) {
      all.add(
          List.of(
              each.name(),
              each.count(),
              Arrays.toString(each.capacity()),
              each.start(),
              each.end(),
              each.open(),
              each.close(),
              each.fixedCost(),
              each.distanceCost(),
              each.speed(),
              each.range()));
    }
    int sites = network.sites().size();
    IntStream.range(0, sites * sites)
        .filter(pair -> pair / sites != pair % sites)
        .forEach(
            pair ->
                all.add(
                    List.of(
                        network.roads().distance(pair / sites, pair % sites),
                        network.roads().duration(pair / sites, pair % sites))));
    return all;
  }
}
