package io.permscape.operators.crossover;

import io.permscape.api.Extension;

/** Edge recombination that takes an edge of both parents whenever it can. */
@Extension(
    name = "eer",
    description =
        "Enhanced edge recombination: as er, but prefers the edges that the parents share",
    groups = "paper")
final class Eer extends EdgeRecombination {
  Eer() {
    super(true);
  }
}
