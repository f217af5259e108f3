package org.quench.scheduling;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.quench.io.SafeText;

/**
 * What a model says beside its jobs, as a planner's side tables. No row begins with a name, since
 * one such as Total would make it a sum.
 */
final class SideRules {
  private final Rows resources = new Rows("resources", List.of("count", "resource"));
  private final Rows setups = new Rows("setups", List.of("duration", "machine", "from", "to"));
  private final Rows transport = new Rows("transport", List.of("duration", "from", "to"));
  private final Rows downtime =
      new Rows("downtime", List.of("start", "end", "machine", "pause", "count"));

  void count(String asset, int count) {
    Object cell = count == ShopModel.UNLIMITED ? "unlimited" : Integer.toString(count);
    resources.add(SafeText.quoted(asset), List.of(cell, asset));
  }

  /** An empty machine means every one. */
  void setup(String machine, Family from, Family to, long duration) {
    setups.add(
        "the set-up from " + from + " to " + to + (machine.isEmpty() ? "" : " on " + machine),
        List.of(duration, machine, from, to));
  }

  void transport(Machine from, Machine to, long duration) {
    transport.add("the transport from " + from + " to " + to, List.of(duration, from, to));
  }

  void downtime(String asset, long start, long end, boolean pause, OptionalInt away) {
    String count = away.isPresent() ? Integer.toString(away.getAsInt()) : "";
    downtime.add(
        "the " + (pause ? "pause" : "downtime") + " of " + asset + " from " + start,
        List.of(start, end, asset, pause ? "yes" : "no", count));
  }

  /** Without a column of families, set-ups would be taken for those between jobs. */
  Stream<Rows> tables(boolean hasFamilies) {
    return Stream.of(resources, setups, transport, downtime)
        .filter(rows -> !rows.isEmpty() && (hasFamilies || rows != setups));
  }
}
