package io.permscape.execution;

import io.permscape.api.Findings;
import io.permscape.api.Outcome;
import io.permscape.api.Plan;
import io.permscape.api.Task;
import io.permscape.results.StepResult;
import io.permscape.results.TaskStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Takes one step from its plan to its findings, running only the tasks that the store lacks. */
final class StepRun {
  private final PlannedStep step;
  private final Engine engine;
  private final TaskStore store;
  private final Progress progress;
  private final TaskKeys keys;
  private int run;
  private int reused;

  StepRun(PlannedStep step, Engine engine, TaskStore store, Progress progress) {
    this.step = step;
    this.engine = engine;
    this.store = store;
    this.progress = progress;
    keys = new TaskKeys(step.work());
  }

  StepResult finish(double laterEffort) {
    long start = System.nanoTime();
    Outcome outcome = step.plan();
    while (outcome instanceof Plan plan) {
      outcome = step.merge(plan, results(plan.tasks(), laterEffort));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    progress.ended(step.work().id(), run, reused, seconds);
    return new StepResult(
        step.work().id(),
        step.work().analysis().declaration().name(),
        withRunnersNotes((Findings) outcome),
        seconds);
  }

  private record Missing(int place, Task task, String key, double effort) {}

  private List<double[]> results(List<Task> tasks, double laterEffort) {
    double[][] results = new double[tasks.size()][];
    List<Missing> missing = new ArrayList<>();
    for (int place = 0; place < results.length; place++) {
      Task task = tasks.get(place);
      String key = step.culprit().ask("one of its tasks", () -> keys.of(task));
      Optional<double[]> stored = store.get(key);
      if (stored.isPresent()) {
        results[place] = stored.get();
      } else {
        missing.add(new Missing(place, task, key, step.work().effort(task)));
      }
    }
    run += missing.size();
    reused += tasks.size() - missing.size();
    if (!missing.isEmpty()) {
      double effort = missing.stream().mapToDouble(Missing::effort).sum();
      progress.runsAtOnce(engine.parallelism());
      progress.began(step.work().id(), missing.size(), effort, laterEffort);
      engine.run(
          step.work(),
          missing.stream().map(Missing::task).toList(),
          (index, result) -> {
            Missing done = missing.get(index);
            store.put(done.key(), result);
            results[done.place()] = result;
            progress.advanced(done.effort());
          });
    }
    return List.of(results);
  }

  private Findings withRunnersNotes(Findings findings) {
    Findings.Builder all = Findings.builder();
    findings.sentences().forEach(all::sentence);
    Stream.concat(findings.notes().stream(), step.notes().stream()).distinct().forEach(all::note);
    findings.tables().forEach(all::table);
    findings.figures().forEach(all::figure);
    return all.build();
  }
}
