package io.permscape.landscapes.formats;

import io.permscape.api.Extension;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.problems.QuadraticAssignment;
import java.util.List;
import java.util.function.Supplier;

/** The size, perhaps with the best known cost beside it, and then the matrices A and B. */
@Extension(name = "qaplib", description = "QAPLIB quadratic assignment: the size and two matrices")
public final class QaplibFormat implements InstanceFormat {
  private static final int LONGEST_HEADER = 3;

  @Override
  public Match match(TextFile file) {
    NumberFile numbers = new NumberFile(file);
    if (!numbers.startsWithSize()) {
      return Match.NO;
    }
    Words start = numbers.start();
    double size = start.value();
    if ((double) (numbers.count() - headerLength(start)) == 2 * size * size) {
      return Match.POSSIBLE;
    }
    return start.wordsOnLine() <= 2 ? Match.DAMAGED : Match.NO;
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
    int size = numbers.matrixSize(words);
    for (int extra = headerLength(numbers.start()) - 1; extra > 0; extra--) {
      words.next();
    }
    String shape = " %s x %s matrix".formatted(size, size);
    Reading reading = new Reading(file, words.line());
    words.skipCaptions();
    double[] a = words.numbers(size * size, "the first" + shape);
    words.skipCaptions();
    double[] b = words.numbers(size * size, "the second" + shape);
    numbers.requireEnd(words, "the second" + shape);

    double bound =
        Math.min(Reading.total(a) * Reading.largest(b), Reading.largest(a) * Reading.total(b));
    Reading.Factors scales = reading.scales(a, b, bound);
    return List.of(
        reading.finish(
            QuadraticAssignment.of(
                size,
                reading.units(a, scales.first()),
                reading.units(b, scales.second()),
                scales.product())));
  }
}
