package org.quench.operator.plantpath.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.operator.plantpath.internal.sequence.SequenceWindow;
import org.quench.operator.plantpath.internal.sequence.StartOrder;
import org.quench.operator.plantpath.internal.window.IWindowSearch;
import org.quench.operator.plantpath.internal.window.Outlook;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Timetable;
import org.quench.windows.IWindows;

/**
 * Windows of time in a plant's schedule. A position is an operation, in the order of the starts.
 */
@Component(scope = PROTOTYPE)
public final class PlantWindows implements IWindows<int[]> {
  /** Opening a window costs the whole plant, so there are never many. */
  private static final int MOST_WINDOWS = 40;

  private static final int NARROWEST = 60;

  /** Operations for each machine. A move in a sequence costs more the wider the window is. */
  private static final int WIDTH_IN_A_GRAPH = 20;

  private static final int WIDTH_IN_A_SEQUENCE = 9;

  private final SpaceSlot<PlantSpace> space = SpaceSlot.of(PlantSpace.class);
  private final IntegerParameter width =
      IntegerParameter.of("width", "auto", 2, 2_000_000, "How many operations a window holds.");
  private @Nullable Parts parts;
  private double slips;
  private int openFrom;
  private int openTo;

  private record Parts(
      Timetable timetable,
      StartOrder startOrder,
      Outlook outlook,
      IWindowSearch search,
      int[] opened,
      BitSet seen) {}

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "plant-windows",
            "Moves operations within a window of time, with a price on when jobs, machines and people leave it.",
            width)
        .on(space);
  }

  private Parts parts() {
    Parts current = parts;
    if (current == null) {
      PlantSpace own = space.get();
      Timetable timetable = new Timetable(own);
      Outlook outlook = new Outlook(own, timetable);
      IWindowSearch search =
          own.plant().isMachinesOnly()
              ? new GraphWindow(own, timetable, outlook)
              : new SequenceWindow(own, timetable, outlook);
      current =
          new Parts(
              timetable, new StartOrder(own.plant()), outlook, search, own.create(), new BitSet());
      parts = current;
    }
    return current;
  }

  @Override
  public int length() {
    return space.get().plant().operations();
  }

  @Override
  public int width() {
    Plant plant = space.get().plant();
    int forEachMachine = plant.isMachinesOnly() ? WIDTH_IN_A_GRAPH : WIDTH_IN_A_SEQUENCE;
    return (int)
        width.orElse(
            Math.max(
                Math.max(NARROWEST, length() / MOST_WINDOWS), forEachMachine * plant.machines()));
  }

  @Override
  public void arrange(int[] point) {
    Timetable timetable = parts().timetable;
    timetable.follow(point);
    parts().startOrder.sort(timetable);
    timetable.sequence().write(point);
  }

  @Override
  public boolean copy(int[] source, int[] destination, int from, int to) {
    Plant plant = space.get().plant();
    BitSet seen = parts().seen;
    seen.clear();
    for (int position = from; position < to; position++) {
      seen.flip(plant.operation(source[position]));
      seen.flip(plant.operation(destination[position]));
    }
    if (!seen.isEmpty()) {
      return false;
    }
    for (int position = from; position < to; position++) {
      destination[position] = source[position];
      int operation = plant.operation(source[position]);
      int unused = length() + plant.firstOption(operation) - operation;
      int count = plant.firstOption(operation + 1) - plant.firstOption(operation) - 1;
      System.arraycopy(source, unused, destination, unused, count);
    }
    return true;
  }

  @Override
  public void open(int[] point, int from, int to) {
    Timetable timetable = parts().timetable;
    space.get().copy(point, parts().opened);
    timetable.follow(point);
    slips = timetable.slips();
    openFrom = from;
    openTo = to;

    parts().startOrder.restore(timetable, from, to);
    if (!space.get().plant().isMachinesOnly()) {
      timetable.follow();
    }
    parts().outlook.look(from, to);
    parts().search.open(from, to);
  }

  @Override
  public double scale() {
    return parts().outlook.scale();
  }

  @Override
  public void step(double slack, RandomGenerator random) {
    parts().search.step(slack, random);
  }

  @Override
  public void close(int[] destination) {
    parts().search.write(destination);
    Timetable timetable = parts().timetable;
    timetable.follow(destination);
    // A price does not keep a pin behind the window, and later windows might not win it back.
    if (timetable.slips() > slips) {
      space.get().copy(parts().opened, destination);
    } else {
      // Out of the order of its starts, a schedule falls apart when something before it shifts.
      parts().startOrder.restore(timetable, openFrom, openTo);
      timetable.sequence().write(destination);
    }
  }
}
