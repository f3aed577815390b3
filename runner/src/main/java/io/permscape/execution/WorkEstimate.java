package io.permscape.execution;

import io.permscape.api.Landscape;
import io.permscape.api.Task;
import io.permscape.catalog.Kind;
import io.permscape.catalog.Setting;
import java.lang.ref.Reference;
import java.util.Comparator;
import java.util.List;

/**
 * The rough size of a study, before any of it has run.
 *
 * @param bytes the heap that it needs
 */
public record WorkEstimate(List<Work> steps, double bytes) {
  /** Room for results, the report, the collector, and the tables that extensions build late. */
  private static final double HEADROOM = 64 << 20;

  /**
   * The first batch of one step's tasks.
   *
   * @param atMost whether it counts everything that a pick from an earlier step might give
   */
  public record Work(
      String id, String analysis, int tasks, double seconds, boolean atMost, List<String> notes) {}

  public double seconds() {
    return steps.stream().mapToDouble(Work::seconds).sum();
  }

  static WorkEstimate of(List<PlannedStep> steps, int threads) {
    double held = heapInUse();
    double working = steps.stream().mapToDouble(step -> working(step, threads)).max().orElse(0);
    return new WorkEstimate(
        steps.stream().map(step -> work(step, threads)).toList(), held + working + HEADROOM);
  }

  private static Work work(PlannedStep step, int threads) {
    List<Task> tasks = step.plan().tasks();
    double longest = tasks.stream().mapToDouble(step.work()::effort).max().orElse(0);
    return new Work(
        step.work().id(),
        step.work().analysis().declaration().name(),
        tasks.size(),
        Math.max(longest, step.effort() / threads) / 1e9,
        step.step().picks(),
        step.notes());
  }

  private static double working(PlannedStep step, int threads) {
    List<Task> tasks = step.plan().tasks();
    double task =
        tasks.stream()
            .mapToDouble(one -> step.culprit().ask("a task's memory", one::memory))
            .max()
            .orElse(0);
    double member =
        step.work()
            .analysis()
            .parts()
            .filter(part -> part.declaration().kind() == Kind.LANDSCAPE)
            .max(Comparator.comparingInt(part -> part.as(Landscape.class).create().size()))
            .map(largest -> memberBytes(step, largest))
            .orElse(0.0);
    return Math.min(threads, tasks.size()) * (task + member);
  }

  /** Weighs a drawn member of a landscape, of which each running task has its own. */
  private static double memberBytes(PlannedStep step, Setting<?> landscape) {
    double before = heapInUse();
    Landscape member = step.context().instance(landscape.as(Landscape.class), 0);
    try {
      return Math.max(0, heapInUse() - before);
    } finally {
      Reference.reachabilityFence(member);
    }
  }

  private static double heapInUse() {
    Runtime runtime = Runtime.getRuntime();
    runtime.gc();
    return (double) (runtime.totalMemory() - runtime.freeMemory());
  }
}
