package io.permscape.landscapes.formats;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Separator;

/**
 * A cursor over the words of a file, which blanks separate. It knows its line, and passes over
 * comments, which run from a word that starts with # or % or // to the end of the line.
 */
final class Words {
  private final TextFile file;
  private final String text;
  private int start;
  private int end;
  private int line = 1;
  private int previousLine = 1;
  private double value;

  /** Starts at the first word. */
  Words(TextFile file) {
    this.file = file;
    text = file.text();
    next();
  }

  private Words(Words other) {
    file = other.file;
    text = other.text;
    start = other.start;
    end = other.end;
    line = other.line;
    previousLine = other.previousLine;
    value = other.value;
  }

  /** Returns a cursor of its own at the same word. */
  Words copy() {
    return new Words(this);
  }

  /** Returns a cursor of its own, so many words further on. */
  Words after(int count) {
    Words ahead = copy();
    for (int i = 0; i < count; i++) {
      ahead.next();
    }
    return ahead;
  }

  boolean atEnd() {
    return start == text.length();
  }

  /** Returns the line of this word; at the end, that of the last word. */
  int line() {
    return atEnd() ? previousLine : line;
  }

  /** Tells whether the cursor is at a word of that line. */
  boolean isOn(int wanted) {
    return !atEnd() && line == wanted;
  }

  /** Tells whether the word before this one was on an earlier line. */
  boolean startsLine() {
    return line > previousLine;
  }

  String word() {
    return text.substring(start, end);
  }

  boolean isNumber() {
    return !Double.isNaN(value);
  }

  /** Returns the number that this word is, or NaN. */
  double value() {
    return value;
  }

  void next() {
    if (end > start) {
      previousLine = line;
    }
    start = end;
    while (!atEnd()) {
      char c = text.charAt(start);
      if (c == '#' || c == '%' || (c == '/' && text.startsWith("//", start))) {
        start = endOfLine();
      } else if (Separator.isBlank(c)) {
        line += c == '\n' ? 1 : 0;
        start++;
      } else {
        break;
      }
    }
    end = start;
    while (end < text.length() && !Separator.isBlank(text.charAt(end))) {
      end++;
    }
    value = Numerals.parse(text, start, end);
  }

  /** Returns the text from this word to the end of its line. */
  String restOfLine() {
    return text.substring(start, endOfLine());
  }

  void nextLine() {
    end = endOfLine();
    next();
  }

  private int endOfLine() {
    int newline = text.indexOf('\n', start);
    return newline < 0 ? text.length() : newline;
  }

  /** Counts the words from this one to the end of its line. */
  int wordsOnLine() {
    return countOnLine(false);
  }

  /** Counts the numbers among them. */
  int numbersOnLine() {
    return countOnLine(true);
  }

  private int countOnLine(boolean onlyNumbers) {
    int count = 0;
    for (Words ahead = copy(); ahead.isOn(line); ahead.next()) {
      count += !onlyNumbers || ahead.isNumber() ? 1 : 0;
    }
    return count;
  }

  /** From the start of a line, moves on to the first line that holds nothing but numbers. */
  void skipProse() {
    while (!atEnd() && !(isNumber() && numbersOnLine() == wordsOnLine())) {
      nextLine();
    }
  }

  /** Passes over whole lines that hold no number, such as captions. */
  void skipCaptions() {
    while (!atEnd() && !isNumber() && startsLine() && numbersOnLine() == 0) {
      nextLine();
    }
  }

  /** Takes one number. */
  double number(String what) {
    if (!isNumber()) {
      throw notANumber(what);
    }
    double number = value;
    next();
    return number;
  }

  /** Takes one number, which is not negative. */
  double amount(String what) {
    if (value < 0) {
      throw mistake(
          "%s in %s is negative; it must be 0 or more".formatted(Numerals.quote(word()), what));
    }
    return number(what);
  }

  /** Takes that many numbers, however they are spread over lines. */
  double[] numbers(int count, String what) {
    double[] numbers = new double[Math.min(count, (text.length() - start + 1) / 2)];
    for (int i = 0; i < count; i++) {
      if (atEnd() || (!isNumber() && startsLine() && numbersOnLine() == 0)) {
        throw endsEarly("after %s of the %s numbers of %s".formatted(i, count, what));
      }
      numbers[i] = number(what);
    }
    return numbers;
  }

  /** Blames the place where more data should have come. */
  InputException endsEarly(String where) {
    String found = atEnd() ? "the file ends " : Numerals.quote(word()) + " comes ";
    return mistake(found + where + "; it is truncated, or its size is wrong");
  }

  private InputException notANumber(String what) {
    if (atEnd()) {
      return endsEarly("before " + what);
    }
    String advice =
        word().contains(",") ? "; write decimals with a point, and separate numbers by spaces" : "";
    return mistake("%s in %s is not a number%s".formatted(Numerals.quote(word()), what, advice));
  }

  /** Blames this word's line. */
  InputException mistake(String message) {
    return file.mistake(line(), message);
  }
}
