package org.quench.route.tables;

import java.util.List;
import java.util.regex.Pattern;
import org.quench.io.SafeText;
import org.quench.table.Column;
import org.quench.table.Table;
import org.quench.table.Texts;

/** Doubts a title whose unit is not followed, so that its numbers would count as something else. */
record TitleUnits(Layout layout, Notes notes) {
  private static final String PER =
      "(?:\\bper |\\bpro |/)(?! *(?:%s)\\b)|\\b(?:ct|cents?|pence)\\b";
  private static final String NO_LENGTH =
      "\\b(?:ft|feet|yds?|yards?|nmi?|h|hrs?|hours?|mins?|minutes?|s|sec|seconds?)\\b";

  private record Role(Column column, Pattern odd, String taken) {
    Role(Column column, String odd, String taken) {
      this(column, Pattern.compile(odd), taken);
    }
  }

  private static final List<Role> ROLES =
      List.of(
          new Role(
              Columns.PENALTY,
              PER.formatted("stop|order|delivery|drop|visit|customer"),
              "the whole cost of leaving a stop out"),
          new Role(
              Columns.FIXED_COST,
              PER.formatted("day|tag|shift|route|tour|trip|use|vehicle|van|truck"),
              "the cost of one route"),
          new Role(
              Columns.DISTANCE_COST,
              PER.formatted("km|kilomet\\w+|mi|miles?|m|met[er]+|unit|distance"),
              "the cost of one unit of distance"),
          new Role(Columns.RANGE, NO_LENGTH, "a distance in the unit of the others"),
          new Role(Columns.DISTANCE, NO_LENGTH, "a distance that names no unit"),
          new Role(
              Columns.SPEED,
              "\\b(?:knots?|kn|kts?)\\b|(?:per |/ ?)(?:km|mi)",
              "a speed that names no unit"));

  void doubt() {
    Table table = layout.table();
    for (Role each : ROLES) {
      String title = layout.title(each.column);
      if (each.odd.matcher(Texts.folded(title).replace('_', ' ')).find()) {
        notes.doubt(
            Question.UNITS,
            table.placeOfTitle(table.indexOf(each.column)),
            "the unit of %s is not followed: each number counts as %s. Convert them, and change the title.",
            SafeText.quoted(title),
            each.taken);
      }
    }
  }
}
