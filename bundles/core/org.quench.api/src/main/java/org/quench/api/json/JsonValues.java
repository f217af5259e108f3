package org.quench.api.json;

import java.io.File;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.Spliterator;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns Java's usual values into maps with text keys, lists, texts, numbers, booleans and nulls.
 */
public final class JsonValues {
  private static final int DEEPEST = 100;

  /** What {@code Object.toString()} gives. */
  private static final Pattern ADDRESS = Pattern.compile("[\\w;]@\\p{XDigit}{4,8}\\b");

  private static final List<Class<?>> TEXTS =
      List.of(
          CharSequence.class,
          Character.class,
          Enum.class,
          TemporalAccessor.class,
          TemporalAmount.class,
          Path.class,
          File.class,
          URI.class,
          UUID.class);

  private final boolean refusesNonFinite;

  /** The names and indices that lead to the current value. */
  private final Deque<Object> trail = new ArrayDeque<>();

  /**
   * Whether Java's own text of the value would not do: it shows an address, or its order varies.
   */
  private boolean hasMended;

  private JsonValues(boolean refusesNonFinite) {
    this.refusesNonFinite = refusesNonFinite;
  }

  /**
   * The members as plain values. A number that is not finite becomes its text, so that it costs no
   * result.
   *
   * @throws IllegalArgumentException with the member that cannot be JSON
   */
  public static Map<String, @Nullable Object> of(@Nullable Map<?, ?> members) {
    return new JsonValues(false).top(members);
  }

  /** As {@link #of}, but it also refuses a number that is not finite. */
  public static Map<String, @Nullable Object> strictlyOf(@Nullable Map<?, ?> members) {
    return new JsonValues(true).top(members);
  }

  /**
   * A member's content as text, the same in every run.
   *
   * @throws IllegalArgumentException if all that it could show of a part is its address
   */
  public static String text(String member, @Nullable Object value) {
    JsonValues values = new JsonValues(false);
    try {
      Object plain = values.at(member, value);
      return String.valueOf(values.hasMended ? plain : value);
    } catch (IllegalArgumentException noJson) {
      String own = String.valueOf(value);
      if (ADDRESS.matcher(own).find()) {
        throw noJson;
      }
      return own;
    }
  }

  private Map<String, @Nullable Object> top(@Nullable Map<?, ?> members) {
    if (members == null) {
      throw new IllegalArgumentException(
          "toJson() gives null. Give a map with the member \"solution\".");
    }
    return map(members);
  }

  private @Nullable Object at(Object step, @Nullable Object value) {
    trail.addLast(step);
    if (trail.size() > DEEPEST) {
      Object first = trail.getFirst();
      trail.clear();
      trail.add(first);
      throw refusal("contains itself, or is nested more than " + DEEPEST + " deep.");
    }
    Object plain = plain(value);
    trail.removeLast();
    return plain;
  }

  private @Nullable Object plain(@Nullable Object value) {
    if (value == null || value instanceof String || value instanceof Boolean) {
      return value;
    } else if (value instanceof Number number) {
      return number(number);
    } else if (value instanceof Map<?, ?> members) {
      return map(members);
    } else if (value instanceof Collection<?> elements) {
      return list(inSteadyOrder(elements, elements, element -> element).iterator());
    } else if (TEXTS.stream().anyMatch(type -> type.isInstance(value))) {
      return value.toString();
    } else if (value instanceof Record record) {
      return map(componentsOf(record));
    } else if (value instanceof Optional<?> optional) {
      return optional.isPresent() ? plain(optional.get()) : null;
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    } else if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? number(optional.getAsDouble()) : null;
    } else if (value instanceof BitSet bits) {
      return list(bits.stream().iterator());
    }
    hasMended = true;
    return list(elementsOf(value));
  }

  private Iterator<?> elementsOf(Object value) {
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(index -> Array.get(value, index))
          .iterator();
    } else if (value instanceof Iterable<?> elements) {
      return elements.iterator();
    } else if (value instanceof BaseStream<?, ?> elements) {
      return elements.iterator();
    }
    throw refusal(
        "is a "
            + value.getClass().getName()
            + ", which JSON cannot hold. Give a text, a number, a list, an array, a map or a record.");
  }

  private Object number(Number number) {
    if (number instanceof BigDecimal
        || number instanceof BigInteger
        || number instanceof Integer
        || number instanceof Long) {
      return number;
    } else if (Double.isFinite(number.doubleValue())) {
      return number instanceof Double || number instanceof Float ? number : decimal(number);
    } else if (refusesNonFinite) {
      throw refusal("is " + number + ", for which JSON has no number. Leave it out, or give null.");
    }
    return number.toString();
  }

  private static BigDecimal decimal(Number number) {
    return number.longValue() == number.doubleValue()
        ? BigDecimal.valueOf(number.longValue())
        : BigDecimal.valueOf(number.doubleValue());
  }

  private List<@Nullable Object> list(Iterator<?> elements) {
    List<@Nullable Object> list = new ArrayList<>();
    while (elements.hasNext()) {
      list.add(at(list.size(), elements.next()));
    }
    return list;
  }

  private Map<String, @Nullable Object> map(Map<?, ?> members) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (Map.Entry<?, ?> member : inSteadyOrder(members, members.entrySet(), Map.Entry::getKey)) {
      String key = String.valueOf(member.getKey());
      if (!(member.getKey() instanceof String) && ADDRESS.matcher(key).find()) {
        throw refusal("has a key without a text of its own, " + key + ". Give texts as keys.");
      } else if (map.containsKey(key)) {
        throw refusal("has two keys whose text is \"" + key + "\". Give texts as keys.");
      }
      map.put(key, at(key, member.getValue()));
    }
    return map;
  }

  /** {@code Set.of}, and hashes of enums, have another order each time that Java starts. */
  private <T> Collection<T> inSteadyOrder(
      Object container, Collection<T> entries, Function<T, @Nullable Object> key) {
    if (!(entries instanceof Set)
        || entries.size() < 2
        || entries.spliterator().hasCharacteristics(Spliterator.ORDERED)
        || container instanceof EnumSet
        || container instanceof EnumMap) {
      return entries;
    }
    boolean areNumbers = entries.stream().map(key).allMatch(Number.class::isInstance);
    if ((container instanceof HashSet || container instanceof HashMap)
        && (areNumbers || entries.stream().map(key).allMatch(String.class::isInstance))) {
      return entries;
    }
    hasMended = true;
    Comparator<T> bySize =
        Comparator.comparingDouble(
            entry -> key.apply(entry) instanceof Number number ? number.doubleValue() : 0);
    return entries.stream()
        .sorted(
            bySize.thenComparing(
                entry -> Arrays.deepToString(new @Nullable Object[] {key.apply(entry)})))
        .toList();
  }

  private Map<String, @Nullable Object> componentsOf(Record record) {
    Map<String, @Nullable Object> components = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        Method accessor = component.getAccessor();
        accessor.trySetAccessible();
        components.put(component.getName(), accessor.invoke(record));
      } catch (ReflectiveOperationException closed) {
        throw refusal(
            "is a record whose " + component.getName() + "() fails or is not open. Give a map.");
      }
    }
    return components;
  }

  private IllegalArgumentException refusal(String fault) {
    String member =
        trail.stream()
            .map(step -> step instanceof Integer ? "[" + step + "]" : "." + step)
            .collect(Collectors.joining());
    return new IllegalArgumentException(
        (member.isEmpty()
                ? "The map of toJson() "
                : "The member " + member.substring(1) + " of toJson() ")
            + fault);
  }
}
