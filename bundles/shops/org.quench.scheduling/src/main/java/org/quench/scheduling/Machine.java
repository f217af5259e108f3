package org.quench.scheduling;

import java.util.OptionalInt;

/** A machine, or several that are alike. {@link ShopModel#machine} makes one. */
public final class Machine {
  final ShopModel model;
  private final String name;

  Machine(ShopModel model, String name) {
    this.model = model;
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** Between these families, it is up and idle so long. This replaces the shop's general time. */
  public Machine setup(Family from, Family to, long duration) {
    model.rules.setup(name, model.own(from), model.own(to), duration);
    return this;
  }

  /** It does no work then, and an operation must end before or start after. */
  public Machine downtime(long start, long end) {
    model.rules.downtime(name, start, end, false, OptionalInt.empty());
    return this;
  }

  /** It does no work then, but an operation may stop and go on afterwards. */
  public Machine pause(long start, long end) {
    model.rules.downtime(name, start, end, true, OptionalInt.empty());
    return this;
  }

  @Override
  public String toString() {
    return name;
  }
}
