package io.permscape.landscapes.formats;

import io.permscape.api.Extension;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import java.util.List;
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
    return SizedMatrix.in(file)
        .map(matrix -> matrix.isOfTour() || matrix.hasPrecedences() ? Match.NO : Match.POSSIBLE)
        .orElse(Match.DAMAGED);
  }

  @Override
  public List<Supplier<Landscape>> read(TextFile file) {
    return List.of(new SizedMatrix(file).ordering());
  }
}
