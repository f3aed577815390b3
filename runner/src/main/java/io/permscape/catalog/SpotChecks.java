package io.permscape.catalog;

import io.permscape.api.Permutation;
import io.permscape.text.Excerpt;
import java.util.Arrays;

/**
 * Decides which calls get the checks that cost as much as the call itself: all of the first few,
 * then ever fewer. It draws no random numbers, so it changes no result.
 */
final class SpotChecks {
  private static final int ALWAYS = 16;
  private static final int WIDEST_GAP = 4093; // a prime, so as not to fall in step with a loop
  private static final double TOLERANCE = 1e-9;

  private int countdown = 1;
  private int made;

  /** Returns checks of the first call, and then at the widest gap. */
  static SpotChecks rare() {
    SpotChecks checks = new SpotChecks();
    checks.made = ALWAYS + 12;
    return checks;
  }

  /** Returns the first permutations as views that cannot be cast to change them. */
  static Permutation[] readOnly(Permutation[] all, int count) {
    return Arrays.stream(all, 0, count).map(Permutation::readOnly).toArray(Permutation[]::new);
  }

  boolean due() {
    if (--countdown > 0) {
      return false;
    }
    made = Math.min(made + 1, ALWAYS + 12);
    countdown = Math.min(WIDEST_GAP, 1 << Math.max(0, made - ALWAYS));
    return true;
  }

  /** Tells whether a fast path's value is the plain one, but for rounding at the given scale. */
  static boolean agree(double fast, double plain, double scale) {
    return Math.abs(fast - plain) <= TOLERANCE * Math.max(Math.abs(plain), Math.abs(scale));
  }

  static void requireUnchanged(Permutation was, Permutation is, Culprit culprit) {
    if (!was.equals(is)) {
      throw culprit.did("changed its input from " + Excerpt.show(was) + " to " + Excerpt.show(is));
    }
  }
}
