package io.permscape.landscapes;

import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.Set;

/**
 * A random factor that is fixed for each permutation, and shared by its equivalents.
 *
 * <p>It hashes the set of pairs of neighbours, which tells permutations apart. Joining the two ends
 * hides rotations from it, and sorting each pair hides reversal.
 */
final class Noise {
  static final double STEPS_PER_ELEMENT = 3;

  private final double width;
  private final long salt;
  private final boolean ring;
  private final boolean undirected;

  Noise(double width, long salt, Set<Symmetry> symmetries) {
    this.width = width;
    this.salt = salt;
    ring = symmetries.contains(Symmetry.ROTATION);
    undirected = symmetries.contains(Symmetry.REVERSAL);
  }

  /** Returns a factor from 1 up to 1 + width, uniform over the permutations. */
  double of(Permutation p) {
    long sum = ring ? hash(p.get(p.size() - 1), p.get(0)) : 0;
    for (int i = 1; i < p.size(); i++) {
      sum += hash(p.get(i - 1), p.get(i));
    }
    return 1 + width * ((mix(sum) >>> 11) * 0x1p-53);
  }

  private long hash(int left, int right) {
    long first = undirected ? Math.min(left, right) : left;
    long second = undirected ? Math.max(left, right) : right;
    return mix(salt + (first << 32 | second) * 0x9E3779B97F4A7C15L);
  }

  /** The output function of SplitMix64. */
  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
