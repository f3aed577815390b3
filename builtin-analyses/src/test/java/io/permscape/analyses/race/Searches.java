package io.permscape.analyses.race;

import io.permscape.api.Configured;
import io.permscape.api.MutationOperator;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/** Searches of which only the declarations are used. */
public enum Searches implements Configured<Search>, Search {
  LIKE_THE_PAPERS,
  LOCAL;

  @Override
  public String label() {
    return name();
  }

  @Override
  public Search create() {
    return this;
  }

  @Override
  public void search(SearchRun run, MutationOperator operator, RandomGenerator random) {
    throw new AssertionError("planning makes no run");
  }

  @Override
  public OptionalLong evaluationsBy(int generation, int population) {
    return this == LOCAL
        ? OptionalLong.empty()
        : OptionalLong.of(population + (population - 1L) * generation);
  }

  @Override
  public boolean scoredByProgress() {
    return this == LIKE_THE_PAPERS;
  }
}
