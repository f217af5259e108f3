package org.quench.scheduling;

import java.util.OptionalInt;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;

/** A person, a trade or a tool. {@link ShopModel#resource} makes one. */
public final class Resource implements INeed {
  final ShopModel model;
  private final String name;

  Resource(ShopModel model, String name) {
    this.model = model;
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** The need for so many of it at once, which is 1 or more. */
  public INeed times(int count) {
    if (count < 1) {
      throw new InputException(
          "An operation cannot need %d of %s. Ask for 1 or more, or leave it out."
              .formatted(count, SafeText.quoted(name)));
    }
    return new Several(this, count);
  }

  /** None is there then, and an operation that needs one must end before or start after. */
  public Resource downtime(long start, long end) {
    model.rules.downtime(name, start, end, false, OptionalInt.empty());
    return this;
  }

  /** So many are away then, and the rest work on. */
  public Resource downtime(long start, long end, int away) {
    model.rules.downtime(name, start, end, false, OptionalInt.of(away));
    return this;
  }

  /** None is there then, but an operation may stop and go on afterwards. */
  public Resource pause(long start, long end) {
    model.rules.downtime(name, start, end, true, OptionalInt.empty());
    return this;
  }

  @Override
  public String toString() {
    return name;
  }
}
