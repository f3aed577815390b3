package io.permscape.text;

import io.permscape.api.InputException;
import java.util.ArrayList;
import java.util.List;

/** The ways in which the labels on a line may be set apart, the most telling first. */
enum Separator {
  SEMICOLON(";"),
  TAB("\t"),
  COMMA(","),
  SPACE(" "),
  /** The last resort, for lines that mix separators or stand in quotes as a whole. */
  ANY(" ,;|\"");

  static final int MOST_LABELS = 1_000_000;

  private final String characters;
  private final boolean atBlanks;

  Separator(String characters) {
    this.characters = characters;
    atBlanks = characters.contains(" ");
  }

  /**
   * Returns the labels, without the blanks and CSV quotes around them. Empty cells are dropped.
   *
   * @throws InputException if there are too many
   */
  List<String> split(String line) {
    List<String> labels = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      char c = line.charAt(at);
      if (isBlank(c) || separates(c)) {
        at++;
        continue;
      }
      int end = c == '"' ? afterQuotes(line, at) : at;
      boolean quoted = end > at;
      int close = end - 1;
      while (end < line.length() && !separates(line.charAt(end))) {
        end++;
      }
      String label = trim(line.substring(at, end));
      if (quoted && at + label.length() == close + 1) {
        label = trim(line.substring(at + 1, close).replace("\"\"", "\""));
      }
      if (!label.isEmpty()) {
        labels.add(label);
      }
      if (labels.size() > MOST_LABELS) {
        throw new InputException("a permutation may have up to " + MOST_LABELS + " labels");
      }
      at = end;
    }
    return labels;
  }

  /** Strips blanks, among them the no-break spaces that String.strip leaves. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private boolean separates(char c) {
    return characters.indexOf(c) >= 0 || (atBlanks && isBlank(c));
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200b;
  }

  /** Returns the place after the closing quote, or that of the opening one if none closes it. */
  private static int afterQuotes(String line, int open) {
    int quote = line.indexOf('"', open + 1);
    while (quote >= 0 && line.startsWith("\"\"", quote)) {
      quote = line.indexOf('"', quote + 2);
    }
    return quote < 0 ? open : quote + 1;
  }
}
