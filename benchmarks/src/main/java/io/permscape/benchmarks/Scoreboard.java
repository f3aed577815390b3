package io.permscape.benchmarks;

import io.permscape.text.Numbers;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints a Markdown table a row at a time, and then what the checks of the answers found. */
final class Scoreboard {
  private final PrintWriter out;
  private final List<String> checks = new ArrayList<>();
  private boolean answersAgree = true;

  /** What a time or a size is counted in. */
  enum Unit {
    SECONDS("%.2f s"),
    NANOSECONDS("%,.0f ns"),
    MEGABYTES("%.0f MB");

    private final String format;

    Unit(String format) {
      this.format = format;
    }

    String show(double value) {
      return String.format(Locale.ROOT, format, value);
    }
  }

  Scoreboard(PrintWriter out) {
    this.out = out;
    print("work", "Permscape", "against", "ratio", "target", "result");
    print("---", "---:", "---:", "---:", "---", "---");
  }

  /** Adds a row in which we should be at least so many times faster. */
  void faster(String work, Unit unit, double ours, double other, double times) {
    ratio(work, unit, ours, other, "at least " + plain(times), verdict(other / ours >= times));
  }

  /** Adds a row in which more work should take at most so many times as much. */
  void grows(String work, Unit unit, double small, double large, double times) {
    ratio(work, unit, small, large, "at most " + plain(times), verdict(large / small <= times));
  }

  /** Adds a ratio that has no target. */
  void compares(String work, Unit unit, double ours, double other) {
    ratio(work, unit, ours, other, "", "");
  }

  /** Adds a time that has a limit. */
  void within(String work, double seconds, double limit) {
    String target = "under " + plain(limit) + " s";
    print(work, Unit.SECONDS.show(seconds), "", "", target, verdict(seconds < limit));
  }

  /** Adds a count of failures, of which at most a share is allowed. */
  void rarely(String work, long failures, long of, double share) {
    String target = String.format(Locale.ROOT, "at most %.1f%%", 100 * share);
    String ratio = String.format(Locale.ROOT, "%.1f%%", 100.0 * failures / of);
    print(work, failures, of, ratio, target, verdict(failures <= share * of));
  }

  /** Records the largest gap between two sides' answers. */
  void agree(String answers, double gap, double allowed) {
    boolean agree = gap <= allowed;
    answersAgree &= agree;
    checks.add(
        String.format(
            Locale.ROOT,
            "- %s: %s (largest gap %.2g, allowed %.2g)",
            answers,
            agree ? "agree" : "DIFFER",
            gap,
            allowed));
  }

  /** Prints the checks, and tells whether all answers agreed. */
  boolean finish() {
    out.println();
    checks.forEach(out::println);
    out.flush();
    return answersAgree;
  }

  private void ratio(
      String work, Unit unit, double first, double second, String target, String result) {
    String ratio = String.format(Locale.ROOT, "%.2f", second / first);
    print(work, unit.show(first), unit.show(second), ratio, target, result);
  }

  private void print(Object... cells) {
    out.printf("| %-52s | %12s | %12s | %7s | %-14s | %-6s |%n", cells).flush();
  }

  private static String verdict(boolean met) {
    return met ? "met" : "MISSED";
  }

  private static String plain(double target) {
    return Numbers.plain(target);
  }
}
