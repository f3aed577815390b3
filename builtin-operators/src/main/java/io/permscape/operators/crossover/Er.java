package io.permscape.operators.crossover;

import io.permscape.api.Extension;

/** Edge recombination that treats all of the parents' edges alike. */
@Extension(
    name = "er",
    description = "Edge recombination: builds a tour from the edges of both parents",
    groups = "paper")
final class Er extends EdgeRecombination {
  Er() {
    super(false);
  }
}
