package io.permscape.landscapes.formats;

import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.problems.QuadraticAssignment;
import io.permscape.toolkit.text.Row;
import java.util.List;
import java.util.function.Supplier;

/** The size, perhaps with the best known cost beside it, and then the matrices A and B. */
@Extension(name = "qaplib", description = "QAPLIB quadratic assignment: the size and two matrices")
public final class QaplibFormat implements InstanceFormat {
  private static final int LONGEST_HEADER = 3;
  private static final int LONGEST_REMARK = 6;

  @Override
  public Match match(TextFile file) {
    NumberFile numbers = new NumberFile(file);
    if (!numbers.startsWithSize() || JobShopFormat.isPlainly(file)) {
      return Match.NO;
    }
    Words start = numbers.start();
    double size = start.value();
    double spare = (double) (numbers.count() - headerLength(start)) - 2 * size * size;
    if (spare == 0
        || (spare > 0 && spare <= LONGEST_REMARK && start.wordsOnLine() == 1 && reads(file))) {
      return Match.POSSIBLE;
    }
    return start.wordsOnLine() <= 2 ? Match.DAMAGED : Match.NO;
  }

  private boolean reads(TextFile file) {
    try {
      return !read(file).isEmpty();
    } catch (InputException e) {
      return false;
    }
  }

  /** Passes over a line whose one number is the best known cost, beside matrices in rows. */
  private static void skipCost(Words words, Reading reading) {
    if (words.startsLine() && words.numbersOnLine() == 1) {
      reading.leaveOut(
          new Row(words.line(), List.of(words.restOfLine())), "taken for the best cost");
      words.nextLine();
    }
  }

  /** A longer first line is not a header: the first matrix starts on it. */
  private static int headerLength(Words start) {
    int words = start.wordsOnLine();
    return words <= LONGEST_HEADER ? words : 1;
  }

  @Override
  public List<Supplier<Landscape>> read(TextFile file) {
    NumberFile numbers = new NumberFile(file);
    Words words = numbers.start();
    int size = numbers.size(words, Limit.MATRIX);
    for (int extra = headerLength(numbers.start()) - 1; extra > 0; extra--) {
      words.next();
    }
    String shape = " %s x %s matrix".formatted(size, size);
    Reading reading = new Reading(file, words.line());
    reading.leaveOutText(new Words(file).line(), numbers.start().line());
    words.skipCaptions();
    Words second = words.copy();
    second.nextLine();
    boolean inRows = second.wordsOnLine() > 1;
    long needed = headerLength(numbers.start()) + 2L * size * size;
    if (inRows && numbers.count() > needed) {
      skipCost(words, reading);
    }
    words.skipCaptions();
    double[] a = words.numbers(size * size, "the first" + shape);
    words.skipCaptions();
    double[] b = words.numbers(size * size, "the second" + shape);
    words.skipCaptions();
    if (inRows) {
      skipCost(words, reading);
    }
    numbers.requireEnd(words, "the second" + shape);

    double bound =
        Math.min(Reading.total(a) * Reading.largest(b), Reading.largest(a) * Reading.total(b));
    Reading.Factors scales = reading.scales(a, b, bound);
    return List.of(
        reading.finish(
            "quadratic assignment",
            QuadraticAssignment.of(
                size,
                reading.units(a, scales.first()),
                reading.units(b, scales.second()),
                scales.product())));
  }
}
