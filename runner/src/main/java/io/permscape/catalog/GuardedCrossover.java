package io.permscape.catalog;

import static io.permscape.text.Excerpt.show;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Stops a run when a crossover throws or its child is no permutation, and keeps its edits true. */
final class GuardedCrossover implements CrossoverOperator {
  private final CrossoverOperator crossover;
  private final Culprit culprit;
  private final boolean makesPairs;
  private boolean[] seen = new boolean[0];

  GuardedCrossover(CrossoverOperator crossover, Culprit culprit) {
    this.crossover = crossover;
    this.culprit = culprit;
    makesPairs = Overrides.has(crossover, "crossPair", 3);
  }

  @Override
  public void cross(Permutation a, Permutation b, int[] child, RandomGenerator random) {
    if (a.size() < 2) {
      return;
    }
    try {
      crossover.cross(a.readOnly(), b.readOnly(), child, random);
    } catch (Throwable e) {
      throw culprit.threw(e, on(a, b));
    }
    requirePermutation(child, a, b);
  }

  private void requirePermutation(int[] child, Permutation a, Permutation b) {
    if (seen.length != child.length) {
      seen = new boolean[child.length];
    }
    Arrays.fill(seen, false);
    for (int i = 0; i < child.length; i++) {
      int element = child[i];
      if (element < 0 || element >= child.length || seen[element]) {
        throw culprit.did(
            "made a child that is not a permutation %s: the %s at position %s is repeated or out of range; keep each of 0 to %s exactly once"
                .formatted(on(a, b), element, i, child.length - 1));
      }
      seen[element] = true;
    }
  }

  /** Its own pairs need no check, since no edit can break a permutation. */
  @Override
  public void crossPair(MutablePermutation a, MutablePermutation b, RandomGenerator random) {
    if (!makesPairs || a.size() < 2) {
      CrossoverOperator.super.crossPair(a, b, random);
      return;
    }
    Permutation first = a.edit().before();
    Permutation second = b.edit().before();
    try {
      crossover.crossPair(a, b, random);
    } catch (Throwable e) {
      throw culprit.threw(e, on(first, second));
    }
    GuardedOperator.keepParent(a, first);
    GuardedOperator.keepParent(b, second);
  }

  private static String on(Permutation a, Permutation b) {
    return "on " + show(a) + " and " + show(b);
  }

  @Override
  public Optional<String> refusal(int size) {
    return culprit.ask("refusal", () -> crossover.refusal(size));
  }
}
