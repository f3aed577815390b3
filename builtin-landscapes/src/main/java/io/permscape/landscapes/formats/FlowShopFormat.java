package io.permscape.landscapes.formats;

import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** One or more flow shops, with any prose between them. */
@Extension(
    name = "flow-shop",
    description = "Permutation flow shop makespan, in Taillard's layout or as machine-time pairs")
public final class FlowShopFormat implements InstanceFormat {
  private static final Pattern KEYWORDS =
      Pattern.compile(
          "number\\h++of\\h++jobs.{1,12}number\\h++of\\h++machines", Pattern.CASE_INSENSITIVE);

  @Override
  public Match match(TextFile file) {
    if (TsplibFile.hasKeywords(file)) {
      return Match.NO;
    }
    if (KEYWORDS.matcher(file.text()).find()) {
      return Match.CERTAIN;
    }
    Words words = new Words(file);
    words.skipProse();
    boolean hasHeader = words.wordsOnLine() == 2 && words.value() >= 1;
    try {
      FlowShopBlock first = new FlowShopBlock(file, words);
      if (first.isSquareFromZero()) {
        return Match.DAMAGED;
      }
      read(file);
      // Machine numbers in their places on every line are as good as keywords.
      return first.hasPairLines() ? Match.CERTAIN : Match.POSSIBLE;
    } catch (InputException e) {
      return hasHeader ? Match.DAMAGED : Match.NO;
    }
  }

  @Override
  public List<Supplier<Landscape>> read(TextFile file) {
    List<Supplier<Landscape>> instances = new ArrayList<>();
    Words words = new Words(file);
    words.skipProse();
    do {
      instances.add(new FlowShopBlock(file, words).read());
      words.skipProse();
    } while (!words.atEnd());
    return instances;
  }
}
