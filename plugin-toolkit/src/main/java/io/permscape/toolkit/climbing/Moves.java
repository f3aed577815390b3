package io.permscape.toolkit.climbing;

import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import java.math.BigInteger;
import java.util.random.RandomGenerator;

/** The endless series of moves that a climb tries. It belongs to one thread. */
public interface Moves {
  /** Makes the next move. */
  void next(MutablePermutation p);

  /** Returns how many moves in a row must fail for a climb to end. */
  long patience();

  /**
   * Goes round a whole neighbourhood, so that a climb ends at a proven local optimum. A random
   * stride scatters the order, as neighbouring numbers are similar moves and would bias the climb.
   */
  static Moves listed(Neighbourhood neighbourhood, RandomGenerator random) {
    long count = neighbourhood.count();
    long modulus = Math.max(2, count);
    long drawn;
    do {
      drawn = random.nextLong(1, modulus);
    } while (!BigInteger.valueOf(drawn).gcd(BigInteger.valueOf(modulus)).equals(BigInteger.ONE));
    long stride = drawn;
    return new Moves() {
      private long move = random.nextLong(Math.max(1, count));

      @Override
      public void next(MutablePermutation p) {
        neighbourhood.apply(move, p);
        move += move < count - stride ? stride : stride - count;
      }

      @Override
      public long patience() {
        return count;
      }
    };
  }

  /** Draws moves at random, so that a climb ends at a probable local optimum. */
  static Moves sampled(MutationOperator operator, long patience, RandomGenerator random) {
    return new Moves() {
      @Override
      public void next(MutablePermutation p) {
        operator.mutate(p, random);
      }

      @Override
      public long patience() {
        return patience;
      }
    };
  }
}
