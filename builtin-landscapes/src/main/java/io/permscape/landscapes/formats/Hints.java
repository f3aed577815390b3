package io.permscape.landscapes.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the user said about how to read a file. Each settles a doubt that a note or a refusal names.
 *
 * @param columns headings or numbers, each perhaps after a role, as in {@code x=east}
 */
record Hints(
    List<String> columns,
    Optional<Boolean> header,
    Optional<Boolean> degrees,
    Optional<Boolean> symmetric,
    Optional<Boolean> decimalComma,
    Optional<String> objective,
    Optional<Rounding> rounding) {
  static final Hints NONE = of(Map.of());

  static Hints of(Map<String, String> given) {
    return new Hints(
        Arrays.stream(given.getOrDefault("columns", "").split(","))
            .map(String::strip)
            .filter(column -> !column.isEmpty())
            .toList(),
        is(given, "header", "true"),
        is(given, "coordinates", "degrees"),
        is(given, "symmetric", "true"),
        is(given, "decimal", "comma"),
        Optional.ofNullable(given.get("objective")),
        Arrays.stream(Rounding.values())
            .filter(one -> one.key().equals(given.get("rounding")))
            .findAny());
  }

  private static Optional<Boolean> is(Map<String, String> given, String key, String value) {
    return Optional.ofNullable(given.get(key)).map(value::equals);
  }

  Hints withoutColumn(String column) {
    List<String> others = columns.stream().filter(one -> !one.equalsIgnoreCase(column)).toList();
    return new Hints(others, header, degrees, symmetric, decimalComma, objective, rounding);
  }

  /** Words a way out, for the command line and for an experiment file. */
  static String give(String key, String value) {
    return "give --%s %s (%s: %s in an experiment)"
        .formatted(key, value, key, value.contains(",") ? "[" + value + "]" : value);
  }
}
