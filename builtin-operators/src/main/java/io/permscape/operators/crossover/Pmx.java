package io.permscape.operators.crossover;

import io.permscape.api.Extension;

/** Matches b on a segment. */
@Extension(
    name = "pmx",
    description = "Partially matched: swaps elements until a segment is the other parent's",
    groups = "paper")
final class Pmx extends Matching {
  Pmx() {
    super(Picks.segment());
  }
}
