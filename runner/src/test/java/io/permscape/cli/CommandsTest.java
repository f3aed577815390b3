package io.permscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void listShowsOneKindWithItsSource() {
    assertThat(Cli.run("list", "Operators").out())
        .containsPattern("operator +three-opt +built-in")
        .doesNotContain("kendall-tau");
  }

  @Test
  void describeShowsEachParametersRangeAndDefault() {
    assertThat(Cli.run("describe", "cycle").out())
        .containsPattern("kmax +a whole number from 2 up +10 ");
  }

  @Test
  void validateGivesTheWorkAndDoesNone() throws IOException {
    String file =
        write(
            "big.yaml",
            """
            landscapes: {tsp: {type: random-tsp, size: 1000}}
            steps: [{analysis: operator-comparison, operators: paper, runs: 100, generations: 1e6}]
            """);

    Cli.Output output = Cli.run("validate", file, "--threads", "2");

    assertThat(output.out()).containsPattern("time: [\\d.]+ (h|days) on 2 threads.* \\d+ MB");
  }

  @Test
  void evaluatePrintsTheCostAlone() throws IOException {
    String square = write("a square.csv", "name,x,y\na,0,0\nb,3,0\nc,3,4\nd,0,4\n");

    assertThat(Cli.run("evaluate", square).out().lines()).containsExactly("14");
    assertThat(Cli.run("evaluate", square, write("crossed.txt", "a c b d\n")).out().lines())
        .containsExactly("18");
  }

  @Test
  void diagnoseWritesItsStepAndItsReport() {
    Path out = folder.resolve("out");
    String towns = Cli.ROOT.resolve("examples/instances/towns.csv").toString();

    Cli.Output output = Cli.run("diagnose", towns, "--out", out.toString(), "--budget", "0.05");

    assertThat(output.out()).contains("R-undirected", "report.html");
    assertThat(out.resolve("diagnosis/diagnosis.csv"))
        .content()
        .startsWith("landscape,class,metric,operator,runner_up,certainty")
        .contains("towns,R-undirected,cyclic-edge,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rnu x                      | did you mean "run"?
          run QUICK --thread 2       | did you mean "--threads"?
          run my study.yaml          | put a path with spaces in quotes
          run                        | FILE
          run missing.yaml           | missing.yaml
          list metrcs                | did you mean "metrics"?
          describe kendal            | did you mean "kendall-tau"?
          run QUICK --threads 0      | --threads takes a number from 1
          run QUICK --seed x         | not a whole number
          run QUICK --engine flink   | choose from local, spark
          run QUICK --master local   | --master needs --engine spark
          """)
  void aMisuseExitsWithTwoAndNoStackTrace(String command, String expected) {
    String[] args = command.split(" ", -1);
    for (int i = 0; i < args.length; i++) {
      args[i] = args[i].replace("QUICK", Cli.ROOT.resolve("examples/quickstart.yaml").toString());
    }

    Cli.Output output = Cli.run(args);

    assertThat(output.exit()).isEqualTo(2);
    assertThat(output.out()).isEmpty();
    assertThat(output.err()).contains(expected).doesNotContain("\tat ");
  }

  @Test
  void verboseAddsTheStackTrace() {
    assertThat(Cli.run("describe", "nothing", "--verbose").err()).contains("\tat io.permscape");
  }
}
