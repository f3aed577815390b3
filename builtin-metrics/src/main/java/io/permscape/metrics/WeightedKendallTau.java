package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.Metric;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.metrics.kernels.Positions;
import io.permscape.metrics.kernels.Sizes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The sum of {@code w[x] * w[y]} over the pairs of elements in opposite order. Time n log n. */
@Extension(
    name = "weighted-kendall-tau",
    description = "Sum, over pairs of elements in opposite order, of the product of their weights")
final class WeightedKendallTau implements Metric {
  private final double[] weights;
  private final Positions reference = new Positions();

  /** A binary tree over positions that holds, at each node, the weight seen below it. */
  private final double[] tree;

  WeightedKendallTau(
      @Param(description = "The weight of each element, from element 0 on", min = 0, max = 1e15)
          List<Double> weights) {
    if (weights.isEmpty()) {
      throw InputException.inParameter(
          "weights", "\"weights\" is empty; give one for each element");
    }
    this.weights = weights.stream().mapToDouble(Double::doubleValue).toArray();
    tree = new double[4 * Integer.highestOneBit(weights.size())];
  }

  @Override
  public double distance(Permutation a, Permutation b) {
    int n = Sizes.common(a.size(), b.size());
    if (n != weights.length) {
      throw new InputException("weighted-kendall-tau: " + refusal(n).orElseThrow());
    }
    int i = 0;
    while (i < n && a.get(i) == b.get(i)) {
      i++;
    }
    // The same order of additions both ways keeps the result symmetric to the last bit.
    return i == n ? 0 : a.get(i) < b.get(i) ? invertedWeight(a, b) : invertedWeight(b, a);
  }

  private double invertedWeight(Permutation p, Permutation other) {
    reference.setTo(other);
    Arrays.fill(tree, 0);
    double sum = 0;
    for (int i = 0; i < p.size(); i++) {
      double weight = weights[p.get(i)];
      double later = 0;
      for (int node = tree.length / 2 + reference.positionOf(p, i); node > 1; node >>= 1) {
        later += tree[node ^ 1] * (~node & 1);
        tree[node] += weight;
      }
      sum += weight * later;
    }
    return sum;
  }

  @Override
  public Kind kind() {
    return Arrays.stream(weights).allMatch(weight -> weight > 0) ? Kind.METRIC : Kind.PSEUDO;
  }

  @Override
  public OptionalDouble maximum(int size) {
    if (size != weights.length) {
      return OptionalDouble.empty();
    }
    double sum = 0;
    double earlier = 0;
    for (double weight : weights) {
      sum += weight * earlier;
      earlier += weight;
    }
    return OptionalDouble.of(sum);
  }

  @Override
  public double effort(int size) {
    return 2.0 * size * (Integer.SIZE - Integer.numberOfLeadingZeros(size));
  }

  @Override
  public Optional<String> refusal(int size) {
    return size == weights.length
        ? Optional.empty()
        : Optional.of(
            "it has %s weights for %s elements, and needs one for each"
                .formatted(weights.length, size));
  }
}
