package io.permscape.experiment;

import io.permscape.api.InputException;
import io.permscape.catalog.Parameter;
import io.permscape.text.Names;
import io.permscape.text.Suggestions;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** Reads numbers, truth values and choices as people type them, in any locale. */
public final class Scalars {
  private static final int LONGEST_NUMBER = 100;
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[-+]?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))([eE][-+]?\\d+)?");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}([,'\\h]\\d{3})+");
  private static final Pattern ONE_SEPARATOR = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private Scalars() {}

  /** Reads one value of a parameter that takes neither an extension nor a file. */
  static Object read(Parameter parameter, String text) {
    Class<?> type = parameter.element();
    if (type == String.class) {
      return text;
    }
    Optional<?> value;
    if (type == Boolean.class) {
      value = truth(text);
    } else if (type.isEnum()) {
      value =
          Names.find(text, parameter.choices())
              .map(name -> type.getEnumConstants()[parameter.choices().indexOf(name)]);
    } else {
      value =
          number(parameter, text)
              .filter(
                  x -> x.doubleValue() >= parameter.min() && x.doubleValue() <= parameter.max());
    }
    return value.orElseThrow(
        () ->
            new InputException(
                wrong(parameter, Names.quoted(text)) + wayOut(parameter, text.strip())));
  }

  static String wrong(Parameter parameter, String given) {
    return "\"%s\" takes %s, not %s".formatted(parameter.name(), parameter.typeInWords(), given);
  }

  private static String wayOut(Parameter parameter, String text) {
    if (parameter.element().isEnum()) {
      return Suggestions.closest(text, parameter.choices())
          .map(name -> "; did you mean \"" + name + "\"?")
          .orElse("");
    }
    if (ONE_SEPARATOR.matcher(text).matches() && number(parameter, text).isEmpty()) {
      return "; its separator may mark thousands or decimals, so write it as 1000 or 1.5";
    }
    if (parameter.wholeNumber() && number(parameter, text).isEmpty() && real(text).isPresent()) {
      double size = Math.abs(real(text).orElseThrow());
      return size > Integer.MAX_VALUE ? "; that is too large" : "";
    }
    return "";
  }

  private static Optional<Boolean> truth(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> Optional.of(true);
      case "false", "no", "off" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  private static Optional<? extends Number> number(Parameter parameter, String text) {
    if (!parameter.wholeNumber()) {
      return real(text);
    }
    OptionalLong whole = whole(text);
    if (whole.isEmpty()) {
      return Optional.empty();
    }
    long value = whole.getAsLong();
    return parameter.element() == Long.class
        ? Optional.of(value)
        : Optional.of((int) value).filter(narrow -> narrow.longValue() == value);
  }

  /** Reads a count such as {@code 100000}, {@code 100_000}, {@code 100,000} or {@code 1e5}. */
  public static OptionalLong whole(String typed) {
    String text = typed.strip();
    if (GROUPED.matcher(text).matches()) {
      text = text.replaceAll("[,'\\h]", "");
    } else if (ONE_SEPARATOR.matcher(text).matches()) {
      return OptionalLong.empty(); // 10.000 is ten thousand in much of the world
    }
    try {
      return decimal(text).stream().mapToLong(BigDecimal::longValueExact).findFirst();
    } catch (ArithmeticException notWhole) {
      return OptionalLong.empty();
    }
  }

  /** Reads a finite number such as {@code 0.5}, {@code 0,5}, {@code 5e-1} or {@code 1/2}. */
  private static Optional<Double> real(String text) {
    int slash = text.indexOf('/');
    Optional<Double> value =
        slash < 0
            ? decimal(text).map(Scalars::nearest)
            : decimal(text.substring(0, slash))
                .flatMap(a -> decimal(text.substring(slash + 1)).map(b -> nearest(a) / nearest(b)));
    return value.filter(Double::isFinite);
  }

  private static double nearest(BigDecimal number) {
    return Double.parseDouble(number.toString());
  }

  private static Optional<BigDecimal> decimal(String typed) {
    String text = typed.strip().replace("_", "").replace('\u2212', '-');
    if (text.length() > LONGEST_NUMBER) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new BigDecimal(DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text));
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }
}
