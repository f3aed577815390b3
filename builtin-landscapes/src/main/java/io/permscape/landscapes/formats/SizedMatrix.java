package io.permscape.landscapes.formats;

import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.problems.LinearOrdering;
import io.permscape.landscapes.problems.Scale;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A file of the size n and then n x n numbers. Linear ordering, the travelling salesman and
 * sequential ordering all come so, and only the numbers tell them apart.
 */
final class SizedMatrix {
  private final TextFile file;
  private final int line;
  private final int size;
  private final double[] numbers;
  private final boolean afterGap;

  /** Reads it, or says what else the file holds. */
  SizedMatrix(TextFile file) {
    this.file = file;
    NumberFile all = new NumberFile(file);
    Words words = all.start();
    line = words.line();
    size = all.size(words, Limit.MATRIX);
    String what = "the %s x %s matrix".formatted(size, size);
    Words second = words.copy();
    second.nextLine();
    afterGap = words.line() - line > second.line() - words.line();
    words.skipCaptions();
    numbers = words.numbers(size * size, what);
    all.requireEnd(words, what);
  }

  /** Finds it, if the file is just that. */
  static Optional<SizedMatrix> in(TextFile file) {
    Words words = new Words(file);
    words.skipProse();
    double size = words.value();
    if (words.wordsOnLine() != 1
        || size < 2
        || (double) (new NumberFile(file).count() - 1) != size * size) {
      return Optional.empty();
    }
    try {
      return Optional.of(new SizedMatrix(file));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private DoubleStream diagonal() {
    return IntStream.range(0, size).mapToDouble(i -> numbers[i * size + i]);
  }

  private IntStream offDiagonal() {
    return IntStream.range(0, numbers.length).filter(k -> k / size != k % size);
  }

  private double mirrored(int k) {
    return numbers[k % size * size + k / size];
  }

  /** Every order of a symmetric matrix has the same score as a linear ordering. */
  private boolean isSymmetric() {
    return offDiagonal().allMatch(k -> numbers[k] == mirrored(k));
  }

  /** A tour's matrix may bar the way from a city to itself by one large cost. */
  private boolean hasBarredDiagonal() {
    return diagonal().allMatch(cost -> cost == numbers[0])
        && offDiagonal().allMatch(k -> numbers[k] <= numbers[0])
        && numbers[0] > 0;
  }

  boolean isOfTour() {
    return !hasPrecedences() && (isSymmetric() || hasBarredDiagonal());
  }

  /** QAPLIB's files are called .dat, and most have a blank line after the size. */
  boolean mayBeHalfOfQaplib() {
    return isSymmetric() && (isCalledDat() || afterGap);
  }

  private boolean isCalledDat() {
    return file.name().toLowerCase(Locale.ROOT).contains(".dat");
  }

  /** The first node comes before all others, and the last after them, which -1 marks. */
  boolean hasPrecedences() {
    return size > 2
        && IntStream.range(1, size)
            .allMatch(i -> numbers[i * size] == -1 && numbers[(size - 1) * size + i - 1] == -1);
  }

  private Reading reading() {
    Reading reading = new Reading(file, line);
    reading.leaveOutText(new Words(file).line(), line);
    return reading;
  }

  Supplier<Landscape> tour() {
    Reading reading = reading();
    if (isOfTour()) {
      reading.note(
          line,
          isSymmetric()
              ? "one symmetric matrix is read as the costs of a round trip; if this is a QAPLIB file, its second matrix is missing, and if the tour has time windows, their lines are"
              : "the matrix is read as the costs of a round trip, since its diagonal is barred by a large number; for linear ordering, "
                  + Hints.give("format", "lolib"));
    }
    return reading.tour("by a matrix of costs from row to column", size, numbers);
  }

  Supplier<Landscape> ordering() {
    Reading reading = reading();
    // The library's files are tables of flows within sectors too, or have a 0 in every pair.
    // With time windows the diagonal holds the time of service, which the depot lacks.
    if (diagonal().skip(size > 2 && numbers[0] == 0 ? 1 : 0).distinct().count() == 1
        && offDiagonal().anyMatch(k -> numbers[k] > 0 && mirrored(k) > 0)
        && !isOfTour()) {
      reading.note(
          line,
          "the matrix is read as linear ordering; if it holds the costs of a tour, "
              + Hints.give("format", "csv")
              + "; if the tour has time windows, their lines are missing");
    }
    if (isCalledDat()) {
      reading.note(
          line, "read as linear ordering, since it has one matrix; a QAPLIB file would have two");
    }
    for (int i = 0; i < size; i++) {
      numbers[i * size + i] = 0;
    }
    Scale scale = reading.scale(numbers, Reading.total(numbers));
    return reading.finish(
        "linear ordering", LinearOrdering.of(size, reading.units(numbers, scale), scale));
  }
}
