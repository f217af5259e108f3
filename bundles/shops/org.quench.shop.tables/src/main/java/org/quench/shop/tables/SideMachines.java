package org.quench.shop.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.Finding;
import org.quench.api.component.Place;
import org.quench.io.Likeness;
import org.quench.io.SafeText;
import org.quench.shop.draft.UnitName;
import org.quench.shop.orders.Doubts;
import org.quench.shop.orders.MachineLists;
import org.quench.shop.orders.Question;
import org.quench.shop.orders.Register;
import org.quench.table.Mistakes;
import org.quench.table.Texts;

/**
 * Finds the machines and resources that side tables name. One without orders is idle, unless it is
 * a near miss.
 */
final class SideMachines {
  private static final Set<String> EVERY =
      Set.of(
          "",
          "*",
          "all",
          "any",
          "all machines",
          "every",
          "every machine",
          "alle",
          "alle maschinen",
          "tous",
          "toutes",
          "todos",
          "todas",
          "tutti",
          "tutte",
          "wszystkie",
          "все",
          "全部",
          "所有");

  final Register names;
  private final Assets assets;

  private final Likeness<Register.Name> likeness;
  private final Map<String, Register.Name> byPart = new HashMap<>();
  private final Set<String> unknown = new HashSet<>();
  private final List<String> idle = new ArrayList<>();
  private final Mistakes mistakes;
  private final Doubts doubts;

  SideMachines(Assets assets, Mistakes mistakes, Doubts doubts) {
    this.assets = assets;
    names = assets.names;
    this.mistakes = mistakes;
    this.doubts = doubts;
    likeness = Likeness.of(names.names(), Register.Name::label);
    for (Register.Name name : names.names()) {
      List<String> tokens = Likeness.tokens(name.label());
      if (tokens.size() > 1) {
        byPart.putIfAbsent(String.join(" ", tokens.subList(0, tokens.size() - 1)), name);
        byPart.putIfAbsent(tokens.get(tokens.size() - 1), name);
      }
    }
  }

  boolean meansEvery(String text) {
    return EVERY.contains(Texts.folded(text)) && names.find(text).isEmpty();
  }

  /** Those that a cell names and that have orders. */
  List<Integer> find(String text, Place place) {
    Optional<Integer> known = assets.find(text, place);
    if (known.isPresent()) {
      return List.of(known.get());
    }
    List<String> parts = MachineLists.parts(text);
    // "Saw, big" may be an idle machine beside "Saw".
    boolean isList =
        parts.size() > 1
            && parts.stream().anyMatch(part -> assets.find(part, place).isPresent())
            && parts.stream()
                .allMatch(
                    part -> names.find(part).isPresent() || Character.isUpperCase(part.charAt(0)));
    if (isList) {
      return parts.stream().flatMap(part -> find(part, place).stream()).distinct().toList();
    } else if (unknown.add(Texts.folded(text))) {
      judge(text, place);
    }
    return List.of();
  }

  private void judge(String text, Place place) {
    idle.add(SafeText.quoted(text));
    if (assets.isListed(
        UnitName.of(text)
            .filter(unit -> names.find(unit.kind()).isEmpty())
            .map(UnitName::kind)
            .orElse(text))) {
      return;
    }
    Optional<Register.Name> near = likeness.near(text);
    if (near.isPresent() && !doubts.isAccepted(Question.NAMES)) {
      mistakes.add(
          Finding.at(
              place,
              "machine %s is unknown: no operation uses it. Did you mean %s?%s"
                  .formatted(
                      SafeText.quoted(text),
                      SafeText.line(near.get().label()),
                      Question.NAMES.advice()),
              Question.NAMES.cure()));
      return;
    }
    related(text)
        .ifPresent(
            name ->
                doubts.raise(
                    Question.NAMES,
                    place,
                    "no operation uses machine %s, so what is said of it is left out. If it means %s, write that."
                        .formatted(SafeText.quoted(text), SafeText.quoted(name.label()))));
  }

  /** Mill 1 for "Mill" or "1", and Saw for "Saw 1" or "Big saw". But "Saw 2" is another saw. */
  private Optional<Register.Name> related(String text) {
    List<String> tokens = Likeness.tokens(text);
    if (tokens.isEmpty()) {
      return Optional.empty();
    }
    String last = tokens.get(tokens.size() - 1);
    boolean isAnother = tokens.size() == 2 && Likeness.isNumber(last) && !last.equals("1");
    return Optional.ofNullable(byPart.get(String.join(" ", tokens)))
        .or(
            () ->
                Stream.of(text.split("[\\s,;/|:()+&]+"))
                    .filter(word -> !isAnother)
                    .flatMap(word -> names.find(word).stream())
                    .findFirst())
        .or(
            () ->
                IntStream.range(2, Math.min(tokens.size(), 6))
                    .mapToObj(length -> String.join(" ", tokens.subList(0, length)))
                    .flatMap(start -> likeness.respelt(start).stream())
                    .findFirst());
  }

  /** Each in quotes. */
  Stream<String> idle() {
    return idle.stream();
  }
}
