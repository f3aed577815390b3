package io.permscape.examples.queues;

import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import io.permscape.api.Mark;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Table;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Measures how often a move from a random permutation leaves the cost as it was. */
@Extension(name = "neutrality", description = "The share of moves that leave the cost unchanged")
public record Neutrality(
    @Param(description = "The problems", defaultValue = "declared")
        List<Configured<Landscape>> landscapes,
    @Param(description = "The moves", defaultValue = "all")
        List<Configured<MutationOperator>> operators,
    @Param(description = "Moves for each pair", defaultValue = "10000", min = 1) int samples)
    implements Analysis {

  record Sample(Configured<Landscape> landscape, Configured<MutationOperator> operator, int moves)
      implements Task {
    @Override
    public double[] run(TaskContext context) {
      Landscape problem = context.instance(landscape, 0);
      MutationOperator mutation = operator.create();
      RandomGenerator random = context.random(landscape, operator);
      int neutral = 0;
      for (int move = 0; move < moves; move++) {
        Permutation parent = Permutation.random(problem.size(), random);
        MutablePermutation child = parent.mutableCopy();
        mutation.mutate(child, random);
        double cost = problem.cost(parent);
        if (problem.costAfter(child.edit(), cost) == cost) {
          neutral++;
        }
      }
      return new double[] {(double) neutral / moves};
    }
  }

  @Override
  public Plan plan(PlanContext context) {
    List<Sample> tasks = new ArrayList<>();
    for (Configured<Landscape> landscape : landscapes) {
      int size = landscape.create().size();
      for (Configured<MutationOperator> operator : context.usable(operators, size)) {
        tasks.add(new Sample(landscape, operator, samples));
      }
    }
    return Plan.of(tasks, results -> merge(tasks, results));
  }

  private static Findings merge(List<Sample> tasks, List<double[]> results) {
    Table.Builder table =
        Table.builder("neutrality", "Neutral moves", "landscape", "operator", "share");
    Figure.Builder figure =
        Figure.builder(Figure.Kind.BARS, "neutrality", "Neutral moves")
            .caption("The longer the bar, the more plateaus a search will meet.")
            .axes("operator", "share of moves");
    for (int i = 0; i < tasks.size(); i++) {
      String landscape = tasks.get(i).landscape().label();
      String operator = tasks.get(i).operator().label();
      table.row(landscape, operator, results.get(i)[0]);
      figure.add(Mark.bar(landscape, operator, results.get(i)[0]));
    }
    long flat = results.stream().filter(result -> result[0] > 0.01).count();
    return Findings.builder()
        .sentence("In " + flat + " of " + tasks.size() + " pairs, over 1% of moves are neutral.")
        .table(table.build())
        .figure(figure.build())
        .build();
  }
}
