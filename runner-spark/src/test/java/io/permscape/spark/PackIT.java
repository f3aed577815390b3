package io.permscape.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Configured;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import io.permscape.api.TextFile;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.Setting;
import io.permscape.discovery.Discovery;
import io.permscape.execution.StepWork;
import io.permscape.experiment.Experiment;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PackIT {
  record Measure(Configured<?> landscape) implements Task {
    @Override
    public double[] run(TaskContext context) {
      return new double[0];
    }
  }

  @Test
  void packsReferToNoFileOfTheStepThatTheirTasksDoNotUse() {
    Catalog catalog = Catalog.of(Discovery.builtIn());
    String yaml =
        """
        landscapes:
          towns: {type: instance, file: towns.csv}
          bakery: {type: instance, file: bakery.txt}
        steps: [{analysis: ruggedness}]
        """;
    Experiment experiment =
        Experiment.read(
            new TextFile("study", yaml), Programs.ROOT.resolve("examples/instances"), catalog);
    Setting<?> analysis = experiment.steps().get(0).resolve().get(0).analysis();
    Setting<?> towns = experiment.landscapes().get(0);
    List<String> sent = new ArrayList<>();
    Encoder encoder =
        new Encoder(
            catalog.plugins(),
            text -> {
              sent.add(text);
              return null;
            });

    List<Pack> packs =
        Pack.of(new StepWork(1, "step", analysis), List.of(new Measure(towns)), 2, encoder);

    assertThat(analysis.parts()).containsAll(experiment.landscapes());
    assertThat(packs).hasSize(1);
    assertThat(sent).containsExactly(((TextFile) towns.arguments().get("file")).text());
  }
}
