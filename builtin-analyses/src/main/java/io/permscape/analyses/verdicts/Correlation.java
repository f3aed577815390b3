package io.permscape.analyses.verdicts;

import io.permscape.api.Mark;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Moments;
import io.permscape.toolkit.statistics.Significance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hipparchus.special.Erf;
import org.hipparchus.util.CombinatoricsUtils;
import org.hipparchus.util.FastMath;

/**
 * The correlation of cost with distance under one metric, with what it takes to test it.
 *
 * @param moments of the distance, and of the cost negated if maximised
 * @param folds of the same pairs
 * @param points some of them to draw, with the cost as it is
 */
public record Correlation(String metric, Moments moments, Folds folds, List<Mark> points) {
  /** Below this, Jones and Forrest count a correlation as no guide. */
  public static final double WEAK = 0.15;

  /** Returns the correlation; any two points lie on a line, and three leave no interval. */
  public Interval interval() {
    return moments.count() > 3 ? Interval.ofCorrelation(moments) : Interval.bare(Double.NaN);
  }

  /** Returns those that may be the highest, as {@link Leaders} does. Undefined ones are not. */
  public static List<Correlation> leaders(List<Correlation> all) {
    return Leaders.of(
        all.stream().filter(one -> one.interval().isDefined()).toList(),
        one -> one.interval().value(),
        one -> one.folds().partsOfCorrelation());
  }

  /**
   * Tells whether it is above 0 by more than chance, when it was picked from so many. Fisher's test
   * finds a perfect sample certain, however small or tied, so the exact chance that a shuffle pairs
   * the values just so must be small too.
   */
  public boolean isClearlyPositive(int pickedFrom) {
    double z = FastMath.atanh(interval().value()) * Math.sqrt((double) moments.count() - 3);
    double chance = Erf.erfc(z / Math.sqrt(2)) / 2;
    if (points.size() == moments.count()) {
      chance = Math.max(chance, chanceOfThisPairing());
    }
    return chance < Significance.LEVEL / pickedFrom;
  }

  private double chanceOfThisPairing() {
    return StrictMath.exp(
        logOrders(Mark::x)
            + logOrders(Mark::y)
            - logOrders(point -> List.of(point.x(), point.y()))
            - CombinatoricsUtils.factorialLog(points.size()));
  }

  /** Returns the logarithm of the number of ways to reorder the points within their ties. */
  private double logOrders(Function<Mark, Object> value) {
    Map<Object, Integer> ties = new LinkedHashMap<>();
    points.forEach(point -> ties.merge(value.apply(point), 1, Integer::sum));
    return ties.values().stream().mapToDouble(CombinatoricsUtils::factorialLog).sum();
  }
}
