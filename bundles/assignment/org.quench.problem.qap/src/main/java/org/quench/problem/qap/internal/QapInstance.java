package org.quench.problem.qap.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.component.Role;
import org.quench.api.problem.Feasibility;
import org.quench.api.problem.Fingerprint;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Reading;
import org.quench.api.problem.Start;
import org.quench.api.problem.Verdict;
import org.quench.io.BestKnownValues;
import org.quench.space.assignment.AssignmentSpace;

/** One pair of matrices, as a search sees it. */
final class QapInstance implements IInstance<int[]> {
  private final String name;
  private final AssignmentSpace space;
  private final Reading reading;
  private final String fingerprint;
  private final long lowerBound;

  QapInstance(String name, AssignmentSpace space, Reading reading) {
    this.reading = reading;
    this.name = name;
    this.space = space;
    Fingerprint hash = new Fingerprint().add("qap");
    Stream.of(space.a(), space.b()).flatMap(Arrays::stream).forEach(hash::add);
    fingerprint = hash.finish();
    lowerBound = LowerBound.of(space);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String summary() {
    int size = space.dimension();
    return size == 1 ? "1 facility" : String.format(Locale.ROOT, "%,d facilities", size);
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }

  @Override
  public Feasibility feasibility() {
    return Feasibility.PROMISED;
  }

  @Override
  public Reading reading() {
    return reading;
  }

  @Override
  public Measure measure() {
    return Measure.minimise("cost");
  }

  @Override
  public AssignmentSpace space() {
    return space;
  }

  @Override
  public IObjectiveFunction<int[]> newObjective() {
    return new Cost(space);
  }

  @Override
  public IRepresentationMapping<int[]> mapping() {
    return point -> new Assignment(space, Arrays.stream(point).mapToLong(v -> v + 1L).toArray());
  }

  @Override
  public double lowerBound() {
    return lowerBound;
  }

  @Override
  public OptionalDouble bestKnown() {
    return BestKnownValues.find(QapInstance.class, fingerprint);
  }

  @Override
  public Optional<String> defaultFor(Role role) {
    return role == Role.AUTO ? Optional.of(Auto.of(space)) : space.defaultFor(role);
  }

  @Override
  public Verdict check(ISource solutionFile) {
    return SolutionFile.read(space, solutionFile).verdict();
  }

  @Override
  public Start<int[]> startFrom(ISource solutionFile) {
    SolutionFile given = SolutionFile.read(space, solutionFile);
    if (!given.verdict().isValid()) {
      throw Start.refusal(solutionFile.path(), given.verdict());
    }
    int[] point =
        Arrays.stream(given.assignment().locations())
            .mapToInt(location -> (int) location - 1)
            .toArray();
    return Start.of(solutionFile.path(), point, given.verdict());
  }
}
