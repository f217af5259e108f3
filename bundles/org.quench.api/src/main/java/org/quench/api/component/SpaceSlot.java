package org.quench.api.component;

import org.jspecify.annotations.Nullable;
import org.quench.api.ISpace;

/** A component's need for a kind of space. It is filled before {@link IComponent#prepare()}. */
public final class SpaceSlot<S extends ISpace<?>> {
  private final Class<S> type;
  private @Nullable S space;

  private SpaceSlot(Class<S> type) {
    this.type = type;
  }

  public static <S extends ISpace<?>> SpaceSlot<S> of(Class<S> type) {
    return new SpaceSlot<>(type);
  }

  public Class<S> type() {
    return type;
  }

  public boolean accepts(ISpace<?> candidate) {
    return type.isInstance(candidate);
  }

  public void set(ISpace<?> value) {
    space = type.cast(value);
  }

  public S get() {
    S current = space;
    if (current == null) {
      throw new IllegalStateException("The space is not set before prepare() is called.");
    }
    return current;
  }
}
