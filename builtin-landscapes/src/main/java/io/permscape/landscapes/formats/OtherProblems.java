package io.permscape.landscapes.formats;

import io.permscape.api.TextFile;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Knows the files of problems that no built-in format reads, so that a refusal can name them. */
public final class OtherProblems {
  private static final int SEARCHED = 3000;

  /** Taillard's job shops and open shops differ only in the caption of their times. */
  private static final String TWO_SEEDS = "N\\w++ of jobs.{1,40}time seed.{1,5}machine seed";

  private static final Sign SHOP = new Sign("a job shop or open shop", TWO_SEEDS);

  private record Sign(String problem, Pattern keywords) {
    Sign(String problem, String keywords) {
      this(problem, Pattern.compile("(?im)^\\h*+(?:" + keywords + ")"));
    }

    boolean isIn(TextFile file) {
      return keywords
          .matcher(file.text())
          .region(0, Math.min(file.text().length(), SEARCHED))
          .find();
    }
  }

  private static final List<Sign> SIGNS =
      List.of(
          new Sign("a sparse matrix or graph in the Matrix Market format", "%%?MatrixMarket"),
          new Sign(
              "a graph or formula in a DIMACS format",
              "p\\h++(?:edges?|col|cnf|sp|max|min)\\h++\\d"),
          new Sign("a network in Pajek's format", "\\*Vertices\\h++\\d"),
          new Sign("vehicle routing with time windows, in Solomon's format", "NUMBER\\h++CAPACITY"),
          new Sign("project scheduling in PSPLIB's format", "PRECEDENCE RELATIONS:"),
          new Sign(
              "an open shop in Taillard's layout",
              TWO_SEEDS + ".*+\\s++[\\d\\s]++processing times"),
          new Sign(
              "a list of rankings from PrefLib (\"permscape distance\" reads complete orders)",
              "# DATA TYPE: [st]o[ci]"));

  private OtherProblems() {}

  /** Tells whether the file has the keywords of some library, and so is no table. */
  static boolean hasKeywords(TextFile file) {
    return isNamed(file)
        || hasTwoSeeds(file)
        || WtsdsFormat.hasKeywords(file)
        || TsplibFile.hasKeywords(file);
  }

  /** Tells whether the file has the keywords of a problem that is not read. */
  static boolean isNamed(TextFile file) {
    return byKeywords(file).isPresent();
  }

  static boolean hasTwoSeeds(TextFile file) {
    return SHOP.isIn(file);
  }

  /** Names the problem, if the file plainly holds one that is not read. */
  public static Optional<String> in(TextFile file) {
    return isGraph(file)
        ? Optional.of("a graph with edges between only some of its nodes")
        : byKeywords(file);
  }

  /** The numbers of nodes and of edges, and then a line for each edge. */
  static boolean isGraph(TextFile file) {
    Words words = new Words(file);
    words.skipProse();
    double nodes = words.value();
    if (words.wordsOnLine() != 2) {
      return false;
    }
    words.next();
    double edges = words.value();
    long count = 0;
    for (words.nextLine(); !words.atEnd(); words.nextLine()) {
      int length = words.wordsOnLine();
      if (length < 2 || length > 3 || !(words.value() <= nodes)) {
        return false;
      }
      count++;
    }
    return count > 2 && (double) count == edges && !FromToList.isWhole(nodes, edges);
  }

  private static Optional<String> byKeywords(TextFile file) {
    return SIGNS.stream().filter(sign -> sign.isIn(file)).map(Sign::problem).findFirst();
  }
}
