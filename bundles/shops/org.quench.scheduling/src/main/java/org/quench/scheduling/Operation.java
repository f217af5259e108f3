package org.quench.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A step of a job, done in one of its alternative ways. {@link Job#operation} makes one. */
public final class Operation {
  final int index;
  final List<Way> ways = new ArrayList<>();

  /** Asked late, since a job may gain operations after it was named as a part. */
  final List<Supplier<Operation>> parts = new ArrayList<>();

  Optional<Family> family = Optional.empty();
  OptionalLong pin = OptionalLong.empty();
  long cooling;
  private final Job job;

  Operation(Job job, int index) {
    this.job = job;
    this.index = index;
  }

  public Job job() {
    return job;
  }

  /** Adds an alternative. It needs only what is named here. */
  public Operation or(Machine machine, long duration, INeed... needs) {
    return or(Optional.of(job.model.own(machine)), duration, needs);
  }

  /** Adds an alternative without a machine. It needs only what is named here. */
  public Operation or(long duration, INeed... needs) {
    return or(Optional.empty(), duration, needs);
  }

  private Operation or(Optional<Machine> machine, long duration, INeed[] needs) {
    List<Several> held = Stream.of(needs).map(Several::of).toList();
    for (Several each : held) {
      job.model.requireOwn(each.resource().model, "resource", each.resource());
    }
    ways.add(new Way(machine, duration, held));
    return this;
  }

  /** Its family, in place of its job's. Without either, it has no set-ups. */
  public Operation family(Family own) {
    family = Optional.of(job.model.own(own));
    return this;
  }

  /** It starts only when these jobs, its parts, have ended. */
  public Operation after(Job... others) {
    for (Job other : others) {
      job.model.requireOwn(other.model, "job", other);
      parts.add(other::last);
    }
    return this;
  }

  /** It starts only when these operations have ended. */
  public Operation after(Operation... others) {
    for (Operation other : others) {
      job.model.requireOwn(other.job.model, "job", other.job);
      parts.add(() -> other);
    }
    return this;
  }

  /** Nothing follows it for so long, as while it cools. It holds nothing meanwhile. */
  public Operation thenWait(long duration) {
    cooling = duration;
    return this;
  }

  /** It starts exactly then. A run that finds no schedule with that start fails. */
  public Operation fixedAt(long start) {
    pin = OptionalLong.of(start);
    return this;
  }

  /** Its job and its place there, from 0, such as {@code Frame/2}. */
  @Override
  public String toString() {
    return job + "/" + index;
  }
}
