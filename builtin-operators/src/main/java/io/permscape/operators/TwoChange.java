package io.permscape.operators;

import io.permscape.api.Extension;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Removes two edges of a tour that share no element, and rejoins it the other way: one of the
 * n(n-3)/2 moves of 2-opt (Croes, 1958).
 */
@Extension(name = "two-change", description = "Replaces two edges of a tour: a 2-opt move")
final class TwoChange implements MutationOperator {
  @Override
  public void mutate(MutablePermutation p, RandomGenerator random) {
    if (p.size() > 3) {
      long word = random.nextLong();
      int cut = Draws.below(p.size(), word, random);
      change(p, cut, 2 + Draws.below(p.size() - 3, word >>> 16, random));
    }
  }

  /** Numbers the moves by the shorter way round from one cut to the other. */
  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return Neighbourhoods.numbered(
        size * (size - 3L) / 2,
        (move, p) -> change(p, (int) (move % size), 2 + (int) (move / size)));
  }

  /** Cuts before a position, and again some steps further round the ring. */
  private static void change(MutablePermutation p, int cut, int steps) {
    int size = p.size();
    int other = cut - (size - steps);
    other += size & (other >> 31);
    int from = Math.min(cut, other);
    int to = Math.max(cut, other);
    // With a cut at the ends either side gives the same tour. Taking the shorter lets both ends
    // move.
    if (from == 0 && to > size - to) {
      p.reverse(to, size);
    } else {
      p.reverse(from, to);
    }
  }
}
