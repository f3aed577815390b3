package io.permscape.landscapes.formats;

import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file of bare numbers, perhaps under a title. Such files have no keywords, so their formats know
 * them by their first line and by how many numbers they hold.
 */
final class NumberFile {
  private static final int SEARCHED = 3000;

  /** A line of one or two sizes, above one of three or more cells. */
  private static final Pattern CELLS =
      Pattern.compile(
          "(?m)^[,;\"]*+\\d++[,;\"\\h]*+\\d*+[,;\"\\h]*+\n\\s*+(?:#.*+\\s*+)*+[^,;\\s]*+([,;])[^,;\n]*+\\1");

  private final TextFile file;
  private final Words first;
  private final long count;

  NumberFile(TextFile file) {
    this.file = file;
    first = new Words(file);
    first.skipProse();
    long words = 0;
    for (Words ahead = first.copy(); !ahead.atEnd(); ahead.skipCaptions()) {
      ahead.next();
      words++;
    }
    count = words;
  }

  /** Returns such a file with blanks in place of the commas or semicolons of a spreadsheet. */
  static TextFile spaced(TextFile file) {
    String text = file.text();
    Matcher cells = CELLS.matcher(text).region(0, Math.min(text.length(), SEARCHED));
    return cells.find()
        ? new TextFile(file.name(), text.replace(cells.group(1), " ").replace('"', ' '))
        : file;
  }

  /** Returns a cursor at the first number. */
  Words start() {
    return first.copy();
  }

  /** Counts the words that stand where numbers should. */
  long count() {
    return count;
  }

  /** Tells whether it starts with something that could be a size, in no other format's file. */
  boolean startsWithSize() {
    double size = first.value();
    return size >= 1 && size == Math.rint(size) && !OtherProblems.hasKeywords(file);
  }

  /** Takes the size from the first number. */
  int size(Words words, Limit limit) {
    return limit.check(words.number("the size"), file, first.line());
  }

  /** Refuses numbers that are left over. */
  void requireEnd(Words words, String expected) {
    words.skipCaptions();
    if (!words.atEnd()) {
      throw words.mistake(
          "too many numbers: %s comes after %s; check the size on line %s"
              .formatted(Numerals.quote(words.word()), expected, first.line()));
    }
  }
}
