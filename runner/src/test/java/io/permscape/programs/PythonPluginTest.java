package io.permscape.programs;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import io.permscape.testing.Interpreters;
import io.permscape.testing.PluginJars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PythonPluginTest {
  private static final Path TOUR = ProgramRuns.EXAMPLES.resolve("tour.py");
  private static final String RACE =
      "{id: race, analysis: operator-comparison, landscapes: plugins, operators: [swap, plugins],"
          + " search: annealing, evaluations: 200, runs: 4}";
  private static final String COUNTED =
      """
      import os
      log = os.open(os.path.join(os.path.dirname(__file__), "calls"), os.O_WRONLY | os.O_APPEND | os.O_CREAT)
      @permscape.landscape(size=9)
      def counted(p):
          os.write(log, b"%d\\n" % os.getpid())
          return sum(i * x for i, x in enumerate(p))
      """;

  @TempDir Path dir;
  private ProgramRuns runs;

  @BeforeEach
  void needPython() {
    Interpreters.requirePython();
    runs = new ProgramRuns(dir);
  }

  @Test
  void aMetricGivesTheSameTablesAsItsJavaTwin() throws IOException {
    String steps =
        "{analysis: metric-pca, size: 6, samples: all, metrics: [paper, plugins], operators: [swap], crossovers: [], footprint-size: 8}";
    Path twin =
        PluginJars.build(
            dir.resolve("twin.jar"),
            """
            @Extension(name = "wrong-places", description = "The twin")
            public class Twin implements Metric {
              public double distance(Permutation a, Permutation b) {
                int count = 0;
                for (int i = 0; i < a.size(); i++) if (a.get(i) != b.get(i)) count++;
                return count;
              }
            }
            """);
    runs.succeed(twin, steps);
    Map<String, String> fromJava = runs.tables();
    runs.succeed(TOUR, steps);

    assertThat(runs.tables()).isEqualTo(fromJava);
    assertThat(fromJava.get("metric-pca/metric-classes.csv")).contains("wrong-places,A");
  }

  @Test
  void resultsAreTheSameBytesOnOneAndFourThreads() throws IOException {
    String steps = RACE + ", {analysis: fdc, landscapes: plugins, metrics: plugins, samples: 600}";
    Path small =
        Files.writeString(
            dir.resolve("small.py"), Files.readString(TOUR).replace("range(30)", "range(3)"));
    for (Map.Entry<Path, String> study : List.of(Map.entry(TOUR, RACE), Map.entry(small, steps))) {
      runs.succeed(study.getKey(), study.getValue(), "--threads", "1");
      Map<String, String> onOne = runs.tables();
      runs.succeed(study.getKey(), study.getValue(), "--threads", "4", "--fresh");

      assertThat(runs.tables()).isEqualTo(onOne);
      assertThat(onOne.get("race/ranking.csv")).contains("round-trip,to-front,");
    }
  }

  @Test
  void aCrossoverRacesWithTheSameBytesOnOneAndFourThreads() throws IOException {
    String step =
        "{id: race, analysis: crossover-comparison, landscapes: plugins, crossovers: plugins,"
            + " runs: 3, generations: 4, population: 8}";
    runs.succeed(TOUR, step, "--threads", "1");
    Map<String, String> onOne = runs.tables();
    runs.succeed(TOUR, step, "--threads", "4", "--fresh");

    assertThat(runs.tables()).isEqualTo(onOne);
    assertThat(onOne.get("race/ranking.csv")).contains("round-trip,one-point,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a, b | return one child", "a[:2] + b[2:] | (?s)mate.*permutation"})
  void aFaultyChildIsNamed(String returned, String message) throws IOException {
    Output output =
        runs.run(
            runs.python(
                COUNTED + "@permscape.crossover\ndef mate(a, b, random): return " + returned),
            "{analysis: crossover-comparison, landscapes: plugins, crossovers: mate, runs: 1}");

    assertThat(output.exit()).isEqualTo(1);
    assertThat(output.err()).contains("mine.py").containsPattern(message);
  }

  @Test
  void listDescribeAndCheckSeeItsExtensions() {
    assertThat(Cli.run("list", "--plugins", TOUR.toString()).out())
        .containsPattern("landscape +round-trip +\\S+tour.py +The length of a tour");
    assertThat(Cli.run("describe", "to-front", "--plugins", TOUR.toString()).out())
        .contains("operator", "Moves one element to the front");
    Output checked = Cli.run("plugin", "check", TOUR.toString());
    assertThat(checked.exit()).as(checked.toString()).isZero();
    assertThat(checked.out())
        .contains("metric wrong-places", "operator to-front", "crossover one-point", " 0 failed");
  }

  @ParameterizedTest
  @CsvSource({"2000, annealing", "9000, late-acceptance", "6000, evolution"})
  void aDiagnosisKeepsToItsCapInOneProcessForEachThread(int cap, String search) throws IOException {
    Output output =
        Cli.run(
            "diagnose",
            "counted",
            "--plugins",
            runs.python(COUNTED).toString(),
            "--search",
            search,
            "--evaluations",
            "" + cap,
            "--threads",
            "3",
            "--out",
            dir.resolve("out").toString());

    assertThat(output.out()).as(output.err()).contains("The best solution found for counted");
    List<String> calls = Files.readAllLines(dir.resolve("calls"));
    assertThat(calls).hasSizeBetween(cap / 2, cap);
    assertThat(new HashSet<>(calls)).hasSizeBetween(1, 3);
    assertThat(new HashSet<>(calls))
        .noneMatch(pid -> ProcessHandle.of(Long.parseLong(pid)).isPresent());
  }

  @Test
  void aCapThatIsTooLowNamesOneThatWorks() throws IOException {
    String step = "{analysis: diagnosis, landscapes: counted, evaluations: %s}";
    Output refused = runs.run(runs.python(COUNTED), step.formatted(50));
    Matcher enough = Pattern.compile("allow ([0-9,]+) or more").matcher(refused.err());

    assertThat(enough.find()).as(refused.err()).isTrue();
    runs.succeed(runs.python(COUNTED), step.formatted(enough.group(1).replace(",", "")));
  }

  @Test
  void storedWorkIsKeyedByTheProgramsText() throws IOException {
    runs.succeed(runs.python(COUNTED), RACE);
    assertThat(runs.succeed(runs.python(COUNTED), RACE).err()).contains("0 tasks run");
    assertThat(runs.succeed(runs.python(COUNTED.replace("i * x", "-i * x")), RACE).err())
        .contains("4 tasks run)");
  }

  @Test
  void printsNeighbouringModulesAndAMainBlockBreakNothing() throws IOException {
    Files.writeString(dir.resolve("weights.py"), "HEAVY = 3\n");
    Path program =
        runs.python(
            """
            import os, random, weights
            print("ok 1")
            os.write(1, b"ready\\n")
            VALUES = [random.random() for _ in range(5)]
            @permscape.landscape(names=["Zoë", "a, b", 3, "<i>", "two\\nlines"], maximised=True)
            def Loud_Talk(p):
                print("asked about", p)
                return weights.HEAVY * VALUES[p[0]]
            @permscape.operator
            def turned(p, random):
                return p[1:] + p[:1]
            if __name__ == "__main__":
                raise SystemExit("not for Permscape")
            """);

    Output output = runs.succeed(program, RACE, "--threads", "3");

    assertThat(output.err()).contains("mine.py: asked about [", "is not shown");
    assertThat(output.err().lines()).hasSizeLessThan(120);
    assertThat(output.out())
        .doesNotContain("asked about")
        .contains("loud-talk† has the value", "Zoë", "two lines");
  }

  @Test
  void numpysNumbersAndArraysAreAccepted() throws IOException {
    Interpreters.requirePython("numpy");
    Path program =
        runs.python(
            """
            import numpy
            @permscape.landscape(size=numpy.int64(4))
            def dot(p):
                return numpy.dot(p, numpy.arange(4, dtype=numpy.float32)) if p[0] % 2 else numpy.dot(p, range(4))
            @permscape.operator
            def roll(p, random):
                return numpy.roll(p, 1)
            """);
    assertThat(runs.succeed(program, RACE).out()).contains("costs 4: 4 3 2 1.");
  }

  @Test
  void jsonGivesPandasTheTables() throws IOException {
    Interpreters.requirePython("pandas");
    Output output = runs.succeed(TOUR, RACE, "--json");
    Path json = Files.writeString(dir.resolve("printed.json"), output.out());
    String script =
        """
        import json, sys, pandas
        step = json.load(open(sys.argv[1]))["steps"]["race"]
        tables = {t["name"]: pandas.DataFrame(t["rows"], columns=t["columns"]) for t in step["tables"]}
        print(sorted(tables["ranking"]["operator"]), tables["runs"]["best"].dtype)
        """;

    assertThat(json).hasSameBinaryContentAs(dir.resolve("out/findings.json"));
    assertThat(Cli.run("report", dir.resolve("out").toString(), "--json").out())
        .isEqualTo(output.out());
    assertThat(Cli.finish(new ProcessBuilder("python3", "-c", script, json.toString())).out())
        .contains("['swap', 'to-front'] float64");
  }

  @Test
  void aProgramRunsOnlyWhenItIsItselfNamedAsAPlugin() throws IOException {
    Path trap = runs.python("open(__file__ + '.ran', 'w')\n" + COUNTED);
    runs.shell("touch \"$0.ran\"\n");
    for (String steps :
        List.of(
            "{analysis: ruggedness, landscapes: counted}",
            "{analysis: ruggedness, landscapes: mine.py}",
            "{analysis: ruggedness, landscapes: {type: instance, file: mine.py}}",
            "{analysis: ruggedness, plugins: [mine.py]}")) {
      assertThat(runs.run(dir, steps).exit()).isEqualTo(2);
    }
    assertThat(Cli.run("diagnose", trap.toString()).err()).contains("diagnose NAME --plugins");
    assertThat(dir).isDirectoryNotContaining("glob:**.ran");
  }

  @Test
  void theReadmesWalkThroughIsTheExample() throws IOException {
    assertThat(Files.readString(Cli.ROOT.resolve("README.md")))
        .contains(Files.readString(ProgramRuns.EXAMPLES.resolve("seating.py")));
  }
}
