package io.permscape.execution;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import io.permscape.api.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs tasks on threads of this process, each taking the next task when it is free. */
public record LocalEngine(int parallelism) implements Engine {
  @Override
  public void run(StepWork step, List<Task> tasks, Sink sink) {
    TaskRunner runner = step.runner();
    AtomicInteger next = new AtomicInteger();
    // After a failure the tasks in hand still end, so the first in task order is the one reported.
    ConcurrentNavigableMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
    Runnable worker =
        () -> {
          while (failures.isEmpty()) {
            int task = next.getAndIncrement();
            if (task >= tasks.size()) {
              return;
            }
            try {
              sink.accept(task, runner.run(tasks.get(task)));
            } catch (Throwable e) {
              failures.put(task, e);
            }
          }
        };
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < Math.min(parallelism, tasks.size()); i++) {
      Thread thread = new Thread(worker, "permscape-task-" + i);
      thread.start();
      threads.add(thread);
    }
    for (Thread thread : threads) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        failures.put(-1, new CancellationException("the run was interrupted"));
        threads.forEach(Uninterruptibles::joinUninterruptibly);
        Thread.currentThread().interrupt();
        break;
      }
    }
    if (!failures.isEmpty()) {
      Throwable first = failures.firstEntry().getValue();
      Throwables.throwIfUnchecked(first);
      throw new IllegalStateException(first);
    }
  }
}
