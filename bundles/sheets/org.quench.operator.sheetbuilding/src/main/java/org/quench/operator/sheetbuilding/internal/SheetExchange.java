package org.quench.operator.sheetbuilding.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IBinarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.sheet.CutList;
import org.quench.space.sheet.CutSheet;
import org.quench.space.sheet.SheetSpace;

/** The grouping crossover of Falkenauer (1996), for sheets. */
@Component(scope = PROTOTYPE)
public final class SheetExchange implements IBinarySearchOperator<int[]> {
  private final SpaceSlot<SheetSpace> space = SpaceSlot.of(SheetSpace.class);

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "sheet-exchange",
            "Takes some sheets of one parent and the other's that are still needed whole, and places the rest anew.")
        .on(space);
  }

  @Override
  public void apply(int[] first, int[] second, int[] destination, RandomGenerator random) {
    SheetSpace plans = space.get();
    CutList list = plans.pieces().list;
    int[] needed = list.parts().stream().mapToInt(CutList.Part::quantity).toArray();
    int[] inStock = list.stock().stream().mapToInt(CutList.Stock::count).toArray();
    double share = random.nextDouble() / 2;
    List<CutSheet> child = new ArrayList<>();
    for (CutSheet sheet : plans.sheets(second)) {
      if (random.nextDouble() < share && takes(sheet, needed, inStock)) {
        child.add(sheet);
      }
    }
    for (CutSheet sheet : plans.sheets(first)) {
      if (takes(sheet, needed, inStock)) {
        child.add(sheet);
      }
    }
    plans.copy(plans.pointOf(child), destination);
  }

  private static boolean takes(CutSheet sheet, int[] needed, int[] inStock) {
    boolean isWanted = inStock[sheet.stock()] > 0;
    for (CutSheet.Placement spot : sheet.placements()) {
      isWanted &= --needed[spot.part()] >= 0;
    }
    if (isWanted) {
      inStock[sheet.stock()]--;
    } else {
      sheet.placements().forEach(spot -> needed[spot.part()]++);
    }
    return isWanted;
  }
}
