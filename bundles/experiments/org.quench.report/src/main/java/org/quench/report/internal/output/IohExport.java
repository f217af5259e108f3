package org.quench.report.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Clock;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Origin;
import org.quench.analysis.data.Results;
import org.quench.analysis.data.Run;
import org.quench.analysis.data.Status;
import org.quench.analysis.text.FileNames;
import org.quench.analysis.text.Numbers;
import org.quench.process.Progress;

/**
 * The traces in IOHprofiler's format: a folder for each setup, with a JSON index and a data file
 * for each instance.
 */
public final class IohExport {
  /** IOHanalyzer tells the layouts apart by the version of IOHexperimenter that wrote them. */
  private static final String LAYOUT_VERSION = "0.3.15";

  /** The format needs one, and a log has none. */
  private static final int DIMENSION = 1;

  private final JsonFactory factory = new JsonFactory();

  private IohExport() {}

  public static void write(Results results, ReportFolder folder) throws IOException {
    IohExport export = new IohExport();
    FileNames setups = new FileNames();
    int id = 0;
    for (Instance instance : results.instances()) {
      id++;
      String function = "f" + id + "_" + new FileNames().of(instance.name());
      String data = "data_" + function + "/IOHprofiler_f" + id + "_DIM" + DIMENSION + ".dat";
      double behind = behindAll(instance);
      for (Cell cell : instance.traced().cells()) {
        List<List<Progress>> runs =
            cell.runs().stream().map(run -> points(run, cell, behind)).toList();
        String base = "iohanalyzer/" + setups.of(cell.setup()) + "/";
        folder.write(base + data, traces(instance, runs));
        folder.write(
            base + "IOHprofiler_" + function + ".json",
            export.index(id, instance, cell, runs, data));
      }
    }
  }

  /** The format has no runs that are not feasible, so those get a value worse than any logged. */
  private static double behindAll(Instance instance) {
    double worst =
        instance.runs().stream()
            .filter(run -> run.origin().isPresent())
            .mapToDouble(run -> run.trace().first().value())
            .max()
            .orElse(0);
    return worst + Math.max(1, Math.ulp(worst));
  }

  /** The improvements, and then the end. */
  private static List<Progress> points(Run run, Cell cell, double behind) {
    List<Progress> points =
        new ArrayList<>(
            run.isFeasible() ? run.trace().points() : List.of(new Progress(behind, 1, 0)));
    double spent =
        run.status() == Status.FAILED
            ? cell.fullEffort(Clock.EVALUATIONS)
            : run.end().evaluations();
    points.add(new Progress(run.isFeasible() ? run.value() : behind, Math.max(1, (long) spent), 0));
    return points;
  }

  private static String traces(Instance instance, List<List<Progress>> runs) {
    StringBuilder text = new StringBuilder();
    for (List<Progress> points : runs) {
      text.append("evaluations raw_y\n");
      for (int index = 0; index < points.size(); index++) {
        Progress point = points.get(index);
        // Readers take one row for each count, and threads can improve at the same one.
        if (index + 1 == points.size()
            || points.get(index + 1).evaluations() > point.evaluations()) {
          text.append(point.evaluations())
              .append(' ')
              .append(Numbers.exact(instance.shown(point.value())))
              .append('\n');
        }
      }
    }
    return text.toString();
  }

  private String index(int id, Instance instance, Cell cell, List<List<Progress>> runs, String data)
      throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("version", LAYOUT_VERSION);
      json.writeStringField("suite", "Quench");
      json.writeNumberField("function_id", id);
      json.writeStringField("function_name", instance.name());
      json.writeBooleanField("maximization", instance.measure().maximised());
      json.writeObjectFieldStart("algorithm");
      json.writeStringField("name", cell.setup());
      json.writeStringField(
          "info", cell.origins().stream().map(Origin::setup).findFirst().orElse(""));
      json.writeEndObject();
      json.writeFieldName("attributes");
      json.writeArray(new String[] {"evaluations", "raw_y"}, 0, 2);
      json.writeArrayFieldStart("scenarios");
      json.writeStartObject();
      json.writeNumberField("dimension", DIMENSION);
      json.writeStringField("path", data);
      json.writeArrayFieldStart("runs");
      for (List<Progress> points : runs) {
        describe(instance, points, json);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeEndArray();
      json.writeEndObject();
    }
    return text + "\n";
  }

  private static void describe(Instance instance, List<Progress> points, JsonGenerator json)
      throws IOException {
    Progress end = points.get(points.size() - 1);
    json.writeStartObject();
    json.writeNumberField("instance", 1);
    json.writeNumberField("evals", end.evaluations());
    json.writeObjectFieldStart("best");
    json.writeNumberField("evals", points.get(points.size() - 2).evaluations());
    json.writeNumberField("y", instance.shown(end.value()));
    json.writeArrayFieldStart("x");
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }
}
