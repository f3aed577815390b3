package io.permscape.study;

import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.testing.Experiments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;

/** Problems so small that a separate program enumerated the values that tests expect of them. */
final class SmallProblems {
  private SmallProblems() {}

  /**
   * Runs one step on a landscape named l: Q, a quadratic assignment; T, a symmetric tour; L, a
   * maximised linear ordering; or else the landscape with these settings.
   */
  static Findings run(String problem, Path folder, String step) throws IOException {
    String landscape =
        switch (problem) {
          case "Q" ->
              instance(
                  folder.resolve("q.dat"),
                  "7\n"
                      + matrix(7, (i, j) -> (146 * i * i * j + 31 * i + 57 * j * j + 5) % 211)
                      + matrix(7, (i, j) -> (83 * i * j * j + 146 * i + 61 * j + 7) % 199));
          case "T" ->
              instance(
                  folder.resolve("t.tsp"),
                  """
                  TYPE: TSP
                  DIMENSION: 8
                  EDGE_WEIGHT_TYPE: EXPLICIT
                  EDGE_WEIGHT_FORMAT: FULL_MATRIX
                  EDGE_WEIGHT_SECTION
                  """
                      + matrix(
                          8,
                          (i, j) ->
                              (109 * i * i * j * j + 131 * (i + j) * (i + j) * (i + j)) % 1009));
          case "L" ->
              instance(folder.resolve("l.lop"), "7\n" + matrix(7, (i, j) -> (i + 3 * j) % 7));
          default -> problem;
        };
    return Experiments.run(
            "{seed: 42, landscapes: {l: {%s}}, steps: [{id: s, %s}]}".formatted(landscape, step),
            Independent.class)
        .get("s");
  }

  private static String instance(Path file, String text) throws IOException {
    return "type: instance, file: '%s'".formatted(Files.writeString(file, text));
  }

  private static String matrix(int size, IntBinaryOperator entry) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < size * size; k++) {
      text.append(entry.applyAsInt(k / size, k % size)).append((k + 1) % size == 0 ? '\n' : ' ');
    }
    return text.toString();
  }

  @Extension(name = "independent", description = "Costs that have nothing to do with each other")
  public record Independent(
      @Param(description = "Elements") int size,
      @Param(description = "Which costs", defaultValue = "0") int draw)
      implements Landscape {
    @Override
    public double cost(Permutation p) {
      long key = draw;
      for (int element : p.toArray()) {
        key = key * size + element;
      }
      return new SplittableRandom(key).nextDouble();
    }
  }
}
