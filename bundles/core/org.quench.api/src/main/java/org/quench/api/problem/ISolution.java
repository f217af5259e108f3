package org.quench.api.problem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.quench.api.json.JsonValues;

/** A solution in the user's terms. */
public interface ISolution {
  /** Checks every rule and recomputes the objective, with code that the search does not use. */
  Verdict check();

  /**
   * The objective of a solution that breaks hard rules, if it has one all the same. A result then
   * shows this in place of what the search saw. It is negated if it is maximised.
   */
  default OptionalDouble valueWithoutPenalties() {
    return OptionalDouble.empty();
  }

  /**
   * The members that it adds to the JSON result: {@code solution}, and any others. Values are
   * texts, finite numbers, booleans, enums, dates and null, and maps, records, arrays, iterables
   * and optionals of these.
   */
  Map<String, Object> toJson();

  /** The lines that a log stores. None starts with {@code #}. */
  default String toLogText() {
    return JsonValues.text("solution", toJson().get("solution"));
  }

  /** Further lines of the summary for a person, by their short headings, such as "late jobs". */
  default Map<String, String> facts() {
    return Map.of();
  }

  /** A schedule's {@code gantt.json}, from which a page draws its chart, without writing a file. */
  default Optional<String> ganttJson() {
    return Optional.empty();
  }

  /** Writes the solution's files into a folder that exists, and lists them. */
  default List<Path> write(Path folder) throws IOException {
    return List.of();
  }
}
