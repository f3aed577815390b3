package io.permscape.landscapes.formats;

import io.permscape.api.Extension;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** One or more job shops, with any prose between them. */
@Extension(
    name = "job-shop",
    description = "Job shop, as OR-Library's machine-time pairs or in Taillard's layout")
public final class JobShopFormat extends OneHintFormat {
  /** So many machine numbers in their places are no chance, even if the file is cut short. */
  private static final int CONVINCING = 12;

  /**
   * What the lines show where a job shop would list its jobs' machines.
   *
   * @param rows the lines of the right length
   * @param routes those that have every machine once
   * @param crossed whether one of those is out of order, as none of a flow shop is
   */
  private record Evidence(
      double jobs, double machines, boolean pairs, int rows, int routes, boolean crossed) {
    static Evidence in(TextFile file) {
      Words words = new Words(NumberFile.spaced(file));
      words.skipProse();
      double jobs = words.wordsOnLine() < 2 ? 0 : words.value();
      words.next();
      double machines = words.value();
      words.nextLine();
      words.skipCaptions();
      int stride = words.wordsOnLine() == 2 * machines ? 2 : 1;
      for (int job = 0; stride == 1 && job < jobs && !words.atEnd(); job++) {
        words.nextLine();
      }
      words.skipCaptions();
      int rows = 0;
      int routes = 0;
      boolean crossed = false;
      for (; rows < jobs && machines > 1 && words.wordsOnLine() == stride * machines; rows++) {
        List<String> route = new ArrayList<>();
        for (int k = 0; k < stride * machines; k++, words.next()) {
          if (k % stride == 0) {
            route.add(words.word());
          }
        }
        boolean inOrder = Numerals.countInOrder(route);
        route.sort(Comparator.comparingDouble(Numerals::parse));
        if (Numerals.countInOrder(route)) {
          routes++;
          crossed |= !inOrder;
        }
      }
      return new Evidence(jobs, machines, stride == 2, rows, routes, crossed);
    }

    boolean suggests() {
      return jobs > 1 && 2 * routes > rows && (crossed || (!pairs && routes == jobs));
    }

    boolean convinces() {
      // Four rows of two small numbers may as well be points.
      boolean whole = pairs ? rows == jobs : routes == jobs && jobs * machines > 4;
      return suggests() && (whole || routes * machines >= CONVINCING);
    }
  }

  /** Reads by the content alone. */
  public JobShopFormat() {
    super("objective");
  }

  /** Tells whether a file is so plainly a job shop that other formats should leave it alone. */
  static boolean isPlainly(TextFile file) {
    return Evidence.in(file).convinces();
  }

  @Override
  public Match match(TextFile file) {
    if (OtherProblems.isNamed(file) || TsplibFile.hasKeywords(file)) {
      return Match.NO;
    }
    if (OtherProblems.hasTwoSeeds(file)) {
      return Match.CERTAIN;
    }
    return Evidence.in(file).suggests() ? Match.POSSIBLE : Match.NO;
  }

  @Override
  List<Supplier<Landscape>> read(TextFile file, Hints hints) {
    return ShopHeader.each(
        NumberFile.spaced(file), words -> new JobShopBlock(file, words).read(hints));
  }
}
