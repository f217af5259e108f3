package org.quench.testkit.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.InputException;
import org.quench.api.component.Parameter;
import org.quench.api.problem.IGeneratedProblem;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.launcher.ICatalog;
import org.quench.launcher.IProvider;
import org.quench.launcher.Kind;
import org.quench.launcher.Launcher;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.space.plant.Absence;
import org.quench.space.plant.Calendar;
import org.quench.space.plant.Earlier;
import org.quench.space.plant.Objective;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantBuilder;
import org.quench.space.plant.Resource;
import org.quench.space.plant.Stop;

/** The small instances on which components are checked. They are a problem, so as to be tasks. */
public final class Samples implements IProblem {
  private final List<Sample> samples =
      List.of(
          Sample.permutation("a permutation of 7 values", 1, 1, 1, 1, 1, 1, 1),
          Sample.permutation("a permutation with repeated values", 4, 1, 3, 2),
          Sample.permutation("a permutation of two repeated values", 4, 3),
          Sample.permutation("a space of two points", 1, 1),
          Sample.permutation("a space of one point", 1),
          Sample.choices("choices with uneven numbers of values", 3, 1, 5, 2, 2, 4),
          Sample.choices("a single choice of one value", 1),
          Sample.shop(
              "a shop with uneven jobs, revisits and skipped machines",
              new int[] {4, 2, 3, 1, 3},
              new int[] {0, 1, 0, 2, 2, 1, 1, 1, 0, 2, 2, 0, 1},
              new long[] {3, 5, 2, 4, 6, 0, 2, 7, 1, 5, 0, 8, 3}),
          Sample.shop(
              "a shop of one point", new int[] {3}, new int[] {0, 1, 0}, new long[] {2, 0, 5}),
          Sample.plant("a plant with set-ups and downtime", plant(), Objective.TARDINESS),
          Sample.plant(
              "a plant with people, parts, a pin and a past",
              works(),
              Objective.parse("late-jobs, tardiness + 2*changes")),
          Sample.plant(
              "a plant of one point",
              new PlantBuilder(1).job(3, 4, 1).operation().option(0, 2, 0),
              Objective.MAKESPAN));

  private static PlantBuilder plant() {
    PlantBuilder plant = new PlantBuilder(3);
    plant.job(0, 12, 2).operation().option(0, 3, 0).option(1, 5, 0).operation().option(2, 4, 1);
    plant.job(2, 9, 1).operation().option(1, 2, 1).operation().option(0, 0, 1).option(2, 3, 1);
    plant.operation().option(1, 4, 0);
    plant.job(1, Plant.NEVER, 1).operation().option(2, 6, 0).operation().option(0, 1, 1);
    plant.setup(PlantBuilder.EVERY_MACHINE, 0, 1, 2).setup(2, 1, 0, 3).transport(1, 2, 1);
    return plant.calendar(
        2, new Calendar(List.of(new Stop(4, 6, false)), List.of(new Stop(8, 10, true)), 10));
  }

  private static PlantBuilder works() {
    PlantBuilder plant = new PlantBuilder(3).unlimited(2).now(2).setup(0, 0, 1, 2);
    plant.resource(new Resource(2, Calendar.ALWAYS_UP, List.of(new Absence(5, 9, 1)), List.of()));
    plant
        .job(0, 9, 1)
        .operation()
        .option(0, 3, 0)
        .fact(1, 4)
        .earlier(new Earlier(0, 0, 1, 4), false);
    plant.operation().option(1, 2, 0).need(0, 1).option(2, 4, 0).need(0, 2).waitAfter(1);
    plant
        .job(1, 8, 2)
        .operation()
        .option(1, 3, 1)
        .need(0, 1)
        .earlier(new Earlier(1, 3, 4, 7), false);
    plant.operation().option(0, 2, 1).option(1, 2, 1).pin(12);
    plant.job(0, 15, 1).operation().option(0, 4, 0).need(0, 2).after(1).operation().option(2, 3, 0);
    return plant;
  }

  /** The samples and first built-in instances that a component can be checked on. */
  public static List<Task<?>> fitting(Launcher launcher, IProvider provider, Setup setup) {
    List<Task<?>> tasks = new ArrayList<>();
    boolean isProblem = provider.kind() == Kind.PROBLEM;
    if (!isProblem) {
      Launcher own = new Launcher(ICatalog.of(List.of(Samples::new)));
      new Samples().builtInNames().forEach(name -> tasks.add(own.load(name)));
    }
    launcher
        .builtInInstances()
        .forEach(
            (problem, names) -> {
              if (!names.isEmpty() && (!isProblem || problem.equals(provider.name()))) {
                Setup reader = isProblem ? setup : Setup.of(problem);
                tasks.add(launcher.load(names.get(0), Optional.of(reader), Path.of("")));
              }
            });
    // Generated problems come in families on one space, and one of each family is enough.
    Set<Class<?>> spaces = new HashSet<>();
    tasks.removeIf(
        task ->
            IGeneratedProblem.class.isAssignableFrom(task.problem().type())
                && !spaces.add(task.instance().space().getClass()));
    tasks.removeIf(task -> !fits(provider, setup, task.instance(), launcher.catalog()));
    return tasks;
  }

  /** Whether the instance has the space, and the default operators, that the setup needs. */
  private static boolean fits(
      IProvider provider, Setup setup, IInstance<?> instance, ICatalog catalog) {
    boolean fits = provider.worksOn(instance.space());
    for (Parameter parameter : provider.declaration().parameters()) {
      if (parameter instanceof ComponentParameter<?> slot) {
        Setup given = setup.arguments().get(slot.name());
        Optional<String> byDefault =
            slot.role().isPresent()
                ? instance.defaultFor(slot.role().get()).or(slot::fallback)
                : slot.byDefault();
        if (given == null && byDefault.isEmpty()) {
          return false;
        }
        Setup part = given == null ? Setup.parse(byDefault.get()) : given;
        Optional<IProvider> found = catalog.find(part.name());
        fits &= found.isEmpty() || fits(found.get(), part, instance, catalog);
      }
    }
    return fits;
  }

  @Override
  public Declaration declaration() {
    return Declaration.of("sample", "The test kit's own instances.");
  }

  @Override
  public Fit recognise(ISource source) {
    return Fit.NO;
  }

  @Override
  public IInstance<?> read(ISource source, Optional<String> member) {
    throw new InputException("The test kit's instances have no files.");
  }

  @Override
  public List<String> builtInNames() {
    return samples.stream().map(Sample::name).toList();
  }

  @Override
  public Optional<IInstance<?>> builtIn(String name) {
    int index = builtInNames().indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of(samples.get(index));
  }
}
