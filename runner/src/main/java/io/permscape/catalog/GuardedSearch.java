package io.permscape.catalog;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.MutationOperator;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/** Stops a run when a search throws, overspends, or evaluates nothing. */
final class GuardedSearch implements Search {
  private final Search search;
  private final Culprit culprit;

  GuardedSearch(Search search, Culprit culprit) {
    this.search = search;
    this.culprit = culprit;
  }

  @Override
  public void search(SearchRun run, MutationOperator operator, RandomGenerator random) {
    try {
      search.search(run, operator, random);
    } catch (Throwable e) {
      throw culprit.threw(e, "after " + run.used() + " evaluations at size " + run.size());
    }
    if (run.bestCost() == Double.POSITIVE_INFINITY) {
      throw culprit.did("evaluated nothing; price each candidate with run.cost or run.costAfter");
    }
  }

  @Override
  public OptionalLong evaluationsBy(int generation, int population) {
    OptionalLong now = ask(generation, population);
    OptionalLong before = generation > 1 ? ask(generation - 1, population) : OptionalLong.empty();
    if (now.isPresent()
        ? now.getAsLong() <= before.orElse(0) || (generation > 1 && before.isEmpty())
        : before.isPresent()) {
      throw culprit.did(
          "counts %s evaluations by generation %s; the counts must rise from 1, or all be empty"
              .formatted(now.isPresent() ? now.getAsLong() : "no", generation));
    }
    return now;
  }

  private OptionalLong ask(int generation, int population) {
    return culprit.ask("evaluationsBy", () -> search.evaluationsBy(generation, population));
  }

  @Override
  public boolean scoredByProgress() {
    return culprit.ask("scoredByProgress", search::scoredByProgress);
  }

  @Override
  public Optional<Search> withCrossover(Optional<CrossoverOperator> crossover) {
    return culprit
        .ask("withCrossover", () -> search.withCrossover(crossover))
        .map(other -> new GuardedSearch(other, culprit));
  }
}
