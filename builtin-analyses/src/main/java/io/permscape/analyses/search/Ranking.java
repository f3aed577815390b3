package io.permscape.analyses.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The operators of one race, best first.
 *
 * @param start the mean best cost of all operators after generation 1
 * @param progressed whether any operator improved on the start; if none did, all score 1
 */
record Ranking(List<Standing> standings, double start, boolean progressed) {
  /** Costs that differ by less than this share of their size differ only by rounding. */
  static final double ROUNDING = 1e-13;

  private static final double SIGNIFICANCE = 0.05;

  /**
   * An operator's place. The p-values are of a paired test against the best operator.
   *
   * @param mean its mean best cost at the scored generation
   */
  record Standing(
      String operator, Estimate score, double mean, OptionalDouble p, OptionalDouble holmP) {
    Verdict verdict() {
      return Verdict.of(score.value());
    }

    boolean tiesWithBest() {
      return holmP.isPresent() && holmP.getAsDouble() >= SIGNIFICANCE;
    }
  }

  /** Scores curves at a checkpoint. Checkpoint 0 is generation 1. */
  static Ranking of(List<Curve> curves, int checkpoint, boolean maximised) {
    List<Curve> ranked = curves.stream().sorted(bestFirst(checkpoint, maximised)).toList();
    Curve best = ranked.get(0);
    int runs = best.runs().size();
    double[] starts =
        IntStream.range(0, runs)
            .mapToDouble(run -> Sample.of(curves.size(), i -> curves.get(i).best(run, 0)).mean())
            .toArray();
    double start = Sample.of(runs, run -> starts[run]).mean();
    double bestGain = start - best.at(checkpoint).mean();
    boolean progressed = Math.abs(bestGain) > ROUNDING * Math.abs(start);

    List<OptionalDouble> tests = new ArrayList<>();
    for (Curve curve : ranked.subList(1, ranked.size())) {
      tests.add(
          Sample.of(runs, run -> curve.best(run, checkpoint) - best.best(run, checkpoint))
              .pValue());
    }
    double[] adjusted = Holm.adjust(tests.stream().mapToDouble(p -> p.orElse(1)).toArray());

    List<Standing> standings = new ArrayList<>();
    for (int place = 0; place < ranked.size(); place++) {
      Curve curve = ranked.get(place);
      double mean = curve.at(checkpoint).mean();
      Estimate score = new Estimate(1, OptionalDouble.empty());
      if (progressed) {
        double ratio = (start - mean) / bestGain + 0.0; // The sum turns -0.0 into 0.0.
        // The delta method for a ratio of two means, with runs paired by their instance.
        Sample residuals =
            Sample.of(
                runs,
                run ->
                    (starts[run] - curve.best(run, checkpoint)) / bestGain
                        - ratio * ((starts[run] - best.best(run, checkpoint)) / bestGain));
        score = new Estimate(ratio, residuals.estimate().margin());
      }
      OptionalDouble p = place == 0 ? OptionalDouble.empty() : tests.get(place - 1);
      OptionalDouble holmP = p.isPresent() ? OptionalDouble.of(adjusted[place - 1]) : p;
      standings.add(new Standing(curve.operator(), score, mean, p, holmP));
    }
    return new Ranking(List.copyOf(standings), start, progressed);
  }

  /** Of operators that are level, as at an optimum, the one that got there sooner comes first. */
  private static Comparator<Curve> bestFirst(int scored, boolean maximised) {
    Comparator<Curve> order = Comparator.comparingDouble(curve -> curve.at(scored).mean());
    for (int earlier = scored - 1; earlier >= 0; earlier--) {
      int checkpoint = earlier;
      order = order.thenComparingDouble(curve -> curve.at(checkpoint).mean());
    }
    return maximised ? order.reversed() : order;
  }

  Standing best() {
    return standings.get(0);
  }

  List<Standing> with(Verdict verdict) {
    return standings.stream().filter(standing -> standing.verdict() == verdict).toList();
  }
}
