package io.permscape.operators.crossover;

import java.util.random.RandomGenerator;

/**
 * Reads the parents as rings, and starts at {@code a[0]}. It goes on to the unused neighbour, in
 * either ring, that has the fewest unused neighbours itself; or with none, to any unused element
 * that has the fewest. Ties are broken at random, and afresh for each child.
 *
 * <p>Both children share one table with four slots for each element. One number holds an element's
 * unused neighbours and whether it is used, so a step is a minimum of four, with no list to search.
 */
abstract class EdgeRecombination extends Kernel {
  /** Stays the greatest key, though an empty slot's is lowered up to four times in each step. */
  private static final int USED = 1 << 30;

  /** More than any count of neighbours. */
  private static final int HANDICAP = 8;

  private final int handicap;

  /** The neighbours in a and then in b, with n in place of one that is listed already. */
  private int[] slots = new int[0];

  /** What each of the first two slots is spared of the handicap, if both rings have its edge. */
  private int[] bonuses = new int[0];

  private int[] degrees = new int[0];

  EdgeRecombination(boolean prefersCommonEdges) {
    handicap = prefersCommonEdges ? HANDICAP : 0;
  }

  @Override
  final boolean copiesEqualParents() {
    return false;
  }

  @Override
  final void draw(int[] a, int[] b, RandomGenerator random) {
    int n = a.length;
    if (degrees.length != n) {
      slots = new int[4 * n];
      bonuses = new int[2 * n];
      degrees = new int[n];
    }
    int[] table = slots;
    for (int i = 0, before = a[n - 1]; i < n; before = a[i++]) {
      table[4 * a[i]] = before;
      table[4 * before + 1] = a[i];
    }
    for (int i = 0, before = b[n - 1]; i < n; i++) {
      int element = b[i];
      int after = b[i + 1 < n ? i + 1 : 0];
      int left = table[4 * element];
      int right = table[4 * element + 1];
      int hasBefore = same(before, left) | same(before, right);
      int hasAfter = same(after, left) | same(after, right);
      table[4 * element + 2] = either(hasBefore, n, before);
      table[4 * element + 3] = either(hasAfter, n, after);
      bonuses[2 * element] = handicap & -(same(before, left) | same(after, left));
      bonuses[2 * element + 1] = handicap & -(same(before, right) | same(after, right));
      degrees[element] = 4 - hasBefore - hasAfter;
      before = element;
    }
  }

  @Override
  final void build(int[] a, int[] b, int[] child, RandomGenerator random) {
    int n = a.length;
    int[] table = slots;
    int[] keys = list;
    System.arraycopy(degrees, 0, keys, 0, n);
    keys[n] = USED;
    int last = a[0];
    // Two elements are each other's neighbour twice over, and leave no choice.
    for (int i = 1; i < n && n > 2; i++) {
      keys[last] = USED;
      int k0 = --keys[table[4 * last]] - bonuses[2 * last];
      int k1 = --keys[table[4 * last + 1]] - bonuses[2 * last + 1];
      int k2 = --keys[table[4 * last + 2]];
      int k3 = --keys[table[4 * last + 3]];
      int least = Math.min(Math.min(k0, k1), Math.min(k2, k3));
      if (least > HANDICAP) {
        last = afterDeadEnd(keys, random);
      } else {
        int tied =
            same(k0, least) | same(k1, least) << 1 | same(k2, least) << 2 | same(k3, least) << 3;
        if ((tied & (tied - 1)) != 0) {
          for (int skipped = random.nextInt(Integer.bitCount(tied)); skipped > 0; skipped--) {
            tied &= tied - 1;
          }
        }
        last = table[4 * last + Integer.numberOfTrailingZeros(tied)];
      }
      child[i] = last;
    }
  }

  private int afterDeadEnd(int[] keys, RandomGenerator random) {
    int[] tied = byElement;
    int least = HANDICAP;
    int count = 0;
    for (int element = 0; element < tied.length; element++) {
      if (keys[element] < least) {
        least = keys[element];
        count = 0;
      }
      tied[count] = element;
      count += same(keys[element], least);
    }
    return tied[random.nextInt(count)];
  }

  /** Returns 1 for equal numbers, and 0 for others. */
  private static int same(int x, int y) {
    return (int) ((Integer.toUnsignedLong(x ^ y) - 1) >>> 63);
  }
}
