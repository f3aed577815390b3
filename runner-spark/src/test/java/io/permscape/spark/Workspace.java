package io.permscape.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.spark.Programs.Ending;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A folder with a plugin JAR, an instance file and the experiments that use them. */
record Workspace(Path folder) {
  /** Every built-in analysis, with the plugin's extensions and the instance file. */
  static final String STUDY =
      """
      seed: 7
      landscapes:
        towns: {type: instance, file: towns.csv}
        needle: {type: haystack, metric: {type: probe-prefix, side: back}, size: 9, noise: 0.5}
      steps:
        - {id: before, analysis: probe-gate, folder: 'OPEN_GATE'}
        - id: classes
          analysis: metric-pca
          size: 6
          samples: all
          metrics: [paper, probe-prefix, {type: probe-prefix, side: back, cap: 4, label: suffix}]
          operators: [swap, probe-swap]
          footprint-size: 10
        - {id: gate, analysis: probe-gate, folder: 'THE_GATE'}
        - {analysis: fdc, metrics: {from: classes, class: R-undirected}, samples: 500}
        - {analysis: ruggedness, operators: [reversal, probe-swap], walks: 3, length: 200}
        - {analysis: local-optima, operators: [reversal, probe-swap], metrics: [lee, probe-prefix], starts: 8}
        - {analysis: optima-network, operators: [probe-swap], starts: 3, patience: 3, improvement: first}
        - {analysis: fitness-cloud, operators: [reversal, probe-swap], samples: 20, neighbours: 5}
        - {analysis: dispersion, metrics: [lee, probe-prefix], samples: 200}
        - id: race
          analysis: operator-comparison
          operators: [reversal, probe-swap, {type: cycle, kmax: [3, 4]}]
          runs: 6
          generations: 10
          population: 10
        - {analysis: crossover-comparison, crossovers: [er, upmx], mutation: probe-swap, runs: 3, generations: 5}
        - {analysis: diagnosis, landscapes: [towns], operators: [reversal, probe-swap], crossovers: [ox], budget: 0.001}
        - {id: echo, analysis: probe-components, metric: {type: probe-prefix, cap: 2}}
      """;

  static Workspace in(Path folder) throws IOException {
    Workspace workspace = new Workspace(folder);
    String classes = Programs.MODULE.resolve("target/test-classes").toString();
    int exit =
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "cf", workspace.plugin().toString(), "-C", classes, "org");
    assertThat(exit).isZero();
    workspace.copyInstance();
    Files.createFile(Files.createDirectory(workspace.openGate()).resolve("open"));
    return workspace;
  }

  void copyInstance() throws IOException {
    Files.write(
        folder.resolve("towns.csv"),
        Files.readAllBytes(Programs.ROOT.resolve("examples/instances/towns.csv")));
  }

  Path plugin() {
    return folder.resolve("probe.jar");
  }

  private Path openGate() {
    return folder.resolve("open-gate");
  }

  /** Returns the arguments that run an experiment into the folder of that name. */
  List<String> run(String yaml, String out) throws IOException {
    String text = yaml.replaceAll("OPEN_GATE|THE_GATE", openGate().toString());
    Path file = Files.writeString(folder.resolve("study.yaml"), text);
    return List.of(
        "run",
        file.toString(),
        "--plugins",
        plugin().toString(),
        "--out",
        folder.resolve(out).toString());
  }

  /** Returns an experiment whose tasks fail in that way. */
  static String faulty(String fault) {
    return "steps:\n  - id: doomed\n    analysis: probe-faulty\n    fault: " + fault + "\n";
  }

  /** Returns the tables of the study on local threads, from permscape.jar. */
  Map<String, String> reference() throws Exception {
    return tables(Programs.jar(Programs.PLAIN_JAR, run(STUDY, "reference")).finish(), "reference");
  }

  /** Returns the CSV files of a run that must have succeeded, a character for each byte. */
  Map<String, String> tables(Ending ending, String out) throws IOException {
    assertThat(ending.exit()).as(ending.text()).isZero();
    Path results = folder.resolve(out);
    Map<String, String> tables = new TreeMap<>();
    try (Stream<Path> files = Files.walk(results)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".csv")).toList()) {
        tables.put(results.relativize(file).toString(), Files.readString(file, ISO_8859_1));
      }
    }
    assertThat(tables).isNotEmpty();
    return tables;
  }
}
