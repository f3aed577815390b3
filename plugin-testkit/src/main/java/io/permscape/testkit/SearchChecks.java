package io.permscape.testkit;

import io.permscape.api.Edit;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** The contract of {@link Search}. Each check has an instance of its own. */
final class SearchChecks {
  private static final int POPULATION = 10;
  private static final int SIZE = 20;
  private static final int BUDGET = 5_000;
  private static final MutationOperator SWAP =
      (p, random) -> p.swap(random.nextInt(p.size()), random.nextInt(p.size()));

  /** Costs the distance of the elements from their places, and remembers what it was asked. */
  private record Witness(int size, int slope, List<Permutation> seen) implements Landscape {
    Witness(int size, int slope) {
      this(size, slope, new ArrayList<>());
    }

    private double value(Permutation p) {
      double sum = 0;
      for (int i = 0; i < size; i++) {
        sum += Math.abs(i - p.get(i));
      }
      return slope * sum;
    }

    @Override
    public double cost(Permutation p) {
      seen.add(p.snapshot());
      return value(p);
    }

    @Override
    public double costAfter(Edit edit, double before) {
      Violation.unless(
          before == value(edit.before()),
          () ->
              "it passed %s to costAfter as the cost of %s, which costs %s; after changing a parent, copy it again with setTo"
                  .formatted(before, edit.before(), value(edit.before())));
      return cost(edit.after());
    }
  }

  private final Supplier<? extends Search> factory;

  SearchChecks(Supplier<? extends Search> factory) {
    this.factory = factory;
  }

  List<Check> all() {
    return List.of(
        new Check("keeps to any budget, and prices truly, at every size", this::keepsBudget),
        new Check("makes its moves with the operator", this::usesOperator),
        new Check("makes the same run from the same seed", this::repeats),
        new Check("seeks low costs", this::descends),
        new Check("counts more evaluations in each generation", this::generationsRise));
  }

  private void keepsBudget() {
    Search search = factory.get();
    for (int size : List.of(1, 2, 3, 4, 7, 33)) {
      for (int budget : List.of(1, 2, 3, 4, 5, 10, 11, 99, 1000)) {
        for (int slope = -1; slope <= 1; slope++) {
          SearchRun run = run(search, new Witness(size, slope), SWAP, budget);
          Violation.unless(
              Double.isFinite(run.bestCost()),
              () -> "it evaluated nothing at size %s with a budget of %s".formatted(size, budget));
        }
      }
    }
  }

  private void usesOperator() {
    int[] calls = {0};
    MutationOperator counted =
        (p, random) -> {
          calls[0]++;
          SWAP.mutate(p, random);
        };
    run(factory.get(), new Witness(SIZE, 1), counted, BUDGET);
    Violation.unless(calls[0] > 0, () -> "it never called mutate, so all operators would tie");
  }

  private void repeats() {
    Search search = factory.get();
    List<List<Permutation>> runs = new ArrayList<>();
    for (Search each : List.of(search, search, factory.get())) {
      Witness problem = new Witness(SIZE, 1);
      run(each, problem, SWAP, BUDGET);
      runs.add(problem.seen());
    }
    Violation.unless(
        runs.stream().allMatch(runs.get(0)::equals),
        () ->
            "one seed gave different runs; draw only from the generator that is passed in, and keep nothing from one run to the next");
  }

  /** Allows for a search that samples at random, and catches one that climbs the wrong way. */
  private void descends() {
    Witness sloped = new Witness(SIZE, 1);
    run(factory.get(), sloped, SWAP, BUDGET);
    double met = sloped.seen().stream().mapToDouble(sloped::value).average().orElse(0);
    double random = (SIZE * SIZE - 1) / 3.0;
    Violation.unless(
        met <= 1.1 * random,
        () ->
            "its candidates cost %s on average, and random ones %s; lower is always better in a run"
                .formatted(Math.round(met), Math.round(random)));
  }

  private void generationsRise() {
    Search search = factory.get();
    if (search.evaluationsBy(1, POPULATION).isEmpty()) {
      throw new Check.Undeclared("it has no generations");
    }
    long before = 0;
    for (int generation = 1; generation <= 100; generation++) {
      OptionalLong now = search.evaluationsBy(generation, POPULATION);
      if (now.orElse(0) <= before) {
        throw new Violation(
            "evaluationsBy gave %s for generation %s, after %s".formatted(now, generation, before));
      }
      before = now.getAsLong();
    }
  }

  private static SearchRun run(
      Search search, Landscape problem, MutationOperator operator, int budget) {
    SearchRun run = new SearchRun(problem, POPULATION, budget);
    Violation.guard(
        () -> "search, at size %s with a budget of %s,".formatted(problem.size(), budget),
        () -> search.search(run, operator, Samples.random(budget)));
    return run;
  }
}
