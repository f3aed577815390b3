package io.permscape.analyses.search;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;

/** The mean and spread of independent values. One value has no spread, and so no interval. */
record Sample(int count, double mean, OptionalDouble sd) {
  static Sample of(int count, IntToDoubleFunction value) {
    double[] values = IntStream.range(0, count).mapToDouble(value).toArray();
    if (Arrays.stream(values).allMatch(x -> x == values[0])) {
      return new Sample(
          count, values[0], count > 1 ? OptionalDouble.of(0) : OptionalDouble.empty());
    }
    // Working in a unit that is a power of two loses no digit, and keeps huge costs from overflow.
    int exponent = Arrays.stream(values).mapToInt(Math::getExponent).max().orElseThrow();
    double sum = 0;
    for (int i = 0; i < count; i++) {
      values[i] = Math.scalb(values[i], -exponent);
      sum += values[i];
    }
    double mean = sum / count;
    double squares = 0;
    for (double x : values) {
      squares += (x - mean) * (x - mean);
    }
    double sd = Math.sqrt(squares / (count - 1));
    return new Sample(
        count, Math.scalb(mean, exponent), OptionalDouble.of(Math.scalb(sd, exponent)));
  }

  /** Returns Student's 95% interval for the mean. */
  Estimate estimate() {
    if (sd.isEmpty()) {
      return new Estimate(mean, OptionalDouble.empty());
    }
    double t = new TDistribution(count - 1).inverseCumulativeProbability(0.975);
    return new Estimate(mean, OptionalDouble.of(t * standardError()));
  }

  /** Returns the two-sided p-value of Student's test that the true mean is zero. */
  OptionalDouble pValue() {
    if (sd.isEmpty()) {
      return OptionalDouble.empty();
    }
    if (standardError() == 0) {
      return OptionalDouble.of(mean == 0 ? 1 : 0);
    }
    double t = Math.abs(mean) / standardError();
    return OptionalDouble.of(2 * new TDistribution(count - 1).cumulativeProbability(-t));
  }

  private double standardError() {
    return sd.orElseThrow() / Math.sqrt(count);
  }
}
