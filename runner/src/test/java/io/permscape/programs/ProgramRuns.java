package io.permscape.programs;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes programs and experiments into a folder, and runs them as a user would. */
record ProgramRuns(Path dir) {
  static final Path EXAMPLES = Cli.ROOT.resolve("examples/programs");

  Path python(String body) throws IOException {
    return Files.writeString(dir.resolve("mine.py"), "import permscape\n" + body);
  }

  Path shell(String body) throws IOException {
    Path file = Files.writeString(dir.resolve("mine"), "#!/bin/sh\n" + body);
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  /** Returns the arguments that run some steps, with the results in the folder "out". */
  String[] arguments(Path plugin, String steps, String... more) throws IOException {
    Path file = Files.writeString(dir.resolve("study.yaml"), "steps: [" + steps + "]");
    return Stream.concat(
            Stream.of(
                "run",
                file.toString(),
                "--out",
                dir.resolve("out").toString(),
                "--plugins",
                plugin.toString()),
            Stream.of(more))
        .toArray(String[]::new);
  }

  Output run(Path plugin, String steps, String... more) throws IOException {
    return Cli.run(arguments(plugin, steps, more));
  }

  Output succeed(Path plugin, String steps, String... more) throws IOException {
    Output output = run(plugin, steps, more);
    assertThat(output.exit()).as(output.err()).isZero();
    return output;
  }

  /** Returns the text of each CSV file of the results, by its path. */
  Map<String, String> tables() throws IOException {
    Map<String, String> tables = new TreeMap<>();
    try (Stream<Path> files = Files.walk(dir.resolve("out"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".csv")).toList()) {
        tables.put(dir.resolve("out").relativize(file).toString(), Files.readString(file));
      }
    }
    return tables;
  }
}
