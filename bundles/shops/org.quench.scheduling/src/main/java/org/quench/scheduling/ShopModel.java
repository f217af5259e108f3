package org.quench.scheduling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.quench.api.component.InputException;
import org.quench.api.problem.IInstance;
import org.quench.io.SafeText;
import org.quench.launcher.Launcher;
import org.quench.launcher.Result;
import org.quench.launcher.Task;

/**
 * A shop or a plant, described in code.
 *
 * <pre>{@code
 * ShopModel shop = new ShopModel();
 * Machine saw = shop.machine("Saw");
 * Operation cut = shop.job("Frame").operation(saw, 30);
 * Result<?> result = launcher.plan(shop.load(launcher), Setup.parse("auto")).run(settings);
 * long start = shop.schedule(result).start(cut);
 * }</pre>
 *
 * <p>Times are whole numbers in a unit of your choice, and count from 0. A name that will not do is
 * an {@link InputException} at once, and {@link #load} checks all else. A model is for one thread;
 * its tasks are immutable.
 */
public final class ShopModel {
  /** The count of something for which nothing ever queues, such as outside work. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  final SideRules rules = new SideRules();
  private final List<Job> jobs = new ArrayList<>();
  private final Names jobNames = new Names();
  private final Names assetNames = new Names();
  private final Names familyNames = new Names();
  private final Set<IInstance<?>> loaded = Collections.newSetFromMap(new WeakHashMap<>());
  private String objective = "makespan";

  /** An empty shop, whose objective is the makespan. */
  public ShopModel() {}

  /** Adds a machine, which does one operation at a time. */
  public Machine machine(String name) {
    return machine(name, 1);
  }

  /** Adds so many machines that are alike, each with its own set-ups. */
  public Machine machine(String name, int count) {
    rules.count(assetNames.addAsset("machine", name), count);
    return new Machine(this, name);
  }

  /** Adds a person or a tool. */
  public Resource resource(String name) {
    return resource(name, 1);
  }

  /** Adds a trade or a kind of tool, of which there are so many. */
  public Resource resource(String name, int count) {
    rules.count(assetNames.addAsset("resource", name), count);
    return new Resource(this, name);
  }

  /** Adds a family of operations, such as a material or a colour, for set-ups to depend on. */
  public Family family(String name) {
    return new Family(this, familyNames.add("family", name));
  }

  /** Adds a job, which needs at least one operation. */
  public Job job(String name) {
    Job job = new Job(this, jobNames.add("job", name));
    jobs.add(job);
    return job;
  }

  /** The jobs, in the order in which they were added. */
  public List<Job> jobs() {
    return List.copyOf(jobs);
  }

  /** Between these families, each machine without a time of its own is up and idle so long. */
  public ShopModel setup(Family from, Family to, long duration) {
    rules.setup("", own(from), own(to), duration);
    return this;
  }

  /** From one machine to the next, a job takes so long. */
  public ShopModel transport(Machine from, Machine to, long duration) {
    rules.transport(own(from), own(to), duration);
    return this;
  }

  /**
   * Sets the objective.
   *
   * @param levels as {@code --objective} takes them, such as {@code "late-jobs, tardiness +
   *     2*setups"}
   */
  public ShopModel minimise(String levels) {
    objective = levels;
    return this;
  }

  /**
   * Checks the shop as it is now, and makes the task that the same shop as a table would give.
   *
   * @throws InputException with every mistake
   */
  public Task<?> load(Launcher launcher) {
    Task<?> task =
        new Loading(new OrderTable(jobs, jobNames, familyNames), rules).task(launcher, objective);
    loaded.add(task.instance());
    return task;
  }

  /**
   * The times and machines of a result.
   *
   * @throws InputException unless it comes from a task that this model has loaded
   */
  public Schedule schedule(Result<?> result) {
    if (!loaded.contains(result.plan().task().instance())) {
      throw new InputException(
          "This result is of another shop. Run a plan of the task that load() gives.");
    }
    return new Schedule(jobs, result.solution());
  }

  Family own(Family family) {
    requireOwn(family.model, "family", family);
    return family;
  }

  Machine own(Machine machine) {
    requireOwn(machine.model, "machine", machine);
    return machine;
  }

  void requireOwn(ShopModel owner, String kind, Object part) {
    if (owner != this) {
      throw new InputException(
          "The %s %s belongs to another ShopModel. Add it to this one."
              .formatted(kind, SafeText.quoted(part.toString())));
    }
  }
}
