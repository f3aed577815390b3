package io.permscape.testkit;

import io.permscape.api.Edit;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Holds the price of an edit to a full evaluation. Like a search, it reuses its buffers.
 *
 * @param method the name of the pricing method, for messages
 * @param context what else a counter-example depends on, for messages
 */
record FastPath(
    String method,
    String context,
    int size,
    double effort,
    ToDoubleFunction<Permutation> plain,
    ToDoubleBiFunction<Edit, Double> fast) {
  private static final double BUDGET = 2e6;
  private static final int TOLERATED_ULPS = 4;

  /** Tries edits of every kind, and reports the wrongly priced one that spans fewest positions. */
  void requireAgreement(int mostTrials) {
    RandomGenerator random = Samples.random(size);
    MutablePermutation parent = Permutation.identity(size).mutableCopy();
    MutablePermutation child = parent.mutableCopy();
    Violation smallest = null;
    int smallestSpan = Integer.MAX_VALUE;
    for (int left = Samples.trials(BUDGET / 8, effort, 20, mostTrials); left > 0; left--) {
      double before = plain.applyAsDouble(parent.readOnly());
      for (Edit.Kind kind : Edit.Kind.values()) {
        child.setTo(parent);
        Edits.make(kind, child, random);
        int span = child.edit().to() - child.edit().from();
        if (span < smallestSpan) {
          try {
            requireRight(child.edit(), before, price(child.edit(), before));
          } catch (Violation e) {
            smallest = e;
            smallestSpan = span;
          }
        }
      }
      parent.shuffle(0, size, random);
    }
    if (smallest != null) {
      throw smallest;
    }
  }

  /** Returns the full evaluation of the child, which the price must match. */
  private double requireRight(Edit edit, double before, double priced) {
    double full = plain.applyAsDouble(edit.after());
    Violation.unless(
        Rounding.same(priced, full, before),
        () ->
            "%s gives %s, but a full evaluation gives %s, for %s%s"
                .formatted(method, priced, full, Edits.describe(edit), context));
    return full;
  }

  /**
   * Walks at random and feeds each price back in. One rounding error is harmless, so each price is
   * compared with the price from a freshly evaluated parent: only errors that add up part the two.
   */
  void requireNoDrift(int mostSteps) {
    RandomGenerator random = Samples.random(size);
    MutablePermutation parent = Permutation.random(size, random).mutableCopy();
    MutablePermutation child = parent.mutableCopy();
    double before = plain.applyAsDouble(parent.readOnly());
    double fedBack = before;
    Edit.Kind[] kinds = Edit.Kind.values();
    double scale = 0;
    int steps = Samples.trials(BUDGET, effort, 200, mostSteps);
    for (int step = 1; step <= steps; step++) {
      scale = Math.max(scale, Math.abs(before));
      child.setTo(parent);
      // A full evaluation would wipe the drift out, so each part of the walk keeps to one kind.
      Edits.make(kinds[1 + (step - 1) * (kinds.length - 1) / steps], child, random);
      double fresh = price(child.edit(), before);
      fedBack = price(child.edit(), fedBack);
      before = requireRight(child.edit(), before, fresh);
      if (!(Math.abs(fedBack - fresh)
          <= TOLERATED_ULPS * Math.ulp(Math.max(scale, Math.abs(fresh))))) {
        throw new Violation(
            ("fed its own results for %s edits, %s gives %s instead of %s at %s%s;"
                    + " add whole numbers or fixed-point values, or evaluate in full")
                .formatted(step, method, fedBack, fresh, child, context));
      }
      parent.setTo(child);
    }
  }

  private double price(Edit edit, double before) {
    return Violation.guarded(
        () -> method + " of " + Edits.describe(edit) + context,
        () -> fast.applyAsDouble(edit, before));
  }
}
