package io.permscape.landscapes.formats;

import io.permscape.toolkit.text.Numerals;
import java.util.List;

/** A word or a cell of a solution file, with its line. */
record Item(String text, int line) {
  static List<Item> onLine(int line, List<String> texts) {
    return texts.stream().map(text -> new Item(text, line)).toList();
  }

  double number() {
    return Numerals.parse(text);
  }
}
