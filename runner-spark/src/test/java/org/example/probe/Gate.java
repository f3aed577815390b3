package org.example.probe;

import io.permscape.api.Analysis;
import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.Param;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Table;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * Every task leaves the file {@code seen-PID-LOAD} in the folder, with the JAR that it came from.
 * Those after the first five also leave {@code waiting-PID}, and wait for the file {@code open}.
 */
@Extension(name = "probe-gate", description = "Holds a run in the middle of a step")
public record Gate(@Param(description = "Where the signals are") String folder)
    implements Analysis {

  private static final String LOAD = UUID.randomUUID().toString();

  record Pass(String folder, int number) implements Task {
    @Override
    public double[] run(TaskContext context) {
      long pid = ProcessHandle.current().pid();
      try {
        Files.writeString(
            Path.of(folder, "seen-" + pid + "-" + LOAD),
            Gate.class.getProtectionDomain().getCodeSource().getLocation().toString());
        if (number >= 5) {
          Files.writeString(Path.of(folder, "waiting-" + pid), "");
          while (!Files.exists(Path.of(folder, "open"))) {
            LockSupport.parkNanos(20_000_000);
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return new double[] {context.random(number).nextDouble()};
    }

    @Override
    public double effort() {
      return 1e10;
    }
  }

  @Override
  public Plan plan(PlanContext context) {
    return Plan.of(
        IntStream.range(0, 12).mapToObj(number -> new Pass(folder, number)).toList(),
        results -> {
          Table.Builder draws = Table.builder("draws", "Draws", "draw");
          results.forEach(result -> draws.row(result[0]));
          return Findings.builder().table(draws.build()).build();
        });
  }
}
