package io.permscape.operators;

import io.permscape.api.Extension;
import io.permscape.api.Move;
import io.permscape.api.Neighbourhood;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Removes two edges of a tour that share no element, and rejoins it the other way: one of the
 * n(n-3)/2 moves of 2-opt.
 */
@Extension(name = "two-change", description = "Replaces two edges of a tour: a 2-opt move")
final class TwoChange extends DescribedOperator {
  @Override
  public boolean describe(Move move, RandomGenerator random) {
    if (move.size() < 4) {
      return false;
    }
    long word = random.nextLong();
    int cut = Draws.below(move.size(), word, random);
    change(move, cut, 2 + Draws.below(move.size() - 3, word >>> 16, random));
    return true;
  }

  /** Numbers the moves by the shorter way round from one cut to the other. */
  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return Neighbourhoods.numbered(
        size * (size - 3L) / 2,
        (move, p) -> p.make(change(moveFor(p), (int) (move % size), 2 + (int) (move / size))));
  }

  /** Cuts before a position, and again some steps further round the ring. */
  private static Move change(Move move, int cut, int steps) {
    int size = move.size();
    int other = cut - (size - steps);
    other += size & (other >> 31);
    int from = Math.min(cut, other);
    int to = Math.max(cut, other);
    // With a cut at the ends either side gives the same tour. Taking the shorter lets both ends
    // move.
    if (from == 0 && to > size - to) {
      move.reverse(to, size);
    } else {
      move.reverse(from, to);
    }
    return move;
  }
}
