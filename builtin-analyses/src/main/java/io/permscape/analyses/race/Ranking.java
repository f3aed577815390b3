package io.permscape.analyses.race;

import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Significance;
import io.permscape.toolkit.statistics.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The operators of one race, best first.
 *
 * @param start the mean best cost of all operators at the first checkpoint
 * @param progressed whether any operator improved on the start; if none did, all score 1
 */
public record Ranking(List<Standing> standings, double start, boolean progressed) {
  /**
   * How a race is judged.
   *
   * @param sign makes a lower value better
   * @param byProgress whether verdicts come from the scores, or else from a {@link Duel}
   * @param family whether runs can be compared only with runs of the same number
   */
  record Rules(double sign, boolean byProgress, boolean family) {}

  /**
   * An operator's place. A p-value is NaN where there is no test.
   *
   * @param mean its mean best cost at the scored generation
   * @param gap how much worse that is than the best operator's
   * @param p of a paired t-test against the best operator
   * @param doubt the p-value on which it is called behind the best operator
   */
  public record Standing(
      String operator,
      int runs,
      double mean,
      double gap,
      Interval score,
      double p,
      double holmP,
      double doubt,
      Verdict verdict) {

    /** Tells whether the best operator has no significant lead over it. */
    public boolean isLevel() {
      return !(doubt < Significance.LEVEL);
    }
  }

  /**
   * Ranks curves. The best is one of those with the most runs, and each other is compared with it
   * on the runs that both made.
   *
   * @param checkpoints from the start to the one that is scored
   */
  static Ranking of(List<Curve> curves, List<Integer> checkpoints, Rules rules) {
    int scored = checkpoints.get(checkpoints.size() - 1);
    List<Curve> ranked = ranked(curves, checkpoints, rules);
    Curve best = ranked.get(0);
    double[] starts = new double[best.runs().size()];
    Arrays.setAll(starts, run -> startOf(curves, run));
    double start = Values.mean(starts);
    boolean progressed = Costs.change(start, best.mean(scored)) != 0;

    double[] tests = new double[ranked.size() - 1];
    for (int place = 1; place < ranked.size(); place++) {
      double[] costs = ranked.get(place).at(scored);
      tests[place - 1] = Significance.paired(costs, best.first(costs.length).at(scored));
    }
    double[] adjusted = Significance.holm(tests);

    List<Standing> standings = new ArrayList<>();
    for (int place = 0; place < ranked.size(); place++) {
      Curve curve = ranked.get(place);
      double[] costs = curve.at(scored);
      double[] ofBest = best.first(costs.length).at(scored);
      Interval score =
          progressed ? score(Arrays.copyOf(starts, costs.length), costs, ofBest) : Interval.bare(1);
      Duel duel = new Duel(signed(costs, rules), signed(best.at(scored), rules), rules.family);
      double holmP = place == 0 ? Double.NaN : adjusted[place - 1];
      standings.add(
          new Standing(
              curve.operator(),
              costs.length,
              curve.mean(scored),
              gap(curve, best, scored, rules),
              score,
              place == 0 ? Double.NaN : tests[place - 1],
              holmP,
              rules.byProgress ? holmP : duel.doubt(),
              rules.byProgress ? Verdict.of(score.value()) : duel.verdict()));
    }
    return new Ranking(List.copyOf(standings), start, progressed);
  }

  /** Of operators that are level, as at an optimum, the one that got there sooner comes first. */
  private static List<Curve> ranked(List<Curve> curves, List<Integer> checkpoints, Rules rules) {
    int scored = checkpoints.get(checkpoints.size() - 1);
    Comparator<Curve> order = Comparator.comparingDouble(curve -> rules.sign * curve.mean(scored));
    for (int i = checkpoints.size() - 2; i >= 0; i--) {
      int checkpoint = checkpoints.get(i);
      order = order.thenComparingDouble(curve -> rules.sign * curve.mean(checkpoint));
    }
    Curve best =
        Collections.min(
            curves,
            Comparator.<Curve>comparingInt(curve -> -curve.runs().size()).thenComparing(order));
    return curves.stream()
        .sorted(
            Comparator.<Curve, Boolean>comparing(curve -> !curve.operator().equals(best.operator()))
                .thenComparingDouble(curve -> gap(curve, best, scored, rules))
                .thenComparing(order))
        .toList();
  }

  private static double gap(Curve curve, Curve best, int scored, Rules rules) {
    Curve comparable = rules.family ? best.first(curve.runs().size()) : best;
    return rules.sign * Costs.change(comparable.mean(scored), curve.mean(scored)) + 0.0;
  }

  private static double startOf(List<Curve> curves, int run) {
    return Values.mean(
        curves.stream()
            .filter(curve -> run < curve.runs().size())
            .mapToDouble(curve -> curve.runs().get(run)[0])
            .toArray());
  }

  /** Returns a ratio of two mean gains, with an interval by the delta method for paired runs. */
  private static Interval score(double[] starts, double[] costs, double[] best) {
    double start = Values.mean(starts);
    double bestGain = start - Values.mean(best);
    double ratio = (start - Values.mean(costs)) / bestGain + 0.0; // The sum turns -0.0 into 0.0.
    double[] residuals = new double[costs.length];
    Arrays.setAll(
        residuals,
        run ->
            (starts[run] - costs[run]) / bestGain - ratio * ((starts[run] - best[run]) / bestGain));
    return Interval.student(ratio, Values.standardError(residuals), residuals.length);
  }

  private static double[] signed(double[] costs, Rules rules) {
    return Arrays.stream(costs).map(cost -> rules.sign * cost).toArray();
  }

  /** Returns the operator with the best mean. */
  public Standing best() {
    return standings.get(0);
  }

  /** Returns the operators with a verdict, best first. */
  public List<Standing> with(Verdict verdict) {
    return standings.stream().filter(standing -> standing.verdict() == verdict).toList();
  }
}
