package io.permscape.api;

/**
 * A step of an experiment: it plans tasks, and merges their results into tables and figures. It
 * touches no thread and no file, and so gets threads, progress, resuming, Spark and the report from
 * the runner.
 *
 * <pre>{@code
 * @Extension(name = "first-cost", description = "The cost of the identity")
 * public record FirstCost(
 *     @Param(description = "The problem") Configured<Landscape> landscape)
 *     implements Analysis {
 *
 *   record Evaluate(Configured<Landscape> landscape) implements Task {
 *     public double[] run(TaskContext context) {
 *       Landscape problem = context.instance(landscape, 0);
 *       return new double[] {problem.cost(Permutation.identity(problem.size()))};
 *     }
 *   }
 *
 *   public Plan plan(PlanContext context) {
 *     return Plan.of(List.of(new Evaluate(landscape)), results ->
 *         Findings.builder()
 *             .table(Table.builder("cost", "First cost", "landscape", "cost")
 *                 .row(landscape.label(), results.get(0)[0]).build())
 *             .build());
 *   }
 * }
 * }</pre>
 *
 * <p>One thread plans and merges; tasks run on any.
 */
public interface Analysis {
  /**
   * Splits the work into tasks. Validation calls it too, so it should be quick.
   *
   * @throws InputException if the parameters ask for the impossible
   */
  Plan plan(PlanContext context);
}
