package io.permscape.landscapes.formats;

import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.problems.LinearOrdering;
import io.permscape.landscapes.problems.Scale;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Perhaps a title, then the size on a line of its own, then a matrix. */
@Extension(
    name = "lolib",
    description = "LOLIB linear ordering, maximised: the size and one matrix")
public final class LolibFormat implements InstanceFormat {
  @Override
  public Match match(TextFile file) {
    NumberFile numbers = new NumberFile(file);
    Words words = numbers.start();
    if (!numbers.startsWithSize() || words.wordsOnLine() > 1) {
      return Match.NO;
    }
    double entries = words.value() * words.value();
    double found = (double) (numbers.count() - 1);
    if (found != entries) {
      return found < 1.5 * entries ? Match.DAMAGED : Match.NO;
    }
    try {
      // Every order of a symmetric matrix scores the same: it is half of a QAPLIB file, or a TSP.
      int size = numbers.matrixSize(words);
      return isSymmetric(size, matrix(words, size)) ? Match.DAMAGED : Match.POSSIBLE;
    } catch (InputException e) {
      return Match.POSSIBLE;
    }
  }

  private static boolean isSymmetric(int size, double[] matrix) {
    for (int k = 0; k < matrix.length; k++) {
      if (matrix[k] != matrix[k % size * size + k / size]) {
        return false;
      }
    }
    return true;
  }

  private static double[] matrix(Words words, int size) {
    words.skipCaptions();
    return words.numbers(size * size, "the %s x %s matrix".formatted(size, size));
  }

  @Override
  public List<Supplier<Landscape>> read(TextFile file) {
    NumberFile numbers = new NumberFile(file);
    Words words = numbers.start();
    int size = numbers.matrixSize(words);
    Reading reading = new Reading(file, words.line());
    double[] weights = matrix(words, size);
    numbers.requireEnd(words, "the %s x %s matrix".formatted(size, size));
    if (file.name().toLowerCase(Locale.ROOT).contains(".dat")) {
      reading.note(
          words.line(),
          "read as linear ordering, since it has one matrix; a QAPLIB file would have two");
    }
    for (int i = 0; i < size; i++) {
      weights[i * size + i] = 0;
    }
    Scale scale = reading.scale(weights, Reading.total(weights));
    return List.of(reading.finish(LinearOrdering.of(size, reading.units(weights, scale), scale)));
  }
}
