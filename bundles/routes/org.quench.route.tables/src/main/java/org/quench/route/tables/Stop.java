package org.quench.route.tables;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.quench.api.component.Place;
import org.quench.io.SafeText;
import org.quench.table.Column;
import org.quench.table.Row;

/** A row of the table of places, while the tables are read. */
final class Stop {
  final Row row;
  final String name;
  final double[] load;

  /** Among the sites of the network. */
  int index;

  /** Latitude and longitude, or x and y. */
  Optional<double[]> point = Optional.empty();

  Optional<Stop> source = Optional.empty();
  Window window = Window.ALWAYS;
  double service;
  double penalty = Double.POSITIVE_INFINITY;
  boolean isDepot;

  Stop(Row row, String name, int loads) {
    this.row = row;
    this.name = name;
    load = new double[Math.max(1, loads)];
  }

  boolean hasLoad() {
    return DoubleStream.of(load).anyMatch(amount -> amount > 0);
  }

  Place place() {
    return row.table().place(row.number());
  }

  Place place(Column column) {
    return row.table().place(row.number(), column);
  }

  @Override
  public String toString() {
    return SafeText.quoted(name);
  }
}
