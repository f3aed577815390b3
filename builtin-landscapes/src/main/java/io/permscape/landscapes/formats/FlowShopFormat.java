package io.permscape.landscapes.formats;

import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** One or more flow shops, with any prose between them. */
@Extension(
    name = "flow-shop",
    description = "Permutation flow shop, in Taillard's layout or as machine-time pairs")
public final class FlowShopFormat implements InstanceFormat {
  private static final Pattern KEYWORDS =
      Pattern.compile(
          "number\\h++of\\h++jobs.{1,12}number\\h++of\\h++machines", Pattern.CASE_INSENSITIVE);

  private final Hints hints;

  /** Reads by the content alone. */
  public FlowShopFormat() {
    hints = Hints.NONE;
  }

  private FlowShopFormat(Hints hints) {
    this.hints = hints;
  }

  @Override
  public InstanceFormat withHints(Map<String, String> given) {
    return new FlowShopFormat(Hints.of(given));
  }

  @Override
  public Match match(TextFile file) {
    if (OtherProblems.hasKeywords(file) || JobShopFormat.isPlainly(file)) {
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
      blocks(file);
      // Machine numbers in their places on every line are as good as keywords.
      return first.hasPairLines() ? Match.CERTAIN : Match.POSSIBLE;
    } catch (InputException e) {
      return hasHeader ? Match.DAMAGED : Match.NO;
    }
  }

  /** A file with no line for its size is a table of jobs, which only the user can tell. */
  @Override
  public List<Supplier<Landscape>> read(TextFile file) {
    try {
      if (hints.columns().isEmpty()) {
        return blocks(file);
      }
    } catch (InputException e) {
      if (startsWithSize(file)) {
        throw e;
      }
    }
    return List.of(JobTable.flowShop(Table.of(file, hints)));
  }

  private static boolean startsWithSize(TextFile file) {
    Words words = new Words(file);
    words.skipProse();
    int first = words.wordsOnLine();
    words.nextLine();
    words.skipCaptions();
    return first != words.wordsOnLine() || KEYWORDS.matcher(file.text()).find();
  }

  private List<Supplier<Landscape>> blocks(TextFile file) {
    return ShopHeader.each(file, words -> new FlowShopBlock(file, words).read(hints));
  }
}
