package io.permscape.programs;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import io.permscape.testing.Interpreters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What needs a process of Permscape's own: its environment, and signals. */
class ProcessesIT {
  private static final String STEPS =
      "{analysis: ruggedness, landscapes: plugins, operators: swap}";

  @TempDir Path dir;

  @Test
  void aMissingInterpreterIsExplained() throws IOException {
    ProgramRuns runs = new ProgramRuns(dir);
    ProcessBuilder command = Cli.process(List.of(), runs.arguments(runs.python(""), STEPS));
    command.environment().put("PATH", dir.toString());
    Output onThePath = Cli.finish(command);
    command.environment().put("PERMSCAPE_PYTHON", "python9");

    assertThat(onThePath.exit()).isEqualTo(2);
    assertThat(onThePath.err()).contains("mine.py", "no python3 on the PATH", "PERMSCAPE_PYTHON");
    assertThat(Cli.finish(command).err()).contains("mine.py", "\"python9\", which is no program");
  }

  @Test
  void theVariablesChooseTheInterpreterAndTheProgram() throws IOException {
    Interpreters.requirePython();
    Path wrapper = new ProgramRuns(dir).shell("echo chosen >&2; exec python3 \"$@\"");
    ProcessBuilder command = Cli.process(List.of(), "list", "landscapes");
    command.environment().put("PERMSCAPE_PYTHON", wrapper.toString());
    command
        .environment()
        .put("PERMSCAPE_PLUGINS", ProgramRuns.EXAMPLES.resolve("seating.py").toString());
    Output output = Cli.finish(command);

    assertThat(output.out()).contains("seating");
    assertThat(output.err()).contains("chosen");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "KILL"})
  void aBusyProgramAndItsChildDoNotOutliveTheRun(String signal) throws Exception {
    Interpreters.requirePython();
    Interpreters.require("setsid", "true");
    ProgramRuns runs = new ProgramRuns(dir);
    Path program =
        runs.python(
            """
            import subprocess, time
            @permscape.landscape(size=4)
            def stuck(p):
                subprocess.Popen(["sleep", "120"])
                open(__file__ + ".busy", "w").close()
                time.sleep(120)
            """);
    Process run =
        Cli.process(List.of(), runs.arguments(program, STEPS))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      await(() -> Files.exists(dir.resolve("mine.py.busy")));
      List<ProcessHandle> started = run.descendants().toList();
      assertThat(started).hasSizeGreaterThan(2);

      Cli.finish(new ProcessBuilder("/bin/sh", "-c", "kill -s " + signal + " " + run.pid()));

      // One that is dead but not yet reaped has no command.
      await(() -> started.stream().allMatch(one -> one.info().command().isEmpty()));
    } finally {
      run.destroyForcibly();
    }
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; tries < 600 && !condition.getAsBoolean(); tries++) {
      Thread.sleep(100);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }
}
