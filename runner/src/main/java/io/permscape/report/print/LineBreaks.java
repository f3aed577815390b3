package io.permscape.report.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Breaks text into lines, and never drops any of it. */
public final class LineBreaks {
  private static final String BREAK_AFTER = " -_,(/";

  private LineBreaks() {}

  /**
   * Breaks between words to stay within {@code width}, and inside a word only to stay within {@code
   * limit}. Blank text has no lines.
   */
  public static List<String> wrap(
      String text, double width, double limit, ToDoubleFunction<String> measure) {
    if (measure.applyAsDouble(text) <= width) {
      return text.isBlank() ? List.of() : List.of(text.strip());
    }
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (!rest.isEmpty()) {
      int end = lineEnd(rest, width, limit, measure);
      lines.add(rest.substring(0, end).strip());
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  private static int lineEnd(
      String text, double width, double limit, ToDoubleFunction<String> measure) {
    int lastBreak = 0;
    double used = 0;
    for (int i = 0; i < text.length(); ) {
      int next = text.offsetByCodePoints(i, 1);
      char c = text.charAt(i);
      used += measure.applyAsDouble(text.substring(i, next));
      if (c != ' ' && used > width && lastBreak > 0) {
        return lastBreak;
      }
      if (used > limit && i > 0) {
        return i;
      }
      lastBreak = BREAK_AFTER.indexOf(c) >= 0 && !text.startsWith(" (", i - 1) ? next : lastBreak;
      i = next;
    }
    return text.length();
  }
}
