package io.permscape.examples.distances;

import io.permscape.api.Extension;
import io.permscape.api.Metric;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.Set;

/**
 * The size less the length of the longest run of neighbours that both have. No element occurs
 * twice, so one pass finds it.
 */
@Extension(
    name = "longest-common-substring",
    description = "Elements outside the longest block that both have")
public final class LongestCommonSubstring implements Metric {
  private final boolean backwards;
  private int[] positions = new int[0];

  public LongestCommonSubstring(
      @Param(
              name = "backwards",
              description = "Whether a block also matches its reverse",
              defaultValue = "false")
          boolean backwards) {
    this.backwards = backwards;
  }

  @Override
  public double distance(Permutation a, Permutation b) {
    if (positions.length < b.size()) {
      positions = new int[b.size()];
    }
    for (int i = 0; i < b.size(); i++) {
      positions[b.get(i)] = i;
    }
    int longest = Math.min(1, a.size());
    int run = 1;
    for (int i = 1; i < a.size(); i++) {
      int step = positions[a.get(i)] - positions[a.get(i - 1)];
      run = step == 1 || (backwards && step == -1) ? run + 1 : 1;
      longest = Math.max(longest, run);
    }
    return a.size() - longest;
  }

  @Override
  public Kind kind() {
    return backwards ? Kind.PSEUDO : Kind.METRIC;
  }

  @Override
  public Set<Symmetry> invariances() {
    return backwards ? Set.of(Symmetry.REVERSAL) : Set.of();
  }

  @Override
  public boolean ignoresLabels() {
    return true;
  }
}
