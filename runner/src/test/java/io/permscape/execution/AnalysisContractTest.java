package io.permscape.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.permscape.Permscape;
import io.permscape.api.Analysis;
import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.InputException;
import io.permscape.api.Param;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import io.permscape.catalog.ExtensionFailure;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnalysisContractTest {
  record Echo(int number, int failFrom) implements Task {
    @Override
    public double[] run(TaskContext context) {
      if (number >= failFrom) {
        throw new IllegalStateException("no " + number);
      }
      return new double[] {number};
    }
  }

  record HoldsAnArray(Object data) implements Task {
    @Override
    public double[] run(TaskContext context) {
      return new double[0];
    }
  }

  @Extension(name = "probe", description = "Does what it is told")
  record Probe(@Param(description = "What to do") String mode) implements Analysis {
    @Override
    public Plan plan(PlanContext context) {
      Findings none = Findings.builder().build();
      return switch (mode) {
        case "sum" ->
            Plan.of(
                echoes(100),
                first ->
                    Plan.of(
                        List.of(new Echo((int) first.get(39)[0] + 3, 100)),
                        second -> Findings.builder().sentence("" + second.get(0)[0]).build()));
        case "fail" -> Plan.of(echoes(5), results -> none);
        case "array" -> Plan.of(List.of(new HoldsAnArray(new int[1])), results -> none);
        case "lambda" -> Plan.of(List.<Task>of(unused -> new double[0]), results -> none);
        case "null" -> Plan.of(List.of(), results -> null);
        default -> throw InputException.inParameter("mode", "no such mode");
      };
    }

    private static List<Echo> echoes(int failFrom) {
      return IntStream.range(0, 40).mapToObj(i -> new Echo(i, failFrom)).toList();
    }
  }

  private static Findings run(String mode) {
    return Permscape.yaml("steps:\n- analysis: probe\n  mode: " + mode)
        .extensions(Probe.class)
        .threads(7)
        .run()
        .get("probe");
  }

  @Test
  void aLaterPlanGetsTheEarlierResultsInTaskOrder() {
    assertThat(run("sum").sentences()).containsExactly("42.0");
  }

  @Test
  void theFirstFailureInTaskOrderIsReportedWithItsTask() {
    assertThatThrownBy(() -> run("fail"))
        .isInstanceOf(ExtensionFailure.class)
        .hasMessageContainingAll("step \"probe\"", "the analysis \"probe\"", "no 5", "number=5");
  }

  @Test
  void aTaskThatCannotBeKeyedIsRefused() {
    assertThatThrownBy(() -> run("array")).hasMessageContainingAll("\"probe\"", "int[]");
    assertThatThrownBy(() -> run("lambda")).hasMessageContaining("a task is a record");
  }

  @Test
  void aMergeMustGiveSomething() {
    assertThatThrownBy(() -> run("\"null\"")).hasMessageContaining("returned null from the merge");
  }

  @Test
  void aRefusalWhilePlanningGetsItsParametersLine() {
    assertThatThrownBy(() -> run("other"))
        .isInstanceOf(InputException.class)
        .hasMessage("experiment:3: no such mode");
  }
}
