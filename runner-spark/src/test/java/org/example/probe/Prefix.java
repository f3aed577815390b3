package org.example.probe;

import io.permscape.api.Extension;
import io.permscape.api.Metric;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import java.util.Optional;

@Extension(name = "probe-prefix", description = "What is left after the common start or end")
public record Prefix(
    @Param(description = "Where to begin", defaultValue = "front") Side side,
    @Param(description = "The greatest distance") Optional<Integer> cap)
    implements Metric {

  public enum Side {
    FRONT,
    BACK {
      @Override
      int position(int step, int size) {
        return size - 1 - step;
      }
    };

    int position(int step, int size) {
      return step;
    }
  }

  @Override
  public double distance(Permutation a, Permutation b) {
    int n = a.size();
    int same = 0;
    while (same < n && a.get(side.position(same, n)) == b.get(side.position(same, n))) {
      same++;
    }
    return Math.min(n - same, cap.orElse(n));
  }
}
