package org.quench.problem.qap.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.problem.qap.internal.model.Figures;
import org.quench.table.Mistakes;
import org.quench.table.Square;

/** Reads the distances that a table gives, of which one direction may stand for both. */
final class Distances {
  private final IPairs table;
  private final Names places;
  private final Notes notes;
  private final Figures distances;
  private final List<BitSet> given;

  /** Where the names of the places stand in the table, to tell its two triangles apart. */
  private final List<Integer> order;

  Distances(IPairs table, Names places, Notes notes) {
    this.table = table;
    this.places = places;
    this.notes = notes;
    distances = new Figures(places.count(), places.count());
    given = Stream.generate(BitSet::new).limit(places.count()).toList();
    order =
        Stream.concat(table.seconds().stream(), table.firsts().stream())
            .map(label -> places.indexOf(label.text()))
            .distinct()
            .toList();
  }

  Figures read(LayoutOptions options) {
    Function<IPairs.Pair, BigDecimal> numbers = table.numbers(options);
    table.forEach(pair -> add(pair, numbers));
    notes.mistakes.throwIfAny();
    forgetZeroTriangle();
    complete();
    if (!notes.mistakes.isEmpty()) {
      // A slip in a name leaves many distances missing, and is the better thing to say.
      Mistakes slips = new Mistakes();
      places.nearMisses().forEach(slips::add);
      slips.throwIfAny();
    }
    notes.mistakes.throwIfAny();
    if (table instanceof PairMatrix matrix) {
      matrix.doubtSums((from, to) -> distances.get(places.indexOf(from), places.indexOf(to)));
    }
    doubtZero();
    return distances;
  }

  private void add(IPairs.Pair pair, Function<IPairs.Pair, BigDecimal> numbers) {
    int from = places.indexOf(pair.first());
    int to = places.indexOf(pair.second());
    if (from == to) {
      if (!Square.isNothing(pair.cell())) {
        notes.doubt(
            LayoutOptions.Doubt.GAPS,
            pair.place(),
            pair.cell().quoted()
                + " stands for the way from a place to itself, and is not used. Check that the rows are in step, and write 0.");
      }
      return;
    }
    BigDecimal distance = numbers.apply(pair);
    if (distance.signum() < 0) {
      throw new InputException(way(from, to) + " is negative. Correct it.");
    } else if (given.get(from).get(to) && distance.compareTo(distances.get(from, to)) != 0) {
      throw new InputException(way(from, to) + " is given twice. Keep one of them.");
    }
    distances.set(from, to, distance);
    given.get(from).set(to);
  }

  /** Programs fill the half that they do not compute with zeros. */
  private void forgetZeroTriangle() {
    boolean isZeroAbove = isZeroTriangle(true);
    if (isZeroAbove != isZeroTriangle(false)) {
      for (int i = 0; i < order.size(); i++) {
        for (int j = 0; j < i; j++) {
          int from = order.get(isZeroAbove ? j : i);
          int to = order.get(isZeroAbove ? i : j);
          if (given.get(to).get(from)) {
            given.get(from).clear(to);
          }
        }
      }
    }
  }

  private boolean isZeroTriangle(boolean above) {
    return IntStream.range(0, order.size())
        .allMatch(
            i ->
                IntStream.range(0, i)
                    .allMatch(
                        j ->
                            distances
                                    .get(order.get(above ? j : i), order.get(above ? i : j))
                                    .signum()
                                == 0));
  }

  private void complete() {
    List<int[]> gaps = new ArrayList<>(1);
    boolean differ = false;
    for (int from = 0; from < places.count(); from++) {
      for (int to = 0; to < places.count(); to++) {
        boolean hasBack = given.get(to).get(from);
        if (given.get(from).get(to)) {
          differ |= hasBack && !distances.get(from, to).equals(distances.get(to, from));
        } else if (hasBack) {
          distances.set(from, to, distances.get(to, from));
          if (gaps.isEmpty()) {
            gaps.add(new int[] {from, to});
          }
        } else if (from < to) {
          notes.mistakes.add(
              Finding.at(
                  table.table().sheet().place(),
                  way(from, to)
                      + " is missing. Fill it in, with a large number if there is no way."));
        }
      }
    }
    if (differ) {
      notes.account.assume("distances", "they differ by direction");
    }
    for (int[] gap : gaps) {
      notes.account.assume("distances", "one that is given one way holds both ways");
      if (differ) {
        notes.doubt(
            LayoutOptions.Doubt.GAPS,
            table.table().sheet().place(),
            way(gap[0], gap[1])
                + " is missing, so the way back is used, though others differ by direction. Fill it in.");
      }
    }
  }

  /** It may stand for "not known", and would draw the heaviest flow. */
  private void doubtZero() {
    for (int from = 0; from < places.count(); from++) {
      for (int to = 0; to < places.count(); to++) {
        if (from != to && distances.get(from, to).signum() == 0) {
          notes.doubt(
              LayoutOptions.Doubt.GAPS,
              table.table().sheet().place(),
              way(from, to)
                  + " is 0, so a flow between them costs nothing. If there is no way, write a large number.");
          return;
        }
      }
    }
  }

  private String way(int from, int to) {
    return "the distance from %s to %s"
        .formatted(places.label(from).quoted(), places.label(to).quoted());
  }
}
