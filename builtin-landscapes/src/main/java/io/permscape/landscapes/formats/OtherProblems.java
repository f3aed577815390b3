package io.permscape.landscapes.formats;

import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Knows the files of problems that no built-in format reads, so that a refusal can name them. */
public final class OtherProblems {
  private static final int SEARCHED = 3000;

  private record Sign(String problem, Pattern keywords) {
    Sign(String problem, String keywords) {
      this(problem, Pattern.compile("(?im)^\\h*+(?:" + keywords + ")"));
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
          new Sign(
              "weighted tardiness with setup times", "Setup Times:|Begin Generator Parameters"),
          new Sign("project scheduling in PSPLIB's format", "PRECEDENCE RELATIONS:"),
          new Sign(
              "a job shop or open shop in Taillard's layout",
              "N\\w++ of jobs.{1,40}time seed.{1,5}machine seed"),
          new Sign(
              "a list of rankings from PrefLib (\"permscape distance\" reads complete orders)",
              "# DATA TYPE: [st]o[ci]"));

  private OtherProblems() {}

  /**
   * Tells whether the file has the keywords of TSPLIB or of another problem, and so is no table.
   */
  static boolean hasKeywords(TextFile file) {
    return byKeywords(file).isPresent() || TsplibFile.hasKeywords(file);
  }

  /** Names the problem, if the file plainly holds one that is not read. */
  public static Optional<String> in(TextFile file) {
    if (isJobShop(file)) {
      return Optional.of("a job shop");
    }
    if (SizedMatrix.in(file).filter(SizedMatrix::hasPrecedences).isPresent()) {
      return Optional.of("sequential ordering (SOP), a path with precedences");
    }
    if (hasWindows(file)) {
      return Optional.of("a tour with time windows (TSPTW)");
    }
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
    String head = file.text().substring(0, Math.min(file.text().length(), SEARCHED));
    return SIGNS.stream()
        .filter(sign -> sign.keywords().matcher(head).find())
        .map(Sign::problem)
        .findFirst();
  }

  /** The size, a matrix, and an opening and a closing time for each node. */
  private static boolean hasWindows(TextFile file) {
    NumberFile numbers = new NumberFile(file);
    Words words = numbers.start();
    double size = words.value();
    if (!(size > 2) || (double) numbers.count() != 1 + size * size + 2 * size) {
      return false;
    }
    for (long skipped = 0; (double) skipped <= size * size; skipped++) {
      words.next();
    }
    return words.startsLine() && words.wordsOnLine() == 2;
  }

  /**
   * Tells whether jobs visit the machines in orders of their own: as pairs of machine and time, or
   * in a table of machines under the table of times.
   */
  static boolean isJobShop(TextFile file) {
    Words words = new Words(file);
    words.skipProse();
    int header = words.wordsOnLine();
    double jobs = words.value();
    words.next();
    double machines = words.value();
    if (header < 2 || !(jobs > 1 && machines > 1)) {
      return false;
    }
    words.nextLine();
    words.skipCaptions();
    int stride = words.wordsOnLine() == 2 * machines ? 2 : 1;
    for (int job = 0; stride == 1 && job < jobs && !words.atEnd(); job++) {
      words.nextLine();
    }
    words.skipCaptions();
    boolean inOrder = stride == 2;
    for (int job = 0; job < jobs; job++) {
      if (words.wordsOnLine() != stride * machines) {
        return false;
      }
      List<String> route = new ArrayList<>();
      for (int k = 0; k < stride * machines; k++, words.next()) {
        if (k % stride == 0) {
          route.add(words.word());
        }
      }
      inOrder &= Numerals.countInOrder(route);
      route.sort(Comparator.comparingDouble(Numerals::parse));
      if (!Numerals.countInOrder(route)) {
        return false;
      }
    }
    return !inOrder;
  }
}
