package io.permscape.text;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A line of a permutation list that holds more than separators. */
record LabelLine(TextFile file, int number, String text) {
  private static final Pattern BRACKETED =
      Pattern.compile("(\\[[^\\[\\]]*+]|\\([^()]*+\\)|\\{[^{}]*+})[,;]?");
  private static final Pattern EMPTY =
      Pattern.compile("[\\h,;\"]*+|#+(\\h.*+)?|```\\w*+", Pattern.DOTALL);

  /** Returns the lines one by one, but for empty ones, "# " comments and Markdown fences. */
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

  LabelLine uncommented() {
    return new LabelLine(file, number, clean(text.replaceFirst("#+", "")));
  }

  InputException mistake(String message) {
    return file.mistake(number, message);
  }

  private static String clean(String line) {
    String text = Separator.trim(Typed.plain(line));
    if (BRACKETED.matcher(text).matches()) {
      boolean separated = text.endsWith(",") || text.endsWith(";");
      return text.substring(1, text.length() - (separated ? 2 : 1));
    }
    return text;
  }
}
