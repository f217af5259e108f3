package org.quench.shop.chart;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.quench.io.SafeText;
import org.quench.shop.model.Downtimes;
import org.quench.shop.model.Schedule;
import org.quench.shop.model.Shop;
import org.quench.space.plant.Commitments.Hold;
import org.quench.space.plant.Need;
import org.quench.space.plant.Plant;
import org.quench.time.Clock;
import org.quench.time.Unit;

/** The JSON from which the interactive chart is made. web/model.js describes it. */
public final class GanttModel {
  /** Beyond this, a browser would get tens of megabytes for each better schedule. */
  private static final int MOST_OPERATIONS = 100_000;

  private static final int MOST_STOPS = 100_000;

  private final Gantt gantt;
  private final Schedule schedule;
  private final Shop shop;
  private final Clock clock;
  private final JsonGenerator json;
  private final Downtimes downtimes;
  private final int[] namedResources;

  /** The lanes of the picture are none of the model's business. */
  private final Backdrop backdrop;

  private GanttModel(Gantt gantt, Schedule schedule, JsonGenerator json) {
    this.gantt = gantt;
    this.schedule = schedule;
    this.json = json;
    shop = schedule.shop();
    clock = shop.clock();
    downtimes = new Downtimes(shop, 1);
    namedResources = shop.labels().resources().named().toArray();
    backdrop = gantt.byMachine.backdrop();
  }

  public static boolean isWanted(Shop shop) {
    return shop.space().operations() <= MOST_OPERATIONS;
  }

  public static String of(Gantt gantt, Schedule schedule) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new GanttModel(gantt, schedule, json).write(false);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return text.toString();
  }

  /** For a script element, with each operation as a list. web/offline.js unpacks it. */
  static void writePacked(Gantt gantt, Schedule schedule, Writer out) throws IOException {
    try (JsonGenerator json =
        new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      new GanttModel(gantt, schedule, json.setCharacterEscapes(new ScriptEscapes())).write(true);
    }
  }

  private void write(boolean packed) throws IOException {
    json.writeStartObject();
    json.writeStringField("title", gantt.title);
    json.writeStringField("summary", gantt.subtitle());
    writeClock();
    time("from", gantt.origin);
    time("to", gantt.span());
    if (gantt.hasPast()) {
      time("now", backdrop.marks().now());
    }
    if (gantt.lowerBound.isPresent()) {
      time("bound", gantt.lowerBound.getAsLong());
    }
    if (gantt.isLocked) {
      json.writeBooleanField("locked", true);
    }
    times("closed", gantt.fold.closed);
    texts("columns", gantt.details.titles());
    json.writeStringField("prefix", gantt.prefix);
    writePlaces();
    writeJobs();
    long[] setupStarts = setupStarts();
    json.writeArrayFieldStart("operations");
    for (int o = 0; o < gantt.bars.count(); o++) {
      if (packed) {
        writePackedOperation(o, setupStarts);
      } else {
        writeOperation(o, setupStarts);
      }
    }
    json.writeEndArray();
    json.writeFieldName("criticalPath");
    json.writeArray(gantt.criticalPath, 0, gantt.criticalPath.length);
    json.writeEndObject();
  }

  private void writeClock() throws IOException {
    json.writeObjectFieldStart("clock");
    json.writeStringField("unit", clock.unit().map(Unit::symbol).orElse(""));
    time("tick", 1);
    if (new TimeMarks(gantt).showsDates()) {
      json.writeStringField("start", clock.date(0).toString());
      json.writeNumberField("secondsPerUnit", clock.unit().orElseThrow().seconds());
    }
    json.writeEndObject();
  }

  private void writePlaces() throws IOException {
    json.writeArrayFieldStart("machines");
    for (int machine = 0; machine < shop.space().machines(); machine++) {
      writePlace(
          shop.isNamed(machine) ? gantt.byMachine.machineNames().get(machine) : "",
          backdrop.stops(machine));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("resources");
    for (int resource : namedResources) {
      writePlace(
          SafeText.line(shop.nameOfResource(resource)),
          downtimes.ofResource(resource).spans(gantt.span(), MOST_STOPS / namedResources.length));
    }
    json.writeEndArray();
  }

  private void writePlace(String name, long[] stops) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", name);
    times("stops", stops);
    json.writeEndObject();
  }

  private void writeJobs() throws IOException {
    List<String> families = gantt.details.families();
    json.writeArrayFieldStart("families");
    for (int family = 0; family < families.size(); family++) {
      json.writeStartObject();
      json.writeStringField("name", families.get(family));
      json.writeStringField("colour", Palette.ofFamily(family));
      json.writeEndObject();
    }
    json.writeEndArray();
    List<String> jobs = gantt.bars.jobNames();
    json.writeArrayFieldStart("jobs");
    for (int job = 0; job < jobs.size(); job++) {
      json.writeStartObject();
      json.writeStringField("name", jobs.get(job));
      json.writeStringField("colour", Palette.ofJob(job, jobs.size()));
      if (shop.due(job) != Plant.NEVER) {
        time("due", shop.due(job));
        time("lateness", schedule.lateness(job));
      }
      List<String> about = gantt.details.about().apply(job);
      if (!about.isEmpty()) {
        texts("about", about);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** A set-up is drawn from when its machine is free. */
  private long[] setupStarts() {
    long[] starts = backdrop.setupEnds().clone();
    for (int[] queue : starts.length == 0 ? new int[0][] : gantt.queues) {
      for (int place = 1; place < queue.length; place++) {
        starts[queue[place]] = Math.max(0, schedule.end(queue[place - 1]));
      }
    }
    return starts;
  }

  private void writeOperation(int operation, long[] setupStarts) throws IOException {
    json.writeStartObject();
    json.writeNumberField("job", shop.space().job(operation));
    json.writeStringField("name", shop.stepOf(operation).toString());
    json.writeNumberField("machine", schedule.machine(operation));
    time("start", schedule.start(operation));
    time("end", schedule.end(operation));
    writeRules(operation, setupStarts);
    json.writeEndObject();
  }

  private void writePackedOperation(int operation, long[] setupStarts) throws IOException {
    json.writeStartArray();
    json.writeNumber(shop.space().job(operation));
    json.writeObject(shop.stepOf(operation));
    json.writeNumber(schedule.machine(operation));
    json.writeObject(clock.number(schedule.start(operation)));
    json.writeObject(clock.number(schedule.end(operation)));
    if (shop.plant().isPresent()
        || !gantt.details.titles().isEmpty()
        || gantt.details.family().length > 0) {
      json.writeStartObject();
      writeRules(operation, setupStarts);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeRules(int operation, long[] setupStarts) throws IOException {
    int option = schedule.option(operation);
    if (shop.duration(option) < schedule.end(operation) - schedule.start(operation)) {
      time("duration", shop.duration(option));
    }
    if (setupStarts.length > 0 && backdrop.setupEnd(operation) > setupStarts[operation]) {
      times("setup", setupStarts[operation], backdrop.setupEnd(operation));
    }
    if (gantt.details.family().length > 0) {
      json.writeNumberField("family", gantt.details.family()[operation]);
    }
    writeNeeds(option);
    if (shop.firstOption(operation + 1) - shop.firstOption(operation) > 1) {
      json.writeArrayFieldStart("alternatives");
      for (int way = shop.firstOption(operation); way < shop.firstOption(operation + 1); way++) {
        json.writeStartObject();
        json.writeNumberField("machine", shop.machine(way));
        time("duration", shop.duration(way));
        writeNeeds(way);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    writeCommitments(operation);
    if (!gantt.details.titles().isEmpty()) {
      texts("cells", gantt.details.cells().apply(operation));
    }
  }

  private void writeNeeds(int option) throws IOException {
    if (shop.needsOf(option).isEmpty()) {
      return;
    }
    json.writeStringField("needs", SafeText.line(shop.needsOf(option)));
    json.writeArrayFieldStart("resources");
    for (Need need : shop.needs(option)) {
      int row = Arrays.binarySearch(namedResources, need.resource());
      if (row >= 0) {
        json.writeNumber(row);
      }
    }
    json.writeEndArray();
  }

  private void writeCommitments(int operation) throws IOException {
    Hold hold = shop.hold(operation);
    if (hold != Hold.FREE) {
      json.writeStringField("hold", hold.name().toLowerCase(Locale.ROOT));
    }
    if (hold == Hold.PIN) {
      time("pin", shop.plant().orElseThrow().commitments().start(operation));
    }
    if (shop.earlier(operation)
        .filter(
            was ->
                was.start() != schedule.start(operation)
                    || was.machine() != schedule.machine(operation))
        .isPresent()) {
      json.writeBooleanField("changed", true);
    }
  }

  private void time(String name, long ticks) throws IOException {
    json.writeObjectField(name, clock.number(ticks));
  }

  private void times(String name, long... all) throws IOException {
    json.writeArrayFieldStart(name);
    for (long ticks : all) {
      json.writeObject(clock.number(ticks));
    }
    json.writeEndArray();
  }

  private void texts(String name, List<String> texts) throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
