package org.quench.route.tables;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.quench.api.component.ChoiceParameter;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Parameter;
import org.quench.api.component.TextParameter;
import org.quench.api.problem.ISource;
import org.quench.io.SafeText;
import org.quench.points.RouteSide;
import org.quench.table.TableOptions;
import org.quench.table.Texts;
import org.quench.time.Dates;
import org.quench.time.Unit;

/** The options that say how a dispatcher's tables are read. */
public final class RouteOptions {
  final TableOptions table = new TableOptions("load=Gewicht").offering(Columns.offered());
  final TextParameter capacity =
      TextParameter.of(
          "capacity",
          "AMOUNT",
          "What each vehicle carries, where there is no table of them: 1200, or \"1200 kg, 8 pallets\".");
  final TextParameter fleet =
      TextParameter.of(
          "fleet",
          "N",
          "How many vehicles start at the first place, where there is no table of them. It may be unlimited.");
  final TextParameter speed =
      TextParameter.of(
          "speed",
          "SPEED",
          "How fast the vehicles are that have no speed of their own, such as \"40 km/h\".");
  final TextParameter start =
      TextParameter.of(
          "start",
          "DATE",
          "When the first vehicle may leave, such as 06:00 or \"2027-03-01 06:00\".");
  final ChoiceParameter<Dates.Order> dates =
      ChoiceParameter.of(
          "dates", Dates.Order.AUTO, "How a table means 03/04/2027, where no other date shows it.");
  private final TextParameter unit =
      TextParameter.of("unit", "UNIT", "The unit of times that are bare numbers: s, min, h or d.");
  private final TextParameter colon =
      TextParameter.of("colon", "h:mm|m:ss", "What a length of time such as 12:30 means.");
  private final TextParameter accept =
      TextParameter.repeated(
          Question.OPTION,
          "KIND",
          "Doubts about routes that need no mending: names, times, units, zeros, penalties, depots or tables.");
  private final Map<RouteSide, TextParameter> sides =
      new EnumMap<>(
          Map.of(
              RouteSide.VEHICLES,
                  TextParameter.file(
                      "vehicles", "The fleet: vehicle, start, count, capacity and more."),
              RouteSide.DISTANCES,
                  TextParameter.file(
                      "distances",
                      "The ways between places: from, to, distance and duration, or a matrix."),
              RouteSide.DURATIONS,
                  TextParameter.file(
                      "durations", "The driving times between places, as a matrix.")));

  public List<Parameter> parameters() {
    List<Parameter> all = new ArrayList<>(texts());
    all.addAll(table.parameters());
    all.addAll(List.of(dates, accept));
    return all;
  }

  private List<TextParameter> texts() {
    return Stream.concat(
            sides.values().stream(), Stream.of(capacity, fleet, speed, unit, start, colon))
        .toList();
  }

  /** Refuses what would have no effect on an instance that is no table. */
  public void requireNoneFor(String instance) {
    for (TextParameter option : texts()) {
      if (option.get().isPresent()) {
        throw wrong(option, "is for tables, and " + instance + " is none. Leave it out.");
      }
    }
  }

  /** The file in the code page that the user named. */
  public ISource decoded(ISource source) {
    return table.decoded(source);
  }

  Optional<String> file(RouteSide side) {
    return Objects.requireNonNull(sides.get(side)).get();
  }

  /** The user's choices of columns for one table, without what they begin with. */
  List<String> choices(RouteSide side) {
    String prefix = side.word() + ".";
    return table.columns().stream()
        .filter(choice -> choice.startsWith(prefix))
        .map(choice -> choice.substring(prefix.length()))
        .toList();
  }

  List<String> choicesForPlaces() {
    return table.columns().stream()
        .filter(
            choice ->
                sides.keySet().stream().noneMatch(side -> choice.startsWith(side.word() + ".")))
        .toList();
  }

  Optional<Unit> unit() {
    return unit.get()
        .map(
            word ->
                Unit.named(word)
                    .orElseThrow(() -> wrong(unit, "is no unit of time. Use s, min, h or d.")));
  }

  /** Whether 12:30 is minutes and seconds, if the user has said. */
  Optional<Boolean> hasSecondsAfterColon() {
    return colon.get().map(word -> oneOf(colon, word, List.of("h:mm", "m:ss")) == 1);
  }

  List<Question> accepted() {
    List<String> words = Stream.of(Question.values()).map(Question::word).toList();
    return accept.all().stream()
        .flatMap(line -> Stream.of(line.split(",")))
        .map(word -> Question.values()[oneOf(accept, word, words)])
        .toList();
  }

  private static int oneOf(TextParameter option, String typed, List<String> words) {
    int index = words.indexOf(Texts.folded(typed.strip()));
    if (index < 0) {
      throw wrong(option, "is not allowed. Use one of " + String.join(", ", words) + ".");
    }
    return index;
  }

  static InputException wrong(TextParameter option, String predicate) {
    return InputException.of(
        Finding.of(
            "--%s %s %s".formatted(option.name(), SafeText.quoted(option.text()), predicate),
            new Cure(option.name(), "")));
  }
}
