package org.quench.operator.cutouts.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.rebuilding.IRebuilder;
import org.quench.space.sheet.Cutting;
import org.quench.space.sheet.SheetSpace;

/** Goal-driven ruin and recreate for sheets (after Gardeyn and Wauters 2022). */
@Component(scope = PROTOTYPE)
public final class Cutouts implements IRebuilder<int[]> {
  private final SpaceSlot<SheetSpace> space = SpaceSlot.of(SheetSpace.class);
  private final IntegerParameter sheets =
      IntegerParameter.of("sheets", 3, 1, 100, "The most sheets from which a step takes pieces.")
          .tunedWithin(2, 6);
  private final IntegerParameter removed =
      IntegerParameter.of("removed", 5, 1, 1000, "The most pieces that it usually takes from one.")
          .tunedWithin(2, 12);
  private @Nullable Workings workings;

  /** Made at the first use, since a setup may hold several of these that are never used. */
  private record Workings(Cutting cutting, Aim aim, Ruin ruin, Refill refill) {}

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "cutouts",
            "Takes pieces off a few sheets, and puts each into the gap that it fits best.",
            sheets,
            removed)
        .on(space);
  }

  /** One for another component to use. */
  static Cutouts on(SheetSpace plans) {
    Cutouts cutouts = new Cutouts();
    cutouts.space.set(plans);
    return cutouts;
  }

  private Workings workings() {
    Workings made = workings;
    if (made == null) {
      Cutting cutting = new Cutting(space.get().pieces());
      Aim aim = new Aim(space.get(), cutting);
      Ruin ruin = new Ruin(cutting, aim, sheets.getInt(), removed.getInt());
      made = new Workings(cutting, aim, ruin, new Refill(cutting, aim, ruin.lifted));
      workings = made;
    }
    return made;
  }

  @Override
  public void begin(int[] point) {
    workings().cutting.read(point);
    workings().aim.dropGoal();
  }

  @Override
  public double scale() {
    return workings().aim.scale();
  }

  @Override
  public void ruin(RandomGenerator random) {
    workings().aim.remember();
    workings().ruin.strike(random);
  }

  @Override
  public boolean recreate(double slack, RandomGenerator random) {
    return workings().refill.recreate(slack, random);
  }

  @Override
  public void restore() {
    workings().cutting.undoTrial();
  }

  @Override
  public double value() {
    return workings().aim.value();
  }

  @Override
  public void write(int[] destination) {
    workings().cutting.write(destination);
  }

  @Override
  public boolean setGoal(RandomGenerator random) {
    return workings().aim.setGoal(random);
  }

  @Override
  public boolean hasMetGoal() {
    return workings().aim.isMet();
  }
}
