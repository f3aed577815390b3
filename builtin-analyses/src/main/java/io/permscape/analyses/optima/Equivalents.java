package io.permscape.analyses.optima;

import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.Set;

/** The permutations that some symmetries make of one. */
public record Equivalents(boolean rotations, boolean reversal) {
  /** Returns those that these symmetries make. */
  public static Equivalents under(Set<Symmetry> symmetries) {
    return new Equivalents(
        symmetries.contains(Symmetry.ROTATION), symmetries.contains(Symmetry.REVERSAL));
  }

  /** Returns those that a metric with these invariances can tell apart. */
  public Equivalents toldApartDespite(Set<Symmetry> invariances) {
    Equivalents alike = under(invariances);
    return new Equivalents(rotations && !alike.rotations, reversal && !alike.reversal);
  }

  /** Returns how many there are at most, the permutation itself included. */
  public int count(int size) {
    return (rotations ? size : 1) * (reversal ? 2 : 1);
  }

  /** Returns how many points the permutations of a size up to 20 make, if equivalents are one. */
  public long points(int size) {
    return Math.max(1, LexicographicOrder.count(size) / count(size));
  }

  /** Returns the one that comes first in dictionary order, which stands for all. */
  public Permutation representative(Permutation p) {
    if (!rotations && !reversal) {
      return p.snapshot();
    }
    MutablePermutation forward = p.mutableCopy();
    MutablePermutation backward = p.mutableCopy();
    if (reversal) {
      backward.reverse(0, p.size());
    }
    if (rotations) {
      forward.rotateLeft(forward.inverse().get(0));
      backward.rotateLeft(backward.inverse().get(0));
    }
    return (LexicographicOrder.compare(forward, backward) <= 0 ? forward : backward).snapshot();
  }
}
