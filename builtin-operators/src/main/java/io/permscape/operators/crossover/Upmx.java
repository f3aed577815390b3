package io.permscape.operators.crossover;

import io.permscape.api.Extension;
import io.permscape.api.Param;

/** Matches b on a mask. */
@Extension(
    name = "upmx",
    description =
        "Uniform partially matched: swaps elements until random positions are the other parent's",
    groups = "paper")
final class Upmx extends Matching {
  Upmx(@Param(description = Picks.RATE, defaultValue = "1/3", min = 0, max = 1) double u) {
    super(Picks.mask(u));
  }
}
