package org.quench.route.published;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quench.io.Account;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.tsplib.MatrixLayout;
import org.quench.tsplib.Numbering;
import org.quench.tsplib.Outline;
import org.quench.tsplib.Section;

/** Which of VRPLIB's many types, keywords and sections Quench follows. */
final class Dialect {
  static final String TYPE = "TYPE";
  static final String DIMENSION = "DIMENSION";
  static final String WEIGHT_TYPE = "EDGE_WEIGHT_TYPE";
  static final String SERVICE = "SERVICE_TIME";
  static final String VEHICLES = "VEHICLES";
  static final String CAPACITY = "CAPACITY";
  static final String DISTANCE = "DISTANCE";
  static final String RANGE = "VEHICLES_MAX_DISTANCE";
  static final String DURATION = "VEHICLES_MAX_DURATION";
  static final String FIXED_COST = "VEHICLES_FIXED_COST";
  static final String DISTANCE_COST = "VEHICLES_UNIT_DISTANCE_COST";

  /** Makes the keyword for all into the section with a line for each. */
  static final String EACH = "_SECTION";

  static final String NODES = "NODE_COORD_SECTION";
  static final String DISPLAY = "DISPLAY_DATA_SECTION";
  static final String WEIGHTS = "EDGE_WEIGHT_SECTION";
  static final String DEMANDS = "DEMAND_SECTION";
  static final String WINDOWS = "TIME_WINDOW_SECTION";
  static final String PRIZES = "PRIZE_SECTION";
  static final String DEPOTS = "DEPOT_SECTION";
  static final String HOMES = "VEHICLES_DEPOT_SECTION";

  private static final List<String> TYPES =
      List.of(
          "CVRP", "VRPTW", "ACVRP", "CPTP", "CVRPTW", "DCVRP", "HFVRP", "HVRP", "MDCVRP", "MDVRP",
          "MDVRPTW", "OVRP", "PCVRPTW", "VRP");
  private static final List<String> FOR_ALL_OR_EACH =
      List.of(SERVICE, CAPACITY, RANGE, DURATION, FIXED_COST, DISTANCE_COST);
  private static final List<String> SECTIONS =
      Stream.concat(
              Stream.of(NODES, DISPLAY, WEIGHTS, DEMANDS, WINDOWS, PRIZES, DEPOTS, HOMES),
              FOR_ALL_OR_EACH.stream().map(keyword -> keyword + EACH))
          .toList();
  private static final List<String> KEYWORDS =
      Stream.concat(
              Stream.of(
                  "NAME",
                  "COMMENT",
                  TYPE,
                  DIMENSION,
                  WEIGHT_TYPE,
                  MatrixLayout.KEYWORD,
                  "NODE_COORD_TYPE",
                  "DISPLAY_DATA_TYPE",
                  VEHICLES,
                  DISTANCE),
              FOR_ALL_OR_EACH.stream())
          .toList();

  /** The keywords that are known to state a rule. Any other may be a mere note. */
  private static final Pattern RULE =
      Pattern.compile("VEHICLES_.*|SCALE|SALESMEN|RISK_THRESHOLD|DEMAND_DIMENSION");

  private Dialect() {}

  static void require(Outline outline, Account account) {
    String type = outline.word(TYPE).orElse(TYPES.get(0));
    if (!TYPES.contains(type)) {
      throw outline.fault(
          TYPE,
          "is not a kind of routing that Quench solves. It reads "
              + String.join(", ", TYPES)
              + ".");
    }
    for (Section section : outline.filledSections()) {
      if (section.name().equals(Outline.UNHEADED)) {
        throw section.fault(
            "these numbers are in no section. They belong after a line such as "
                + NODES
                + ", and before EOF.");
      } else if (!SECTIONS.contains(section.name())) {
        throw section.fault(
            "Quench cannot follow the section "
                + SafeText.quoted(section.name())
                + "."
                + Suggestions.didYouMean(section.name(), SECTIONS)
                + " Remove it to solve the instance without its rules.");
      }
    }
    for (String keyword : outline.keywords()) {
      if (FOR_ALL_OR_EACH.contains(keyword) && outline.section(keyword + EACH).isPresent()) {
        throw outline.fault(
            keyword, "does not go with a " + keyword + EACH + ". Keep one of them.");
      } else if (!KEYWORDS.contains(keyword) && RULE.matcher(keyword).matches()) {
        throw outline.fault(
            keyword,
            "is a rule that Quench cannot follow. Remove it to solve the instance without it.");
      } else if (!KEYWORDS.contains(keyword)) {
        account.doubt(
            outline.place(keyword),
            "the keyword "
                + SafeText.quoted(keyword)
                + " is not used."
                + Suggestions.didYouMean(keyword, KEYWORDS)
                + " If it is a mere note, begin its line with COMMENT.");
      }
    }
    if (type.endsWith("TW") && outline.section(WINDOWS).isEmpty()) {
      throw outline.lacks(WINDOWS, "TYPE " + type + " needs one. Check that the file is whole.");
    }
  }

  /** The one number of a keyword, if that is there. */
  static OptionalDouble number(Outline outline, String keyword, ToDoubleFunction<Section> reader) {
    if (outline.word(keyword).isEmpty()) {
      return OptionalDouble.empty();
    }
    Section value = outline.numbers(keyword);
    double number = value.hasNext() ? reader.applyAsDouble(value) : Double.NaN;
    if (Double.isNaN(number) || value.hasNext()) {
      throw outline.fault(keyword, "is not one number. Correct it.");
    }
    return OptionalDouble.of(number);
  }

  /** A value for each node or vehicle: from the keyword, from its section, or else the default. */
  static double[] forEach(
      Outline outline, String keyword, Numbering things, String meaning, double otherwise) {
    ToDoubleFunction<Section> reader = section -> Values.notNegative(section, meaning);
    double forAll = number(outline, keyword, reader).orElse(otherwise);
    return outline
        .section(keyword + EACH)
        .map(section -> things.read(section, 1, meaning, reader).values())
        .orElseGet(() -> DoubleStream.generate(() -> forAll).limit(things.count()).toArray());
  }
}
