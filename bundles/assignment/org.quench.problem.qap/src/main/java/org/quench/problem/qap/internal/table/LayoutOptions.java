package org.quench.problem.qap.internal.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quench.api.component.ChoiceParameter;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Parameter;
import org.quench.api.component.Place;
import org.quench.api.component.TextParameter;
import org.quench.api.problem.ISource;
import org.quench.io.SafeText;
import org.quench.points.LayoutSide;
import org.quench.problem.qap.internal.model.Site;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.TableOptions;

/** The options of a layout's tables. */
public final class LayoutOptions {
  /** What a pair without a cost means. */
  enum EmptyCosts {
    AUTO,
    ZERO,
    FORBIDDEN
  }

  /** How often a flow counts that is the same both ways. */
  enum Mirrored {
    AUTO,
    TWICE,
    ONCE
  }

  /** The kinds of doubt that {@code --accept} settles. */
  enum Doubt {
    NAMES,
    GAPS,
    TABLES;

    Cure cure() {
      return new Cure("accept", name().toLowerCase(Locale.ROOT));
    }
  }

  final TableOptions table = new TableOptions("amount=Paletten").offering(offered());
  final ChoiceParameter<Site.Metric> metric =
      ChoiceParameter.of(
          "metric", Site.Metric.STRAIGHT, "How a layout's distances follow from x and y.");
  final ChoiceParameter<EmptyCosts> emptyCosts =
      ChoiceParameter.of(
          "empty-costs",
          EmptyCosts.AUTO,
          "What it means if a facility has costs at some places only.");
  final ChoiceParameter<Mirrored> mirrored =
      ChoiceParameter.of(
          "mirrored", Mirrored.AUTO, "How often a flow counts that is written the same both ways.");

  private final Map<LayoutSide, TextParameter> files =
      new EnumMap<>(
          Map.of(
              LayoutSide.DISTANCES,
                  TextParameter.file("distances", "The table of distances between the places."),
              LayoutSide.PLACES,
                  TextParameter.file("places", "The table of a layout's places, with x and y."),
              LayoutSide.COSTS,
                  TextParameter.file(
                      "costs", "The table of what each facility costs at each place.")));
  private final TextParameter accept =
      TextParameter.repeated(
              "accept",
              "KIND",
              "Doubts about the tables that need no mending. Each warning names its kind.")
          .suggesting(Stream.of(Doubt.values()).map(doubt -> doubt.cure().value()).toList());

  private static List<Column> offered() {
    return Stream.of(LayoutSide.values())
        .flatMap(
            side ->
                LayoutColumns.of(side).stream()
                    .map(column -> Column.optional(LayoutColumns.prefix(side) + column.name(), "")))
        .toList();
  }

  public List<Parameter> parameters() {
    List<Parameter> all = new ArrayList<>(files.values());
    all.addAll(List.of(metric, emptyCosts, mirrored, accept));
    all.addAll(table.parameters());
    return all;
  }

  /** The file in the code page that the user named. */
  public ISource decoded(ISource source) {
    return table.decoded(source);
  }

  /** For a file that is no table, beside which one would go unread. */
  public void requireNoSideTable(ISource source) {
    for (LayoutSide side : files.keySet()) {
      if (file(side).isPresent()) {
        throw Faults.about(
            Place.of(source.path()),
            "has QAPLIB's layout, which takes no --%s. Leave that out, or give the flows as a table."
                .formatted(side.word()));
      }
    }
  }

  Optional<String> file(LayoutSide side) {
    return Optional.ofNullable(files.get(side)).flatMap(TextParameter::get);
  }

  /** A table's columns, after the user's choices. */
  List<Column> columnsOf(LayoutSide side) {
    List<String> own = new ArrayList<>();
    for (String choice : table.columns()) {
      LayoutSide meant =
          files.keySet().stream()
              .filter(
                  each -> choice.toLowerCase(Locale.ROOT).startsWith(LayoutColumns.prefix(each)))
              .findFirst()
              .orElse(LayoutSide.FLOWS);
      if (meant == side) {
        own.add(choice.substring(LayoutColumns.prefix(side).length()));
      }
    }
    return Column.chosen(LayoutColumns.of(side), own);
  }

  Set<Doubt> accepted() {
    Set<Doubt> accepted = EnumSet.noneOf(Doubt.class);
    for (String word :
        accept.all().stream().flatMap(line -> Stream.of(line.strip().split("[,\\s]+"))).toList()) {
      accepted.add(
          Stream.of(Doubt.values())
              .filter(doubt -> doubt.name().equalsIgnoreCase(word))
              .findFirst()
              .orElseThrow(
                  () ->
                      InputException.of(
                          Finding.of(
                              "--accept "
                                  + SafeText.quoted(word)
                                  + " is not allowed for a layout. Give names, gaps or tables.",
                              new Cure("accept", "")))));
    }
    return accepted;
  }
}
