package io.permscape.landscapes.formats;

import io.permscape.api.TextFile;
import io.permscape.landscapes.formats.Listing.Item;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds elements by their names: as typed if possible, and else whatever the letter case. */
final class Names {
  private static final int UNKNOWN = -1;
  private static final int SHARED = -2;

  private final int size;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> folded = new HashMap<>();

  Names(List<String> names) {
    size = names.size();
    for (int element = 0; element < size; element++) {
      exact.merge(names.get(element), element, (a, b) -> SHARED);
      folded.merge(fold(names.get(element)), element, (a, b) -> SHARED);
    }
  }

  /** Tells whether texts are just 1, 2, 3 and so on, or 0, 1, 2. */
  static boolean countInOrder(List<String> texts) {
    int base = !texts.isEmpty() && Numerals.parse(texts.get(0)) == 0 ? 0 : 1;
    for (int i = 0; i < texts.size(); i++) {
      if (Numerals.parse(texts.get(i)) != base + i) {
        return false;
      }
    }
    return true;
  }

  private static String fold(String name) {
    double number = Numerals.parse(name);
    return Double.isNaN(number)
        ? Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT)
        : Numerals.show(number);
  }

  boolean isEmpty() {
    return size == 0;
  }

  private int find(Item item) {
    Integer element = exact.get(item.text());
    return element != null ? element : folded.getOrDefault(fold(item.text()), UNKNOWN);
  }

  boolean has(Item item) {
    return find(item) != UNKNOWN;
  }

  /** Counts the different names among some items. */
  long countIn(List<Item> items) {
    return items.stream().filter(this::has).map(Item::text).distinct().count();
  }

  /** Tells whether items are meant as names: most are names, or some are and are not numbers. */
  boolean explain(List<Item> items) {
    return !isEmpty()
        && (2 * countIn(items) > items.size()
            || items.stream().anyMatch(item -> Double.isNaN(item.number()) && has(item)));
  }

  int element(TextFile file, Item item) {
    int element = find(item);
    if (element < 0) {
      String fault =
          element == SHARED
              ? " names several elements of the instance; rename them, or list the elements by their numbers"
              : " is not a name in the instance; check its spelling";
      throw file.mistake(item.line(), Numerals.quote(item.text()) + fault);
    }
    return element;
  }
}
