package io.permscape.catalog;

import io.permscape.api.TextFile;
import io.permscape.text.Names;
import io.permscape.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A declared parameter of an extension.
 *
 * @param position its place among the constructor's parameters
 * @param element the type of one value: a boxed primitive, String, an enum, TextFile or an
 *     extension interface
 * @param deferred whether extensions are passed as {@code Configured}, not as instances
 * @param defaultValue as an experiment file would give it; empty if there is none
 * @param emptyWord stands for no value; empty if there is no such word
 */
public record Parameter(
    int position,
    String name,
    String description,
    Shape shape,
    Class<?> element,
    boolean deferred,
    String defaultValue,
    double min,
    double max,
    String emptyWord) {

  /** How many values it holds. */
  public enum Shape {
    ONE,
    OPTIONAL,
    LIST
  }

  public boolean required() {
    return defaultValue.isEmpty() && shape != Shape.OPTIONAL;
  }

  /** Returns the kind of its values, if they are extensions. */
  public Optional<Kind> kind() {
    return Kind.of(element);
  }

  public boolean wholeNumber() {
    return element == Integer.class || element == Long.class;
  }

  /** Returns the public names of an enum's constants, in their order. */
  public List<String> choices() {
    return Arrays.stream(element.getEnumConstants())
        .map(constant -> Names.hyphenated(((Enum<?>) constant).name()))
        .toList();
  }

  /** Says what one value may be, as in "a whole number from 1 to 10". */
  public String valueInWords() {
    String words;
    if (wholeNumber() || element == Double.class) {
      words = (wholeNumber() ? "a whole number" : "a number") + rangeInWords();
    } else if (element == Boolean.class) {
      words = "true or false";
    } else if (element == TextFile.class) {
      words = "a file";
    } else if (element.isEnum()) {
      words = "one of " + String.join(", ", choices());
    } else {
      words = kind().map(Kind::withArticle).orElse("text");
    }
    return emptyWord.isEmpty() ? words : words + ", or " + emptyWord;
  }

  /** Says what the parameter takes, lists included. */
  public String typeInWords() {
    return shape == Shape.LIST
        ? kind().map(kind -> "a list of " + kind.plural()).orElse("a list, each " + valueInWords())
        : valueInWords();
  }

  /** Says what holds when no value is given. */
  public String defaultInWords() {
    if (!defaultValue.isEmpty()) {
      return defaultValue;
    }
    return required() ? "required" : emptyWord.isEmpty() ? "none" : emptyWord;
  }

  private String rangeInWords() {
    if (Double.isFinite(min)) {
      return " from "
          + Numbers.plain(min)
          + (Double.isFinite(max) ? " to " + Numbers.plain(max) : " up");
    }
    return Double.isFinite(max) ? " up to " + Numbers.plain(max) : "";
  }
}
