package org.quench.problem.jobshop.internal.check;

import java.io.IOException;
import java.io.Writer;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Verdict;
import org.quench.io.SafeText;
import org.quench.problem.jobshop.internal.check.CsvTable.Column;
import org.quench.problem.jobshop.internal.check.CsvTable.Row;
import org.quench.problem.jobshop.internal.check.Findings.Rule;
import org.quench.problem.jobshop.internal.model.Routes;
import org.quench.problem.jobshop.internal.model.Schedule;
import org.quench.problem.jobshop.internal.model.Shop;

/** The schedule file: written with a row for each operation, and read back to be checked. */
public final class ScheduleCsv {
  private final Shop shop;
  private final Findings findings = new Findings();
  private final Checker checker;
  private final WholeNumbers numbers;
  private final LabelIndex jobs;
  private final LabelIndex machines;

  private ScheduleCsv(Shop shop, WholeNumbers numbers) {
    this.numbers = numbers;
    this.shop = shop;
    checker = new Checker(shop, findings);
    jobs = new LabelIndex(shop.space().jobs(), shop.labels().job(), numbers);
    machines = new LabelIndex(shop.space().machines(), shop.labels().machine(), numbers);
  }

  public static void write(Schedule schedule, Writer out) throws IOException {
    Shop shop = schedule.shop();
    String[] jobs = fields(shop.space().jobs(), shop.labels().job());
    String[] machines = fields(shop.space().machines(), shop.labels().machine());
    // Without the mark, Excel takes other letters for those of its local code page.
    boolean isAscii =
        Stream.of(jobs, machines)
            .flatMap(Stream::of)
            .flatMapToInt(String::chars)
            .allMatch(c -> c < 128);
    out.write((isAscii ? "" : "\ufeff") + "job,operation,machine,start,end\n");
    for (int o = 0; o < shop.space().operations(); o++) {
      out.write(jobs[shop.space().job(o)] + ',' + shop.stepOf(o) + ',');
      out.write(machines[shop.space().machine(o)]);
      out.write("," + schedule.start(o) + ',' + schedule.end(o) + '\n');
    }
  }

  private static String[] fields(int count, IntFunction<Object> labels) {
    return IntStream.range(0, count)
        .mapToObj(labels)
        .map(label -> label instanceof String ? CSVFormat.DEFAULT.format(cell(label)) : cell(label))
        .toArray(String[]::new);
  }

  static String cell(Object label) {
    return label instanceof String text ? SafeText.cell(text) : label.toString();
  }

  public static Verdict check(Shop shop, ISource file) {
    ScheduleCsv reader = new ScheduleCsv(shop, new WholeNumbers(file.text()));
    new CsvTable(file).forEachRow(reader::read);
    return reader.checker.verdict();
  }

  private void read(Row row) {
    int operation = operationOf(row);
    if (operation == LabelIndex.UNKNOWN) {
      findings.add(
          Rule.UNKNOWN,
          () ->
              "row %s: the instance has no job %s with an operation %s."
                  .formatted(row.number(), quoted(row, Column.JOB), quoted(row, Column.OPERATION)));
    } else if (checker.claim(operation, row.number())) {
      if (machines.indexOf(row.get(Column.MACHINE)) != shop.space().machine(operation)) {
        findings.add(
            Rule.MACHINE,
            () ->
                "row %s: %s needs machine %s, not %s."
                    .formatted(
                        row.number(),
                        shop.describe(operation),
                        shop.machineOf(operation),
                        quoted(row, Column.MACHINE)));
      }
      OptionalLong start = time(row, Column.START);
      OptionalLong end = time(row, Column.END);
      if (start.isPresent() && end.isPresent()) {
        checker.place(operation, start.getAsLong(), end.getAsLong());
      }
    }
  }

  private int operationOf(Row row) {
    int job = jobs.indexOf(row.get(Column.JOB));
    OptionalLong step = numbers.read(row.get(Column.OPERATION));
    return job == LabelIndex.UNKNOWN || step.isEmpty()
        ? LabelIndex.UNKNOWN
        : find(job, step.getAsLong());
  }

  private int find(int job, long step) {
    int low = shop.space().firstOperation(job);
    int high = shop.space().firstOperation(job + 1) - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (shop.stepOf(middle) < step) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return shop.stepOf(low) == step ? low : LabelIndex.UNKNOWN;
  }

  private OptionalLong time(Row row, Column column) {
    OptionalLong time = numbers.read(row.get(column));
    if (time.isPresent() && time.getAsLong() <= Routes.MOST_TIME) {
      return time;
    }
    findings.add(
        Rule.UNREADABLE,
        () ->
            "row %s: %s %s is not a whole number up to 2^53. Write it in digits, such as 120."
                .formatted(row.number(), column.title(), quoted(row, column)));
    return OptionalLong.empty();
  }

  private static String quoted(Row row, Column column) {
    return SafeText.quoted(row.get(column));
  }
}
