package io.permscape.durability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsIT {
  @TempDir static Path dir;

  @BeforeAll
  static void writeInstances() throws IOException {
    Files.writeString(
        dir.resolve("huge.tsp"),
        "TYPE: TSP\nDIMENSION: 2000000000\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\nEOF\n");
    ByteArrayOutputStream megabyte = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(megabyte)) {
      out.write("0 ".repeat(1 << 19).getBytes(UTF_8));
    }
    try (OutputStream bomb = Files.newOutputStream(dir.resolve("bomb.gz"))) {
      for (int i = 0; i < 4096; i++) {
        megabyte.writeTo(bomb);
      }
    }
  }

  static Stream<Arguments> experiments() {
    String aliases =
        IntStream.range(1, 30)
            .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n")
            .collect(Collectors.joining("", "a0: &a0 [x]\n", ""));
    String instance = "landscapes: {x: {type: instance, file: FILE}}\nsteps: [{analysis: fdc}]";
    return Stream.of(
        arguments("steps: [{analysis: metric-pca, size: 20, samples: all}]", "samples"),
        arguments(
            "steps: [{analysis: metric-pca, size: 30, metrics: [reversal-edit]}]",
            "\"reversal-edit\" cannot run at size 30"),
        arguments(instance.replace("FILE", "huge.tsp"), "huge.tsp:2:"),
        arguments(instance.replace("FILE", "bomb.gz"), "unpacks to more than"),
        arguments(aliases, "aliases"),
        arguments("steps: " + "[".repeat(100_000), "nested more than"),
        arguments("steps: !!java.util.ArrayList []", "the tag \"!!java.util.ArrayList\""));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("experiments")
  void whatIsBeyondALimitIsRefusedCleanlyInASmallHeap(String yaml, String message)
      throws IOException {
    Path file = Files.writeString(dir.resolve("study.yaml"), yaml);
    Path out = dir.resolve("out");
    Output output =
        Cli.finish(
            Cli.process(List.of("-Xmx256m"), "run", file.toString(), "--out", out.toString()));
    assertThat(output.exit()).as(output.err()).isEqualTo(2);
    assertThat(output.err())
        .startsWith(file + ":")
        .contains(message)
        .doesNotContain("\tat ", "Exception");
    assertThat(out).doesNotExist();
  }
}
