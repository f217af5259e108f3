package org.quench.problem.jobshop.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Verdict;
import org.quench.io.WholeFiles;
import org.quench.problem.jobshop.internal.chart.Bars;
import org.quench.problem.jobshop.internal.chart.Gantt;
import org.quench.problem.jobshop.internal.chart.GanttPage;
import org.quench.problem.jobshop.internal.chart.GanttSvg;
import org.quench.problem.jobshop.internal.check.Checker;
import org.quench.problem.jobshop.internal.check.ScheduleCsv;
import org.quench.problem.jobshop.internal.model.Schedule;
import org.quench.problem.jobshop.internal.model.Shop;

/** A schedule in the forms in which it leaves a run. */
record JobShopSolution(Schedule schedule, long lowerBound) implements ISolution {
  @Override
  public Verdict check() {
    return Checker.check(schedule);
  }

  @Override
  public Map<String, Object> toJson() {
    // A view, so that a million operations never exist as maps all at once.
    List<Map<String, Object>> operations =
        new AbstractList<>() {
          @Override
          public Map<String, Object> get(int operation) {
            return toJson(operation);
          }

          @Override
          public int size() {
            return schedule.shop().space().operations();
          }
        };
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("makespan", schedule.makespan());
    json.put("solution", operations);
    return json;
  }

  private Map<String, Object> toJson(int operation) {
    Shop shop = schedule.shop();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("job", shop.jobOf(operation));
    json.put("operation", shop.stepOf(operation));
    json.put("machine", shop.machineOf(operation));
    json.put("start", schedule.start(operation));
    json.put("end", schedule.end(operation));
    return json;
  }

  @Override
  public String toLogText() {
    return LogText.of(Bars.of(schedule));
  }

  @Override
  public List<Path> write(Path folder) throws IOException {
    Path table =
        WholeFiles.write(folder.resolve("schedule.csv"), out -> ScheduleCsv.write(schedule, out));
    Gantt gantt = new Gantt(schedule.shop().name(), Bars.of(schedule), OptionalLong.of(lowerBound));
    String svg = new GanttSvg(gantt).toString();
    return List.of(
        table,
        WholeFiles.write(folder.resolve("gantt.svg"), out -> out.write(svg)),
        WholeFiles.write(folder.resolve("gantt.html"), out -> GanttPage.write(gantt, svg, out)));
  }
}
