package org.quench.scheduling;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** One of an operation's alternatives. */
record Way(Optional<Machine> machine, long duration, List<Several> needs) {
  String machineCell() {
    return machine.map(Machine::name).orElse("");
  }

  String needsCell() {
    return needs.stream().map(Several::toString).collect(Collectors.joining(", "));
  }
}
