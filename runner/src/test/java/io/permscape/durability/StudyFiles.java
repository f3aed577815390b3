package io.permscape.durability;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A small study with every built-in analysis, and what its runs leave behind. */
final class StudyFiles {
  static final String TOWNS = "town,x,y\nA,0,0\nB,3,1\nC,7,2\nD,8,6\nE,4,9\nF,1,5\nG,5,5\nH,9,9\n";

  static final String EXPERIMENT =
      """
      name: Durability
      seed: 7
      landscapes:
        ring: {type: circle-tsp, size: 12}
        needle: {type: haystack, metric: kendall-tau, size: 9, noise: 0.5}
        towns: {type: instance, file: towns.csv}
      steps:
        - id: classes
          analysis: metric-pca
          size: 7
          samples: all
          metrics: [paper, {type: edit, change: 2, label: EDIT-2}]
          operators: [swap, reversal]
          crossovers: [pbx]
          footprint-size: 20
        - id: correlation
          analysis: fdc
          landscapes: [ring, needle]
          metrics: {from: classes, class: R-undirected}
          samples: 2_000
        - {id: walks, analysis: ruggedness, landscapes: [towns], operators: [insertion]}
        - {id: optima, analysis: local-optima, landscapes: [towns], operators: [swap], metrics: [lee]}
        - {id: net, analysis: optima-network, landscapes: [towns], starts: [20, all]}
        - {id: cloud, analysis: fitness-cloud, landscapes: [ring], operators: [swap], samples: 100}
        - {id: spread, analysis: dispersion, landscapes: [ring], metrics: [lee], samples: 100}
        - {id: verdict, analysis: diagnosis, landscapes: [towns], operators: [swap, reversal]}
        - {id: cross, analysis: crossover-comparison, crossovers: [er, upmx], runs: 3, generations: 5}
        - id: race
          analysis: operator-comparison
          operators: [swap, insertion, {type: cycle, kmax: [3, 4]}]
          runs: 10
          generations: 20
      """;

  private StudyFiles() {}

  /** Writes an experiment beside its instance file, and returns its path. */
  static String write(Path dir, String yaml) throws IOException {
    if (!Files.exists(dir.resolve("towns.csv"))) {
      Files.writeString(dir.resolve("towns.csv"), TOWNS);
    }
    return Files.writeString(dir.resolve("my study.yaml"), yaml).toString();
  }

  /** Returns the bytes of the tables and figures, by path. */
  static Map<String, String> results(Path folder) throws IOException {
    Map<String, String> results = new TreeMap<>();
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.filter(f -> f.toString().matches(".*\\.(csv|svg|tex)")).toList()) {
          results.put(folder.relativize(file).toString(), Files.readString(file, ISO_8859_1));
        }
      }
    }
    return results;
  }

  static int tasksRun(Output output) {
    return sum(output, "(\\d+) tasks? run");
  }

  static int tasksReused(Output output) {
    return sum(output, "(\\d+) reused");
  }

  private static int sum(Output output, String count) {
    assertThat(output.exit()).as(output.err()).isZero();
    return Pattern.compile(count)
        .matcher(output.err())
        .results()
        .mapToInt(match -> Integer.parseInt(match.group(1)))
        .sum();
  }
}
