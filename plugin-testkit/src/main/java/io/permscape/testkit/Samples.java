package io.permscape.testkit;

import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.SizeLimited;
import io.permscape.api.Symmetry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sizes and permutations that the checks try. */
final class Samples {
  // The larger sizes straddle the word lengths at which bit sets and narrow types go wrong.
  private static final List<Integer> SIZES =
      List.of(1, 2, 3, 4, 5, 6, 7, 8, 17, 33, 64, 65, 130, 260);
  private static final int LARGEST_SOUGHT = 10_000;
  private static final double MOST_EFFORT = 3e5;

  private Samples() {}

  static RandomGenerator random(long seed) {
    return new SplittableRandom(seed);
  }

  /**
   * Returns ascending sizes that the extension accepts: the usual ones, or else the first found.
   */
  static List<Integer> sizes(SizeLimited extension, int least) {
    IntPredicate accepted = size -> size >= least && extension.refusal(size).isEmpty();
    List<Integer> usual =
        SIZES.stream().filter(size -> accepted.test(size) && affordable(extension, size)).toList();
    if (usual.stream().anyMatch(size -> size > 1)) {
      return usual;
    }
    List<Integer> found =
        IntStream.rangeClosed(1, LARGEST_SOUGHT).filter(accepted).limit(3).boxed().toList();
    Violation.unless(
        !found.isEmpty(),
        () ->
            "it refuses every size up to %s: %s"
                .formatted(LARGEST_SOUGHT, extension.refusal(2).orElse("")));
    return found;
  }

  /** Goes up the sizes from 2 and down again, since the size may differ from call to call. */
  static List<Integer> sizesUpAndDown(SizeLimited extension) {
    List<Integer> up = sizes(extension, 2);
    return Stream.concat(up.stream(), up.stream().sorted(Comparator.reverseOrder())).toList();
  }

  private static boolean affordable(SizeLimited extension, int size) {
    return size <= Tuples.EXHAUSTIVE
        || !(extension instanceof Metric metric && metric.effort(size) > MOST_EFFORT);
  }

  /** Returns how many trials of this effort fit a budget of elementary steps, within limits. */
  static int trials(double budget, double effort, int least, int most) {
    return Math.max(least, (int) Math.min(most, budget / effort));
  }

  /** Returns every permutation of a size, in lexicographic order. */
  static List<Permutation> all(int size) {
    List<Permutation> all = new ArrayList<>();
    complete(Permutation.identity(size).mutableCopy(), 0, all);
    return all;
  }

  private static void complete(MutablePermutation p, int fixed, List<Permutation> all) {
    if (fixed == p.size()) {
      all.add(p.snapshot());
    }
    for (int i = fixed; i < p.size(); i++) {
      p.insert(i, fixed);
      complete(p, fixed + 1, all);
      p.insert(fixed, i);
    }
  }

  /** Returns a near, a far or an unrelated permutation, since faults hide in each of the three. */
  static Permutation relativeOf(Permutation p, RandomGenerator random) {
    MutablePermutation other = p.mutableCopy();
    switch (random.nextInt(8)) {
      case 0 -> other.reverse(0, p.size());
      case 1 -> other.rotateLeft(random.nextInt(p.size()));
      case 2, 3, 4 -> other.shuffle(0, p.size(), random);
      default -> Edits.makeAny(other, random);
    }
    return other.snapshot();
  }

  /** Returns the image of a permutation under a symmetry; a rotation goes this many steps. */
  static Permutation image(Permutation p, Symmetry symmetry, int steps) {
    MutablePermutation image = p.mutableCopy();
    switch (symmetry) {
      case ROTATION -> image.rotateLeft(steps);
      case REVERSAL -> image.reverse(0, p.size());
    }
    return image.snapshot();
  }
}
