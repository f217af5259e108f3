package org.quench.problem.flowshop.internal;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.Fingerprint;
import org.quench.io.SafeText;
import org.quench.shop.model.Labels;
import org.quench.shop.model.Schedule;
import org.quench.shop.model.SharedRoute;
import org.quench.shop.model.Shop;
import org.quench.space.flowshop.FlowShopSpace;
import org.quench.space.flowshop.Lineup;
import org.quench.space.shop.ShopSpace;

/** A shop whose jobs share one route. Its space counts the machines along that route. */
record FlowShop(Shop shop, FlowShopSpace space) {

  /**
   * Refuses any other shop.
   *
   * @param places where the file has each operation
   */
  static FlowShop of(Shop shop, IntFunction<Place> places) {
    ShopSpace routes = shop.space();
    SharedRoute.firstStray(routes)
        .ifPresent(
            stray -> {
              throw InputException.of(
                  Finding.at(
                      places.apply(stray), straying(shop, stray), new Cure("problem", "jobshop")));
            });
    int machines = routes.firstOperation(1);
    int longest = FlowShopSpace.longestTime(routes.jobs(), machines);
    int[][] times = new int[routes.jobs()][machines];
    for (int operation = 0; operation < routes.operations(); operation++) {
      if (routes.duration(operation) > longest) {
        throw InputException.of(
            Finding.at(
                places.apply(operation),
                "duration %s is beyond %s, the limit in a flow shop of this size whose times are this fine. Round the times, or use a larger unit."
                    .formatted(
                        shop.clock().length(routes.duration(operation)),
                        shop.clock().length(longest))));
      }
      times[operation / machines][operation % machines] = (int) routes.duration(operation);
    }
    return new FlowShop(shop, new FlowShopSpace(times));
  }

  private static String straying(Shop shop, int stray) {
    ShopSpace routes = shop.space();
    int job = routes.job(stray);
    int step = stray - routes.firstOperation(job);
    String machine = "machine " + SafeText.quoted(shop.machineOf(stray).toString());
    String fault;
    if (job == 0) {
      fault = "comes back to " + machine;
    } else if (step == routes.firstOperation(1)) {
      fault = "goes on to " + machine + " where the first job ends";
    } else {
      boolean endsSoon = routes.machine(stray) == routes.machine(step);
      fault =
          (endsSoon ? "ends" : "goes to " + machine)
              + " where the first job goes to machine "
              + SafeText.quoted(shop.machineOf(endsSoon ? step + 1 : step).toString());
    }
    return (shop.paperwork().table().isPresent()
            ? "job " + SafeText.quoted(shop.jobOf(stray).toString())
            : "the job")
        + " "
        + fault
        + ", but in a flow shop all jobs pass each machine once, in one order. Correct the route, with a time of 0 for a machine that it does not need, or use --problem jobshop.";
  }

  /** With jobs and operations that count from 1, as an order does, unless the jobs have names. */
  FlowShop numbered() {
    if (!IntStream.range(0, space.jobs())
        .allMatch(job -> shop.labels().job().apply(job).equals(job))) {
      return this;
    }
    Labels labels =
        new Labels(
            job -> job + 1, operation -> operation % space.machines() + 1, shop.labels().machine());
    return new FlowShop(
        new Shop(
            shop.name(), shop.space(), labels, Optional.empty(), shop.terms(), shop.paperwork()),
        space);
  }

  /** Each operation as early as it can be. One that takes no time waits for its turn too. */
  Schedule schedule(int[] order) {
    int machines = space.machines();
    long[] starts = new long[shop.space().operations()];
    long[] ends = new long[starts.length];
    int[] free = new int[machines];
    for (int job : order) {
      Lineup.append(free, space.timesOf(job), free);
      for (int machine = 0; machine < machines; machine++) {
        ends[job * machines + machine] = free[machine];
        starts[job * machines + machine] = free[machine] - space.timesOf(job)[machine];
      }
    }
    return Schedule.of(shop, IntStream.range(0, starts.length).toArray(), starts, ends);
  }

  String fingerprint() {
    Fingerprint hash = new Fingerprint().add("flowshop").add(shop.clock().ticksPerUnit());
    IntStream.range(0, space.jobs()).forEach(job -> hash.add(space.timesOf(job)));
    return hash.finish();
  }
}
