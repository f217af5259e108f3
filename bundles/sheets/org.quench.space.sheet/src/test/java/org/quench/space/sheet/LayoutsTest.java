package org.quench.space.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes trees and sequence pairs at random. */
class LayoutsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void trialsAreUndoneExactlyAndPlansReadBack(boolean isGuillotine) {
    for (int round = 0; round < 12; round++) {
      SheetSpace space = new SheetSpace(list(isGuillotine), material -> 0);
      Cutting cutting = new Cutting(space.pieces());
      Cutting reader = new Cutting(space.pieces());
      for (int step = 0; step < 60; step++) {
        List<Object> before = state(space, cutting);
        cutting.beginTrial();
        change(cutting);
        int[] point = written(space, cutting);
        assertSound(space, point);
        reader.read(point);
        assertSound(space, written(space, reader));
        assertThat(reader.uncut.size()).isEqualTo(cutting.uncut.size());
        assertThat(reader.cost()).isEqualTo(cutting.cost());
        assertThat(
                space.value(point)
                    - cutting.cost()
                    - cutting.uncut.size() * space.priceOfHardRules())
            .isBetween(0.0, 0.5);
        if (random.nextBoolean()) {
          cutting.undoTrial();
          assertThat(state(space, cutting)).isEqualTo(before);
        }
      }
    }
  }

  private CutList list(boolean isGuillotine) {
    return new CutList(
        Stream.generate(
                () ->
                    new CutList.Part(
                        random.nextInt(8, 50),
                        random.nextInt(8, 40),
                        random.nextInt(1, 5),
                        random.nextBoolean(),
                        random.nextInt(2)))
            .limit(14)
            .toList(),
        List.of(
            new CutList.Stock(100, 70, 3, 9, 0),
            new CutList.Stock(60, 60, 2, 4, 0),
            new CutList.Stock(120, 90, 1, 0, 1)),
        random.nextInt(3),
        isGuillotine);
  }

  private void change(Cutting cutting) {
    for (int lifts = random.nextInt(10); lifts > 0 && cutting.open.size() > 0; lifts--) {
      int slot = cutting.open.draw(random);
      cutting.lift(slot, random.nextInt(cutting.sheet(slot).size()));
    }
    Fitter fitter = new Fitter(cutting);
    fitter.choose(random.nextBoolean(), 2, random);
    fitter.complete(random.doubles(cutting.pieces.count).toArray());
  }

  private static int[] written(SheetSpace space, Cutting cutting) {
    int[] point = space.create();
    cutting.write(point);
    return point;
  }

  private static List<Object> state(SheetSpace space, Cutting cutting) {
    return List.of(
        cutting.cost(),
        space.sheets(written(space, cutting)).stream().map(CutSheet::toString).sorted().toList(),
        IntStream.range(0, cutting.pieces.count).mapToObj(cutting.uncut::contains).toList(),
        IntStream.range(0, cutting.pieces.kinds()).mapToObj(cutting::isInStock).toList());
  }

  private static void assertSound(SheetSpace space, int[] point) {
    assertThat(space.fault(point)).isEmpty();
    for (int[] held : Spots.bySheet(point)) {
      List<Box> boxes =
          IntStream.of(held).mapToObj(piece -> Box.of(space.pieces(), point, piece)).toList();
      assertThat(boxes)
          .allMatch(box -> boxes.stream().filter(other -> overlap(box, other)).count() == 1);
    }
  }

  private static boolean overlap(Box a, Box b) {
    return !(a.isLeftOf(b) || b.isLeftOf(a) || a.isBelow(b) || b.isBelow(a));
  }
}
