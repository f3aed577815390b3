package io.permscape.operators;

import io.permscape.api.MutablePermutation;
import io.permscape.api.Neighbourhood;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Builds neighbourhoods. One with more moves than a {@code long} can number is not listed. */
final class Neighbourhoods {
  private Neighbourhoods() {}

  /** Makes the move of a number. */
  interface Numbered {
    void apply(long move, MutablePermutation p);
  }

  /** Makes one variant of the move on some ascending indices. */
  interface OnIndices {
    void apply(int[] indices, long variant, MutablePermutation p);
  }

  private record Listed(long count, Numbered moves) implements Neighbourhood {
    @Override
    public void apply(long move, MutablePermutation p) {
      moves.apply(Objects.checkIndex(move, count), p);
    }
  }

  static Optional<Neighbourhood> numbered(long count, Numbered moves) {
    return Optional.of(new Listed(Math.max(0, count), moves));
  }

  static Optional<Neighbourhood> numbered(BigInteger count, Numbered moves) {
    return count.bitLength() < Long.SIZE ? numbered(count.longValue(), moves) : Optional.empty();
  }

  /** Lists one move for each two positions at most {@code width} apart. */
  static Optional<Neighbourhood> onPairs(int size, int width, OnIndices moves) {
    return on(new Subsets(2, size, width), 1, moves);
  }

  /** Lists some variants of a move for each subset. */
  static Optional<Neighbourhood> on(Subsets subsets, long variants, OnIndices moves) {
    BigInteger count = subsets.count().multiply(BigInteger.valueOf(variants));
    return variants == 1
        ? numbered(count, (move, p) -> moves.apply(subsets.get(move), 0, p))
        : numbered(
            count, (move, p) -> moves.apply(subsets.get(move / variants), move % variants, p));
  }

  /** Lists the moves of each part in turn, if every part is listed. */
  static Optional<Neighbourhood> joined(List<Optional<Neighbourhood>> parts) {
    if (parts.stream().anyMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    List<Neighbourhood> listed =
        parts.stream().map(Optional::orElseThrow).filter(part -> part.count() > 0).toList();
    long[] starts = new long[listed.size()];
    BigInteger count = BigInteger.ZERO;
    for (int k = 0; k < starts.length; k++) {
      starts[k] = count.longValue();
      count = count.add(BigInteger.valueOf(listed.get(k).count()));
    }
    return numbered(
        count,
        (move, p) -> {
          int found = Arrays.binarySearch(starts, move);
          int part = found >= 0 ? found : -found - 2;
          listed.get(part).apply(move - starts[part], p);
        });
  }
}
