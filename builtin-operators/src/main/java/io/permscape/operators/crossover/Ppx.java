package io.permscape.operators.crossover;

import io.permscape.api.Extension;
import java.util.random.RandomGenerator;

/** A position in a segment takes the leftmost unused element of b, and any other that of a. */
@Extension(
    name = "ppx",
    description =
        "Precedence preservative: takes each next element from one parent, and in a segment from the other",
    groups = "paper")
final class Ppx extends Precedence {
  Ppx() {
    super(Picks.segment());
  }

  @Override
  void build(int[] a, int[] b, int[] child, RandomGenerator random) {
    merge(b, a, child);
  }
}
