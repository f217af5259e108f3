package org.quench.space.choices;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quench.api.ISpace;
import org.quench.api.component.Role;

/**
 * Variables that each take one of the values 0 to k - 1, with their own k. A problem may extend it.
 */
public class ChoiceSpace implements ISpace<int[]> {
  private final int[] values;

  /** A space in which variable {@code i} has {@code values[i]} values. */
  public ChoiceSpace(int[] values) {
    if (values.length == 0 || Arrays.stream(values).anyMatch(count -> count < 1)) {
      throw new IllegalArgumentException("There must be a variable, and each must have a value.");
    }
    this.values = values.clone();
  }

  /** A space in which every variable has the same number of values. */
  public ChoiceSpace(int variables, int values) {
    this(IntStream.range(0, variables).map(variable -> values).toArray());
  }

  /** How many values a variable has. */
  public final int values(int variable) {
    return values[variable];
  }

  @Override
  public final int dimension() {
    return values.length;
  }

  /** Every variable has the value 0. */
  @Override
  public final int[] create() {
    return new int[values.length];
  }

  @Override
  public final void copy(int[] source, int[] destination) {
    System.arraycopy(source, 0, destination, 0, values.length);
  }

  /** The number of variables that differ. */
  @Override
  public double distance(int[] a, int[] b) {
    int different = 0;
    for (int variable = 0; variable < values.length; variable++) {
      different += a[variable] == b[variable] ? 0 : 1;
    }
    return different;
  }

  @Override
  public final Optional<String> fault(int[] point) {
    if (point.length != values.length) {
      return Optional.of("it has " + point.length + " variables, not " + values.length);
    }
    for (int variable = 0; variable < values.length; variable++) {
      if (point[variable] < 0 || point[variable] >= values[variable]) {
        return Optional.of(
            "x[%s] is %s, outside 0 to %s"
                .formatted(variable, point[variable], values[variable] - 1));
      }
    }
    return Optional.empty();
  }

  /** The values, set apart by spaces. */
  @Override
  public final String format(int[] point) {
    return Arrays.stream(point).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  @Override
  public Optional<int[]> parse(String text) {
    try {
      int[] point = Arrays.stream(text.strip().split(" +")).mapToInt(Integer::parseInt).toArray();
      return fault(point).isEmpty() ? Optional.of(point) : Optional.empty();
    } catch (NumberFormatException noPoint) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<String> defaultFor(Role role) {
    return switch (role) {
      case AUTO -> Optional.of("sa");
      case NULLARY -> Optional.of("random-choices");
      case UNARY, ENUMERABLE -> Optional.of("1change");
      case BINARY -> Optional.of("choice-uniform");
      case MODEL -> Optional.of("umda");
      case NEIGHBOURHOOD -> Optional.empty();
    };
  }
}
