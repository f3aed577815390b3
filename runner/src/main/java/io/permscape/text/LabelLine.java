package io.permscape.text;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import java.text.Normalizer;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A line of a permutation list that holds more than separators. */
record LabelLine(TextFile file, int number, String text) {
  private static final Pattern BRACKETED =
      Pattern.compile("(\\[[^\\[\\]]*+]|\\([^()]*+\\)|\\{[^{}]*+})[,;]?");
  private static final Pattern EMPTY = Pattern.compile("[\\h,;\"]*+|#(\\h.*+)?", Pattern.DOTALL);

  /** Returns the lines one by one, but for empty ones and those that start with "# ". */
  static Stream<LabelLine> of(TextFile file) {
    Iterator<Integer> numbers = Stream.iterate(1, n -> n + 1).iterator();
    return file.text()
        .lines()
        .map(line -> new LabelLine(file, numbers.next(), clean(line)))
        .filter(line -> !EMPTY.matcher(line.text()).matches());
  }

  List<String> labels(Separator separator) {
    try {
      return separator.split(text);
    } catch (InputException tooMany) {
      throw mistake(tooMany.getMessage());
    }
  }

  /** Splits it at the most telling separator that it holds. */
  List<String> labels() {
    for (Separator separator : Separator.values()) {
      List<String> labels = labels(separator);
      if (labels.size() > 1) {
        return labels;
      }
    }
    return List.of(text);
  }

  boolean startsWithHash() {
    return text.startsWith("#") || text.startsWith("\"#");
  }

  InputException mistake(String message) {
    return file.mistake(number, message);
  }

  /** An accented letter may be saved as one character or as two; both are the same label. */
  private static String clean(String line) {
    String text = Separator.trim(Normalizer.normalize(line, Normalizer.Form.NFC));
    if (BRACKETED.matcher(text).matches()) {
      boolean separated = text.endsWith(",") || text.endsWith(";");
      return text.substring(1, text.length() - (separated ? 2 : 1));
    }
    return text;
  }
}
