package org.quench.cli.internal;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.InputException;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.process.RunSettings;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, with messages that say what would be right. */
final class Converters {
  private Converters() {}

  static <T> ITypeConverter<T> of(Function<String, T> reader) {
    return text -> {
      try {
        return reader.apply(text);
      } catch (InputException wrong) {
        throw new TypeConversionException(wrong.getMessage());
      }
    };
  }

  /** A whole number from 1, also as 1e6. */
  static final class Count implements ITypeConverter<Long> {
    @Override
    public Long convert(@Nullable String text) throws Exception {
      return of(Quantities::count).convert(text);
    }
  }

  static final class Threads implements ITypeConverter<Integer> {
    @Override
    public Integer convert(@Nullable String text) {
      String digits = String.valueOf(text);
      int threads = digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0;
      if (threads < 1 || threads > RunSettings.MOST_THREADS) {
        throw new TypeConversionException(
            SafeText.quoted(digits)
                + " is not a whole number from 1 to "
                + RunSettings.MOST_THREADS);
      }
      return threads;
    }
  }

  /** Any 64 bits: decimal, signed or not, or hexadecimal as in a log's name. */
  static final class Seed implements ITypeConverter<Long> {
    @Override
    public Long convert(@Nullable String text) {
      String digits = String.valueOf(text).toLowerCase(Locale.ROOT);
      try {
        if (digits.startsWith("0x")) {
          return Long.parseUnsignedLong(digits.substring(2), 16);
        }
        return digits.startsWith("-") ? Long.parseLong(digits) : Long.parseUnsignedLong(digits);
      } catch (NumberFormatException wrong) {
        throw new TypeConversionException(
            SafeText.quoted(digits)
                + " is not a seed. Write a whole number of at most 64 bits, such as 42 or 0x2a");
      }
    }
  }

  static final class Finite implements ITypeConverter<Double> {
    @Override
    public Double convert(@Nullable String text) {
      String number = String.valueOf(text);
      if (!number.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?")
          || Double.isInfinite(Double.parseDouble(number))) {
        throw new TypeConversionException(
            SafeText.quoted(number) + " is not a number such as 1250 or 0.5");
      }
      return Double.valueOf(number);
    }
  }
}
