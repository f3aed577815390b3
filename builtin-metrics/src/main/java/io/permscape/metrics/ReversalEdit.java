package io.permscape.metrics;

import io.permscape.api.Extension;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Neighbourhood;
import io.permscape.api.SharedData;
import io.permscape.metrics.kernels.FewestMoves;
import io.permscape.metrics.kernels.MoveSet;
import java.util.OptionalDouble;

/**
 * The fewest reversals of a segment, which is NP-hard to find. Time n, after a search of all n!
 * permutations.
 */
@Extension(
    name = "reversal-edit",
    description = "Fewest reversals of a segment, for up to 10 elements")
final class ReversalEdit extends FewestMoves {
  ReversalEdit(SharedData shared) {
    super(ReversalEdit.class, shared);
  }

  @Override
  protected MoveSet listMoves(int size) {
    return MoveSet.of(new Reversals(size), size);
  }

  /** It is n - 1, so it needs no table. */
  @Override
  public OptionalDouble maximum(int size) {
    return OptionalDouble.of(Math.max(0, size - 1));
  }

  /** One move for each two ends, in either order. */
  private record Reversals(int size) implements Neighbourhood {
    @Override
    public long count() {
      return (long) size * size;
    }

    @Override
    public void apply(long move, MutablePermutation p) {
      int i = (int) (move / size);
      int j = (int) (move % size);
      p.reverse(Math.min(i, j), Math.max(i, j) + 1);
    }
  }
}
