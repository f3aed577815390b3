package org.example.probe;

import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.Metric;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Table;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.math.RoundingMode;
import java.util.List;

@Extension(name = "probe-components", description = "Echoes a task with every kind of component")
public record Components(@Param(description = "Any metric") Configured<Metric> metric)
    implements Analysis {

  private record Part(Permutation order, List<List<Double>> reals) {}

  private record Echo(
      int small,
      long large,
      boolean truth,
      String text,
      Prefix.Side side,
      RoundingMode rounding,
      List<Part> parts,
      Configured<Metric> metric)
      implements Task {

    @Override
    public double[] run(TaskContext context) {
      Permutation order = parts.get(0).order();
      String seen = this + " " + metric.create().distance(order, order.inverse());
      return seen.codePoints().asDoubleStream().toArray();
    }
  }

  @Override
  public Plan plan(PlanContext context) {
    Part part =
        new Part(
            Permutation.of(2, 0, 1, 3),
            List.of(List.of(), List.of(-0.0, Double.NaN, Double.MIN_VALUE)));
    Task echo =
        new Echo(
            -1,
            Long.MAX_VALUE,
            true,
            "Łódź 𝄞",
            Prefix.Side.BACK,
            RoundingMode.UP,
            List.of(part),
            metric);
    return Plan.of(
        List.of(echo),
        results -> {
          StringBuilder seen = new StringBuilder();
          for (double point : results.get(0)) {
            seen.appendCodePoint((int) point);
          }
          return Findings.builder()
              .table(Table.builder("echo", "Echo", "task").row(seen.toString()).build())
              .build();
        });
  }
}
