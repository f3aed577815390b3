package org.example.probe;

import io.permscape.api.Analysis;
import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.InputException;
import io.permscape.api.Param;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Its tasks fail from number 3 on, and that one fails later than the next. */
@Extension(name = "probe-faulty", description = "Fails")
public record Faulty(@Param(description = "How") Fault fault) implements Analysis {
  public enum Fault {
    EXCEPTION,
    REFUSAL,
    MEMORY,
    DRIFT
  }

  /** Neither the host nor Java's serialization can make anything of it. */
  @SuppressWarnings("serial")
  static final class Jam extends RuntimeException {
    final Object baggage = new Object();

    Jam(int number) {
      super("jam at " + number);
    }
  }

  record Attempt(Fault fault, int number) implements Task {
    Attempt {
      number += fault == Fault.DRIFT ? 1 : 0;
    }

    @Override
    public double[] run(TaskContext context) {
      if (number < 3 || fault == Fault.DRIFT) {
        return new double[] {number};
      }
      if (number == 3) {
        LockSupport.parkNanos(400_000_000);
      }
      if (fault == Fault.MEMORY) {
        return new double[Integer.MAX_VALUE];
      }
      throw fault == Fault.REFUSAL
          ? InputException.inParameter("fault", "refused at " + number)
          : new Jam(number);
    }
  }

  @Override
  public Plan plan(PlanContext context) {
    return Plan.of(
        IntStream.range(0, 40).mapToObj(number -> new Attempt(fault, number)).toList(),
        results -> Findings.builder().sentence("No task failed.").build());
  }
}
