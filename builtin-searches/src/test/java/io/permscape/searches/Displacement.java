package io.permscape.searches;

import io.permscape.api.Edit;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Displacement from the identity, scaled and shifted, and priced from the edit alone. */
record Displacement(int size, double scale, double shift, boolean knowsOptimum)
    implements Landscape {
  static final MutationOperator SWAP =
      (p, random) -> p.swap(random.nextInt(p.size()), random.nextInt(p.size()));

  @Override
  public double cost(Permutation p) {
    return shift + scale * displacement(p, 0, size);
  }

  @Override
  public double costAfter(Edit edit, double before) {
    return before
        + scale * displacement(edit.after(), edit.from(), edit.to())
        - scale * displacement(edit.before(), edit.from(), edit.to());
  }

  @Override
  public boolean maximised() {
    return scale < 0;
  }

  @Override
  public OptionalDouble optimalCost() {
    return knowsOptimum ? OptionalDouble.of(shift) : OptionalDouble.empty();
  }

  private static int displacement(Permutation p, int from, int to) {
    return IntStream.range(from, to).map(i -> Math.abs(p.get(i) - i)).sum();
  }
}
