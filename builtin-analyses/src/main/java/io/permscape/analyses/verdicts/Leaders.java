package io.permscape.analyses.verdicts;

import io.permscape.toolkit.statistics.Significance;
import io.permscape.toolkit.statistics.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Finds who may be the best: the highest, and all that are not significantly behind it. */
public final class Leaders {
  /**
   * Statistics that are equal on paper differ by less than this share, however they were summed.
   */
  private static final double ROUNDING = 1e-12;

  private Leaders() {}

  /**
   * Returns the leaders, highest first, by paired tests with Holm's correction.
   *
   * @param value a finite estimate
   * @param parts independent values whose mean estimates it, as many for each contender
   */
  public static <T> List<T> of(
      List<T> contenders, ToDoubleFunction<T> value, Function<T, double[]> parts) {
    List<T> ranked =
        contenders.stream()
            .sorted(Comparator.comparingDouble(c -> -value.applyAsDouble(c)))
            .toList();
    if (ranked.size() < 2) {
      return ranked;
    }
    double top = value.applyAsDouble(ranked.get(0));
    double[] topParts = parts.apply(ranked.get(0));
    double[] chances =
        ranked.stream()
            .skip(1)
            .mapToDouble(
                other ->
                    top - value.applyAsDouble(other) > ROUNDING * Math.abs(top)
                        ? chanceOfLead(topParts, parts.apply(other))
                        : 1)
            .toArray();
    double[] corrected = Significance.holm(chances);
    return IntStream.range(0, ranked.size())
        .filter(k -> k == 0 || !(corrected[k - 1] < Significance.LEVEL))
        .mapToObj(ranked::get)
        .toList();
  }

  private static double chanceOfLead(double[] top, double[] other) {
    boolean ahead =
        top.length > 1 && top.length == other.length && Values.mean(top) > Values.mean(other);
    return ahead ? Significance.paired(top, other) : 1;
  }

  /**
   * Returns Tukey's pseudo-values: what each of some independent parts adds to a statistic of all.
   * They may be tested as if the statistic were their mean.
   */
  public static <T> double[] pseudoValues(List<T> parts, ToDoubleFunction<List<T>> statistic) {
    double whole = statistic.applyAsDouble(parts);
    double[] values = new double[parts.size()];
    for (int k = 0; k < values.length; k++) {
      List<T> others = new ArrayList<>(parts);
      others.remove(k);
      values[k] = whole + (values.length - 1) * (whole - statistic.applyAsDouble(others));
    }
    return values;
  }
}
