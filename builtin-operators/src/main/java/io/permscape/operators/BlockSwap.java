package io.permscape.operators;

import io.permscape.api.Extension;
import io.permscape.api.Move;
import io.permscape.api.Neighbourhood;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Exchanges two non-empty blocks that do not overlap. Their boundaries {@code a < b <= c < d}
 * correspond to the four distinct numbers a, b, c+1 and d+1 below n+2.
 */
@Extension(name = "block-swap", description = "Exchanges two blocks of elements", groups = "paper")
final class BlockSwap extends DescribedOperator {
  @Override
  public boolean describe(Move move, RandomGenerator random) {
    int bound = move.size() + 2;
    long word = random.nextLong();
    long pair = Draws.pair(bound, word, random);
    int third = Draws.third(bound, pair, word >>> 32, random);
    int low = Math.min(Draws.low(pair), third);
    int middle = Draws.middle(pair, third);
    int high = Math.max(Draws.high(pair), third);
    int fourth = Draws.below(bound - 3, word >>> 48, random);
    fourth = Draws.skipping(Draws.skipping(Draws.skipping(fourth, low), middle), high);
    move.exchangeBlocks(
        Math.min(low, fourth),
        Draws.middle(Draws.pack(low, middle), fourth),
        Draws.middle(Draws.pack(middle, high), fourth) - 1,
        Math.max(high, fourth) - 1);
    return true;
  }

  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return Neighbourhoods.on(
        new Subsets(4, size + 2),
        1,
        (at, variant, p) -> p.exchangeBlocks(at[0], at[1], at[2] - 1, at[3] - 1));
  }
}
