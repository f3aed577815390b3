package io.permscape.operators;

import io.permscape.api.Extension;
import io.permscape.api.Move;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Param;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Cuts before three distinct positions, which gives the adjacent blocks X and Y, and rejoins them
 * as one of Y X, X' Y', Y X' and Y' X, where ' is reversed.
 */
@Extension(
    name = "three-opt",
    description = "Cuts a tour in three places and rejoins it another way",
    groups = "paper")
final class ThreeOpt implements MutationOperator {
  private static final int REVERSE_X = 1;
  private static final int REVERSE_Y = 2;

  private final boolean rotate;
  private final int[] ends = new int[8];

  ThreeOpt(
      @Param(
              description = "Whether the first cut then becomes the start of the permutation",
              defaultValue = "true")
          boolean rotate) {
    this.rotate = rotate;
  }

  @Override
  public void mutate(MutablePermutation p, RandomGenerator random) {
    if (p.size() > 2) {
      long word = random.nextLong();
      long pair = Draws.pair(p.size(), word, random);
      int third = Draws.third(p.size(), pair, word >>> 32, random);
      int a = Math.min(Draws.low(pair), third);
      int c = Math.max(Draws.high(pair), third);
      rejoin(p, a, Draws.middle(pair, third), c, (int) (word >>> 62));
    }
  }

  @Override
  public boolean describe(Move move, RandomGenerator random) {
    if (move.size() < 3) {
      return false;
    }
    long word = random.nextLong();
    long pair = Draws.pair(move.size(), word, random);
    int third = Draws.third(move.size(), pair, word >>> 32, random);
    int a = Math.min(Draws.low(pair), third);
    int c = Math.max(Draws.high(pair), third);
    list(move, a, Draws.middle(pair, third), c, (int) (word >>> 62));
    return true;
  }

  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return Neighbourhoods.on(
        new Subsets(3, size), 4, (at, way, p) -> rejoin(p, at[0], at[1], at[2], (int) way));
  }

  private void rejoin(MutablePermutation p, int a, int b, int c, int way) {
    if ((way & REVERSE_X) != 0) {
      p.reverse(a, b);
    }
    if ((way & REVERSE_Y) != 0) {
      p.reverse(b, c);
    }
    if (way != (REVERSE_X | REVERSE_Y)) {
      p.exchangeBlocks(a, b, b, c);
    }
    if (rotate) {
      p.rotateLeft(a);
    }
  }

  /** Lists the pieces with no branch on the way, which no processor could predict. */
  private void list(Move move, int a, int b, int c, int way) {
    int turnX = way & REVERSE_X;
    int turnY = (way & REVERSE_Y) >> 1;
    int start = rotate || a == 0 ? 0 : 2;
    int x = start + 2 - 2 * (turnX & turnY);
    int y = start + 2 * (turnX & turnY);
    ends[start == 0 ? 6 : 0] = 0;
    ends[start == 0 ? 7 : 1] = a - 1;
    ends[x + turnX] = a;
    ends[x + 1 - turnX] = b - 1;
    ends[y + turnY] = b;
    ends[y + 1 - turnY] = c - 1;
    ends[start + 4] = c;
    ends[start + 5] = move.size() - 1;
    move.join(ends, a == 0 ? 3 : 4);
  }
}
