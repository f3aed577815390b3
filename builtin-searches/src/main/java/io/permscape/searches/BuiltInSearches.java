package io.permscape.searches;

import io.permscape.api.Plugin;
import java.util.List;

/** Lists the built-in searches. Safe for any thread. */
public final class BuiltInSearches implements Plugin {
  @Override
  public List<Class<?>> extensions() {
    return List.of(
        Evolution.class,
        Annealing.class,
        LateAcceptance.class,
        IteratedLocalSearch.class,
        Genetic.class);
  }
}
