package org.quench.shop.classic;

import java.util.Optional;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.shop.model.Shop;

/** One instance in a file, not yet read. */
interface IMember {
  /** The name that the file gives it, if any. */
  default Optional<String> name() {
    return Optional.empty();
  }

  /**
   * Whether it may be meant as a job shop, whole or damaged, and not as another problem.
   *
   * @throws InputException if it is a job shop that is too damaged to tell more
   */
  default boolean resemblesJobShop() {
    return true;
  }

  Shop read(String name);

  /** Where the file has an operation of the shop that was read, if the layout can tell. */
  default Optional<Place> placeOf(int operation) {
    return Optional.empty();
  }
}
