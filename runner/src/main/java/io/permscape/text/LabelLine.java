package io.permscape.text;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Separator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A line of a permutation list that holds more than separators. */
record LabelLine(TextFile file, int number, String text) {
  private static final int MOST_LABELS = 1_000_000;
  private static final Pattern BRACKETED =
      Pattern.compile("(\\[[^\\[\\]]*+]|\\([^()]*+\\)|\\{[^{}]*+})[,;]?");
  private static final Pattern EMPTY =
      Pattern.compile("[\\h,;\"]*+|#+(\\h.*+)?|```\\w*+|[|:\\h-]*?--[|:\\h-]*+", Pattern.DOTALL);

  /** Returns the lines, but for empty ones, "# " comments and Markdown's fences and rules. */
  static List<LabelLine> of(TextFile file, int most) {
    Iterator<Integer> numbers = Stream.iterate(1, n -> n + 1).iterator();
    return file.text()
        .lines()
        .map(line -> new LabelLine(file, numbers.next(), clean(line)))
        .filter(line -> !EMPTY.matcher(line.text()).matches())
        .limit(most)
        .toList();
  }

  /** Returns a line of just these cells. */
  static LabelLine of(TextFile file, int number, List<String> cells) {
    return new LabelLine(
        file,
        number,
        cells.stream()
            .map(cell -> cell.contains("\t") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
            .map(LookAlikes::plain)
            .collect(joining("\t")));
  }

  List<String> labels(Separator separator) {
    List<String> labels = separator.items(file, number, text);
    if (labels.size() > MOST_LABELS) {
      throw mistake("a permutation may have up to " + MOST_LABELS + " labels");
    }
    return labels;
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
    return with(text.replaceFirst("#+", ""));
  }

  /** Returns the same line with only a part of its text. */
  LabelLine with(String part) {
    return new LabelLine(file, number, clean(part));
  }

  InputException mistake(String message) {
    return file.mistake(number, message);
  }

  String note(String note) {
    return file.name() + ":" + number + ": " + note;
  }

  private static String clean(String line) {
    String text = CharMatcher.forPredicate(Separator::isBlank).trimFrom(LookAlikes.plain(line));
    if (BRACKETED.matcher(text).matches()) {
      boolean separated = text.endsWith(",") || text.endsWith(";");
      return text.substring(1, text.length() - (separated ? 2 : 1));
    }
    return text;
  }
}
