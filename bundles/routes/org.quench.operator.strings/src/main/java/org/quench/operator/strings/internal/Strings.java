package org.quench.operator.strings.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.ITeam;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.rebuilding.IRebuilder;
import org.quench.space.route.Decoder;
import org.quench.space.route.RouteSpace;
import org.quench.space.route.Routing;

/** Slack induction by string removals (Christiaens and Vanden Berghe 2020). */
@Component(scope = PROTOTYPE)
public final class Strings implements IRebuilder<int[]> {
  private final SpaceSlot<RouteSpace> space = SpaceSlot.of(RouteSpace.class);
  private final IntegerParameter removed =
      IntegerParameter.of("removed", 10, 1, 1000, "How many stops a step takes out on average.")
          .tunedWithin(5, 30);
  private final IntegerParameter longest =
      IntegerParameter.of("longest", 10, 1, 1000, "The most stops that it takes from one route.")
          .tunedWithin(5, 30);
  private @Nullable Workings workings;

  /** Made at the first use, since a setup may hold several of these that are never used. */
  private record Workings(Decoder decoder, Ruin ruin, Refill refill, Squeeze squeeze) {}

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "strings",
            "Takes strings of stops out of neighbouring routes, and puts each stop back where it costs least.",
            removed,
            longest)
        .on(space);
  }

  /** One for another component to use. */
  static Strings on(RouteSpace routes, int removed) {
    Strings strings = new Strings();
    strings.space.set(routes);
    strings.removed.set(Integer.toString(removed));
    return strings;
  }

  private Workings workings() {
    Workings made = workings;
    if (made == null) {
      Decoder decoder = new Decoder(space.get());
      Ruin ruin = new Ruin(decoder.routing, removed.getInt(), longest.getInt());
      made =
          new Workings(
              decoder, ruin, new Refill(decoder.routing, ruin), new Squeeze(decoder.routing));
      workings = made;
    }
    return made;
  }

  @Override
  public void begin(int[] point) {
    workings().decoder.decode(point);
    workings().squeeze.end();
    workings().ruin.listSeeds();
  }

  @Override
  public double scale() {
    return workings().ruin.scale();
  }

  @Override
  public void ruin(RandomGenerator random) {
    workings().squeeze.remember();
    workings().ruin.strike(random);
  }

  @Override
  public boolean recreate(double slack, RandomGenerator random) {
    Workings parts = workings();
    if (!parts.ruin.isSound()) {
      return false;
    }
    return parts.squeeze.isOn()
        ? parts.squeeze.recreate(parts.refill, random)
        : parts.refill.recreate(slack, random);
  }

  @Override
  public void restore() {
    workings().decoder.routing.undoTrial();
  }

  @Override
  public double value() {
    Routing routing = workings().decoder.routing;
    return routing.cost() + routing.missing() * routing.terrain.priceOfMissing;
  }

  @Override
  public void write(int[] destination) {
    workings().decoder.write(destination);
  }

  @Override
  public boolean setGoal(RandomGenerator random) {
    return workings().squeeze.begin(random);
  }

  @Override
  public boolean hasMetGoal() {
    return workings().squeeze.isMet();
  }

  @Override
  public Optional<Runnable> divideAmong(ITeam team, RandomGenerator random) {
    Routing routing = workings().decoder.routing;
    if (!Districts.suit(routing, team.size())) {
      return Optional.empty();
    }
    Runnable trade =
        team.shared(Districts.class, () -> new Districts(routing, team.size()))
            .trader(routing, team.index(), random);
    return Optional.of(
        () -> {
          trade.run();
          workings().ruin.listSeeds();
        });
  }
}
