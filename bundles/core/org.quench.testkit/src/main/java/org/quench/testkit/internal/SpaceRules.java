package org.quench.testkit.internal;

import static org.quench.testkit.internal.Rules.require;

import org.quench.api.ISpace;

/**
 * A space's points are independent of each other, and their texts and distances tell them apart.
 */
final class SpaceRules {
  private SpaceRules() {}

  /** It goes first, since every other rule relies on new points and on their texts. */
  static <X> void checkNewPoints(Trial<X> trial) {
    ISpace<X> space = trial.space();
    X untouched = space.create();
    String text = space.format(untouched);
    require(
        text.equals(space.format(space.create())),
        "Its space's create() must always give an equal point, and format() its content, but two are "
            + text
            + " and "
            + space.format(space.create())
            + ".");
    for (X point : trial.points(4)) {
      require(
          point != untouched && text.equals(space.format(untouched)),
          "Its space's create() must give a new point each time, which shares no array or list with another.");
    }
  }

  static <X> void check(Trial<X> trial, X point, X other) {
    ISpace<X> space = trial.space();
    String text = trial.textOf(point);
    X copy = trial.copyOf(point);
    require(
        text.equals(space.format(point)) && text.equals(space.format(copy)),
        "A copy must equal its original: copy(source, destination) overwrites all of its second argument.");
    require(space.distance(point, copy) == 0, "The distance between equal points must be 0.");
    trial.withNullary(
        nullary -> {
          nullary.apply(copy, trial.random());
          return copy;
        });
    require(
        text.equals(space.format(point)),
        "A copy must share no array or list with its original, but changing one changes the other.");
    require(
        space.parse(text).stream().allMatch(read -> space.format(read).equals(text)),
        "A point's text must read back as the same point.");
    double distance = space.distance(point, other);
    require(
        distance >= 0 && distance == space.distance(other, point),
        "A distance must be 0 or more, and the same both ways.");
  }
}
