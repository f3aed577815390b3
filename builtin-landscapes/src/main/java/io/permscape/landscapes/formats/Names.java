package io.permscape.landscapes.formats;

import io.permscape.toolkit.text.Numerals;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds elements by their names: as typed if possible, and else whatever the letter case. */
final class Names {
  static final int UNKNOWN = -1;
  static final int SHARED = -2;

  final List<String> all;
  final boolean areIds;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> folded = new HashMap<>();

  Names(List<String> names) {
    all = names;
    areIds = names.stream().allMatch(Numerals::isNumber);
    for (int element = 0; element < names.size(); element++) {
      exact.merge(names.get(element), element, (a, b) -> SHARED);
      folded.merge(fold(names.get(element)), element, (a, b) -> SHARED);
    }
  }

  private static String fold(String name) {
    double number = Numerals.parse(name);
    return Double.isNaN(number)
        ? Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT)
        : Double.toString(number);
  }

  /** Returns the element, or {@link #UNKNOWN} or {@link #SHARED}. */
  int find(String name) {
    Integer element = exact.get(name);
    return element != null ? element : folded.getOrDefault(fold(name), UNKNOWN);
  }
}
