package org.quench.problem.tsp.internal.tsplib;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.io.Account;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.problem.tsp.internal.model.Atlas;
import org.quench.problem.tsp.internal.model.Distances;
import org.quench.problem.tsp.internal.model.IDistances;
import org.quench.problem.tsp.internal.model.Metric;
import org.quench.tsplib.MatrixLayout;
import org.quench.tsplib.Outline;
import org.quench.tsplib.Section;

/** An instance in the format of Reinelt's TSPLIB. */
public final class TsplibFile {
  private static final int TOP_CHARACTERS = 1 << 16;
  private static final Pattern CERTAIN = Pattern.compile("(?im)^\\h*+TYPE\\h*+[:=]?\\h*+A?TSP\\b");
  private static final Pattern LIKELY =
      Pattern.compile(
          "(?im)^\\h*+(EDGE_WEIGHT_(TYPE|FORMAT|SECTION)|(NODE_COORD|TOUR)_SECTION|DIMENSION\\h*+:|(?-i:NAME)\\h*+:)");

  private static final String EXPLICIT = "EXPLICIT";
  private static final String WEIGHT_TYPE = "EDGE_WEIGHT_TYPE";

  private static final String WEIGHTS = "EDGE_WEIGHT_SECTION";
  private static final String NODES = "NODE_COORD_SECTION";
  private static final String DISPLAY = "DISPLAY_DATA_SECTION";

  private final String name;
  private final Outline outline;

  public TsplibFile(ISource source) {
    name = source.stem();
    outline = new Outline(source);
  }

  public static IProblem.Fit fit(ISource source) {
    String top = source.text().substring(0, Math.min(source.text().length(), TOP_CHARACTERS));
    if (CERTAIN.matcher(top).find()) {
      return IProblem.Fit.YES;
    }
    return LIKELY.matcher(top).find() ? IProblem.Fit.PERHAPS : IProblem.Fit.NO;
  }

  public Atlas read(Account account) {
    requireType();
    int cities = dimension();
    String type =
        outline
            .word(WEIGHT_TYPE)
            .orElseThrow(
                () -> outline.lacks(WEIGHT_TYPE, "Add a line such as EDGE_WEIGHT_TYPE: EUC_2D."));
    boolean isExplicit = type.equals(EXPLICIT);
    requireKnownSections(isExplicit);
    Optional<IDistances.Points> display =
        outline.section(DISPLAY).map(section -> Coordinates.read(section, cities, Metric.EUC_2D));
    if (!isExplicit) {
      Metric metric = metric();
      IDistances.Points points = Coordinates.read(section(NODES, type), cities, metric);
      TsplibDoubts.ofPoints(points, outline.place(WEIGHT_TYPE), account);
      return new Atlas(name, points, display.or(() -> Optional.of(points)), List.of());
    }
    IDistances.Matrix matrix =
        distances(layout(), section(WEIGHTS, type), cities)
            .finish(outline.place(WEIGHT_TYPE), account);
    if (outline.word("TYPE").equals(Optional.of("TSP"))) {
      TsplibDoubts.ofSymmetry(matrix.rows(), outline.place("TYPE"), account);
    }
    Metric drawn =
        outline.word("NODE_COORD_TYPE").equals(Optional.of("THREED_COORDS"))
            ? Metric.EUC_3D
            : Metric.EUC_2D;
    return new Atlas(
        name,
        matrix,
        display.or(
            () -> outline.section(NODES).map(section -> Coordinates.read(section, cities, drawn))),
        List.of());
  }

  private void requireType() {
    String type = outline.word("TYPE").orElse("TSP");
    if (type.equals("TOUR")) {
      throw outline.fault(
          "TYPE", "marks a solution. Name the instance first: quench check INSTANCE TOUR.");
    } else if (!type.equals("TSP") && !type.equals("ATSP")) {
      throw outline.fault("TYPE", "is no travelling salesman problem. Quench reads TSP and ATSP.");
    }
  }

  private int dimension() {
    String word =
        outline
            .word("DIMENSION")
            .orElseThrow(
                () -> outline.lacks("DIMENSION", "Add the number of cities, as in DIMENSION: 52."));
    if (!word.matches("\\d+") || word.matches("0+")) {
      throw outline.fault("DIMENSION", "is not a whole number from 1. Write the number of cities.");
    } else if (word.length() > 18 || Long.parseLong(word) > Atlas.MOST_CITIES) {
      throw outline.fault(
          "DIMENSION",
          String.format(Locale.ROOT, "is past the limit of %,d cities.", Atlas.MOST_CITIES));
    }
    return Integer.parseInt(word);
  }

  private void requireKnownSections(boolean isExplicit) {
    for (Section section : outline.filledSections()) {
      String heading = section.name();
      if (heading.equals(Outline.UNHEADED)) {
        throw section.fault(
            "these numbers are in no section. They belong after a line "
                + (isExplicit ? WEIGHTS : NODES)
                + ", and before EOF.");
      } else if (heading.equals(WEIGHTS) && !isExplicit) {
        throw outline.fault(
            WEIGHT_TYPE,
            "does not go with an " + WEIGHTS + ". Write EXPLICIT, or remove the section.");
      } else if (!List.of(WEIGHTS, NODES, DISPLAY, TourFile.SECTION).contains(heading)) {
        throw section.fault(
            "Quench cannot follow the section "
                + SafeText.quoted(heading)
                + "."
                + Suggestions.didYouMean(heading, List.of(WEIGHTS, NODES, DISPLAY))
                + " Remove it to solve the instance without its rules.");
      }
    }
  }

  private Section section(String heading, String type) {
    return outline
        .section(heading)
        .orElseThrow(
            () ->
                outline.lacks(
                    heading,
                    WEIGHT_TYPE + " " + type + " needs one. Check that the file is whole."));
  }

  private Metric metric() {
    List<String> known = new ArrayList<>(List.of(EXPLICIT));
    Stream.of(Metric.values())
        .filter(Metric::isInTsplib)
        .forEach(metric -> known.add(metric.name()));
    return Metric.valueOf(outline.among(known, WEIGHT_TYPE));
  }

  private MatrixLayout layout() {
    MatrixLayout layout = MatrixLayout.of(outline);
    if (layout != MatrixLayout.FULL_MATRIX && outline.word("TYPE").equals(Optional.of("ATSP"))) {
      throw outline.fault(
          MatrixLayout.KEYWORD,
          "has one direction only, but TYPE is ATSP. Give a FULL_MATRIX, or write TYPE: TSP.");
    }
    return layout;
  }

  private static Distances distances(MatrixLayout layout, Section section, int cities) {
    layout.requireCount(section.rest(), cities);
    Optional<String> fault = Distances.faultOf(cities);
    if (fault.isPresent()) {
      throw section.fault(fault.get());
    }
    Distances distances = new Distances(cities);
    layout.read(section, cities, distances::set);
    return distances;
  }
}
