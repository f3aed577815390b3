package io.permscape.examples.distances;

import io.permscape.api.Extension;
import io.permscape.api.Metric;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import java.util.OptionalDouble;

/** The greatest distance between the two positions of any element, in linear time. */
@Extension(name = "chebyshev", description = "The furthest that any element has moved")
public record Chebyshev(
    @Param(description = "Whether the last position is next to the first", defaultValue = "false")
        boolean ring)
    implements Metric {

  @Override
  public double distance(Permutation a, Permutation b) {
    return prepare(b).distance(a);
  }

  /** Inverts the reference once, so that each distance to it allocates nothing. */
  @Override
  public PreparedMetric prepare(Permutation reference) {
    Permutation positions = reference.inverse();
    return p -> {
      int furthest = 0;
      for (int i = 0; i < p.size(); i++) {
        int moved = Math.abs(positions.get(p.get(i)) - i);
        furthest = Math.max(furthest, ring ? Math.min(moved, p.size() - moved) : moved);
      }
      return furthest;
    };
  }

  @Override
  public Kind kind() {
    return Kind.METRIC;
  }

  @Override
  public boolean ignoresLabels() {
    return true;
  }

  @Override
  public OptionalDouble maximum(int size) {
    int furthest = ring ? size / 2 : Math.max(0, size - 1);
    return OptionalDouble.of(furthest);
  }
}
