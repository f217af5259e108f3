package org.quench.problem.qap.internal.table;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quench.api.component.Cure;
import org.quench.problem.qap.internal.model.Figures;
import org.quench.table.Faults;
import org.quench.table.Square;

/** Reads what goes from each facility to each. */
final class Flows {
  private final IPairs table;
  private final Names facilities;
  private final LayoutOptions options;
  private final Notes notes;
  private final Figures flows;

  Flows(IPairs table, Names facilities, LayoutOptions options, Notes notes) {
    this.table = table;
    this.facilities = facilities;
    this.options = options;
    this.notes = notes;
    flows = new Figures(facilities.count(), facilities.count());
  }

  /** Takes whether base costs weigh against the flows. */
  Figures read(boolean hasCosts) {
    Function<IPairs.Pair, BigDecimal> numbers = table.numbers(options);
    notes.account.assume("flows", "each counts once, in its direction");
    table.forEach(pair -> add(pair, numbers));
    notes.mistakes.throwIfAny();
    if (table instanceof PairMatrix matrix) {
      matrix.doubtSums((from, to) -> flows.get(facilities.indexOf(from), facilities.indexOf(to)));
    }
    IntStream.range(0, facilities.count())
        .forEach(facility -> flows.set(facility, facility, BigDecimal.ZERO));
    if (flows.isZero()) {
      throw Faults.about(
          table.table().sheet().place(),
          "has no flow between two facilities. Add one for each pair that exchanges anything.");
    }
    if (options.mirrored.get() == LayoutOptions.Mirrored.ONCE) {
      halveMirrored();
    } else if (flows.isSymmetric()) {
      tellMirrored(hasCosts);
    }
    return flows;
  }

  private void add(IPairs.Pair pair, Function<IPairs.Pair, BigDecimal> numbers) {
    int from = facilities.indexOf(pair.first());
    int to = facilities.indexOf(pair.second());
    if (from == to && Square.isNothing(pair.cell())) {
      return;
    }
    BigDecimal amount = numbers.apply(pair);
    if (from == to) {
      notes.account.assume("flows", "one within a facility costs nothing");
    } else if (amount.signum() < 0) {
      notes.account.assume("flows", "a negative one keeps its facilities apart");
    }
    if (flows.get(from, to).signum() != 0) {
      notes.account.assume("flows", "the rows of one pair add up");
    }
    flows.set(from, to, flows.get(from, to).add(amount));
  }

  /** Half goes each way, which is right also where the distances differ by direction. */
  private void halveMirrored() {
    for (int from = 0; from < facilities.count(); from++) {
      for (int to = 0; to < from; to++) {
        if (flows.get(from, to).equals(flows.get(to, from))) {
          BigDecimal half = flows.get(from, to).multiply(new BigDecimal("0.5"));
          flows.set(from, to, half);
          flows.set(to, from, half);
        }
      }
    }
    notes.account.assume("flows", "one that is the same both ways counts once in all");
  }

  /** Without base costs, the choice only doubles every layout's cost. */
  private void tellMirrored(boolean hasCosts) {
    notes.account.assume("flows", "all are written both ways, so each pair counts twice");
    if (hasCosts && options.mirrored.get() == LayoutOptions.Mirrored.AUTO) {
      Cure once = new Cure("mirrored", "once");
      Cure twice = new Cure("mirrored", "twice");
      notes.account.doubt(
          table.table().sheet().place(),
          "each flow is the same both ways, and so counts twice against the base costs. If a number is all that goes between the two, give %s, and if so much goes each way, %s."
              .formatted(once, twice),
          once,
          twice);
    }
  }
}
