package org.quench.problem.flowshop.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Verdict;
import org.quench.io.SafeText;
import org.quench.shop.result.ShopSolution;

/** A shop's schedule, with the order of the jobs as its solution. */
record FlowShopSolution(ShopSolution plan, int[] order) implements ISolution {
  private static final int JOBS_SHOWN = 20;

  @Override
  public Verdict check() {
    return plan.check();
  }

  @Override
  public OptionalDouble valueWithoutPenalties() {
    return plan.valueWithoutPenalties();
  }

  @Override
  public Map<String, Object> toJson() {
    Map<String, Object> json = plan.totals();
    json.put("solution", Arrays.stream(order).map(job -> job + 1).boxed().toList());
    if (plan.schedule().shop().paperwork().table().isPresent()) {
      json.put("jobNames", names().toList());
    }
    return json;
  }

  @Override
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "order",
        names()
            .limit(JOBS_SHOWN)
            .map(name -> SafeText.line(name.toString()))
            .collect(Collectors.joining(", ", "", order.length > JOBS_SHOWN ? ", ..." : "")));
    facts.putAll(plan.facts());
    return facts;
  }

  private Stream<Object> names() {
    return Arrays.stream(order).mapToObj(plan.schedule().shop().labels().job());
  }

  @Override
  public String toLogText() {
    return plan.toLogText();
  }

  @Override
  public Optional<String> ganttJson() {
    return plan.ganttJson();
  }

  @Override
  public List<Path> write(Path folder) throws IOException {
    return plan.write(folder);
  }
}
