package io.permscape.execution;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.doubleThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.calls;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doNothing;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import io.permscape.discovery.Discovery;
import io.permscape.experiment.Experiment;
import io.permscape.results.RunRecord;
import io.permscape.results.TaskStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

/** The seams between a run and its engine, its store and whoever listens. */
class RunnerTest {
  private static final String YAML =
      """
      steps:
        - {id: a, analysis: operator-comparison, landscapes: [circle-tsp], operators: [swap], runs: 3, generations: 1}
        - {id: b, analysis: operator-comparison, landscapes: [circle-tsp], operators: [swap], runs: 2, generations: 1}
      """;

  private final Runner runner = new Runner(Discovery.builtIn());
  private final Engine engine = mock(Engine.class, delegatesTo(new LocalEngine(1)));
  private final TaskStore store = mock(TaskStore.class);
  private final Destination destination = mock(Destination.class);
  private final Progress progress = mock(Progress.class);

  @BeforeEach
  void keepInTheStore() {
    when(destination.store()).thenReturn(store);
  }

  @Test
  void aTaskIsStoredBeforeItIsReportedAndResultsArePublishedOnceTheEngineIsClosed() {
    RunRecord run = run();

    InOrder order = inOrder(destination, progress, store, engine);
    order.verify(destination).requireFree(List.of("a", "b"));
    for (Map.Entry<String, Integer> step : List.of(Map.entry("a", 3), Map.entry("b", 2))) {
      boolean last = step.getKey().equals("b");
      order.verify(progress).runsAtOnce(1);
      order
          .verify(progress)
          .began(
              eq(step.getKey()),
              eq(step.getValue()),
              anyDouble(),
              doubleThat(later -> last == (later < 1)));
      for (int task = 0; task < step.getValue(); task++) {
        order.verify(store, calls(1)).put(any(), any());
        order.verify(progress, calls(1)).advanced(anyDouble());
      }
      order.verify(progress).ended(eq(step.getKey()), eq(step.getValue()), eq(0), anyDouble());
    }
    order.verify(engine).close();
    order.verify(destination).publish(run);
    order.verify(destination).close();
  }

  @Test
  void anEngineThatFailsLeavesItsFinishedWorkStoredAndPublishesNothing() {
    RuntimeException lost = new UncheckedIOException(new IOException("the cluster is gone"));
    doAnswer(
            call -> {
              call.getArgument(2, Engine.Sink.class).accept(1, new double[] {4});
              throw lost;
            })
        .when(engine)
        .run(any(), any(), any());

    assertThatThrownBy(this::run).isSameAs(lost);

    verify(store).put(any(), eq(new double[] {4}));
    assertClosedWithoutResults();
  }

  @Test
  void aStoreThatCannotWriteStopsTheRunAtThatTask() {
    RuntimeException full = new UncheckedIOException(new IOException("No space left on device"));
    doNothing().doThrow(full).when(store).put(any(), any());

    assertThatThrownBy(this::run).isSameAs(full);

    verify(store, times(2)).put(any(), any());
    verify(progress).advanced(anyDouble());
    assertClosedWithoutResults();
  }

  @Test
  void noEngineIsOpenedForAFolderThatCannotBeUsed() {
    RuntimeException taken = new InputException("report.html is yours");
    doThrow(taken).when(destination).requireFree(any());

    assertThatThrownBy(this::run).isSameAs(taken);

    verifyNoInteractions(engine, store, progress);
    verify(destination).close();
  }

  private void assertClosedWithoutResults() {
    verify(progress, never()).ended(any(), anyInt(), anyInt(), anyDouble());
    verify(destination, never()).publish(any());
    verify(engine).close();
    verify(destination).close();
  }

  private RunRecord run() {
    Experiment experiment =
        Experiment.read(new TextFile("study", YAML), Path.of(""), runner.catalog());
    return runner.run(
        Study.plan(experiment, 1),
        binder -> binder.bind(Engine.class).toInstance(engine),
        binder -> binder.bind(Destination.class).toInstance(destination),
        progress);
  }
}
