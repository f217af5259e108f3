package org.quench.api.component;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quench.api.IBinarySearchOperator;
import org.quench.api.IEnumerableOperator;
import org.quench.api.IModel;
import org.quench.api.INeighbourhood;
import org.quench.api.INullarySearchOperator;
import org.quench.api.IUnarySearchOperator;

/**
 * A parameter that takes another component.
 *
 * <p>Where a setup leaves it out, its value is the first of: the value of the same name in an
 * enclosing setup, if both have a {@link Role}; the problem's choice for its role; its own default
 * or fallback.
 */
public final class ComponentParameter<T extends IComponent> extends Parameter {
  /** The word for an optional parameter that holds nothing. */
  public static final String NONE = "none";

  private final Class<?> type;
  private final Optional<Role> role;
  private final Optional<String> byDefault;
  private Optional<String> fallback = Optional.empty();
  private @Nullable T value;

  private ComponentParameter(
      String name, Class<?> type, Optional<Role> role, Optional<String> byDefault, String help) {
    super(name, help);
    this.type = type;
    this.role = role;
    this.byDefault = byDefault;
  }

  /**
   * A parameter with a default of its own.
   *
   * @param byDefault a setup, or {@link #NONE} to make the parameter optional
   */
  public static <T extends IComponent> ComponentParameter<T> of(
      String name, Class<? super T> type, String byDefault, String help) {
    return new ComponentParameter<>(name, type, Optional.empty(), Optional.of(byDefault), help);
  }

  public static <X> ComponentParameter<INullarySearchOperator<X>> nullary() {
    return forRole("nullary", INullarySearchOperator.class, Role.NULLARY, "Makes starting points.");
  }

  public static <X> ComponentParameter<IUnarySearchOperator<X>> unary() {
    return forRole("unary", IUnarySearchOperator.class, Role.UNARY, "Makes a random neighbour.");
  }

  public static <X> ComponentParameter<IEnumerableOperator<X>> enumerable() {
    return forRole("unary", IEnumerableOperator.class, Role.ENUMERABLE, "Lists the neighbours.");
  }

  public static <X> ComponentParameter<IBinarySearchOperator<X>> binary() {
    return forRole("binary", IBinarySearchOperator.class, Role.BINARY, "Combines two points.");
  }

  public static <X> ComponentParameter<IModel<X>> model() {
    return forRole(
        "model", IModel.class, Role.MODEL, "Learns from good points and samples new ones.");
  }

  public static <X> ComponentParameter<INeighbourhood<X>> neighbourhood() {
    return forRole(
        "neighbourhood", INeighbourhood.class, Role.NEIGHBOURHOOD, "Lists and estimates moves.");
  }

  private static <T extends IComponent> ComponentParameter<T> forRole(
      String name, Class<?> type, Role role, String help) {
    return new ComponentParameter<>(name, type, Optional.of(role), Optional.empty(), help);
  }

  /** Names the setup to use where the problem has no choice for this parameter's role. */
  public ComponentParameter<T> withFallback(String setup) {
    fallback = Optional.of(setup);
    return this;
  }

  public Optional<String> fallback() {
    return fallback;
  }

  /** The interface that its value must implement. */
  public Class<?> type() {
    return type;
  }

  public Optional<Role> role() {
    return role;
  }

  /** Empty if the problem chooses. */
  public Optional<String> byDefault() {
    return byDefault;
  }

  public boolean isOptional() {
    return byDefault.filter(NONE::equals).isPresent();
  }

  // The type argument is the space's point type, which the component's SpaceSlot vouches for.
  @SuppressWarnings("unchecked")
  public void set(IComponent component) {
    value = (T) type.cast(component);
  }

  public boolean isPresent() {
    return value != null;
  }

  public T get() {
    T current = value;
    if (current == null) {
      throw new IllegalStateException("The parameter " + name() + " holds no component.");
    }
    return current;
  }
}
