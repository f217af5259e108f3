package org.quench.frontend;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.Finding;
import org.quench.api.json.JsonValues;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.Measure;
import org.quench.launcher.Result;
import org.quench.process.RunFailedException;

/** The result of {@code solve} for a program. */
public final class ResultJson {
  private ResultJson() {}

  public static Map<String, Object> of(Result<?> result, List<Path> files, List<Finding> warnings) {
    IInstance<?> instance = result.plan().task().instance();
    Measure measure = instance.measure();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("instance", instance.name());
    json.put("problem", result.plan().task().problem().name());
    json.put("setup", result.plan().setup().toString());
    json.put("seed", Long.toString(result.settings().seed()));
    json.put("threads", result.settings().threads());
    json.put("objective", result.objective());
    json.put(
        measure.maximised() ? "upperBound" : "lowerBound",
        shownOrNull(measure, instance.lowerBound()));
    json.put("bestKnown", shownOrNull(measure, instance.bestKnown().orElse(Double.NaN)));
    json.put("optimal", result.isOptimal());
    Warnings.caveat(result).ifPresent(caveat -> json.put("caveat", caveat));
    json.put("feasible", result.isFeasible());
    json.put("brokenRules", result.brokenRules());
    List<Finding> all = new ArrayList<>(warnings);
    Warnings.wrongBound(result).map(Finding::of).ifPresent(all::add);
    json.put("warnings", ReadingJson.warnings(all));
    json.put("reading", ReadingJson.of(instance.reading()));
    json.put("evaluations", result.outcome().end().evaluations());
    json.put("millis", result.outcome().end().millis());
    json.put("files", files.stream().map(Path::toString).toList());
    membersOf(result)
        .forEach((name, value) -> json.put(name, value == null ? Optional.empty() : value));
    // A problem may have a member of this name of its own, but cannot gainsay its check.
    if (!result.isFeasible()) {
      json.put("feasible", false);
    }
    return json;
  }

  private static Map<String, @Nullable Object> membersOf(Result<?> result) {
    Map<String, Object> members = result.solution().toJson();
    try {
      return JsonValues.of(members);
    } catch (IllegalArgumentException noJson) {
      throw new RunFailedException(
          result.plan().task().problem().nameAndFile() + " failed. " + noJson.getMessage(), noJson);
    }
  }

  private static Optional<BigDecimal> shownOrNull(Measure measure, double value) {
    return Double.isFinite(value) ? Optional.of(measure.shown(value)) : Optional.empty();
  }
}
