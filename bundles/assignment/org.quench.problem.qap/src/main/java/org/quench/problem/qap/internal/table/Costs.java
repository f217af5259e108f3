package org.quench.problem.qap.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.problem.qap.internal.model.BaseCosts;
import org.quench.problem.qap.internal.model.Vacancies;
import org.quench.table.Cell;
import org.quench.table.Texts;

/** Reads what each facility costs at each place. A matrix may have either down its side. */
final class Costs {
  static final String FORBIDDEN = "forbidden";

  private static final Pattern FORBIDDING =
      Pattern.compile(
          "(?iu)forbidden|no|never|not (allowed|possible)|impossible|x|×|n\\.?/?a\\.?|inf(inity)?|∞|nein|verboten|gesperrt|non|interdit|prohibido");

  private final IPairs table;
  private final Notes notes;
  private final boolean isTurned;

  /** Takes the facilities that have flows. */
  Costs(IPairs table, Names facilities, Names places, Notes notes) {
    this.table = table;
    this.notes = notes;
    isTurned = table instanceof PairMatrix matrix && isTurned(matrix, facilities, places);
  }

  static boolean forbids(Cell cell) {
    return FORBIDDING.matcher(cell.text()).matches();
  }

  /** By the names. Where facilities and places are both numbered, the corner must say it. */
  private boolean isTurned(PairMatrix matrix, Names facilities, Names places) {
    long upright = known(matrix.firsts(), facilities) + known(matrix.seconds(), places);
    long turned = known(matrix.firsts(), places) + known(matrix.seconds(), facilities);
    String word =
        Texts.letters(matrix.corner().split("[^\\p{L}]", 2)[0])
            .replaceFirst("ies$", "y")
            .replaceFirst("s$", "");
    boolean saysPlace = LayoutColumns.PLACE.wordings().contains(word);
    if (upright == turned
        && upright > 0
        && !saysPlace
        && !LayoutColumns.FACILITY.wordings().contains(word)) {
      notes.doubt(
          LayoutOptions.Doubt.NAMES,
          matrix.firsts().get(0).place(),
          "each row is taken for a facility, but the places have the same names. If the rows are places, write \"place\" in the corner.");
    }
    boolean hasPlacesAtLeft = turned > upright || turned == upright && saysPlace;
    notes.account.assume(
        "costs", hasPlacesAtLeft ? "a row for each place" : "a row for each facility");
    return hasPlacesAtLeft;
  }

  private static long known(List<Names.Label> labels, Names names) {
    return labels.stream().filter(label -> names.has(label.text())).count();
  }

  List<Names.Label> facilities() {
    return isTurned ? table.seconds() : table.firsts();
  }

  BaseCosts read(Names facilities, Names places, LayoutOptions options) {
    for (Names.Label place : isTurned ? table.firsts() : table.seconds()) {
      if (!places.has(place.text())) {
        notes.mistakes.add(
            Finding.at(
                place.place(),
                "there is no place %s.%s Correct it, or add it to the places."
                    .formatted(
                        place.quoted(),
                        SafeText.line(Suggestions.didYouMean(place.text(), places.all())))));
      }
    }
    notes.mistakes.throwIfAny();
    BaseCosts costs = BaseCosts.free(facilities.count(), places.count());
    List<BitSet> given = Stream.generate(BitSet::new).limit(facilities.count()).toList();
    Function<IPairs.Pair, BigDecimal> numbers = table.numbers(options);
    table.forEach(
        pair -> {
          int facility = facilities.indexOf(isTurned ? pair.second() : pair.first());
          int place = places.indexOf(isTurned ? pair.first() : pair.second());
          boolean isForbidden = forbids(pair.cell());
          BigDecimal cost = isForbidden ? BigDecimal.ZERO : numbers.apply(pair);
          if (given.get(facility).get(place)
              && (isForbidden == costs.allows(facility, place)
                  || cost.compareTo(costs.amounts().get(facility, place)) != 0)) {
            throw new InputException(
                "the cost of %s at %s is given twice. Keep one of them."
                    .formatted(facilities.label(facility).quoted(), places.label(place).quoted()));
          } else if (isForbidden) {
            notes.account.assume("costs", pair.cell().quoted() + " forbids a place");
          }
          given.get(facility).set(place);
          costs.amounts().set(facility, place, cost);
          costs.forbidden().get(facility).set(place, isForbidden);
        });
    notes.mistakes.throwIfAny();
    if (table instanceof PairMatrix matrix) {
      matrix.doubtSums(
          (left, top) ->
              costs
                  .amounts()
                  .get(
                      facilities.indexOf(isTurned ? top : left),
                      places.indexOf(isTurned ? left : top)));
    }
    fillGaps(costs, given, facilities, places, options.emptyCosts.get());
    requireRoom(costs, facilities, places);
    return costs;
  }

  private void fillGaps(
      BaseCosts costs,
      List<BitSet> given,
      Names facilities,
      Names places,
      LayoutOptions.EmptyCosts meaning) {
    List<String> without = new ArrayList<>();
    boolean asks = meaning == LayoutOptions.EmptyCosts.AUTO;
    for (int facility = 0; facility < facilities.count(); facility++) {
      BitSet gaps = (BitSet) given.get(facility).clone();
      gaps.flip(0, places.count());
      if (given.get(facility).isEmpty()) {
        without.add(facilities.all().get(facility));
      } else if (!gaps.isEmpty()) {
        boolean forbids = meaning == LayoutOptions.EmptyCosts.FORBIDDEN;
        notes.account.assume(
            "costs", forbids ? "an empty one forbids its place" : "an empty one is 0");
        if (forbids) {
          costs.forbidden().get(facility).or(gaps);
        }
        if (asks) {
          doubtGap(facilities.label(facility), places.label(gaps.nextSetBit(0)));
        }
        asks = false;
      }
    }
    if (!without.isEmpty()) {
      notes.account.assume("no costs", Notes.listed(without) + ": free at every place");
    }
  }

  private void doubtGap(Names.Label facility, Names.Label place) {
    Cure zero = new Cure("empty-costs", "zero");
    Cure forbidden = new Cure("empty-costs", FORBIDDEN);
    Place at =
        facilities().stream()
            .filter(label -> Names.key(label.text()).equals(Names.key(facility.text())))
            .findFirst()
            .orElse(facility)
            .place();
    notes.account.doubt(
        at,
        "%s has no cost at %s, which is taken for 0, as is every such gap. Fill them in, or give %s or %s."
            .formatted(facility.quoted(), place.quoted(), zero, forbidden),
        zero,
        forbidden);
  }

  private void requireRoom(BaseCosts costs, Names facilities, Names places) {
    List<Integer> crowded = new Vacancies(costs, places.count()).placeTheRest();
    if (crowded.isEmpty()) {
      return;
    }
    List<String> allowed =
        IntStream.range(0, places.count())
            .filter(place -> crowded.stream().anyMatch(facility -> costs.allows(facility, place)))
            .mapToObj(places.all()::get)
            .toList();
    String names = Notes.listed(crowded.stream().map(facilities.all()::get).toList());
    throw InputException.of(
        Finding.at(
            table.table().sheet().place(),
            allowed.isEmpty()
                ? names + " is forbidden at every place. Allow one."
                : "%s are allowed only at %s, so one of them has no place. Allow another."
                    .formatted(names, Notes.listed(allowed))));
  }

  void tell() {
    table.tell();
  }
}
